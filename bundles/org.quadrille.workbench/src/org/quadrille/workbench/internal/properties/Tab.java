package org.quadrille.workbench.internal.properties;

import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IFilter;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.properties.tabbed.AbstractPropertySection;
import org.eclipse.ui.views.properties.tabbed.TabbedPropertySheetPage;
import org.quadrille.model.sketch.Document;
import org.quadrille.workbench.internal.canvas.SketchViewer;
import org.quadrille.workbench.internal.parts.ElementPart;
import org.quadrille.workbench.internal.session.Session;

/** A tab of the Properties view. Its form follows the editor's selection and document. */
public final class Tab extends AbstractPropertySection implements IExecutableExtension {
  private String name = "";
  private @Nullable Form form;
  private @Nullable SketchViewer viewer;

  /** Shows the Selection tab for parts of the sketch only. */
  public static final class SelectionFilter implements IFilter {
    @Override
    public boolean select(Object selected) {
      return selected instanceof ElementPart;
    }
  }

  @Override
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    name = String.valueOf(data);
  }

  @Override
  public void createControls(Composite parent, TabbedPropertySheetPage page) {
    super.createControls(parent, page);
    SketchViewer shown = ((PropertyPage) page).viewer();
    viewer = shown;
    Form created =
        new Form(parent, (label, change) -> shown.session().edit("Set " + label, change));
    form = created;
    created.onResize(
        () -> {
          created.control().layout();
          page.resizeScrolledComposite();
          created.control().requestLayout();
        });
    shown
        .session()
        .listen(
            parent,
            change -> {
              if (change != Session.Change.MESH) {
                refresh();
                page.labelProviderChanged(null);
              }
            });
  }

  @Override
  public void refresh() {
    SketchViewer shown = viewer;
    Form current = form;
    if (shown != null && current != null && !current.control().isDisposed()) {
      Document document = shown.session().document();
      current.show(
          switch (name) {
            case "selection" -> SelectionFields.of(shown);
            case "mesh" -> DocumentFields.mesh(document);
            default -> DocumentFields.lists(document);
          });
    }
  }

  @Override
  public boolean shouldUseExtraSpace() {
    return true;
  }
}
