package org.quadrille.workbench.internal.editor;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.gef.DefaultEditDomain;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.gef.ui.palette.FlyoutPaletteComposite;
import org.eclipse.gef.ui.palette.PaletteViewerProvider;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ISources;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.services.IEvaluationService;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.quadrille.model.internal.Areas;
import org.quadrille.workbench.internal.Preference;
import org.quadrille.workbench.internal.Ui;
import org.quadrille.workbench.internal.canvas.SketchViewer;
import org.quadrille.workbench.internal.properties.PropertyPage;
import org.quadrille.workbench.internal.session.Markers;
import org.quadrille.workbench.internal.session.Meshing;
import org.quadrille.workbench.internal.session.Opened;
import org.quadrille.workbench.internal.session.Problem;
import org.quadrille.workbench.internal.session.Session;
import org.quadrille.workbench.internal.tools.Palette;
import org.quadrille.workbench.internal.views.OutlinePage;

/** Puts an editor together: palette, canvas, status strips, actions and problem markers. */
final class EditorBody {
  private final SketchEditor editor;
  private final SketchViewer viewer;
  private final EditActions actions;
  private final Markers markers = new Markers();
  private List<String> notes;

  EditorBody(Composite parent, SketchEditor editor, Opened opened) {
    this.editor = editor;
    notes = opened.notes();
    Session session = new Session(opened.document());
    Meshing meshing = new Meshing(session);
    opened.mesh().ifPresent(meshing::adopt);
    DefaultEditDomain domain = new DefaultEditDomain(editor);
    domain.setCommandStack(session.commands());
    domain.setPaletteRoot(Palette.entries(this::viewer));
    FlyoutPaletteComposite flyout =
        new FlyoutPaletteComposite(
            parent,
            SWT.NONE,
            editor.getSite().getPage(),
            new PaletteViewerProvider(domain),
            new Palette());
    Composite column = new Composite(flyout, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(column);
    viewer = new SketchViewer(column, session, meshing);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(viewer.getControl());
    domain.addViewer(viewer);
    flyout.setGraphicalControl(column);
    StatusStrip.create(column, viewer, editor::mesh).moveAbove(viewer.getControl());
    PromptStrip.create(column, viewer);
    actions = new EditActions(viewer);
    editor.getSite().setSelectionProvider(viewer);
    MenuManager menu = actions.contextMenu();
    viewer.setContextMenu(menu);
    editor.getSite().registerContextMenu(SketchEditor.ID, menu, viewer);
    session.listen(this::changed);
    Ui.activateKeys(editor.getSite());
    // The contributor may have been told of this editor before it had any actions.
    Ui.later(
        () ->
            SketchEditor.active(PlatformUI.getWorkbench())
                .filter(editor::equals)
                .ifPresent(active -> actions.install(editor.getEditorSite().getActionBars())));
    viewer
        .getControl()
        .addDisposeListener(
            event -> {
              meshing.cancel();
              markers.show(ResourcesPlugin.getWorkspace().getRoot(), List.of());
            });
    updateProblems();
  }

  SketchViewer viewer() {
    return viewer;
  }

  @Nullable
  Object adapter(Class<?> type) {
    if (type == IPropertySheetPage.class) {
      return new PropertyPage(viewer, actions::installHistory);
    }
    if (type == IContentOutlinePage.class) {
      return new OutlinePage(viewer, actions::install);
    }
    if (type == CommandStack.class) {
      return viewer.session().commands();
    }
    if (type == EditActions.class) {
      return actions;
    }
    return type == GraphicalViewer.class ? viewer : null;
  }

  void showNotes(List<String> imported) {
    notes = imported;
    updateProblems();
  }

  private void changed(Session.Change change) {
    if (change == Session.Change.DRAG || viewer.getControl() == null) {
      return;
    }
    updateProblems();
    editor
        .getSite()
        .getService(IEvaluationService.class)
        .requestEvaluation(ISources.ACTIVE_EDITOR_NAME);
    if (change == Session.Change.DOCUMENT
        && Preference.MESH_AFTER_EDIT.isOn()
        && viewer.meshing().isStale()
        && viewer.session().areas().fault().isEmpty()) {
      viewer.meshing().start(editor.getPartName());
    }
  }

  void updateProblems() {
    Areas areas = viewer.session().areas();
    Meshing meshing = viewer.meshing();
    Set<Problem> problems = new LinkedHashSet<>();
    areas.fault().map(Problem::error).ifPresent(problems::add);
    meshing.failure().ifPresent(problems::add);
    Stream.of(
            notes,
            areas.warnings(),
            meshing
                .meshed()
                .filter(meshed -> !meshing.isStale())
                .map(meshed -> meshed.result().warnings())
                .orElse(List.of()))
        .flatMap(List::stream)
        .map(Problem::warning)
        .forEach(problems::add);
    IResource file = ResourceUtil.getFile(editor.getEditorInput());
    markers.show(
        file == null ? ResourcesPlugin.getWorkspace().getRoot() : file, List.copyOf(problems));
  }
}
