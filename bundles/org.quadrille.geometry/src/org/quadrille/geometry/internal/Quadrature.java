package org.quadrille.geometry.internal;

import java.util.function.DoubleUnaryOperator;
import org.quadrille.geometry.Curve;

/** Integrals along a curve, by three-point Gauss rules on pieces that barely bend. */
public final class Quadrature {
  private static final double OFFSET = Math.sqrt(0.15);

  private Quadrature() {}

  /** The integral of a function of the curve's parameter from 0 to 1. */
  public static double along(Curve curve, DoubleUnaryOperator function) {
    double[] breaks = curve.flatten(1e-3 * curve.bounds().diagonal());
    double sum = 0;
    for (int i = 1; i < breaks.length; i++) {
      double width = breaks[i] - breaks[i - 1];
      double middle = breaks[i - 1] + width / 2;
      double sides =
          function.applyAsDouble(middle - OFFSET * width)
              + function.applyAsDouble(middle + OFFSET * width);
      sum += width * (5 * sides + 8 * function.applyAsDouble(middle)) / 18;
    }
    return sum;
  }
}
