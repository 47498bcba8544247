package org.quadrille.workbench.internal.views;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.quadrille.model.internal.Area;
import org.quadrille.model.internal.Clips;
import org.quadrille.model.sketch.Sketch;
import org.quadrille.workbench.internal.Labels;
import org.quadrille.workbench.internal.Ui;
import org.quadrille.workbench.internal.canvas.SketchViewer;
import org.quadrille.workbench.internal.parts.ElementPart;
import org.quadrille.workbench.internal.session.Session;

/** The document as a tree. It shares the editor's selection, so Properties follows either. */
public final class OutlinePage extends Page implements IContentOutlinePage {
  /** A longer list is shown a batch at a time. */
  private static final int BATCH = 500;

  private final SketchViewer viewer;
  private final Consumer<IActionBars> actions;
  private @Nullable TreeViewer tree;
  private boolean syncing;

  /** The top level of the tree. */
  private enum Group {
    SURFACES(
        "Surfaces",
        session ->
            session.sketch().getSurface() == null ? List.of() : session.document().getSketches()),
    AREAS("Faces and holes", session -> session.areas().all().stream().map(Area::key).toList()),
    EDGES("Edges", session -> session.sketch().getEdges()),
    CUTS("Cuts", session -> session.sketch().getCuts()),
    POINTS("Points", session -> session.sketch().getVertices());

    final String label;
    final Function<Session, List<?>> members;

    Group(String label, Function<Session, List<?>> members) {
      this.label = label;
      this.members = members;
    }
  }

  /** The actions put the editor's edit commands in the view's action bars. */
  public OutlinePage(SketchViewer viewer, Consumer<IActionBars> actions) {
    this.viewer = viewer;
    this.actions = actions;
  }

  @Override
  public void createControl(Composite parent) {
    TreeViewer created = new TreeViewer(parent, SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
    tree = created;
    created.setUseHashlookup(true);
    created.setDisplayIncrementally(BATCH);
    created.setContentProvider(new Content());
    created.setLabelProvider(LabelProvider.createTextImageProvider(this::text, this::image));
    created.setInput(viewer.session());
    created.setExpandedElements(Group.SURFACES, Group.AREAS, Group.EDGES);
    created.addSelectionChangedListener(
        event -> sync(() -> choose(event.getStructuredSelection())));
    ISelectionChangedListener follower =
        event ->
            sync(
                () ->
                    created.setSelection(
                        new StructuredSelection(
                            Clips.only(ElementPart.class, viewer.getSelectedEditParts()).stream()
                                .limit(BATCH)
                                .map(ElementPart::getModel)
                                .toList())));
    viewer.addSelectionChangedListener(follower);
    created
        .getControl()
        .addDisposeListener(event -> viewer.removeSelectionChangedListener(follower));
    viewer
        .session()
        .listen(
            created.getControl(),
            change -> {
              if (change == Session.Change.DOCUMENT) {
                refresh(created);
              }
            });
    actions.accept(getSite().getActionBars());
    getSite().setSelectionProvider(this);
    Ui.activateKeys(getSite());
  }

  /** Groups that were empty until now open by themselves. */
  private void refresh(TreeViewer shown) {
    boolean was = syncing;
    syncing = true;
    Object[] fresh =
        Stream.of(Group.AREAS, Group.EDGES)
            .filter(
                group ->
                    Stream.of(shown.getTree().getItems())
                        .noneMatch(item -> item.getData() == group))
            .toArray();
    shown.refresh();
    Stream.of(fresh).forEach(group -> shown.setExpandedState(group, true));
    syncing = was;
  }

  private void sync(Runnable transfer) {
    if (!syncing) {
      syncing = true;
      try {
        transfer.run();
      } finally {
        syncing = false;
      }
    }
  }

  private void choose(IStructuredSelection selection) {
    if (selection.getFirstElement() instanceof Sketch sketch) {
      viewer.session().show(sketch);
    }
    viewer.selectModels(Arrays.asList(selection.toArray()));
    Clips.only(ElementPart.class, viewer.getSelectedEditParts()).stream()
        .findFirst()
        .ifPresent(viewer::reveal);
  }

  private Object subject(Object item) {
    Area area = item instanceof Area.Key key ? viewer.session().areas().find(key) : null;
    return area == null ? item : area;
  }

  private String text(Object item) {
    Session session = viewer.session();
    if (item instanceof Group group) {
      return group.label + " (" + group.members.apply(session).size() + ")";
    }
    if (item instanceof Sketch sketch) {
      return "Surface "
          + (session.document().getSketches().indexOf(sketch) + 1)
          + (sketch == session.sketch() ? " (shown)" : "");
    }
    if (subject(item) instanceof Area area && area.names().isEmpty()) {
      return Labels.text(area) + " " + (session.areas().all().indexOf(area) + 1);
    }
    return subject(item) instanceof Area.Key ? "" : Labels.text(subject(item));
  }

  private Image image(Object item) {
    return item instanceof Group || subject(item) instanceof Area.Key
        ? Ui.image("folder")
        : Labels.image(subject(item));
  }

  /** The groups that have members, and the members. */
  private final class Content implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return Stream.of(Group.values())
          .filter(group -> !group.members.apply(viewer.session()).isEmpty())
          .toArray();
    }

    @Override
    public Object[] getChildren(Object item) {
      return item instanceof Group group
          ? group.members.apply(viewer.session()).toArray()
          : new Object[0];
    }

    @Override
    public @Nullable Object getParent(Object item) {
      for (Group group : Group.values()) {
        if (group.members.apply(viewer.session()).contains(item)) {
          return group;
        }
      }
      return null;
    }

    @Override
    public boolean hasChildren(Object item) {
      return item instanceof Group;
    }
  }

  @Override
  public @Nullable Control getControl() {
    TreeViewer shown = tree;
    return shown == null ? null : shown.getControl();
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(tree).getControl().setFocus();
  }

  @Override
  public ISelection getSelection() {
    return viewer.getSelection();
  }

  @Override
  public void setSelection(ISelection selection) {
    viewer.setSelection(selection);
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    viewer.addSelectionChangedListener(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    viewer.removeSelectionChangedListener(listener);
  }
}
