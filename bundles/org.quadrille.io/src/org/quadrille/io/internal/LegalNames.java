package org.quadrille.io.internal;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.quadrille.io.Target;
import org.quadrille.mesh.QuadMesh.Group;

/** Maps names to distinct ones that a format allows, and reports each change. */
public final class LegalNames {
  private final Target target;
  private final UnaryOperator<String> rule;
  private final int maxBytes;
  private final boolean ignoreCase;
  private final Set<String> taken = new HashSet<>();

  /** The rule replaces what the format forbids. It must allow digits and the underscore. */
  public LegalNames(Target target, UnaryOperator<String> rule, int maxBytes, boolean ignoreCase) {
    this.target = target;
    this.rule = rule;
    this.maxBytes = maxBytes;
    this.ignoreCase = ignoreCase;
  }

  /** The strictest rule: ASCII letters, digits and underscores, with a letter first. */
  public static String identifier(String name) {
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .replaceAll("[^A-Za-z0-9_]+", "_");
    if (plain.matches("_*")) {
      return "group";
    }
    return Character.isLetter(plain.charAt(0)) ? plain : "g" + plain;
  }

  /** The mildest rule: any text that stays on one line. */
  public static String oneLine(String name) {
    return name.replaceAll("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\uFFFE\\uFFFF]", " ");
  }

  /** The rule for text between double quotes, in a format that has no escapes. */
  public static String quotable(String name) {
    return oneLine(name).replace('"', '\'').replace('\\', '/');
  }

  /** Keeps names that the format itself uses from being handed out. */
  public LegalNames reserving(String... names) {
    Arrays.stream(names).map(this::key).forEach(taken::add);
    return this;
  }

  /** A legal name for each name. Those that are legal already have the first pick. */
  public List<String> of(List<String> names) {
    String[] legal = new String[names.size()];
    for (int i = 0; i < legal.length; i++) {
      String name = names.get(i);
      if (shortened(rule.apply(name), "").equals(name) && taken.add(key(name))) {
        legal[i] = name;
      }
    }
    for (int i = 0; i < legal.length; i++) {
      if (legal[i] == null) {
        legal[i] = unused(rule.apply(names.get(i)));
        target.warn("the name '" + oneLine(names.get(i)) + "' is written as '" + legal[i] + "'");
      }
    }
    return List.of(legal);
  }

  /** The groups under legal names. */
  public List<Group> renamed(List<Group> groups) {
    List<String> legal = of(groups.stream().map(Group::name).toList());
    return IntStream.range(0, groups.size())
        .mapToObj(i -> new Group(legal.get(i), groups.get(i).members()))
        .toList();
  }

  /** This name, or one like it, that nothing else has. */
  public String unused(String name) {
    String free = shortened(name, "");
    for (int number = 2; !taken.add(key(free)); number++) {
      free = shortened(name, "_" + number);
    }
    return free;
  }

  private String shortened(String name, String suffix) {
    String kept = name.substring(0, Math.min(name.length(), maxBytes));
    while ((kept + suffix).getBytes(StandardCharsets.UTF_8).length > maxBytes) {
      kept = kept.substring(0, kept.offsetByCodePoints(kept.length(), -1));
    }
    return kept + suffix;
  }

  private String key(String name) {
    return ignoreCase ? name.toUpperCase(Locale.ROOT) : name;
  }
}
