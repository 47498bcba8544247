package org.quadrille.mapping.internal.net;

import java.util.Arrays;

/**
 * The Bernstein coefficients of the Jacobian of one Bézier patch (equation 11 of Lin et al., 2007,
 * times both degrees), and their gradients. It is fast and carries no error bound: its results
 * guide an optimiser. One instance serves one thread, and holds the patch that was last loaded.
 */
public final class JacobianKernel {
  final int degreeU;
  final int degreeV;

  /** The control vectors of x_u and of x_v, as x, y, x, y with the index along u fastest. */
  final double[] du;

  final double[] dv;

  /** The 2m by 2n coefficients. */
  final double[] jacobian;

  /** An energy's derivatives by each entry of the three arrays above. */
  final double[] byDu;

  final double[] byDv;
  final double[] byJacobian;

  private final double[] binomialsDu;
  private final double[] binomialsDv;
  private final double[] binomialsJacobian;
  private final double[] scaledDv;
  private final double[] byScaledDv;

  public JacobianKernel(int degreeU, int degreeV) {
    this.degreeU = degreeU;
    this.degreeV = degreeV;
    binomialsDu = binomials(degreeU - 1, degreeV);
    binomialsDv = binomials(degreeU, degreeV - 1);
    binomialsJacobian = binomials(2 * degreeU - 1, 2 * degreeV - 1);
    du = new double[2 * binomialsDu.length];
    dv = new double[2 * binomialsDv.length];
    jacobian = new double[binomialsJacobian.length];
    byDu = du.clone();
    byDv = dv.clone();
    scaledDv = dv.clone();
    byScaledDv = dv.clone();
    byJacobian = jacobian.clone();
  }

  /** Computes the coefficients of the patch whose control points have these indices, u fastest. */
  public void load(double[] xy, int[] points) {
    int m = degreeU;
    for (int k = 0; k < du.length; k++) {
      int point = k / 2 + k / 2 / m;
      du[k] = m * (xy[2 * points[point + 1] + k % 2] - xy[2 * points[point] + k % 2]);
    }
    for (int k = 0; k < dv.length; k++) {
      dv[k] = degreeV * (xy[2 * points[k / 2 + m + 1] + k % 2] - xy[2 * points[k / 2] + k % 2]);
      scaledDv[k] = dv[k] * binomialsDv[k / 2];
    }
    Arrays.fill(jacobian, 0);
    for (int a = 0; a < binomialsDu.length; a++) {
      double x = du[2 * a] * binomialsDu[a];
      double y = du[2 * a + 1] * binomialsDu[a];
      for (int l = 0, b = 0, row = a + a / m * m; l < degreeV; l++, row += 2 * m) {
        for (int k = row; k <= row + m; k++, b += 2) {
          jacobian[k] += x * scaledDv[b + 1] - y * scaledDv[b];
        }
      }
    }
    for (int k = 0; k < jacobian.length; k++) {
      jacobian[k] /= binomialsJacobian[k];
    }
  }

  /** The least coefficient. */
  public double least() {
    double least = Double.POSITIVE_INFINITY;
    for (double coefficient : jacobian) {
      least = Math.min(least, coefficient);
    }
    return least;
  }

  /** Carries the three arrays of derivatives back to the control points, and clears them. */
  void addGradient(int[] points, double[] gradient) {
    int m = degreeU;
    for (int k = 0; k < jacobian.length; k++) {
      byJacobian[k] /= binomialsJacobian[k];
    }
    for (int a = 0; a < binomialsDu.length; a++) {
      double x = du[2 * a] * binomialsDu[a];
      double y = du[2 * a + 1] * binomialsDu[a];
      double byX = 0;
      double byY = 0;
      for (int l = 0, b = 0, row = a + a / m * m; l < degreeV; l++, row += 2 * m) {
        for (int k = row; k <= row + m; k++, b += 2) {
          double weight = byJacobian[k];
          byX += weight * scaledDv[b + 1];
          byY -= weight * scaledDv[b];
          byScaledDv[b] -= weight * y;
          byScaledDv[b + 1] += weight * x;
        }
      }
      int point = a + a / m;
      pull(
          gradient,
          points[point],
          points[point + 1],
          m * (byDu[2 * a] + byX * binomialsDu[a]),
          m * (byDu[2 * a + 1] + byY * binomialsDu[a]));
    }
    for (int b = 0; b < binomialsDv.length; b++) {
      pull(
          gradient,
          points[b],
          points[b + m + 1],
          degreeV * (byDv[2 * b] + byScaledDv[2 * b] * binomialsDv[b]),
          degreeV * (byDv[2 * b + 1] + byScaledDv[2 * b + 1] * binomialsDv[b]));
    }
    Arrays.fill(byDu, 0);
    Arrays.fill(byDv, 0);
    Arrays.fill(byScaledDv, 0);
    Arrays.fill(byJacobian, 0);
  }

  private static void pull(double[] gradient, int from, int to, double x, double y) {
    gradient[2 * to] += x;
    gradient[2 * to + 1] += y;
    gradient[2 * from] -= x;
    gradient[2 * from + 1] -= y;
  }

  private static double[] binomials(int m, int n) {
    double[] products = new double[(m + 1) * (n + 1)];
    Arrays.setAll(products, k -> binomial(m, k % (m + 1)) * binomial(n, k / (m + 1)));
    return products;
  }

  private static double binomial(int n, int k) {
    return k == 0 ? 1 : binomial(n, k - 1) * (n - k + 1) / k;
  }
}
