package org.quadrille.mapping.internal.net;

import java.util.Arrays;
import java.util.List;
import org.quadrille.optimization.internal.Lbfgs;
import org.quadrille.optimization.internal.Objective;
import org.quadrille.progress.Progress;

/**
 * The barrier energy of Garanzha et al. (2021), with each Bernstein coefficient of the Jacobian in
 * the place of a triangle's determinant and the two control vectors that dominate it in the place
 * of the triangle's edges. Once ε is 0, the energy is finite only while every coefficient is
 * positive.
 */
public final class Distortion implements Objective {
  /** The weight of even areas against good shapes. */
  private static final double THETA = 0.2;

  private final List<Element> elements;
  private final Unknowns unknowns;
  private double epsilon;

  public Distortion(List<Element> elements, Unknowns unknowns) {
    this.elements = elements;
    this.unknowns = unknowns;
  }

  /** The least coefficient, as a share of its ideal. */
  public double least(double[] x) {
    double[] points = unknowns.points(x);
    double least = Double.POSITIVE_INFINITY;
    for (Element element : elements) {
      element.kernel().load(points, element.points());
      least = Math.min(least, element.kernel().least() / element.idealArea());
    }
    return least;
  }

  /** Minimises with an ever smaller ε, and tells whether all coefficients became positive. */
  public boolean untangle(double[] x, int rounds, int iterations, Progress progress) {
    double least = least(x);
    epsilon = Math.min(1, 0.05 - least / 2);
    for (int round = 0; round < rounds && !(least > 0); round++) {
      double before = evaluate(x, new double[x.length]);
      double after = Lbfgs.minimise(this, x, iterations, 1e-5, progress);
      least = least(x);
      double mu = (1 - Math.max(0.5, 1 - after / before)) * chi(least, Math.hypot(epsilon, least));
      epsilon = least < mu ? 2 * Math.sqrt(mu * (mu - least)) : 0;
    }
    return least > 0;
  }

  /** Lowers the energy of a net whose coefficients are all positive, and keeps them so. */
  public void relax(double[] x, int iterations, Progress progress) {
    epsilon = 0;
    Lbfgs.minimise(this, x, iterations, 1e-5, progress);
  }

  void setEpsilon(double value) {
    epsilon = value;
  }

  @Override
  public double evaluate(double[] x, double[] gradient) {
    double[] points = unknowns.points(x);
    double[] byPoints = new double[points.length];
    double sum = 0;
    for (Element element : elements) {
      element.kernel().load(points, element.points());
      if (epsilon == 0 && !(element.kernel().least() > 0)) {
        return Double.POSITIVE_INFINITY;
      }
      sum += energy(element);
      element.kernel().addGradient(element.points(), byPoints);
    }
    Arrays.fill(gradient, 0);
    unknowns.pullBack(byPoints, gradient);
    return sum;
  }

  private double energy(Element element) {
    JacobianKernel kernel = element.kernel();
    int m = kernel.degreeU;
    double[] du = kernel.du;
    double[] dv = kernel.dv;
    double scale = 1 / element.idealArea();
    double shape = (1 - THETA) * scale * scale;
    double uu = shape * element.idealV().dot(element.idealV());
    double uv = -shape * element.idealU().dot(element.idealV());
    double vv = shape * element.idealU().dot(element.idealU());
    double weight = element.weight() / kernel.jacobian.length;
    double sum = 0;
    for (int q = 0, k = 0; q < 2 * kernel.degreeV; q++) {
      for (int p = 0; p < 2 * m; p++, k++) {
        int a = 2 * ((q + 1) / 2 * m + p / 2);
        int b = 2 * (q / 2 * (m + 1) + (p + 1) / 2);
        double ax = uu * du[a] + uv * dv[b];
        double ay = uu * du[a + 1] + uv * dv[b + 1];
        double bx = uv * du[a] + vv * dv[b];
        double by = uv * du[a + 1] + vv * dv[b + 1];
        double d = kernel.jacobian[k] * scale;
        double root = Math.sqrt(epsilon * epsilon + d * d);
        double share = weight / chi(d, root);
        double value =
            share
                * (ax * du[a] + ay * du[a + 1] + bx * dv[b] + by * dv[b + 1] + THETA * (d * d + 1));
        sum += value;
        kernel.byJacobian[k] = scale * (2 * THETA * d * share - value / root);
        kernel.byDu[a] += 2 * share * ax;
        kernel.byDu[a + 1] += 2 * share * ay;
        kernel.byDv[b] += 2 * share * bx;
        kernel.byDv[b + 1] += 2 * share * by;
      }
    }
    return sum;
  }

  private double chi(double d, double root) {
    return d > 0 ? (d + root) / 2 : epsilon * epsilon / (2 * (root - d));
  }
}
