package org.quadrille.mapping.internal.curved;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.Segments;
import org.quadrille.mapping.internal.sides.Measure;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Topology;
import org.quadrille.mesh.internal.Binding;
import org.quadrille.mesh.internal.outline.Link;

/** The true curves under the sides of a mesh's cells. */
final class SideCurves {
  private static final int RESPACINGS = 4;

  private final Map<Integer, DoubleFunction<Vec2>> curves = new TreeMap<>();
  private final double tolerance;

  /** Throws {@link MeshingException} if the mesh is not one of this domain. */
  SideCurves(QuadMesh mesh, Domain domain) {
    Binding binding = Binding.of(welded(mesh), domain);
    if (!binding.faults().isEmpty()) {
      throw new MeshingException("the cells cannot be curved: " + binding.faults().get(0));
    }
    tolerance = binding.tracks().tolerances().coincident();
    for (Link link : binding.links()) {
      int side = binding.side(link);
      curves.put(side, t -> binding.curvePoint(link, t));
      if (binding.topology().opposite(side) >= 0) {
        curves.put(binding.topology().opposite(side), t -> binding.curvePoint(link, 1 - t));
      }
    }
  }

  /** The same sides with cracks closed, as the domain knows them. */
  private static QuadMesh welded(QuadMesh mesh) {
    Topology topology = new Topology(mesh);
    Map<Vec2, Integer> first = new HashMap<>();
    int[] corners = mesh.corners().clone();
    for (int i = 0; i < corners.length; i++) {
      int node = corners[i];
      corners[i] =
          topology.isBoundary(node) ? first.computeIfAbsent(mesh.point(node), point -> node) : node;
    }
    return new QuadMesh(2, mesh.coordinates(), corners);
  }

  /** The sides that lie on an edge of the domain, rising. */
  int[] sides() {
    return curves.keySet().stream().mapToInt(side -> side).toArray();
  }

  boolean has(int side) {
    return curves.containsKey(side);
  }

  /**
   * The nodes of a side, on its curve and equally far apart, which does not depend on the side's
   * direction or on the curve's parameter. A skew, between -1 and 1, shifts them toward one end.
   */
  List<Vec2> nodes(int side, Vec2 from, Vec2 to, int order, double skew) {
    DoubleFunction<Vec2> curve = curves.getOrDefault(side, t -> from.towards(to, t));
    double[] wanted =
        IntStream.rangeClosed(0, order)
            .mapToDouble(i -> (double) i / order)
            .map(t -> t + skew * t * (1 - t))
            .toArray();
    double[] shares = wanted;
    List<Vec2> nodes = points(curve, shares, from, to);
    if (nodes.stream().allMatch(node -> Segments.distance(node, from, to) <= tolerance / 100)) {
      return points(t -> from.towards(to, t), shares, from, to);
    }
    for (int round = 0; round < RESPACINGS; round++) {
      double[] lengths = new double[order + 1];
      for (int i = 1; i <= order; i++) {
        lengths[i] = lengths[i - 1] + nodes.get(i).distance(nodes.get(i - 1));
      }
      Measure measure = new Measure(shares, lengths);
      shares = Arrays.stream(wanted).map(t -> measure.parameterAt(t * measure.total())).toArray();
      nodes = points(curve, shares, from, to);
    }
    return nodes;
  }

  private static List<Vec2> points(
      DoubleFunction<Vec2> curve, double[] shares, Vec2 from, Vec2 to) {
    List<Vec2> points = new ArrayList<>(List.of(from));
    for (int i = 1; i < shares.length - 1; i++) {
      points.add(curve.apply(shares[i]));
    }
    points.add(to);
    return points;
  }
}
