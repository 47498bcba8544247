package org.quadrille.workbench.internal.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.FileEditorInput;
import org.quadrille.geometry.InputException;
import org.quadrille.model.internal.Documents;
import org.quadrille.workbench.internal.Ui;
import org.quadrille.workbench.internal.WorkspaceFiles;
import org.quadrille.workbench.internal.properties.Form;
import org.quadrille.workbench.internal.session.Session;
import org.quadrille.workbench.internal.wizards.Wizards;

/** Saves an editor's document, and follows its file when that is moved, changed or deleted. */
final class EditorFile implements IResourceChangeListener {
  private final SketchEditor editor;
  private final Session session;
  private boolean isNative;
  private long modified;

  EditorFile(SketchEditor editor, Session session, boolean isNative) {
    this.editor = editor;
    this.session = session;
    this.isNative = isNative;
    modified = modifiedNow();
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
  }

  void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
  }

  private long modifiedNow() {
    return editor.path().toFile().lastModified();
  }

  private Shell shell() {
    return editor.getSite().getShell();
  }

  /** Returns whether the document was saved. A file of another format is never written to. */
  boolean save() {
    if (!isNative) {
      return saveAs();
    }
    boolean changedOutside = modified != modifiedNow() && Files.exists(editor.path());
    return (!changedOutside
            || MessageDialog.openQuestion(
                shell(), "Save", editor.getPartName() + " has changed on disk. Replace it?"))
        && write(editor.path());
  }

  boolean saveAs() {
    FileDialog dialog = new FileDialog(shell(), SWT.SAVE);
    dialog.setText("Save as a Quadrille Document");
    dialog.setFilterExtensions(new String[] {"*." + Documents.EXTENSION});
    dialog.setFilterPath(editor.path().getParent().toString());
    dialog.setFileName(WorkspaceFiles.stem(editor.path()) + "." + Documents.EXTENSION);
    String chosen = dialog.open();
    if (chosen == null) {
      return false;
    }
    Path path = Documents.withExtension(Path.of(chosen));
    return Wizards.mayReplace(shell(), path) && write(path);
  }

  private boolean write(Path path) {
    Form.commitTyping();
    session.cancel();
    try {
      Documents.write(session.document(), path);
      if (!path.equals(editor.path())) {
        editor.moveTo(new FileEditorInput(WorkspaceFiles.file(path)));
      }
    } catch (InputException | CoreException e) {
      Ui.refuse(shell(), "Not Saved", e);
      return false;
    }
    isNative = true;
    modified = modifiedNow();
    session.commands().markSaveLocation();
    session.show(session.sketch());
    WorkspaceFiles.refresh(path);
    return true;
  }

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    IFile file = ResourceUtil.getFile(editor.getEditorInput());
    IResourceDelta delta = file == null ? null : event.getDelta().findMember(file.getFullPath());
    if (delta == null) {
      return;
    }
    IPath movedTo = delta.getMovedToPath();
    if (movedTo != null) {
      Ui.later(
          () ->
              editor.moveTo(
                  new FileEditorInput(ResourcesPlugin.getWorkspace().getRoot().getFile(movedTo))));
    } else if (delta.getKind() == IResourceDelta.REMOVED) {
      Ui.later(() -> replace(false));
    } else if ((delta.getFlags() & IResourceDelta.CONTENT) != 0) {
      Ui.later(() -> replace(true));
    }
  }

  /** Closes the editor, and opens the file again if it is still there. Unsaved work is kept. */
  private void replace(boolean reopen) {
    IWorkbenchPage page = editor.getSite().getPage();
    if (page == null
        || page.getReference(editor) == null
        || editor.isDirty()
        || reopen && modified == modifiedNow()) {
      return;
    }
    page.closeEditor(editor, false);
    try {
      if (reopen) {
        page.openEditor(editor.getEditorInput(), SketchEditor.ID);
      }
    } catch (PartInitException e) {
      Ui.log("Could not reopen " + editor.getPartName(), e);
    }
  }
}
