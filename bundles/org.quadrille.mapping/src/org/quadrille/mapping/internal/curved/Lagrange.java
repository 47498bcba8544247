package org.quadrille.mapping.internal.curved;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.quadrille.geometry.internal.SplineSpace;
import org.quadrille.geometry.internal.Splines;
import org.quadrille.mapping.internal.certificate.Ball;
import org.quadrille.mapping.internal.certificate.Bernstein;
import org.quadrille.mapping.internal.certificate.Scalar;
import org.quadrille.mapping.internal.net.Band;

/** Converts between the equally spaced nodes of a curved cell and its Bézier control points. */
final class Lagrange {
  private final int order;
  private final Band toBezier;
  private final Band toNodes;

  Lagrange(int order) {
    this.order = order;
    double[][] inverse = new double[order + 1][order + 1];
    double[][] values = new double[order + 1][];
    double[] knots = SplineSpace.of(order, Map.of()).knots();
    for (int i = 0; i <= order; i++) {
      List<Ball> basis = basis(Ball::of, order, i).coefficients();
      for (int k = 0; k <= order; k++) {
        inverse[k][i] = basis.get(k).centre();
      }
      values[i] = Splines.basis(order, knots, order, (double) i / order)[0];
    }
    toBezier = new Band(order + 1, new int[order + 1], inverse);
    toNodes = new Band(order + 1, new int[order + 1], values);
  }

  /** The polynomial that is 1 at one node and 0 at the others. */
  static <T extends Scalar<T>> Bernstein<T> basis(DoubleFunction<T> number, int order, int node) {
    Bernstein<T> product = Bernstein.inU(number, List.of(number.apply(1)));
    for (int k = 0; k <= order; k++) {
      if (k != node) {
        T gap = number.apply(node - k);
        product =
            product.times(
                Bernstein.inU(
                    number,
                    List.of(number.apply(-k).over(gap), number.apply(order - k).over(gap))));
      }
    }
    return product;
  }

  /** The value at t, from 0 to 1, of the polynomial that is 1 at one node. */
  static double weight(int order, int node, double t) {
    double product = 1;
    for (int k = 0; k <= order; k++) {
      product *= k == node ? 1 : (order * t - k) / (node - k);
    }
    return product;
  }

  /** The control points of a side or a cell, from its nodes. */
  double[] controlPoints(double[] nodes) {
    return convert(toBezier, nodes);
  }

  /** The nodes of a side or a cell, from its control points. */
  double[] nodes(double[] controlPoints) {
    return convert(toNodes, controlPoints);
  }

  /** By how much, at most, the conversion of a cell to control points magnifies an error. */
  double magnification() {
    return Math.pow(
        Arrays.stream(toBezier.entries())
            .mapToDouble(row -> Arrays.stream(row).map(Math::abs).sum())
            .max()
            .orElse(1),
        2);
  }

  private double[] convert(Band matrix, double[] xy) {
    double[] local = new double[xy.length];
    for (int k = 0; k < xy.length; k++) {
      local[k] = xy[k] - xy[k & 1];
    }
    double[] result =
        matrix.applyAndTurn(xy.length == 2 * (order + 1) ? local : matrix.applyAndTurn(local));
    for (int k = 0; k < xy.length; k++) {
      result[k] += xy[k & 1];
    }
    return result;
  }
}
