package org.quadrille.mapping.internal.net;

import java.util.Arrays;
import org.quadrille.geometry.internal.SplineSpace;
import org.quadrille.geometry.internal.Splines;

/**
 * A banded matrix that acts along one direction of a net.
 *
 * @param first for each row, the column of its first entry
 */
public record Band(int columns, int[] first, double[][] entries) {
  /** From a spline's control points to the Bézier points of its pieces, which share their ends. */
  static Band extraction(SplineSpace space, double[] breaks) {
    int degree = space.degree();
    double[] knots = space.knots();
    double[][] identity = new double[space.size()][degree + 1];
    for (int i = 0; i < identity.length; i++) {
      identity[i][i % (degree + 1)] = 1;
    }
    int[] first = new int[(breaks.length - 1) * degree + 1];
    double[][] entries = new double[first.length][degree + 1];
    for (int row = 0; row < first.length; row++) {
      int piece = Math.min(row / degree, breaks.length - 2);
      double[] arguments = new double[degree];
      Arrays.fill(arguments, breaks[piece]);
      Arrays.fill(arguments, 0, row - piece * degree, breaks[piece + 1]);
      int span = Splines.span(degree, knots, breaks[piece]);
      double[] shares = Splines.blossom(degree, knots, identity, span, arguments);
      first[row] = span - degree;
      for (int k = 0; k <= degree; k++) {
        entries[row][k] = shares[(span - degree + k) % (degree + 1)];
      }
    }
    return new Band(space.size(), first, entries);
  }

  public int rows() {
    return first.length;
  }

  /** Multiplies each row of a net, and returns the net with its two directions exchanged. */
  public double[] applyAndTurn(double[] xy) {
    int lines = xy.length / 2 / columns;
    double[] result = new double[2 * lines * rows()];
    for (int row = 0, to = 0; row < rows(); row++) {
      double[] weights = entries[row];
      for (int line = 0; line < lines; line++, to += 2) {
        int from = 2 * (line * columns + first[row]);
        double x = 0;
        double y = 0;
        for (int k = 0; k < weights.length; k++) {
          x += weights[k] * xy[from + 2 * k];
          y += weights[k] * xy[from + 2 * k + 1];
        }
        result[to] = x;
        result[to + 1] = y;
      }
    }
    return result;
  }

  /** The transpose of {@link #applyAndTurn}. */
  double[] pullBack(double[] turned) {
    int lines = turned.length / 2 / rows();
    double[] result = new double[2 * lines * columns];
    for (int row = 0, from = 0; row < rows(); row++) {
      double[] weights = entries[row];
      for (int line = 0; line < lines; line++, from += 2) {
        int to = 2 * (line * columns + first[row]);
        for (int k = 0; k < weights.length; k++) {
          result[to + 2 * k] += weights[k] * turned[from];
          result[to + 2 * k + 1] += weights[k] * turned[from + 1];
        }
      }
    }
    return result;
  }
}
