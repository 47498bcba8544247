package org.quadrille.rcp.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ImageHyperlink;
import org.eclipse.ui.forms.widgets.TableWrapLayout;
import org.eclipse.ui.part.EditorPart;
import org.quadrille.workbench.internal.Ui;
import org.quadrille.workbench.internal.wizards.ImportWizard;
import org.quadrille.workbench.internal.wizards.NewSketchWizard;
import org.quadrille.workbench.internal.wizards.Wizards;

/** The page of a first start: ways to begin, and the examples. */
public final class Welcome extends EditorPart {
  private static final String ID = "org.quadrille.rcp.welcome";
  private static final IEditorInput INPUT = new Input();

  private @Nullable Composite body;

  static void open(IWorkbenchPage page) {
    try {
      page.openEditor(INPUT, ID);
    } catch (PartInitException e) {
      Ui.log("Could not open the welcome page", e);
    }
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
  }

  @Override
  public void createPartControl(Composite parent) {
    FormToolkit toolkit = new FormToolkit(parent.getDisplay());
    parent.addDisposeListener(event -> toolkit.dispose());
    Composite page = toolkit.createScrolledForm(parent).getBody();
    body = page;
    TableWrapLayout layout = new TableWrapLayout();
    layout.leftMargin = 30;
    layout.topMargin = 24;
    layout.verticalSpacing = 9;
    page.setLayout(layout);
    IWorkbenchWindow window = getSite().getWorkbenchWindow();
    toolkit.createLabel(page, "Quadrille").setFont(JFaceResources.getHeaderFont());
    toolkit.createLabel(
        page, "Draw or import an outline, and fill it with blocks of quadrilaterals.", SWT.WRAP);
    link(
        toolkit,
        page,
        "Draw a new sketch",
        Ui.image("new"),
        () -> Wizards.open(window, new NewSketchWizard()));
    link(
        toolkit,
        page,
        "Open a document, an outline or a mesh",
        Ui.image("folder"),
        () -> Opening.choose(window.getActivePage()));
    link(
        toolkit,
        page,
        "Import an outline with options",
        Ui.image("import"),
        () -> Wizards.open(window, new ImportWizard()));
    List<Path> examples = Opening.examples();
    if (!examples.isEmpty()) {
      toolkit.createLabel(page, "\nExamples").setFont(JFaceResources.getBannerFont());
      Composite gallery = toolkit.createComposite(page);
      GridLayoutFactory.fillDefaults()
          .numColumns(4)
          .equalWidth(true)
          .spacing(14, 14)
          .applyTo(gallery);
      examples.forEach(example -> addExample(toolkit, gallery, example));
    }
  }

  private void addExample(FormToolkit toolkit, Composite gallery, Path example) {
    Runnable open = () -> Opening.openExample(getSite().getPage(), example);
    Composite tile = toolkit.createComposite(gallery);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(tile);
    Thumbnail.create(tile, example).addListener(SWT.MouseUp, event -> open.run());
    link(toolkit, tile, example.getFileName().toString(), null, open);
  }

  private static void link(
      FormToolkit toolkit, Composite parent, String text, Image image, Runnable action) {
    ImageHyperlink link = toolkit.createImageHyperlink(parent, SWT.NONE);
    link.setText(text);
    link.setImage(image);
    link.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(event -> action.run()));
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(body).forceFocus();
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    // There is nothing to save.
  }

  @Override
  public void doSaveAs() {
    // There is nothing to save.
  }

  /** The page's input, which is not restored at the next start. */
  private static final class Input extends PlatformObject implements IEditorInput {
    @Override
    public boolean exists() {
      return false;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
      return Ui.icon("document");
    }

    @Override
    public String getName() {
      return "Welcome";
    }

    @Override
    public @Nullable IPersistableElement getPersistable() {
      return null;
    }

    @Override
    public String getToolTipText() {
      return getName();
    }
  }
}
