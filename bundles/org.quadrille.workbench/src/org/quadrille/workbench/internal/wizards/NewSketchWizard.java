package org.quadrille.workbench.internal.wizards;

import java.nio.file.Path;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.quadrille.model.internal.Documents;
import org.quadrille.workbench.internal.Ui;
import org.quadrille.workbench.internal.WorkspaceFiles;

/** Makes an empty document. */
public final class NewSketchWizard extends Wizard implements INewWizard {
  public static final String ID = "org.quadrille.workbench.new";

  private IStructuredSelection selection = StructuredSelection.EMPTY;
  private final FilePage page =
      new FilePage("New Sketch", "A sketch holds an outline, its names and its mesh settings.", 0) {
        @Override
        void createRows(Composite grid) {
          Text name = addPath(grid, "&File:", SWT.SAVE);
          Path file = Wizards.freeName(Wizards.folder(selection), "sketch");
          name.setText(file.toString());
          int start = file.getParent().toString().length() + 1;
          Ui.later(
              () -> {
                if (!name.isDisposed()) {
                  name.setFocus();
                  name.setSelection(start, start + WorkspaceFiles.stem(file).length());
                }
              });
        }
      };

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selected) {
    selection = selected;
    setWindowTitle("New Sketch");
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    return Wizards.create(getShell(), Documents.empty(), page.file(0)).isPresent();
  }
}
