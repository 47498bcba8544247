package org.quadrille.io.internal.svg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.quadrille.io.internal.Numbers;
import org.quadrille.io.internal.Xml;

/**
 * Works out an element's properties from its parent, its attributes, style sheets and its style.
 */
final class Styles {
  private static final List<String> INHERITED =
      List.of(
          "fill",
          "fill-rule",
          "fill-opacity",
          "stroke",
          "stroke-opacity",
          "stroke-width",
          "visibility");
  private static final List<String> OWN =
      List.of("display", "opacity", "transform", "clip-path", "mask");
  private static final Pattern PART = Pattern.compile("[.#]?[^.#]+");

  /** The rules by the last simple selector that they need, such as ".hole". */
  private final Map<String, List<Rule>> rules = new HashMap<>();

  private int count;

  /** For each ancestor and then the element, the simple selectors that it must match. */
  private record Rule(List<List<String>> path, long rank, Map<String, String> declarations) {}

  /**
   * Adds a style sheet. Rules inside at-rules, and those for states such as :hover, do not apply.
   */
  void add(String sheet) {
    String text = sheet.replaceAll("(?s)/\\*.*?(\\*/|$)", "");
    int depth = 0;
    int start = 0;
    int body = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '{' && depth++ == 0) {
        body = i + 1;
      } else if (c == '}' && depth > 0 && --depth == 0) {
        Map<String, String> declarations = declarations(text.substring(body, i));
        for (String selector : text.substring(start, body - 1).split(",")) {
          addRule(selector.strip(), declarations);
        }
        start = i + 1;
      } else if (c == ';' && depth == 0) {
        start = i + 1;
      }
    }
  }

  /** The properties of the last element of a line of descent. */
  Map<String, String> of(List<Xml> descent, Map<String, String> parent) {
    Xml element = descent.get(descent.size() - 1);
    Map<String, String> own = new HashMap<>();
    for (List<String> keys : List.of(INHERITED, OWN)) {
      keys.stream()
          .filter(element.attributes()::containsKey)
          .forEach(key -> own.put(key, element.attribute(key).strip()));
    }
    if (!rules.isEmpty()) {
      selectors(element).stream()
          .flatMap(selector -> rules.getOrDefault(selector, List.of()).stream())
          .filter(rule -> matches(rule, descent))
          .sorted(Comparator.comparingLong(Rule::rank))
          .forEach(rule -> own.putAll(rule.declarations()));
    }
    own.putAll(declarations(element.attribute("style")));
    own.values().removeIf(value -> value.equals("inherit") || value.isEmpty());
    INHERITED.stream()
        .filter(parent::containsKey)
        .forEach(key -> own.putIfAbsent(key, parent.getOrDefault(key, "")));
    return own;
  }

  /** Whether the fill or the stroke leaves a mark. */
  static boolean paints(Map<String, String> style, String kind) {
    String paint =
        style.getOrDefault(kind, kind.equals("fill") ? "black" : "none").toLowerCase(Locale.ROOT);
    return !paint.matches("none|transparent|rgba\\(.*,\\s*0(\\.0*)?\\s*\\)|#\\w{6}00")
        && !isZero(style, kind + "-opacity");
  }

  static boolean isZero(Map<String, String> style, String key) {
    return Numbers.parse(style.getOrDefault(key, "").replace("%", "")) <= 0;
  }

  private void addRule(String selector, Map<String, String> declarations) {
    if (selector.matches("[\\w\\s.#*>-]+") && selector.length() < 500) {
      List<List<String>> path =
          Arrays.stream(selector.split("[\\s>]+"))
              .map(step -> PART.matcher(step).results().map(part -> part.group()).toList())
              .filter(step -> !step.isEmpty())
              .toList();
      long specificity =
          path.stream()
              .flatMap(List::stream)
              .mapToLong(
                  p -> p.startsWith("#") ? 10_000 : p.startsWith(".") ? 100 : p.equals("*") ? 0 : 1)
              .sum();
      if (!path.isEmpty()) {
        List<String> last = path.get(path.size() - 1);
        rules
            .computeIfAbsent(last.get(last.size() - 1), key -> new ArrayList<>())
            .add(new Rule(path, specificity << 32 | count++, declarations));
      }
    }
  }

  private static boolean matches(Rule rule, List<Xml> descent) {
    int step = rule.path().size() - 1;
    for (int i = descent.size() - 1; i >= 0 && step >= 0; i--) {
      if (selectors(descent.get(i)).containsAll(rule.path().get(step))) {
        step--;
      } else if (i == descent.size() - 1) {
        return false;
      }
    }
    return step < 0;
  }

  private static List<String> selectors(Xml element) {
    List<String> all =
        new ArrayList<>(List.of("*", element.localName(), "#" + element.attribute("id")));
    for (String name : element.attribute("class").split("\\s+")) {
      all.add("." + name);
    }
    return all;
  }

  private static Map<String, String> declarations(String text) {
    Map<String, String> found = new HashMap<>();
    for (String declaration : text.split(";")) {
      String[] parts = declaration.split(":", 2);
      if (parts.length == 2) {
        found.put(
            parts[0].strip().toLowerCase(Locale.ROOT), parts[1].replace("!important", "").strip());
      }
    }
    return found;
  }
}
