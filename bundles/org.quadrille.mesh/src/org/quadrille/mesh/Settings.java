package org.quadrille.mesh;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Values of {@link Parameter}s as text, by key. Reading a bad one throws {@link InputException}.
 */
public record Settings(Map<String, List<String>> values) {
  public static final Settings DEFAULTS = new Settings(Map.of());

  /** Copies the values, sorted by key. Keys with no value are dropped. */
  public Settings {
    Map<String, List<String>> copy = new TreeMap<>();
    values.forEach((key, list) -> copy.put(key, List.copyOf(list)));
    copy.values().removeIf(List::isEmpty);
    values = Collections.unmodifiableMap(copy);
  }

  /** These settings with one key replaced, or removed if no value is given. */
  public Settings with(String key, String... value) {
    Map<String, List<String>> changed = new TreeMap<>(values);
    changed.put(key, List.of(value));
    return new Settings(changed);
  }

  /** These settings, with each key of the others in place of its own. */
  public Settings overriddenBy(Settings others) {
    Map<String, List<String>> changed = new TreeMap<>(values);
    changed.putAll(others.values);
    return new Settings(changed);
  }

  /** Whether a value was given, rather than left to the default. */
  public boolean has(Parameter parameter) {
    return values.containsKey(parameter.key());
  }

  public List<String> list(Parameter parameter) {
    return values.getOrDefault(parameter.key(), List.of());
  }

  /** The last value given, or the default. */
  public String text(Parameter parameter) {
    List<String> given = list(parameter);
    String value = given.isEmpty() ? parameter.defaultValue() : given.get(given.size() - 1);
    parameter.check(value);
    return value;
  }

  public double number(Parameter parameter) {
    return Double.parseDouble(text(parameter));
  }

  public int integer(Parameter parameter) {
    return Integer.parseInt(text(parameter));
  }

  public boolean flag(Parameter parameter) {
    return Boolean.parseBoolean(text(parameter));
  }
}
