package org.quadrille.io.internal.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quadrille.geometry.Arc;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.CurveEdits;
import org.quadrille.io.internal.Interpolation;

/** The curves that Gmsh's two kernels make from points. */
final class GmshCurves {
  /** How much an arc's two radii may differ: enough for coordinates typed with three digits. */
  private static final double RADIUS_SLIP = 1e-3;

  private GmshCurves() {}

  /** The shorter arc from the first point round the second to the third. */
  static Curve circle(List<Vec2> points, boolean openCascade) {
    Vec2 from = points.get(0).minus(points.get(1));
    Vec2 to = points.get(2).minus(points.get(1));
    if (!(Math.abs(from.length() - to.length()) < RADIUS_SLIP * from.length())) {
      throw new InputException(
          "the arc's ends "
              + points.get(0)
              + " and "
              + points.get(2)
              + " lie at different distances from its centre, "
              + (float) from.length()
              + " and "
              + (float) to.length(),
          points.get(0),
          points.get(2));
    }
    return arc(points.get(1), from, from.left(), points.get(0), points.get(2), openCascade);
  }

  /** The shorter arc of an ellipse: from, centre, a point on the major axis, to. */
  static Curve ellipse(List<Vec2> points, boolean openCascade) {
    Vec2 centre = points.get(1);
    Vec2 start = points.get(0);
    Vec2 end = points.get(points.size() - 1);
    Vec2 major =
        points.get(points.size() == 3 || points.get(2).equals(centre) ? 0 : 2).minus(centre);
    Vec2 axis = major.unit();
    Vec2 p = squares(start.minus(centre), axis);
    Vec2 q = squares(end.minus(centre), axis);
    if (Math.abs(p.cross(q)) < 1e-10 * p.length() * q.length()) {
      q = squares(major, axis); // The ends mirror each other, and leave the ellipse open.
    }
    double a = Math.sqrt(p.cross(q) / (q.y() - p.y()));
    double b = Math.sqrt(p.cross(q) / (p.x() - q.x()));
    if (!(a * b > 0 && Double.isFinite(a * b))) {
      throw new InputException(
          "no ellipse round " + centre + " on that axis passes through " + start + " and " + end,
          start,
          end);
    }
    return arc(centre, axis.times(a), axis.left().times(b), start, end, openCascade);
  }

  /** Catmull and Rom's spline for the built-in kernel, and a smoother one for OpenCASCADE. */
  static Curve spline(List<Vec2> points, boolean closed, boolean openCascade) {
    int n = points.size() - 1;
    if (openCascade) {
      double[] t = Interpolation.chordLengths(points);
      Vec2 slope = Interpolation.endSlope(points, t, true);
      return closed
          ? Interpolation.through(points, t, slope, slope)
          : Interpolation.through(points);
    }
    List<Vec2> slopes = new ArrayList<>();
    for (int i = 0; i <= n; i++) {
      Vec2 before = points.get(i > 0 ? i - 1 : closed ? n - 1 : 0);
      Vec2 after = points.get(i < n ? i + 1 : closed ? 1 : n);
      slopes.add(after.minus(before).times(closed || i > 0 && i < n ? 0.5 : 1));
    }
    return Interpolation.hermite(points, Functions.range(0, n, 1), slopes);
  }

  /** The uniform cubic B-spline: clamped, or periodic if its last point is its first. */
  static Curve bspline(List<Vec2> points, boolean closed, boolean openCascade) {
    int n = points.size() - 1;
    if (closed && openCascade) {
      // This kernel doubles the knot at the seam.
      double[] knots = new double[n + 6];
      Arrays.setAll(knots, i -> i - (i > 2 ? 1 : 0) - (i > n + 2 ? 1 : 0));
      return Nurbs.bspline(
          3, knots, IntStream.range(0, n + 2).mapToObj(i -> points.get(i % n)).toList());
    }
    if (closed) {
      List<Vec2> wrapped =
          IntStream.range(-1, n + 2).mapToObj(i -> points.get(Math.floorMod(i, n))).toList();
      return Nurbs.bspline(3, Functions.range(0, n + 6, 1), wrapped);
    }
    int degree = Math.min(3, n);
    double[] knots = new double[n + degree + 2];
    Arrays.setAll(knots, i -> Math.max(0, Math.min(n + 1 - degree, i - degree)));
    return Nurbs.bspline(degree, knots, points);
  }

  static Curve polyline(List<Vec2> points) {
    double[] knots = new double[points.size() + 2];
    Arrays.setAll(knots, i -> Math.max(0, Math.min(points.size() - 1, i - 1)));
    return points.size() == 2
        ? new Line(points.get(0), points.get(1))
        : Nurbs.bspline(1, knots, points);
  }

  private static Vec2 squares(Vec2 offset, Vec2 axis) {
    return new Vec2(Math.pow(offset.dot(axis), 2), Math.pow(offset.cross(axis), 2));
  }

  private static Curve arc(Vec2 centre, Vec2 u, Vec2 v, Vec2 start, Vec2 end, boolean openCascade) {
    Vec2 from =
        new Vec2(start.minus(centre).dot(u) / u.dot(u), start.minus(centre).dot(v) / v.dot(v));
    Vec2 to = new Vec2(end.minus(centre).dot(u) / u.dot(u), end.minus(centre).dot(v) / v.dot(v));
    double sweep = from.angleTo(to);
    if (Math.abs(sweep) < 1e-12) {
      throw new InputException("the arc starts and ends at " + start, start);
    }
    if (Math.abs(sweep) > Math.PI - 1e-9) {
      sweep = openCascade ? -Math.PI : Math.PI; // Either half is the shorter; the kernels differ.
    }
    return CurveEdits.withEnds(
        new Arc(centre, u, v, from.angle(), sweep), start, end, 1e-13 * u.length());
  }
}
