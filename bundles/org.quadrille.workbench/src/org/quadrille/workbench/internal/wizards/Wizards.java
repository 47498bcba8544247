package org.quadrille.workbench.internal.wizards;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.IWizardContainer;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.quadrille.geometry.InputException;
import org.quadrille.model.internal.Documents;
import org.quadrille.model.sketch.Document;
import org.quadrille.workbench.internal.Ui;
import org.quadrille.workbench.internal.WorkspaceFiles;
import org.quadrille.workbench.internal.editor.SketchEditor;
import org.quadrille.workbench.internal.session.Meshing;

/** What the wizards share. */
public final class Wizards {

  private Wizards() {}

  public static void open(IWorkbenchWindow window, IWorkbenchWizard wizard) {
    wizard.init(window.getWorkbench(), StructuredSelection.EMPTY);
    new WizardDialog(window.getShell(), wizard).open();
  }

  /** Asks before an existing file is replaced. */
  public static boolean mayReplace(Shell shell, Path file) {
    return !Files.isRegularFile(file)
        || MessageDialog.openQuestion(shell, "Replace File", file + " exists. Replace it?");
  }

  /** The selected folder of the workspace, or else that of the project for sketches. */
  static Path folder(IStructuredSelection selection) {
    IResource resource = Adapters.adapt(selection.getFirstElement(), IResource.class);
    IPath location = resource == null ? null : resource.getLocation();
    if (location != null) {
      return resource instanceof IFile ? location.toPath().getParent() : location.toPath();
    }
    return ResourcesPlugin.getWorkspace()
        .getRoot()
        .getLocation()
        .toPath()
        .resolve(WorkspaceFiles.SKETCHES);
  }

  /** Writes a new document and opens it. Empty if the user or the file system says no. */
  static Optional<SketchEditor> create(Shell shell, Document document, Path chosen) {
    Path file = Documents.withExtension(chosen);
    try {
      if (file.getParent().equals(folder(StructuredSelection.EMPTY))) {
        WorkspaceFiles.project(WorkspaceFiles.SKETCHES);
      }
      if (!mayReplace(shell, file)) {
        return Optional.empty();
      }
      Documents.write(document, file);
      return Optional.of(
          WorkspaceFiles.open(
              PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), file));
    } catch (InputException | CoreException e) {
      Ui.refuse(shell, "Not Saved", e);
      return Optional.empty();
    }
  }

  /** A document's name in a folder, with a number if the plain name is taken. */
  static Path freeName(Path folder, String stem) {
    Path file = folder.resolve(stem + "." + Documents.EXTENSION);
    for (int number = 2; Files.exists(file); number++) {
      file = folder.resolve(stem + number + "." + Documents.EXTENSION);
    }
    return file;
  }

  /** Runs slow work off the UI thread. Throws the {@link InputException} that the work throws. */
  static <T> T compute(IWizardContainer container, String activity, Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    try {
      container.run(
          true,
          false,
          monitor -> {
            monitor.beginTask(activity, IProgressMonitor.UNKNOWN);
            task.run();
          });
      return task.get();
    } catch (ExecutionException | InvocationTargetException | InterruptedException e) {
      throw e.getCause() instanceof InputException input ? input : new IllegalStateException(e);
    }
  }

  /** Shows the progress of meshing until it ends. Returns false if the user cancels it. */
  static boolean await(IWizardContainer container, Meshing meshing) {
    try {
      container.run(true, true, monitor -> Job.getJobManager().join(Meshing.FAMILY, monitor));
    } catch (InvocationTargetException | InterruptedException cancelled) {
      meshing.cancel();
      return false;
    }
    while (meshing.isRunning() && Display.getCurrent().readAndDispatch()) {
      // The job has posted its outcome to this thread.
    }
    return true;
  }
}
