package org.quadrille.workbench.internal;

import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.services.IServiceLocator;

/** The bundle's icons, and how it tells the user of a failure. */
public final class Ui {
  public static final String BUNDLE = "org.quadrille.workbench";

  private Ui() {}

  /** An icon of this bundle or, for a kind of element, of the model. */
  public static ImageDescriptor icon(String name) {
    String path = "icons/" + name + ".svg";
    return ResourceLocator.imageDescriptorFromBundle(BUNDLE, path)
        .or(() -> ResourceLocator.imageDescriptorFromBundle("org.quadrille.model", path))
        .orElseGet(ImageDescriptor::getMissingImageDescriptor);
  }

  /** An icon that lives as long as the display. */
  public static Image image(String name) {
    ImageRegistry registry = JFaceResources.getImageRegistry();
    String key = BUNDLE + "/" + name;
    if (registry.getDescriptor(key) == null) {
      registry.put(key, icon(name));
    }
    return registry.get(key);
  }

  /** Shows a fault of the input or the surroundings. It is no defect, so it is not logged. */
  public static void refuse(Shell shell, String title, Exception cause) {
    MessageDialog.openError(shell, title, sentence(cause.getMessage()));
  }

  /** Opens a view and brings it to the front. */
  public static void showView(IWorkbenchPage page, String id) {
    try {
      page.showView(id);
    } catch (PartInitException e) {
      log("Could not open " + id, e);
    }
  }

  /** Writes a defect to the error log. */
  public static void log(String message, Throwable cause) {
    ILog.of(Ui.class).error(message, cause);
  }

  /** A message of the core, which is worded to follow a colon, as one that stands alone. */
  public static String sentence(@Nullable String message) {
    String text = String.valueOf(message);
    return text.matches("(?s)[a-z]+ .*")
        ? Character.toUpperCase(text.charAt(0)) + text.substring(1)
        : text;
  }

  /** Runs something on the user interface's thread, unless the application is closing. */
  public static void later(Runnable work) {
    if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().getDisplay().isDisposed()) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(work);
    }
  }

  /** Makes the keys of the Mesh and View menus work while a part or a page is active. */
  public static void activateKeys(IServiceLocator site) {
    site.getService(IContextService.class).activateContext(BUNDLE + ".context");
  }

  /** Keeps the workbench's theme from colouring a widget. */
  public static void exemptFromTheme(Widget widget) {
    widget.setData("org.eclipse.e4.ui.css.disabled", true);
  }
}
