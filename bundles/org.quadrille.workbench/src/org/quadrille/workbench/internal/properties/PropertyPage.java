package org.quadrille.workbench.internal.properties;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.IPageSite;
import org.eclipse.ui.views.properties.tabbed.TabbedPropertySheetPage;
import org.quadrille.model.internal.Clips;
import org.quadrille.workbench.internal.Labels;
import org.quadrille.workbench.internal.Ui;
import org.quadrille.workbench.internal.canvas.SketchViewer;
import org.quadrille.workbench.internal.editor.SketchEditor;
import org.quadrille.workbench.internal.parts.ElementPart;

/** The editor's page in the Properties view. */
public final class PropertyPage extends TabbedPropertySheetPage {
  private final SketchViewer viewer;
  private final Consumer<IActionBars> actions;

  /** The title above the tabs. */
  public static final class Title extends LabelProvider {
    @Override
    public String getText(Object selection) {
      List<ElementPart> parts = parts(selection);
      if (parts.size() == 1) {
        return Labels.text(parts.get(0).subject());
      }
      return parts.isEmpty() ? "Document" : parts.size() + " selected";
    }

    @Override
    public Image getImage(Object selection) {
      List<ElementPart> parts = parts(selection);
      return parts.isEmpty() ? Ui.image("document") : Labels.image(parts.get(0).subject());
    }

    private static List<ElementPart> parts(Object selection) {
      return selection instanceof IStructuredSelection list
          ? Clips.only(ElementPart.class, Arrays.asList(list.toArray()))
          : List.of();
    }
  }

  /** The actions put undo and redo in the view's action bars. */
  public PropertyPage(SketchViewer viewer, Consumer<IActionBars> actions) {
    super(() -> SketchEditor.ID);
    this.viewer = viewer;
    this.actions = actions;
  }

  SketchViewer viewer() {
    return viewer;
  }

  @Override
  public void init(IPageSite site) {
    super.init(site);
    actions.accept(site.getActionBars());
    Ui.activateKeys(site);
  }

  /** Selecting something brings its tab forward. */
  @Override
  public void selectionChanged(IWorkbenchPart part, ISelection selection) {
    boolean changed = !selection.equals(getCurrentSelection());
    super.selectionChanged(part, selection);
    if (changed && !Title.parts(selection).isEmpty()) {
      setSelectedTab("org.quadrille.workbench.tabs.selection");
    }
  }
}
