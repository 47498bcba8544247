package org.quadrille.workbench.internal.wizards;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Vec2;
import org.quadrille.io.Content;
import org.quadrille.io.Formats;
import org.quadrille.mesh.Settings;
import org.quadrille.model.internal.Clips;
import org.quadrille.model.sketch.Document;
import org.quadrille.workbench.internal.WorkspaceFiles;
import org.quadrille.workbench.internal.canvas.SketchViewer;
import org.quadrille.workbench.internal.editor.SketchEditor;
import org.quadrille.workbench.internal.session.Opened;
import org.quadrille.workbench.internal.session.Session;

/** Reads an outline, with its importer's options, into a new document or the open one. */
public final class ImportWizard extends Wizard implements IImportWizard {
  private final String source;
  private Optional<SketchViewer> open = Optional.empty();
  private boolean adding;
  private final FilePage page =
      new FilePage(
          "Import Outline", "Read an outline into a document that you can edit and mesh.", 260) {
        @Override
        void createRows(Composite grid) {
          Text from = addPath(grid, "&Outline:", SWT.OPEN);
          Text to = addPath(grid, "Save &as:", SWT.SAVE);
          Button add = new Button(grid, SWT.CHECK);
          add.setText("Add it to the open sketch &instead");
          add.setEnabled(open.isPresent());
          GridDataFactory.fillDefaults().span(3, 1).applyTo(add);
          add.addListener(
              SWT.Selection,
              event -> {
                adding = add.getSelection();
                to.setEnabled(!adding);
              });
          from.addModifyListener(
              event ->
                  path(from)
                      .ifPresent(
                          path -> {
                            to.setText(
                                Wizards.freeName(path.getParent(), WorkspaceFiles.stem(path))
                                    .toString());
                            showOptions(
                                Formats.importers().stream()
                                    .filter(
                                        format ->
                                            format.content() == Content.GEOMETRY
                                                && format.matches(path))
                                    .findFirst());
                          }));
          from.setText(source);
        }
      };

  public ImportWizard() {
    source = "";
  }

  public ImportWizard(Path file) {
    source = file.toString();
  }

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    open = SketchEditor.active(workbench).flatMap(SketchEditor::viewer);
    setWindowTitle("Import Outline");
    setNeedsProgressMonitor(true);
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    return page.attempt(
        () -> {
          Path file = page.file(0);
          Settings options = page.options();
          Opened read =
              Wizards.compute(
                  getContainer(),
                  "Reading " + file.getFileName(),
                  () -> Opened.outline(file, options));
          Optional<SketchEditor> editor =
              adding
                  ? add(read.document())
                  : Wizards.create(getShell(), read.document(), page.file(1));
          editor.ifPresent(shown -> shown.showNotes(read.notes()));
          return editor.isPresent();
        });
  }

  private Optional<SketchEditor> add(Document read) {
    if (read.getSketches().get(0).getSurface() != null) {
      throw new InputException("surfaces cannot be added to a sketch; save them as a new document");
    }
    Session session = open.orElseThrow().session();
    session.edit("Import", () -> Clips.paste(read, session.sketch(), Vec2.ZERO));
    open.orElseThrow().fit();
    return SketchEditor.active(PlatformUI.getWorkbench());
  }
}
