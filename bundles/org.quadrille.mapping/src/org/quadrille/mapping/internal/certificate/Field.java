package org.quadrille.mapping.internal.certificate;

import java.util.function.UnaryOperator;

/** A plane vector whose coordinates are polynomials on the unit square. */
public record Field<T extends Scalar<T>>(Bernstein<T> x, Bernstein<T> y) {
  /** Applies an operation to both coordinates. */
  public Field<T> map(UnaryOperator<Bernstein<T>> operation) {
    return new Field<>(operation.apply(x), operation.apply(y));
  }

  public Field<T> plus(Field<T> other) {
    return new Field<>(x.plus(other.x), y.plus(other.y));
  }

  public Field<T> minus(Field<T> other) {
    return new Field<>(x.minus(other.x), y.minus(other.y));
  }

  public Field<T> times(Bernstein<T> factor) {
    return map(coordinate -> coordinate.times(factor));
  }

  /** This field blended into another as the share goes from 0 to 1. */
  public Field<T> towards(Field<T> other, Bernstein<T> share) {
    return plus(other.minus(this).times(share));
  }

  public Bernstein<T> cross(Field<T> other) {
    return x.times(other.y).minus(y.times(other.x));
  }

  /** The Jacobian determinant, when the unit square stands for a rectangle of this size. */
  public Bernstein<T> jacobian(T width, T height) {
    return map(c -> c.derivativeU(width)).cross(map(c -> c.derivativeV(height)));
  }
}
