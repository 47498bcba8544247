package org.quadrille.geometry.internal;

import java.util.Arrays;
import org.quadrille.geometry.InputException;
import org.quadrille.optimization.internal.Doubles;

/** B-spline algorithms on control points of any dimension, given as one array a point. */
public final class Splines {
  private Splines() {}

  /** The index of the non-empty knot span that holds t, or the nearest one. */
  public static int span(int degree, double[] knots, double t) {
    int low = degree;
    int high = knots.length - degree - 2;
    while (low < high) {
      int middle = (low + high + 1) / 2;
      if (knots[middle] <= t) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    while (low > degree && knots[low] == knots[low + 1]) {
      low--;
    }
    while (knots[low] == knots[low + 1]) {
      low++;
    }
    return low;
  }

  /** Values, in row 0, and derivatives, in row 1, of the basis functions span - degree to span. */
  public static double[][] basis(int degree, double[] knots, int span, double t) {
    double[] values = new double[degree + 1];
    double[] slopes = new double[degree + 1];
    values[0] = 1;
    for (int level = 1; level <= degree; level++) {
      double carried = 0;
      double carriedSlope = 0;
      for (int i = 0; i < level; i++) {
        double right = knots[span + i + 1];
        double left = knots[span + i + 1 - level];
        double share = values[i] / (right - left);
        values[i] = carried + (right - t) * share;
        slopes[i] = carriedSlope - level * share;
        carried = (t - left) * share;
        carriedSlope = level * share;
      }
      values[level] = carried;
      slopes[level] = carriedSlope;
    }
    return new double[][] {values, slopes};
  }

  /** The control points over a finer knot vector, which may also be clamped to a sub-range. */
  public static double[][] refine(int degree, double[] knots, double[][] points, double[] finer) {
    double[][] result = new double[finer.length - degree - 1][];
    for (int i = 0; i < result.length; i++) {
      // A new point is the blossom of any old piece under its basis function; the widest is the
      // safest.
      int under = Math.max(i, degree);
      for (int next = under + 1; next <= Math.min(i + degree, result.length - 1); next++) {
        under = finer[next + 1] - finer[next] > finer[under + 1] - finer[under] ? next : under;
      }
      int span = span(degree, knots, (finer[under] + finer[under + 1]) / 2);
      result[i] =
          blossom(degree, knots, points, span, Arrays.copyOfRange(finer, i + 1, i + 1 + degree));
    }
    return result;
  }

  /** The polar form of one span's polynomial, by de Boor's recurrence. */
  public static double[] blossom(
      int degree, double[] knots, double[][] points, int span, double[] arguments) {
    double[][] work = new double[degree + 1][];
    Arrays.setAll(work, j -> points[span - degree + j].clone());
    for (int level = 1; level <= degree; level++) {
      for (int j = degree; j >= level; j--) {
        double left = knots[span - degree + j];
        double share = (arguments[level - 1] - left) / (knots[span + 1 + j - level] - left);
        for (int k = 0; k < work[j].length; k++) {
          work[j][k] = (1 - share) * work[j - 1][k] + share * work[j][k];
        }
      }
    }
    return work[degree];
  }

  /** The knots strictly inside a range, with each end of the range repeated degree + 1 times. */
  public static double[] clamped(int degree, double[] knots, double from, double to) {
    Doubles result = new Doubles();
    for (int i = 0; i <= degree; i++) {
      result.add(from);
    }
    for (double knot : knots) {
      if (knot > from && knot < to) {
        result.add(knot);
      }
    }
    for (int i = 0; i <= degree; i++) {
      result.add(to);
    }
    return result.toArray();
  }

  /** Refuses knots that do not fit the degree and the number of control points. */
  public static void checkKnots(int degree, double[] knots, int points) {
    if (degree < 1 || points <= degree || knots.length != points + degree + 1) {
      throw new InputException(
          "a spline of degree "
              + degree
              + " cannot have "
              + points
              + " control points and "
              + knots.length
              + " knots");
    }
    for (int i = 1; i < knots.length; i++) {
      if (!(knots[i] >= knots[i - 1]) || !Double.isFinite(knots[i] - knots[i - 1])) {
        throw new InputException("a spline's knots must be finite and must not decrease");
      }
    }
    if (knots[degree] == knots[points]) {
      throw new InputException("a spline's knots span no range");
    }
  }

  /** Refuses weights that are not one positive number for each control point. */
  public static void checkWeights(double[] weights, int points) {
    if (weights.length != points
        || !Arrays.stream(weights).allMatch(w -> w > 0 && Double.isFinite(w))) {
      throw new InputException("a spline needs one positive weight for each control point");
    }
  }
}
