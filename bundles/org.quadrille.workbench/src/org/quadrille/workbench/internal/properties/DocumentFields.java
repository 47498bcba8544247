package org.quadrille.workbench.internal.properties;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.quadrille.mesh.Meshers;
import org.quadrille.mesh.Parameter;
import org.quadrille.model.internal.Stored;
import org.quadrille.model.sketch.Document;
import org.quadrille.model.sketch.Setting;
import org.quadrille.pipeline.Pipeline;
import org.quadrille.pipeline.internal.Options;

/** The rows for a document's settings, all made from the declared parameters. */
final class DocumentFields {
  private DocumentFields() {}

  /** The options with one value, then those that the chosen mesher declares. */
  static List<Field> mesh(Document document) {
    List<Setting> stored = document.getSettings();
    List<Field> fields = new ArrayList<>();
    Set<String> keys = new HashSet<>();
    for (Parameter parameter : Pipeline.parameters()) {
      keys.add(parameter.key());
      if (parameter.key().equals(Options.CELLS.key())) {
        fields.add(cells(stored));
      } else if (parameter.kind() != Parameter.Kind.LIST) {
        fields.add(Field.of(parameter, stored));
      }
    }
    String method =
        Stored.get(stored, Options.METHOD).stream()
            .reduce((first, last) -> last)
            .orElse(Options.method().defaultValue());
    for (Meshers.Entry entry : Meshers.all()) {
      if (entry.id().equals(method)) {
        fields.add(Field.heading(entry.name()));
        fields.add(Field.note(entry::description));
        Meshers.get(method).parameters().stream()
            .filter(parameter -> keys.add(parameter.key()))
            .forEach(parameter -> fields.add(Field.of(parameter, stored)));
      }
    }
    return fields;
  }

  /** A size would outrank the count, so typing a count clears it. */
  private static Field cells(List<Setting> stored) {
    Field plain = Field.of(Options.CELLS, stored);
    boolean sized = !Stored.get(stored, Options.SIZE.key()).isEmpty();
    return Field.text(
        plain.label(),
        plain.help(),
        sized ? "follows from the size" : plain.hint(),
        sized ? () -> "" : Objects.requireNonNull(plain.value()),
        text -> {
          Objects.requireNonNull(plain.change()).accept(text);
          Stored.set(stored, Options.SIZE.key(), List.of());
        });
  }

  /** The options that take a list, written as on the command line. */
  static List<Field> lists(Document document) {
    List<Field> fields = new ArrayList<>();
    fields.add(
        Field.note(
            () ->
                "Rules by name or place, one a line, as on the command line. Hover over a box for its form."));
    Pipeline.parameters().stream()
        .filter(parameter -> parameter.kind() == Parameter.Kind.LIST)
        .forEach(parameter -> fields.add(Field.of(parameter, document.getSettings())));
    return fields;
  }
}
