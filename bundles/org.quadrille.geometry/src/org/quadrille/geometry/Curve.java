package org.quadrille.geometry;

import org.quadrille.geometry.internal.Quadrature;
import org.quadrille.optimization.internal.Doubles;

/** An exact plane curve over the parameter range 0 to 1. */
public sealed interface Curve permits Line, Arc, Nurbs {
  Vec2 point(double t);

  Vec2 derivative(double t);

  /** The same points, run backwards. */
  Curve reversed();

  /** The piece between two parameters, from &lt; to, as a curve of its own. */
  Curve part(double from, double to);

  Curve transformed(Affine map);

  /** The same points as a NURBS. An arc's parameter changes; a line's does not. */
  Nurbs toNurbs();

  /** Rising parameters from 0 to 1 whose polyline stays within the tolerance of the curve. */
  double[] flatten(double tolerance);

  default Vec2 start() {
    return point(0);
  }

  default Vec2 end() {
    return point(1);
  }

  /** The unit tangent, also where the derivative vanishes. */
  default Vec2 tangent(double t) {
    Vec2 derivative = derivative(t);
    Vec2 near = derivative(t < 0.5 ? t + 1e-5 : t - 1e-5);
    return (derivative.length() > 1e-3 * near.length() ? derivative : near).unit();
  }

  /** The points of {@link #flatten} as x, y, x, y. */
  default double[] polyline(double tolerance) {
    Doubles xy = new Doubles();
    for (double t : flatten(tolerance)) {
      Vec2 point = point(t);
      xy.add(point.x(), point.y());
    }
    return xy.toArray();
  }

  /** The bounding box, to within a ten-thousandth of its size. */
  default Box bounds() {
    return Box.of(polyline(1e-4 * Box.of(polyline(Double.POSITIVE_INFINITY)).diagonal()));
  }

  /** The arc length, by quadrature. */
  default double length() {
    return Quadrature.along(this, t -> derivative(t).length());
  }
}
