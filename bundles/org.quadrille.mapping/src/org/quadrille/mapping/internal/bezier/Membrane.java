package org.quadrille.mapping.internal.bezier;

import java.util.Arrays;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.quadrille.geometry.internal.SplineSpace;
import org.quadrille.geometry.internal.Splines;
import org.quadrille.mapping.internal.certificate.Span;
import org.quadrille.mapping.internal.net.Band;
import org.quadrille.mapping.internal.net.Net;
import org.quadrille.optimization.internal.Objective;

/**
 * Lin's objective (19): the integral of |x_u|² + |x_v|², as a function of the inner control points.
 */
final class Membrane implements Objective {
  private final Band massU;
  private final Band massV;
  private final Band stiffnessU;
  private final Band stiffnessV;
  private final boolean[] border;

  Membrane(Net net) {
    massU = gram(net.u(), 0);
    massV = gram(net.v(), 0);
    stiffnessU = gram(net.u(), 1);
    stiffnessV = gram(net.v(), 1);
    border = net.border();
  }

  @Override
  public double evaluate(double[] x, double[] gradient) {
    double[] alongU = massV.applyAndTurn(stiffnessU.applyAndTurn(x));
    double[] alongV = stiffnessV.applyAndTurn(massU.applyAndTurn(x));
    double sum = 0;
    for (int k = 0; k < x.length; k++) {
      sum += x[k] * (alongU[k] + alongV[k]);
      gradient[k] = border[k / 2] ? 0 : 2 * (alongU[k] + alongV[k]);
    }
    return sum;
  }

  /** The integrals of the products of the basis functions, or of their derivatives. */
  private static Band gram(SplineSpace space, int derivative) {
    int degree = space.degree();
    double[] knots = space.knots();
    int[] first = new int[space.size()];
    double[][] entries = new double[first.length][];
    Arrays.setAll(first, i -> Math.max(0, i - degree));
    Arrays.setAll(entries, i -> new double[Math.min(first.length, i + degree + 1) - first[i]]);
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(degree + 1);
    for (Span span : Span.between(knots)) {
      int start = span.firstPoint(degree, knots);
      for (int g = 0; g <= degree; g++) {
        double[] basis =
            Splines.basis(degree, knots, start + degree, span.at((rule.getPoint(g) + 1) / 2))[
                derivative];
        double weight = rule.getWeight(g) * (span.to() - span.from()) / 2;
        for (int i = 0; i <= degree; i++) {
          for (int j = 0; j <= degree; j++) {
            entries[start + i][start + j - first[start + i]] += weight * basis[i] * basis[j];
          }
        }
      }
    }
    return new Band(first.length, first, entries);
  }
}
