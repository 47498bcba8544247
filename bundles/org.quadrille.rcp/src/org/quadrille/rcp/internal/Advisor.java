package org.quadrille.rcp.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.quadrille.workbench.internal.Perspective;
import org.quadrille.workbench.internal.Ui;
import org.quadrille.workbench.internal.WorkspaceFiles;
import org.quadrille.workbench.internal.editor.SketchEditor;

/** Sets up the workbench, and opens the first files or the welcome page. */
final class Advisor extends WorkbenchAdvisor {
  /** Images that the IDE's own advisor would declare for the Problems view and the explorer. */
  private static final Map<String, String> IDE_IMAGES =
      Map.of(
          IDE.SharedImages.IMG_OBJ_PROJECT,
          "obj16/prj_obj",
          IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED,
          "obj16/cprj_obj",
          "IMG_OBJS_ERROR_PATH",
          "obj16/error_tsk",
          "IMG_OBJS_WARNING_PATH",
          "obj16/warn_tsk",
          "IMG_OBJS_INFO_PATH",
          "obj16/info_tsk",
          "IMG_ETOOL_PROBLEM_CATEGORY",
          "etool16/problem_category",
          "IMG_ETOOL_PROBLEMS_VIEW",
          "eview16/problems_view",
          "IMG_ETOOL_PROBLEMS_VIEW_ERROR",
          "eview16/problems_view_error",
          "IMG_ETOOL_PROBLEMS_VIEW_WARNING",
          "eview16/problems_view_warning",
          "IMG_ETOOL_PROBLEMS_VIEW_INFO",
          "eview16/problems_view_info");

  private final List<Path> files;

  Advisor(List<Path> files) {
    this.files = files;
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Perspective.ID;
  }

  @Override
  public IAdaptable getDefaultPageInput() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
    IDE.registerAdapters();
    IDE_IMAGES.forEach(
        (key, path) ->
            ResourceLocator.imageDescriptorFromBundle(
                    "org.eclipse.ui.ide", "icons/full/" + path + ".svg")
                .ifPresent(image -> configurer.declareImage(key, image, true)));
  }

  @Override
  public void preStartup() {
    try {
      if (ResourcesPlugin.getWorkspace().getRoot().getProjects().length == 0) {
        WorkspaceFiles.project(WorkspaceFiles.SKETCHES);
      }
    } catch (CoreException e) {
      Ui.log("Could not make the first project", e);
    }
  }

  @Override
  public void postStartup() {
    IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();

    if (files.isEmpty() && page.getEditorReferences().length == 0) {
      Welcome.open(page);
    }
    // Views find out about a restored editor only when it is activated.
    Ui.later(() -> SketchEditor.active(PlatformUI.getWorkbench()).ifPresent(page::activate));
    Ui.later(() -> files.forEach(file -> Opening.open(page, file)));
  }

  @Override
  public void postShutdown() {
    try {
      ResourcesPlugin.getWorkspace().save(true, null);
    } catch (CoreException e) {
      Ui.log("Could not save the workspace", e);
    }
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    window.setInitialSize(new Point(Math.min(1500, screen.width), Math.min(950, screen.height)));
    window.setTitle("Quadrille");
    window.setShowProgressIndicator(true);
    window.addEditorAreaTransfer(FileTransfer.getInstance());
    window.configureEditorAreaDropListener(
        new DropTargetAdapter() {
          @Override
          public void dragEnter(DropTargetEvent event) {
            event.detail = DND.DROP_COPY;
          }

          @Override
          public void drop(DropTargetEvent event) {
            if (event.data instanceof String[] names) {
              Ui.later(
                  () ->
                      Stream.of(names)
                          .forEach(
                              name ->
                                  Opening.open(window.getWindow().getActivePage(), Path.of(name))));
            }
          }
        });
    return new WorkbenchWindowAdvisor(window) {
      @Override
      public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
        return new Menus(bars);
      }
    };
  }
}
