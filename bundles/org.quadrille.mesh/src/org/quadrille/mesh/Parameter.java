package org.quadrille.mesh;

import java.util.List;
import org.quadrille.geometry.InputException;

/**
 * One option. Its command-line flag, its row in the property sheet and its entry in a document are
 * all made from this declaration.
 *
 * @param key the flag without its dashes
 * @param defaultValue the value as text, or empty if the option is unset by default
 * @param choices the legal values of a {@link Kind#CHOICE}
 */
public record Parameter(
    String key,
    String label,
    String description,
    Kind kind,
    String defaultValue,
    List<String> choices) {
  /** What a value may be. */
  public enum Kind {
    /** True or false. */
    FLAG,
    INTEGER,
    NUMBER,
    TEXT,
    CHOICE,
    /** Text that may be given any number of times. */
    LIST
  }

  /** Copies the choices. */
  public Parameter {
    choices = List.copyOf(choices);
  }

  /** A parameter that is not a choice. */
  public Parameter(String key, String label, String description, Kind kind, String defaultValue) {
    this(key, label, description, kind, defaultValue, List.of());
  }

  /** Throws {@link InputException} unless the text is a value of this parameter's kind. */
  public void check(String value) {
    boolean legal =
        switch (kind) {
          case FLAG -> value.equals("true") || value.equals("false");
          case INTEGER -> value.matches("[-+]?\\d{1,9}");
          case NUMBER ->
              value.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
                  && Double.isFinite(Double.parseDouble(value));
          case CHOICE -> choices.contains(value);
          default -> true;
        };
    if (!legal) {
      throw refuse(value, expected());
    }
  }

  /** The error for a value that is not what is expected, such as "a positive number". */
  public InputException refuse(String value, String expected) {
    return new InputException("--" + key + " must be " + expected + ", not '" + value + "'");
  }

  private String expected() {
    return switch (kind) {
      case FLAG -> "true or false";
      case INTEGER -> "a whole number of at most nine digits";
      case NUMBER -> "a number";
      default -> "one of " + String.join(", ", choices);
    };
  }
}
