package org.quadrille.workbench.internal.properties;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.quadrille.geometry.InputException;
import org.quadrille.workbench.internal.Ui;

/** Shows fields as labelled controls. Text takes effect on Enter or when the focus leaves. */
public final class Form {
  private static final String COMMIT = Form.class.getName();

  private final Composite body;
  private final BiConsumer<String, Runnable> editor;
  private final List<Control> controls = new ArrayList<>();
  private final Set<Control> typedIn = new HashSet<>();
  private List<Field> fields = List.of();
  private @Nullable Label complaint;
  private Runnable resized = () -> {};
  private boolean filling;

  /** The editor runs each change, and is given the label of its field. */
  public Form(Composite parent, BiConsumer<String, Runnable> editor) {
    this.editor = editor;
    body = new Composite(parent, SWT.NONE);
    body.setBackground(parent.getBackground());
    body.setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(8, 3).applyTo(body);
  }

  /** Makes text that is still being typed take effect. Tool bars and keys do not move the focus. */
  public static void commitTyping() {
    Control focus = Display.getCurrent().getFocusControl();
    if (focus != null && focus.getData(COMMIT) instanceof Runnable commit) {
      commit.run();
    }
  }

  public Composite control() {
    return body;
  }

  /** Sets what to do when the form needs another height. */
  public void onResize(Runnable action) {
    resized = action;
  }

  /** Whether the last change was refused. */
  public boolean hasComplaint() {
    return complaint != null;
  }

  /**
   * Shows fields, keeping the controls, and so the focus, of the leading rows that look the same.
   */
  public void show(List<Field> next) {
    filling = true;
    typedIn.clear();
    complain(-1, "");
    int kept = 0;
    while (kept < Math.min(fields.size(), next.size())
        && fields.get(kept).look().equals(next.get(kept).look())) {
      kept++;
    }
    boolean rebuilt = kept < Math.max(fields.size(), next.size());
    while (controls.size() > kept) {
      controls.remove(controls.size() - 1).dispose();
    }
    fields = next;
    for (int row = 0; row < next.size(); row++) {
      if (row >= kept) {
        controls.add(create(row));
      }
      fill(controls.get(row), next.get(row));
    }
    filling = false;
    if (rebuilt) {
      resized.run();
    }
  }

  private Control create(int row) {
    Field field = fields.get(row);
    Control control = FieldControls.create(body, field);
    Runnable commit = () -> commit(row, control);
    if (control instanceof Text) {
      control.setData(COMMIT, commit);
      control.addListener(
          SWT.Modify,
          event -> {
            if (!filling) {
              typedIn.add(control);
            }
          });
      control.addListener(SWT.FocusOut, event -> commit.run());
      control.addListener(SWT.DefaultSelection, event -> commit.run());
    } else {
      control.addListener(
          SWT.Selection,
          event -> {
            typedIn.add(control);
            commit.run();
          });
    }
    return control;
  }

  private static void fill(Control control, Field field) {
    Supplier<String> value = field.value();
    if (value != null) {
      FieldControls.write(control, field, value.get());
    }
  }

  private void commit(int row, Control control) {
    if (filling || !typedIn.remove(control)) {
      return;
    }
    Field field = fields.get(row);
    String text = FieldControls.read(control);
    try {
      complain(-1, "");
      editor.accept(field.label(), () -> Objects.requireNonNull(field.change()).accept(text));
    } catch (InputException e) {
      complain(
          row, Ui.sentence(String.valueOf(e.getMessage()).replaceFirst("^--\\S+", field.label())));
    }
  }

  /** Shows a message under a row, or with no row takes it away. */
  private void complain(int row, String message) {
    Label old = complaint;
    complaint = null;
    if (old != null) {
      old.dispose();
    }
    if (row >= 0) {
      Label label = new Label(body, SWT.WRAP);
      label.setText(message.replace("&", "&&"));
      label.setForeground(JFaceColors.getErrorText(body.getDisplay()));
      GridDataFactory.fillDefaults().span(2, 1).hint(150, SWT.DEFAULT).applyTo(label);
      label.moveBelow(controls.get(row));
      complaint = label;
    }
    if (old != null || row >= 0) {
      resized.run();
    }
  }
}
