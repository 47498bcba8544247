package org.quadrille.mapping.internal.net;

import java.util.List;
import org.quadrille.optimization.internal.AugmentedLagrangian;

/** Lin's constraints (20): each coefficient of the Jacobian, over its ideal, is above a margin. */
public final class JacobianConstraints implements AugmentedLagrangian.Constraints {
  private final List<Element> elements;
  private final Unknowns unknowns;
  private final double margin;
  private final int each;
  private double[] points = {};

  /** The elements must all have the same degrees. */
  public JacobianConstraints(List<Element> elements, Unknowns unknowns, double margin) {
    this.elements = elements;
    this.unknowns = unknowns;
    this.margin = margin;
    each = elements.get(0).kernel().jacobian.length;
  }

  @Override
  public int count() {
    return each * elements.size();
  }

  @Override
  public void evaluate(double[] x, double[] values) {
    points = unknowns.points(x);
    int at = 0;
    for (Element element : elements) {
      element.kernel().load(points, element.points());
      double scale = 1 / element.idealArea();
      for (double coefficient : element.kernel().jacobian) {
        values[at++] = coefficient * scale - margin;
      }
    }
  }

  @Override
  public void addGradients(double[] weights, double[] gradient) {
    double[] byPoints = new double[points.length];
    int at = 0;
    for (Element element : elements) {
      JacobianKernel kernel = element.kernel();
      double scale = 1 / element.idealArea();
      boolean active = false;
      for (int k = 0; k < each; k++, at++) {
        kernel.byJacobian[k] = weights[at] * scale;
        active |= weights[at] != 0;
      }
      if (active) {
        kernel.load(points, element.points());
        kernel.addGradient(element.points(), byPoints);
      }
    }
    unknowns.pullBack(byPoints, gradient);
  }
}
