package org.quadrille.workbench.internal.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.EditorPart;
import org.quadrille.geometry.InputException;
import org.quadrille.mesh.Settings;
import org.quadrille.workbench.internal.canvas.SketchViewer;
import org.quadrille.workbench.internal.properties.Form;
import org.quadrille.workbench.internal.session.Markers;
import org.quadrille.workbench.internal.session.Opened;

/** The editor of documents, and of every other file that Quadrille reads. */
public final class SketchEditor extends EditorPart implements IGotoMarker {
  public static final String ID = "org.quadrille.workbench.editor";

  private Optional<EditorFile> file = Optional.empty();
  private Optional<EditorBody> body = Optional.empty();
  private Optional<Control> focus = Optional.empty();

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (!(input instanceof IURIEditorInput located)
        || located.getURI() == null
        || !"file".equals(located.getURI().getScheme())) {
      throw new PartInitException("Quadrille opens only files on this computer.");
    }
    setSite(site);
    moveTo(input);
  }

  @Override
  public void createPartControl(Composite parent) {
    parent.setLayout(new FillLayout());
    BusyIndicator.showWhile(parent.getDisplay(), () -> load(parent));
  }

  private void load(Composite parent) {
    try {
      Opened opened = Opened.of(path(), Settings.DEFAULTS);
      EditorBody created = new EditorBody(parent, this, opened);
      body = Optional.of(created);
      focus = Optional.of(created.viewer().getControl());
      file = Optional.of(new EditorFile(this, created.viewer().session(), opened.isNative()));
      created.viewer().session().listen(change -> firePropertyChange(PROP_DIRTY));
    } catch (InputException e) {
      focus = Optional.of(Refusal.create(parent, path(), e, getSite().getWorkbenchWindow()));
    }
  }

  /** The viewer, unless the file could not be opened. */
  public Optional<SketchViewer> viewer() {
    return body.map(EditorBody::viewer);
  }

  public Path path() {
    return Path.of(((IURIEditorInput) getEditorInput()).getURI());
  }

  /** The sketch editor that is on top in the active window. */
  public static Optional<SketchEditor> active(IWorkbench workbench) {
    return Optional.ofNullable(workbench.getActiveWorkbenchWindow())
        .map(IWorkbenchWindow::getActivePage)
        .map(IWorkbenchPage::getActiveEditor)
        .filter(SketchEditor.class::isInstance)
        .map(SketchEditor.class::cast);
  }

  /** Starts to mesh the document. */
  public void mesh() {
    Form.commitTyping();
    viewer().ifPresent(viewer -> viewer.meshing().start(getPartName()));
  }

  /** Lists what an importer skipped or healed among the problems. */
  public void showNotes(List<String> notes) {
    body.ifPresent(shown -> shown.showNotes(notes));
  }

  void moveTo(IEditorInput input) {
    setInputWithNotify(input);
    setPartName(input.getName());
    body.ifPresent(EditorBody::updateProblems);
  }

  @Override
  public boolean isDirty() {
    return viewer().filter(viewer -> viewer.session().commands().isDirty()).isPresent();
  }

  @Override
  public boolean isSaveAsAllowed() {
    return file.isPresent();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    if (file.isPresent() && !file.get().save() && monitor != null) {
      monitor.setCanceled(true);
    }
  }

  @Override
  public void doSaveAs() {
    file.ifPresent(EditorFile::saveAs);
  }

  @Override
  public void gotoMarker(IMarker marker) {
    viewer().ifPresent(viewer -> Markers.place(marker).ifPresent(viewer::showPlace));
  }

  @Override
  public void setFocus() {
    focus.ifPresent(Control::setFocus);
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    Object adapter = body.isEmpty() ? null : body.get().adapter(type);
    return adapter == null ? super.getAdapter(type) : type.cast(adapter);
  }

  @Override
  public void dispose() {
    file.ifPresent(EditorFile::dispose);
    super.dispose();
  }
}
