package org.quadrille.geometry;

import java.util.List;

/** A straight segment. */
public record Line(Vec2 start, Vec2 end) implements Curve {
  @Override
  public Vec2 point(double t) {
    return t == 1 ? end : start.towards(end, t);
  }

  @Override
  public Vec2 derivative(double t) {
    return end.minus(start);
  }

  @Override
  public Line reversed() {
    return new Line(end, start);
  }

  @Override
  public Line part(double from, double to) {
    return new Line(point(from), point(to));
  }

  @Override
  public Line transformed(Affine map) {
    return new Line(map.apply(start), map.apply(end));
  }

  @Override
  public Nurbs toNurbs() {
    return Nurbs.bezier(List.of(start, end));
  }

  @Override
  public double[] flatten(double tolerance) {
    return new double[] {0, 1};
  }

  @Override
  public double length() {
    return start.distance(end);
  }
}
