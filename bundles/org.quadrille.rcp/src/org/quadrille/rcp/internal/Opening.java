package org.quadrille.rcp.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.quadrille.io.Format;
import org.quadrille.io.Formats;
import org.quadrille.workbench.internal.Ui;
import org.quadrille.workbench.internal.WorkspaceFiles;
import org.quadrille.workbench.internal.editor.SketchEditor;

/** Opens files and examples in the sketch editor. */
final class Opening {
  private Opening() {}

  static void open(IWorkbenchPage page, Path file) {
    try {
      if (!Files.isRegularFile(file)) {
        throw new CoreException(Status.error(file + ": no such file"));
      }
      WorkspaceFiles.open(page, file);
    } catch (CoreException e) {
      Ui.refuse(page.getWorkbenchWindow().getShell(), "Open", e);
    }
  }

  static void choose(IWorkbenchPage page) {
    FileDialog dialog = new FileDialog(page.getWorkbenchWindow().getShell(), SWT.OPEN);
    dialog.setText("Open");
    String patterns =
        Formats.importers().stream()
            .flatMap(format -> format.extensions().stream())
            .distinct()
            .map(extension -> "*." + extension + ";*." + extension.toUpperCase(Locale.ROOT))
            .collect(Collectors.joining(";"));
    dialog.setFilterNames(new String[] {"Documents, outlines and meshes", "All files"});
    dialog.setFilterExtensions(new String[] {patterns, "*"});
    SketchEditor.active(PlatformUI.getWorkbench())
        .ifPresent(editor -> dialog.setFilterPath(editor.path().getParent().toString()));
    dialog.openDialog().ifPresent(name -> open(page, Path.of(name)));
  }

  /** The files that come with the application and that an importer reads. */
  static List<Path> examples() {
    String folder = System.getProperty("quadrille.examples");
    File[] files = folder == null ? null : new File(folder).listFiles(File::isFile);
    List<Format> formats = Formats.importers();
    return files == null
        ? List.of()
        : Stream.of(files)
            .map(File::toPath)
            .filter(file -> formats.stream().anyMatch(format -> format.matches(file)))
            .sorted()
            .toList();
  }

  /** Opens and meshes a copy in the workspace, since the original may be read-only. */
  static void openExample(IWorkbenchPage page, Path example) {
    try {
      IFile copy = WorkspaceFiles.project("Examples").getFile(example.getFileName().toString());
      Path file = copy.getLocation().toPath();
      if (Files.notExists(file)) {
        Files.write(file, Files.readAllBytes(example));
      }
      WorkspaceFiles.open(page, file).mesh();
    } catch (CoreException | IOException e) {
      Ui.refuse(page.getWorkbenchWindow().getShell(), "Open Example", e);
    }
  }
}
