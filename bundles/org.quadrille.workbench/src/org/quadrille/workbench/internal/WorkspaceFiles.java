package org.quadrille.workbench.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.quadrille.workbench.internal.editor.SketchEditor;

/**
 * Opens any file with no workspace set-up. One that lies outside every project is linked into a
 * project, so that it has problem markers and shows in the Project Explorer.
 */
public final class WorkspaceFiles {
  /** The project that holds new documents unless the user chooses a folder. */
  public static final String SKETCHES = "Sketches";

  private static final String LINKS = "Opened Files";

  private WorkspaceFiles() {}

  /** Opens a file in the sketch editor. */
  public static SketchEditor open(IWorkbenchPage page, Path path) throws CoreException {
    IFile file = file(path);
    if (page.findView(IPageLayout.ID_PROJECT_EXPLORER) instanceof ISetSelectionTarget explorer) {
      // The explorer hears of a new file only after this event.
      Ui.later(() -> explorer.selectReveal(new StructuredSelection(file)));
    }
    IEditorPart editor = IDE.openEditor(page, file, SketchEditor.ID);
    if (editor instanceof SketchEditor sketch) {
      return sketch;
    }
    throw new CoreException(
        Status.error(path + " is open in another editor. Close it there first."));
  }

  /** The workspace's file for a path. */
  public static IFile file(Path path) throws CoreException {
    Path absolute = path.toAbsolutePath().normalize();
    for (IFile file :
        ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(absolute.toUri())) {
      if (file.getProject().isOpen()) {
        file.refreshLocal(IResource.DEPTH_ZERO, null);
        if (file.exists()) {
          return file;
        }
      }
    }
    IProject links = project(LINKS);
    String name = absolute.getFileName().toString();
    IFile link = links.getFile(name);
    for (int copy = 2; link.exists(); copy++) {
      link = links.getFile(name.replaceFirst("(\\.[^.]*)?$", " (" + copy + ")$1"));
    }
    link.createLink(absolute.toUri(), IResource.ALLOW_MISSING_LOCAL, null);
    return link;
  }

  /** The project with a name, made and opened if need be. */
  public static IProject project(String name) throws CoreException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
    if (!project.exists()) {
      project.create(null);
    }
    project.open(null);
    return project;
  }

  /** Tells the workspace that a file was written behind its back. */
  public static void refresh(Path path) {
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    List<IResource> resources =
        new ArrayList<>(List.of(root.findFilesForLocationURI(path.toUri())));
    resources.addAll(List.of(root.findContainersForLocationURI(path.getParent().toUri())));
    try {
      for (IResource resource : resources) {
        resource.refreshLocal(IResource.DEPTH_ONE, null);
      }
    } catch (CoreException e) {
      Ui.log("Could not refresh " + path, e);
    }
  }

  /** A file's name without its extension. */
  public static String stem(Path path) {
    return path.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
