package org.quadrille.workbench.internal.properties;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quadrille.geometry.InputException;
import org.quadrille.mesh.Parameter;
import org.quadrille.model.internal.Stored;
import org.quadrille.model.sketch.Element;
import org.quadrille.pipeline.internal.Options;
import org.quadrille.workbench.internal.Numbers;

/** A list option as the selected elements hold it: numbers between commas, each with a row. */
final class LocalOption {
  private final Parameter parameter;
  private final List<Optional<? extends Element>> owners;
  private final Supplier<List<? extends Element>> makeOwners;
  private final List<String> defaults;

  /**
   * An option whose elements may not exist until it is set, as with the regions of areas.
   *
   * @param defaults for each number, what it is while only others are given; empty if optional
   */
  LocalOption(
      Parameter parameter,
      List<Optional<? extends Element>> owners,
      Supplier<List<? extends Element>> makeOwners,
      String... defaults) {
    this.parameter = parameter;
    this.owners = owners;
    this.makeOwners = makeOwners;
    this.defaults = List.of(defaults);
  }

  LocalOption(Parameter parameter, List<? extends Element> elements, String... defaults) {
    this(
        parameter,
        elements.stream().<Optional<? extends Element>>map(Optional::of).toList(),
        () -> elements,
        defaults);
  }

  /** The row for a positive number. Clearing the first number removes the option. */
  Field number(int index, String label, String help) {
    return row(index, label, help, text -> Numbers.exact(Numbers.positive(text)));
  }

  Field count(int index, String label, String help) {
    return row(
        index,
        label,
        help,
        text -> {
          if (!text.matches("0*[1-9]\\d{0,6}")) {
            throw new InputException("the value must be a whole number above zero");
          }
          return text;
        });
  }

  private Field row(int index, String label, String help, UnaryOperator<String> checked) {
    Set<String> values =
        owners.stream()
            .map(owner -> owner.map(element -> parts(element).get(index)).orElse(""))
            .collect(Collectors.toSet());
    return Field.text(
        label,
        help,
        values.size() > 1 ? "differs" : defaults.get(index),
        () -> values.size() == 1 ? values.iterator().next() : "",
        text -> {
          String value = text.isEmpty() ? "" : checked.apply(text);
          makeOwners.get().forEach(element -> set(element, index, value));
        });
  }

  private List<String> parts(Element element) {
    List<String> parts = new ArrayList<>();
    Stored.get(element.getSettings(), parameter.key())
        .forEach(value -> parts.addAll(List.of(value.split(","))));
    parts.addAll(Collections.nCopies(defaults.size(), ""));
    return parts.subList(0, defaults.size());
  }

  private void set(Element element, int index, String value) {
    List<String> parts = parts(element);
    parts.set(index, value);
    if (parts.get(0).isEmpty() && index > 0 && !value.isEmpty()) {
      throw new InputException(
          "this needs "
              + (parameter.equals(Options.BOUNDARY_LAYER)
                  ? "a first height"
                  : "a value in the row above"));
    }
    String joined =
        IntStream.range(0, parts.size())
            .mapToObj(i -> parts.get(i).isEmpty() ? defaults.get(i) : parts.get(i))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(","));
    Stored.set(
        element.getSettings(),
        parameter.key(),
        parts.get(0).isEmpty() ? List.of() : List.of(joined));
  }
}
