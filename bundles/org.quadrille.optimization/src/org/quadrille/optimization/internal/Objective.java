package org.quadrille.optimization.internal;

/** A differentiable function to minimise. */
@FunctionalInterface
public interface Objective {
  /** Returns the value at x and overwrites the gradient. Infinity marks a point out of bounds. */
  double evaluate(double[] x, double[] gradient);
}
