package org.quadrille.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An arc of a circle or an ellipse: centre + u cos θ + v sin θ, for θ from startAngle over a signed
 * sweep, in radians. The semi-diameters u and v need not be perpendicular.
 */
public record Arc(Vec2 centre, Vec2 u, Vec2 v, double startAngle, double sweep) implements Curve {
  /** An arc of a circle. A positive sweep runs anticlockwise. */
  public static Arc circular(Vec2 centre, double radius, double startAngle, double sweep) {
    return new Arc(centre, new Vec2(radius, 0), new Vec2(0, radius), startAngle, sweep);
  }

  /** A whole circle, anticlockwise. */
  public static Arc circle(Vec2 centre, double radius) {
    return circular(centre, radius, 0, 2 * Math.PI);
  }

  /** The arc of a circle between two distinct points with a sweep that is not zero. */
  public static Arc between(Vec2 from, Vec2 to, double sweep) {
    Vec2 centre =
        from.towards(to, 0.5).plus(to.minus(from).left().times(0.5 / Math.tan(sweep / 2)));
    Vec2 radius = from.minus(centre);
    return new Arc(centre, radius, radius.left(), 0, sweep);
  }

  @Override
  public Vec2 point(double t) {
    return centre.plus(radial(startAngle + t * sweep));
  }

  @Override
  public Vec2 derivative(double t) {
    double angle = startAngle + t * sweep;
    return v.times(Math.cos(angle)).minus(u.times(Math.sin(angle))).times(sweep);
  }

  @Override
  public Arc reversed() {
    return new Arc(centre, u, v, startAngle + sweep, -sweep);
  }

  @Override
  public Arc part(double from, double to) {
    return new Arc(centre, u, v, startAngle + from * sweep, (to - from) * sweep);
  }

  @Override
  public Arc transformed(Affine map) {
    return new Arc(map.apply(centre), map.applyLinear(u), map.applyLinear(v), startAngle, sweep);
  }

  @Override
  public Nurbs toNurbs() {
    int spans = Math.max(1, (int) Math.ceil(Math.abs(sweep) / (Math.PI / 2) - 1e-9));
    double half = sweep / spans / 2;
    List<Vec2> points = new ArrayList<>();
    double[] weights = new double[2 * spans + 1];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = i % 2 == 0 ? 1 : Math.cos(half);
      points.add(centre.plus(radial(startAngle + i * half).times(1 / weights[i])));
    }
    double[] knots = new double[2 * spans + 4];
    Arrays.setAll(knots, i -> Math.min(spans, Math.max(0, i - 1) / 2));
    return new Nurbs(2, knots, points, weights);
  }

  @Override
  public double[] flatten(double tolerance) {
    double radius = Math.hypot(u.length(), v.length());
    double step = Math.max(1e-4, Math.min(Math.PI / 6, Math.sqrt(8 * tolerance / radius)));
    int pieces = Math.max(1, (int) Math.ceil(Math.abs(sweep) / step));
    double[] parameters = new double[pieces + 1];
    Arrays.setAll(parameters, i -> (double) i / pieces);
    return parameters;
  }

  private Vec2 radial(double angle) {
    return u.times(Math.cos(angle)).plus(v.times(Math.sin(angle)));
  }
}
