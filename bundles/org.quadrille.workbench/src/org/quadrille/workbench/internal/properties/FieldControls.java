package org.quadrille.workbench.internal.properties;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.quadrille.mesh.Parameter;
import org.quadrille.workbench.internal.Ui;

/** The widget for each kind of field, and its value as text. */
final class FieldControls {
  private FieldControls() {}

  /** Adds a row to a two-column grid. Disposing of the returned control takes its label along. */
  static Control create(Composite grid, Field field) {
    if (field.value() == null) {
      Label heading = label(grid, field);
      heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
      GridDataFactory.fillDefaults()
          .span(2, 1)
          .indent(0, grid.getChildren().length > 1 ? 6 : 0)
          .applyTo(heading);
      return heading;
    }
    if (field.label().isEmpty()) {
      Label note = new Label(grid, SWT.WRAP);
      GridDataFactory.fillDefaults().span(2, 1).hint(200, SWT.DEFAULT).applyTo(note);
      return note;
    }
    if (field.kind() == Parameter.Kind.FLAG) {
      Button box = new Button(grid, SWT.CHECK);
      box.setText(field.label());
      // On GTK, the background that the theme gives a check box hides its tick.
      Ui.exemptFromTheme(box);
      GridDataFactory.fillDefaults().span(2, 1).applyTo(box);
      return box;
    }
    Label label = label(grid, field);
    Control control = entry(grid, field);
    control.addDisposeListener(event -> label.dispose());
    GridDataFactory layout = GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT);
    if (field.kind() == Parameter.Kind.LIST) {
      GridDataFactory.fillDefaults().span(2, 1).applyTo(label);
      layout.span(2, 1);
      // The box grows with its lines.
      control.addListener(SWT.Modify, event -> control.requestLayout());
    }
    layout.applyTo(control);
    return control;
  }

  private static Label label(Composite grid, Field field) {
    Label label = new Label(grid, SWT.NONE);
    label.setText(field.label());
    label.setToolTipText(field.help());
    return label;
  }

  private static Control entry(Composite grid, Field field) {
    if (field.change() == null) {
      return new Label(grid, SWT.WRAP);
    }
    if (field.kind() == Parameter.Kind.CHOICE) {
      Combo combo = new Combo(grid, SWT.READ_ONLY);
      combo.setItems(field.choices().toArray(String[]::new));
      // Scrolling the form must not change a value.
      combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
      return combo;
    }
    boolean list = field.kind() == Parameter.Kind.LIST;
    Text text = new Text(grid, SWT.BORDER | (list ? SWT.MULTI : SWT.SINGLE));
    text.addTraverseListener(event -> event.doit |= event.keyCode == SWT.TAB);
    return text;
  }

  static void write(Control control, Field field, String value) {
    control.setToolTipText(field.help());
    if (control instanceof Button box) {
      box.setSelection(Boolean.parseBoolean(value));
    } else if (control instanceof Combo combo) {
      // A document may name a plug-in's choice that is not installed here.
      if (combo.indexOf(value) < 0) {
        combo.add(value);
      }
      combo.select(combo.indexOf(value));
    } else if (control instanceof Text text) {
      text.setMessage(field.hint());
      if (!text.getText().equals(value)) {
        text.setText(value);
      }
    } else if (control instanceof Label label) {
      label.setText(value.replace("&", "&&"));
      label.requestLayout();
    }
  }

  static String read(Control control) {
    if (control instanceof Button box) {
      return String.valueOf(box.getSelection());
    }
    return control instanceof Combo combo ? combo.getText() : ((Text) control).getText().strip();
  }
}
