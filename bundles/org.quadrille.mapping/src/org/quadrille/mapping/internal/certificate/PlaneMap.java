package org.quadrille.mapping.internal.certificate;

import java.util.List;
import java.util.function.DoubleFunction;
import org.quadrille.geometry.Vec2;

/** A map of a rectangle into the plane that is polynomial or rational on each pair of spans. */
public interface PlaneMap {
  /** A point of the image, with the partial derivatives there. */
  record Frame(Vec2 point, Vec2 du, Vec2 dv) {
    /** The sine of the angle between the parameter lines. */
    public double scaledJacobian() {
      return du.unit().cross(dv.unit());
    }
  }

  List<Span> spansU();

  List<Span> spansV();

  Frame at(double u, double v);

  /** The numerator of the Jacobian determinant on one pair of spans. */
  <T extends Scalar<T>> Bernstein<T> jacobian(DoubleFunction<T> number, Span u, Span v);

  /** An upper bound on the Jacobian's denominator, which is positive. */
  default double denominator() {
    return 1;
  }
}
