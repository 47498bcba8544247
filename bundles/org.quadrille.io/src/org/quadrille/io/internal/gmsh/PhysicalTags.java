package org.quadrille.io.internal.gmsh;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.Settings;

/**
 * The numbers of Gmsh's physical groups, by which many solvers know them. A mesh has only names, so
 * numbers travel from a reader to the writer as settings.
 */
public final class PhysicalTags {
  static final Parameter EDGE = parameter("edge");
  static final Parameter FACE = parameter("face");

  private static final int MAX_CARRIED = 1000;

  private PhysicalTags() {}

  /** The settings with the number of one more group of dimension 1 or 2. */
  public static Settings with(Settings settings, int dimension, String name, int tag) {
    Parameter parameter = dimension == 1 ? EDGE : FACE;
    if (dimension < 1
        || dimension > 2
        || !isTag(Integer.toString(tag))
        || settings.list(parameter).size() >= MAX_CARRIED) {
      return settings;
    }
    return settings.with(
        parameter.key(),
        Stream.concat(settings.list(parameter).stream(), Stream.of(name + "=" + tag))
            .toArray(String[]::new));
  }

  /** For each name, the number set for it, or the name itself if it is a number, or else 0. */
  static int[] wanted(List<String> names, Parameter parameter, Settings settings) {
    Map<String, String> set = new HashMap<>();
    for (String entry : settings.list(parameter)) {
      int equals = entry.lastIndexOf('=');
      if (equals < 0 || !isTag(entry.substring(equals + 1))) {
        throw parameter.refuse(entry, "NAME=NUMBER with a positive whole number");
      }
      set.put(entry.substring(0, equals), entry.substring(equals + 1));
    }
    Set<String> taken = new HashSet<>();
    return names.stream()
        .map(name -> set.getOrDefault(name, name))
        .mapToInt(tag -> isTag(tag) && taken.add(tag) ? Integer.parseInt(tag) : 0)
        .toArray();
  }

  private static boolean isTag(String text) {
    return text.matches("[1-9]\\d{0,8}");
  }

  private static Parameter parameter(String what) {
    return new Parameter(
        what + "-tag",
        "Numbers of " + what + "s",
        "NAME=N: the physical number of a named " + what + " in a Gmsh mesh.",
        Parameter.Kind.LIST,
        "");
  }
}
