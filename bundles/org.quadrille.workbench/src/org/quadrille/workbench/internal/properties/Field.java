package org.quadrille.workbench.internal.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.mesh.Parameter;
import org.quadrille.model.internal.Stored;
import org.quadrille.model.sketch.Setting;

/**
 * One row of a form: a value as text, and what happens when the user changes it.
 *
 * @param hint shown in grey while the value is empty
 * @param change throws {@link InputException} to refuse a value; absent for a fact or a heading
 */
public record Field(
    String label,
    String help,
    Parameter.Kind kind,
    List<String> choices,
    String hint,
    @Nullable Supplier<String> value,
    @Nullable Consumer<String> change) {

  public static Field heading(String label) {
    return new Field(label, "", Parameter.Kind.TEXT, List.of(), "", null, null);
  }

  /** A text across the whole form. */
  public static Field note(Supplier<String> text) {
    return fact("", text);
  }

  /** A value that cannot be changed. */
  public static Field fact(String label, Supplier<String> value) {
    return new Field(label, "", Parameter.Kind.TEXT, List.of(), "", value, null);
  }

  public static Field text(
      String label, String help, String hint, Supplier<String> value, Consumer<String> change) {
    return new Field(label, help, Parameter.Kind.TEXT, List.of(), hint, value, change);
  }

  public static Field flag(
      String label, String help, BooleanSupplier value, Consumer<Boolean> change) {
    return new Field(
        label,
        help,
        Parameter.Kind.FLAG,
        List.of(),
        "",
        () -> String.valueOf(value.getAsBoolean()),
        text -> change.accept(Boolean.valueOf(text)));
  }

  /** The row for a declared parameter whose value lives in a list of stored settings. */
  public static Field of(Parameter parameter, List<Setting> stored) {
    boolean picked =
        parameter.kind() == Parameter.Kind.FLAG || parameter.kind() == Parameter.Kind.CHOICE;
    List<String> choices = new ArrayList<>(parameter.choices());
    if (parameter.defaultValue().isEmpty()) {
      choices.add(0, "");
    }
    return new Field(
        parameter.label(),
        parameter.description() + "\n\nOn the command line: --" + parameter.key(),
        parameter.kind(),
        choices,
        parameter.defaultValue(),
        () -> {
          String text = String.join("\n", Stored.get(stored, parameter.key()));
          return text.isEmpty() && picked ? parameter.defaultValue() : text;
        },
        text -> {
          List<String> values =
              text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
          values.forEach(parameter::check);
          Stored.set(stored, parameter.key(), values);
        });
  }

  /** What decides the row's widgets. Rows that look the same can take each other's place. */
  List<Object> look() {
    return List.of(label, kind, choices, value == null, change == null);
  }
}
