package org.quadrille.workbench.internal.editor;

import java.nio.file.Path;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWindow;
import org.quadrille.geometry.InputException;
import org.quadrille.model.internal.Documents;
import org.quadrille.workbench.internal.Ui;
import org.quadrille.workbench.internal.wizards.ImportWizard;
import org.quadrille.workbench.internal.wizards.Wizards;

/** What the editor shows in place of a file that it cannot read. Nothing can be saved from it. */
final class Refusal {
  private Refusal() {}

  static Control create(
      Composite parent, Path file, InputException cause, IWorkbenchWindow window) {
    Composite page = new Composite(parent, SWT.NONE);
    page.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    page.setBackgroundMode(SWT.INHERIT_FORCE);
    GridLayoutFactory.swtDefaults().margins(30, 30).spacing(0, 12).applyTo(page);
    Label title = new Label(page, SWT.NONE);
    title.setFont(JFaceResources.getHeaderFont());
    title.setText("This file cannot be opened");
    Text message = new Text(page, SWT.READ_ONLY | SWT.MULTI | SWT.WRAP);
    message.setText(Ui.sentence(cause.getMessage()) + "\n\nThe file has not been changed.");
    GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(message);
    if (!Documents.isDocument(file)) {
      Link link = new Link(page, SWT.NONE);
      link.setText("<a>Import it with other options</a>");
      link.addListener(SWT.Selection, event -> Wizards.open(window, new ImportWizard(file)));
    }
    return page;
  }
}
