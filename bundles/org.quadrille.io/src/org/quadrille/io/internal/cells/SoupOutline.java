package org.quadrille.io.internal.cells;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quadrille.geometry.DomainBuilder;
import org.quadrille.geometry.DomainBuilder.FillRule;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Vec2;
import org.quadrille.io.Imported;
import org.quadrille.io.internal.Decimals;
import org.quadrille.io.internal.Outlines;
import org.quadrille.io.internal.cells.CellSoup.Kind;
import org.quadrille.mesh.Settings;
import org.quadrille.optimization.internal.Ints;

/** Finds the outline of a flat soup of cells: one face for each set of names. */
final class SoupOutline {
  private final CellSoup soup;
  private final List<String> warnings = new ArrayList<>();
  private final Map<Long, Set<String>> lineNames = new LinkedHashMap<>();
  private final int[] axes;

  SoupOutline(CellSoup soup) {
    this.soup = soup;
    axes = plane();
  }

  Imported imported(Settings settings) {
    // The sides that an odd number of a face's cells have are its boundary, whatever their winding.
    Map<List<String>, Map<Long, Line>> boundaries = new LinkedHashMap<>();
    soup.batches.forEach(
        (kind, nodes) -> {
          if (kind.corners() == 0) {
            throw new InputException("the mesh has solid cells, so it has no planar outline");
          }
          if (kind.corners() > 2) {
            toggleSides(
                kind, nodes, boundaries.computeIfAbsent(kind.names(), n -> new LinkedHashMap<>()));
          }
          for (int at = 0; kind.corners() == 2 && at < nodes.size(); at += 2) {
            lineNames
                .computeIfAbsent(key(nodes.get(at), nodes.get(at + 1)), k -> new LinkedHashSet<>())
                .addAll(kind.names());
          }
        });
    DomainBuilder builder = new DomainBuilder().gap(0);
    boundaries.forEach(
        (names, sides) ->
            builder.region(
                List.copyOf(sides.values()),
                sides.keySet().stream().map(this::names).toList(),
                FillRule.SIMPLE,
                names));
    if (boundaries.isEmpty()) {
      soup.batches.forEach(
          (kind, nodes) -> {
            for (int at = 0; at < nodes.size(); at += 2) {
              builder.outline(line(nodes.get(at), nodes.get(at + 1)), kind.names());
            }
          });
    }
    return Outlines.build(builder, settings).withWarnings(warnings);
  }

  private void toggleSides(Kind kind, Ints nodes, Map<Long, Line> sides) {
    for (int at = 0; at < nodes.size(); at += kind.stride()) {
      for (int k = 0; k < kind.corners(); k++) {
        int a = nodes.get(at + k);
        int b = nodes.get(at + (k + 1) % kind.corners());
        if (a != b && sides.remove(key(a, b)) == null) {
          sides.put(key(a, b), line(a, b));
        }
      }
    }
  }

  private List<String> names(long side) {
    return List.copyOf(lineNames.getOrDefault(side, Set.of()));
  }

  /** The odd factor keeps keys distinct, and spreads those of neighbouring nodes over the table. */
  private static long key(int a, int b) {
    return ((long) Math.min(a, b) << 32 | Math.max(a, b)) * 0x9E3779B97F4A7C15L;
  }

  private Line line(int a, int b) {
    return new Line(point(a), point(b));
  }

  private Vec2 point(int node) {
    return new Vec2(soup.coordinate(node, axes[0]), soup.coordinate(node, axes[1]));
  }

  /** The two axes of the coordinate plane to which the elements are parallel. */
  private int[] plane() {
    double[] extents = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (Ints nodes : soup.batches.values()) {
        for (int i = 0; i < nodes.size(); i++) {
          low = Math.min(low, soup.coordinate(nodes.get(i), axis));
          high = Math.max(high, soup.coordinate(nodes.get(i), axis));
        }
      }
      extents[axis] = Math.max(0, high - low);
    }
    double flat = 1e-5 * (extents[0] + extents[1] + extents[2]);
    if (extents[2] <= flat) {
      return new int[] {0, 1};
    }
    if (extents[0] > flat && extents[1] > flat) {
      throw new InputException(
          "the mesh is not planar: z varies by "
              + Decimals.rough(extents[2])
              + ", and x and y vary too");
    }
    warnings.add(
        "the mesh stands upright; its "
            + (extents[1] <= flat ? "x" : "y")
            + " and z are read as x and y");
    return new int[] {extents[1] <= flat ? 0 : 1, 2};
  }
}
