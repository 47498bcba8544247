package org.quadrille.io.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Edge;
import org.quadrille.geometry.EdgeUse;
import org.quadrille.geometry.Face;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.Tolerances;
import org.quadrille.geometry.Vec2;
import org.quadrille.io.Target;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.Settings;

/** Stands in for curves that a format cannot hold, and tells the user how closely. */
public final class Approximation {
  public static final Parameter TOLERANCE =
      new Parameter(
          "tolerance",
          "Tolerance",
          "How far a curve may move in a format that cannot hold it exactly.",
          Parameter.Kind.NUMBER,
          "");

  private final Target target;
  private final double tolerance;
  private boolean reported;

  public Approximation(Domain domain, Target target, Settings settings) {
    this.target = target;
    Tolerances tolerances = Tolerances.of(domain.bounds());
    tolerance = settings.has(TOLERANCE) ? settings.number(TOLERANCE) : tolerances.gap();
    if (tolerance < tolerances.coincident()) {
      throw TOLERANCE.refuse(
          Decimals.of(tolerance),
          "at least " + Decimals.rough(1.01 * tolerances.coincident()) + " for this model");
    }
  }

  /** The points of an edge's polyline, from its first vertex to its last. */
  public List<Vec2> polyline(Domain domain, int index) {
    Edge edge = domain.edges().get(index);
    double[] t = edge.curve().flatten(tolerance);
    List<Vec2> points = new ArrayList<>(List.of(domain.vertices().get(edge.from())));
    for (int i = 1; i < t.length - 1; i++) {
      points.add(edge.curve().point(t[i]));
      report("polylines");
    }
    points.add(domain.vertices().get(edge.to()));
    return points;
  }

  /** A face's loops as polylines whose last point repeats their first. */
  public List<List<Vec2>> rings(Domain domain, Face face) {
    List<List<Vec2>> rings = new ArrayList<>();
    for (List<EdgeUse> loop : face.loops()) {
      List<Vec2> ring =
          new ArrayList<>(List.of(domain.vertices().get(domain.startOf(loop.get(0)))));
      for (EdgeUse use : loop) {
        List<Vec2> points = polyline(domain, use.edge());
        if (!use.forward()) {
          Collections.reverse(points);
        }
        ring.addAll(points.subList(1, points.size()));
      }
      rings.add(ring);
    }
    return rings;
  }

  /** A cubic spline that shares points and tangents with the curve. */
  public Nurbs cubic(Curve curve) {
    report("cubic splines");
    double[] t = curve.flatten(tolerance);
    List<Vec2> points = Arrays.stream(t).mapToObj(curve::point).toList();
    return Interpolation.hermite(
        points,
        Interpolation.chordLengths(points),
        Arrays.stream(t).mapToObj(curve::tangent).toList());
  }

  /** Tells the user of embedded curves and points, for a format that has only faces. */
  public static void warnOfEmbedded(Domain domain, Target target) {
    if (domain.faces().stream()
        .anyMatch(face -> face.embeddedEdges().size() + face.embeddedVertices().size() > 0)) {
      target.warn("embedded curves and points are left out");
    }
  }

  private void report(String standIns) {
    if (!reported) {
      target.warn(
          "curves that the format lacks are written as "
              + standIns
              + ", within "
              + Decimals.rough(tolerance));
    }
    reported = true;
  }
}
