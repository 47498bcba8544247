package org.quadrille.mapping.internal.certificate;

import java.math.BigDecimal;
import java.math.MathContext;
import org.apache.commons.math3.fraction.BigFraction;

/** A rational number, for the signs that rounding leaves in doubt. */
record Exact(BigFraction value) implements Scalar<Exact> {
  static Exact of(double value) {
    return new Exact(value == 0 ? BigFraction.ZERO : new BigFraction(value));
  }

  @Override
  public Exact plus(Exact other) {
    return new Exact(value.add(other.value));
  }

  @Override
  public Exact minus(Exact other) {
    return new Exact(value.subtract(other.value));
  }

  @Override
  public Exact times(Exact other) {
    return new Exact(value.multiply(other.value));
  }

  @Override
  public Exact over(Exact other) {
    return new Exact(value.divide(other.value));
  }

  /** A ball so tight that it has this number's sign, short of underflow. */
  Ball rounded() {
    if (value.getNumerator().signum() == 0) {
      return Ball.of(0);
    }
    double centre =
        new BigDecimal(value.getNumerator())
            .divide(new BigDecimal(value.getDenominator()), MathContext.DECIMAL128)
            .doubleValue();
    return new Ball(centre, 2 * Math.ulp(centre));
  }
}
