package org.quadrille.optimization.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.quadrille.progress.Progress;

class ConstrainedTest {
  /** The squared distance from (2, 1). */
  private static final Objective DISTANCE =
      (x, gradient) -> {
        gradient[0] = 2 * (x[0] - 2);
        gradient[1] = 2 * (x[1] - 1);
        return Math.pow(x[0] - 2, 2) + Math.pow(x[1] - 1, 2);
      };

  /** Inside the unit circle, and right of x = -5, which never binds. */
  private static final class Disc implements AugmentedLagrangian.Constraints {
    private double[] at;

    @Override
    public int count() {
      return 2;
    }

    @Override
    public void evaluate(double[] x, double[] values) {
      at = x.clone();
      values[0] = 1 - x[0] * x[0] - x[1] * x[1];
      values[1] = x[0] + 5;
    }

    @Override
    public void addGradients(double[] weights, double[] gradient) {
      gradient[0] += -2 * at[0] * weights[0] + weights[1];
      gradient[1] += -2 * at[1] * weights[0];
    }
  }

  @Test
  void multipliersFindTheNearestPointOfADiscFromAnInfeasibleStart() {
    double[] x = {-7, 3};
    double violation =
        new AugmentedLagrangian(DISTANCE, new Disc()).minimise(x, 30, 100, 1e-7, Progress.NONE);
    assertTrue(violation <= 1e-7);
    assertArrayEquals(new double[] {2 / Math.sqrt(5), 1 / Math.sqrt(5)}, x, 1e-4);
  }

  @Test
  void theLagrangiansGradientMatchesFiniteDifferences() {
    AugmentedLagrangian lagrangian = new AugmentedLagrangian(DISTANCE, new Disc());
    lagrangian.minimise(new double[2], 2, 20, 0, Progress.NONE);
    double[] gradient = new double[2];
    lagrangian.evaluate(new double[] {1.5, 0.7}, gradient);
    double[] unused = new double[2];
    double rise =
        lagrangian.evaluate(new double[] {1.5 + 1e-6, 0.7 + 2e-6}, unused)
            - lagrangian.evaluate(new double[] {1.5 - 1e-6, 0.7 - 2e-6}, unused);
    assertEquals(rise / 2e-6, gradient[0] + 2 * gradient[1], 1e-5);
  }

  @Test
  void conjugateGradientsFollowRosenbrocksValley() {
    double[] x = {-1.2, 1};
    Objective valley =
        (p, gradient) -> {
          double wall = p[1] - p[0] * p[0];
          gradient[0] = 2 * (p[0] - 1) - 400 * p[0] * wall;
          gradient[1] = 200 * wall;
          return Math.pow(p[0] - 1, 2) + 100 * wall * wall;
        };
    ConjugateGradient.minimise(valley, x, 500, 0, Progress.NONE);
    assertArrayEquals(new double[] {1, 1}, x, 1e-5);
  }
}
