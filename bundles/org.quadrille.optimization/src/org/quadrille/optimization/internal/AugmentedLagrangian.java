package org.quadrille.optimization.internal;

import org.quadrille.progress.Progress;

/**
 * Minimises a function subject to smooth inequalities c(x) ≥ 0, by the method of multipliers
 * (Rockafellar, 1973) over {@link Lbfgs}. The start need not be feasible. Scale the objective and
 * the constraints so that their values are near 1.
 */
public final class AugmentedLagrangian {
  private static final double FIRST_PENALTY = 1;
  private static final double PENALTY_GROWTH = 6;

  private final Objective objective;
  private final Constraints constraints;
  private final double[] multipliers;
  private final double[] work;
  private double penalty;

  /** Functions that must not be negative. */
  public interface Constraints {
    int count();

    void evaluate(double[] x, double[] values);

    /** Adds the weighted sum of the functions' gradients at the x that was last evaluated. */
    void addGradients(double[] weights, double[] gradient);
  }

  public AugmentedLagrangian(Objective objective, Constraints constraints) {
    this.objective = objective;
    this.constraints = constraints;
    multipliers = new double[constraints.count()];
    work = new double[constraints.count()];
    penalty = FIRST_PENALTY / Math.sqrt(Math.max(1, work.length));
  }

  /**
   * Improves x in place, and returns by how much the worst constraint is still violated.
   *
   * @param rounds the most updates of the multipliers
   * @param iterations the most steps between two updates
   * @param tolerance the error in feasibility and complementarity at which to stop
   */
  public double minimise(
      double[] x, int rounds, int iterations, double tolerance, Progress progress) {
    double error = Double.POSITIVE_INFINITY;
    double violation = error;
    for (int round = 0; round < rounds && error > tolerance; round++) {
      Lbfgs.minimise(this::evaluate, x, iterations, 1e-9, progress);
      constraints.evaluate(x, work);
      double previous = error;
      error = 0;
      violation = 0;
      for (int i = 0; i < work.length; i++) {
        error = Math.max(error, Math.abs(Math.min(work[i], multipliers[i] / penalty)));
        violation = Math.max(violation, -work[i]);
        multipliers[i] = Math.max(0, multipliers[i] - penalty * work[i]);
      }
      penalty *= error > previous / 4 ? PENALTY_GROWTH : 1;
    }
    return violation;
  }

  /** The augmented Lagrangian at the present multipliers, less a constant. */
  double evaluate(double[] x, double[] gradient) {
    double value = objective.evaluate(x, gradient);
    constraints.evaluate(x, work);
    for (int i = 0; i < work.length; i++) {
      double force = Math.max(0, multipliers[i] - penalty * work[i]);
      value += force * force / (2 * penalty);
      work[i] = -force;
    }
    constraints.addGradients(work, gradient);
    return value;
  }
}
