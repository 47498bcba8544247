package org.quadrille.pipeline.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.Segments;

/**
 * Measures a curve by arc length. Points are on the true curve; lengths are those of a polyline.
 */
public final class Ruler {
  private static final int LEAST_SPLINE_STEPS = 64;

  private final Curve curve;
  private final double[] parameters;
  private final Vec2[] points;
  private final double[] places;
  private final Box bounds;

  Ruler(Curve curve) {
    this.curve = curve;
    bounds = curve.bounds();
    double[] breaks = curve.flatten(1e-5 * bounds.diagonal());
    // A spline's speed may vary even where it is straight.
    int parts =
        curve instanceof Nurbs spline && spline.degree() > 1
            ? 1 + LEAST_SPLINE_STEPS / breaks.length
            : 1;
    parameters = new double[(breaks.length - 1) * parts + 1];
    Arrays.setAll(parameters, i -> Tables.at(breaks, (double) i / parts));
    points = Arrays.stream(parameters).mapToObj(curve::point).toArray(Vec2[]::new);
    places = new double[points.length];
    for (int i = 1; i < points.length; i++) {
      places[i] = places[i - 1] + points[i].distance(points[i - 1]);
    }
  }

  public double length() {
    return places[places.length - 1];
  }

  /** The arc lengths of the polyline's vertices. */
  public double[] places() {
    return places;
  }

  /** The polyline's vertices. */
  public Vec2[] points() {
    return points;
  }

  /** The curve's parameter at an arc length. */
  public double parameter(double s) {
    return Tables.at(parameters, Tables.index(places, s));
  }

  /** The arc length at a parameter of the curve. */
  public double place(double t) {
    return Tables.at(places, Tables.index(parameters, t));
  }

  public Vec2 point(double s) {
    return curve.point(parameter(s));
  }

  /** A lower bound on the distance from a point to the curve. */
  double leastDistance(Vec2 point) {
    double dx = Math.max(bounds.minX() - point.x(), point.x() - bounds.maxX());
    double dy = Math.max(bounds.minY() - point.y(), point.y() - bounds.maxY());
    return Math.max(dx, dy) - 1e-3 * length();
  }

  /** The parameter of the curve's point that is nearest to another. */
  public double nearest(Vec2 point) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i + 1 < points.length; i++) {
      double distance = Segments.distance(point, points[i], points[i + 1]);
      if (distance < least) {
        least = distance;
        best = i;
      }
    }
    if (curve instanceof Line) {
      return Segments.nearest(point, points[0], points[1]);
    }
    return Tables.root(
        t -> curve.point(t).minus(point).dot(curve.derivative(t)) > 0,
        Tables.at(parameters, best - 0.25),
        Tables.at(parameters, best + 1.25));
  }

  /** The parameters at which the curve passes from one side of a line to the other. */
  List<Double> crossings(Line line, double slack) {
    Vec2 along = line.end().minus(line.start()).unit();
    List<Double> found = new ArrayList<>();
    double lastSide = 0;
    double last = 0;
    for (int i = 0; i < points.length; i++) {
      double side = along.cross(points[i].minus(line.start()));
      if (Math.abs(side) > slack) {
        if (side * lastSide < 0) {
          found.add(
              Tables.root(
                  t -> along.cross(curve.point(t).minus(line.start())) * side > 0,
                  last,
                  parameters[i]));
        }
        lastSide = side;
        last = parameters[i];
      }
    }
    return found;
  }
}
