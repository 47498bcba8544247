package org.quadrille.geometry.internal;

import java.util.ArrayList;
import java.util.List;
import org.quadrille.geometry.Affine;
import org.quadrille.geometry.Arc;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.Vec2;

/** Small changes to exact curves that keep their kind. */
public final class CurveEdits {
  private static final double KINK = 1e-3;

  private CurveEdits() {}

  /**
   * A curve like this one between other ends. An arc stays as it is if it ends within the slack.
   */
  public static Curve withEnds(Curve curve, Vec2 start, Vec2 end, double slack) {
    double moved = Math.max(curve.start().distance(start), curve.end().distance(end));
    if (moved == 0 || curve instanceof Arc && moved <= slack) {
      return curve;
    }
    if (curve instanceof Line) {
      return new Line(start, end);
    }
    if (curve instanceof Arc arc && start.equals(end) && Math.abs(arc.sweep()) > Math.PI) {
      Vec2 centre = arc.centre().plus(start.minus(arc.start()));
      return new Arc(
          centre, arc.u(), arc.v(), arc.startAngle(), Math.copySign(2 * Math.PI, arc.sweep()));
    }
    if (curve instanceof Arc arc && Math.abs(arc.sweep()) < 1.9 * Math.PI && !start.equals(end)) {
      return similar(arc, start, end);
    }
    Nurbs spline = curve.toNurbs();
    List<Vec2> points = new ArrayList<>(spline.controlPoints());
    Vec2 oldStart = spline.start();
    Vec2 oldEnd = spline.end();
    // A control point that lies on an end moves with it, or the curve would get a hook there.
    for (int i = 1; i < points.size() - 1 && points.get(i).equals(oldStart); i++) {
      points.set(i, start);
    }
    for (int i = points.size() - 2; i > 0 && points.get(i).equals(oldEnd); i--) {
      points.set(i, end);
    }
    points.set(0, start);
    points.set(points.size() - 1, end);
    return new Nurbs(spline.degree(), spline.knots(), points, spline.weights());
  }

  /** The curve cut at its corners. Straight spans of degree 1 become lines. */
  public static List<Curve> smoothParts(Curve curve) {
    if (!(curve instanceof Nurbs spline)) {
      return List.of(curve);
    }
    List<Vec2> points = spline.controlPoints();
    int degree = spline.degree();
    double[] knots = spline.knots();
    List<Curve> parts = new ArrayList<>();
    double from = 0;
    for (int i = 1; i < points.size(); i++) {
      if (degree == 1) {
        parts.add(new Line(points.get(i - 1), points.get(i)));
      } else if (knots[i + 1] > from && knots[i + 1] < 1 && isCorner(spline, knots, i)) {
        parts.add(spline.part(from, knots[i + 1]));
        from = knots[i + 1];
      }
    }
    if (degree > 1) {
      parts.add(spline.part(from, 1));
    }
    return parts;
  }

  /** Whether an arc is part of a circle, to within rounding. */
  public static boolean isCircular(Arc arc) {
    double radius = arc.u().length();
    return Math.abs(arc.v().length() - radius) <= 1e-12 * radius
        && Math.abs(arc.u().dot(arc.v())) <= 1e-12 * radius * radius;
  }

  /** The same arc with perpendicular semi-diameters, of which u is the longer. */
  public static Arc onPrincipalAxes(Arc arc) {
    Vec2 u = arc.u();
    Vec2 v = arc.v();
    double turn = isCircular(arc) ? 0 : Math.atan2(2 * u.dot(v), u.dot(u) - v.dot(v)) / 2;
    Vec2 major = u.times(Math.cos(turn)).plus(v.times(Math.sin(turn)));
    Vec2 minor = v.times(Math.cos(turn)).minus(u.times(Math.sin(turn)));
    return new Arc(arc.centre(), major, minor, arc.startAngle() - turn, arc.sweep());
  }

  /** Whether the spline turns abruptly at the knot after control point i. */
  private static boolean isCorner(Nurbs spline, double[] knots, int i) {
    double knot = knots[i + 1];
    if (knots[i] == knot) {
      return false;
    }
    double step = 1e-7 * (knot - knots[i]);
    Vec2 before = spline.derivative(knot - step);
    return Math.abs(before.angleTo(spline.derivative(knot + step))) > KINK;
  }

  /** The arc moved, turned and scaled onto new ends. */
  private static Arc similar(Arc arc, Vec2 start, Vec2 end) {
    Vec2 old = arc.end().minus(arc.start());
    double cos = old.dot(end.minus(start)) / old.dot(old);
    double sin = old.cross(end.minus(start)) / old.dot(old);
    Affine turn = new Affine(cos, sin, -sin, cos, 0, 0);
    Vec2 centre = start.plus(turn.apply(arc.centre().minus(arc.start())));
    return new Arc(centre, turn.apply(arc.u()), turn.apply(arc.v()), arc.startAngle(), arc.sweep());
  }
}
