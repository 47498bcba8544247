package org.quadrille.cli.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.quadrille.geometry.Vec3;
import org.quadrille.mesh.Blocks;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.Parameter.Kind;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Quality;

/** The figures of a mesh, for reports and for the terminal. */
final class Reports {
  static final Parameter JSON =
      new Parameter("json", "JSON", "Print the result as JSON.", Kind.FLAG, "false");

  private Reports() {}

  /** Size, structure and quality, under the keys that reports use. */
  static Map<String, Object> measure(QuadMesh mesh, Quality quality, boolean withBlocks) {
    Map<String, Object> figures = new LinkedHashMap<>();
    figures.put("cells", mesh.cellCount());
    figures.put("nodes", mesh.nodeCount());
    figures.put("order", mesh.order());
    if (withBlocks) {
      figures.put("blocks", Blocks.of(mesh).count());
    }
    figures.put("singular", quality.singular());
    figures.put("minScaledJacobian", quality.minScaledJacobian());
    figures.put("meanScaledJacobian", quality.meanScaledJacobian());
    figures.put("aspect95", quality.aspect95());
    figures.put("sizeSpread", quality.sizeSpread());
    figures.put("area", area(mesh));
    figures.put("faces", sizes(mesh.faceGroups()));
    figures.put("edges", sizes(mesh.edgeGroups()));
    return figures;
  }

  /** Two indented lines on the figures from {@link #measure}. */
  static String summary(Map<String, Object> figures) {
    return String.format(
        Locale.ROOT,
        "  %s, %s, %s%s%n  scaled Jacobian: worst %.3f, mean %.3f",
        count(figures.get("cells"), "cell", "cells"),
        count(figures.get("nodes"), "node", "nodes"),
        figures.containsKey("blocks") ? count(figures.get("blocks"), "block", "blocks") + ", " : "",
        count(figures.get("singular"), "singular vertex", "singular vertices"),
        figures.get("minScaledJacobian"),
        figures.get("meanScaledJacobian"));
  }

  /** A whole number and its noun. */
  static String count(Object number, String one, String many) {
    return String.format(Locale.ROOT, "%,d %s", number, number.equals(1) ? one : many);
  }

  static String wrote(List<Path> files) {
    return "wrote " + files.stream().map(Path::toString).collect(Collectors.joining(", "));
  }

  private static Map<String, Integer> sizes(List<QuadMesh.Group> groups) {
    Map<String, Integer> sizes = new LinkedHashMap<>();
    groups.forEach(group -> sizes.put(group.name(), group.members().length));
    return sizes;
  }

  private static double area(QuadMesh mesh) {
    double sum = 0;
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      sum += areaVector(mesh, cell).length();
    }
    return sum;
  }

  /** A cell's normal, as long as the straight-sided cell is large. */
  static Vec3 areaVector(QuadMesh mesh, int cell) {
    return diagonal(mesh, cell, 0).cross(diagonal(mesh, cell, 1)).times(0.5);
  }

  private static Vec3 diagonal(QuadMesh mesh, int cell, int corner) {
    int a = mesh.corner(cell, corner);
    int b = mesh.corner(cell, corner + 2);
    return new Vec3(mesh.x(b) - mesh.x(a), mesh.y(b) - mesh.y(a), mesh.z(b) - mesh.z(a));
  }
}
