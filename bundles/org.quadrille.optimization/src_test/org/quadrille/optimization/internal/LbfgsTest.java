package org.quadrille.optimization.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.quadrille.progress.Progress;

/** The minimiser on functions with known minima. */
class LbfgsTest {
  private static double rosenbrock(double[] x, double[] gradient) {
    double valley = x[1] - x[0] * x[0];
    gradient[0] = -400 * x[0] * valley - 2 * (1 - x[0]);
    gradient[1] = 200 * valley;
    return 100 * valley * valley + (1 - x[0]) * (1 - x[0]);
  }

  @Test
  void followsACurvedValley() {
    double[] x = {-1.2, 1};
    Lbfgs.minimise(LbfgsTest::rosenbrock, x, 500, 0, Progress.NONE);
    assertArrayEquals(new double[] {1, 1}, x, 1e-6);
  }

  @Test
  void staysBehindABarrier() {
    double[] x = {5};
    Lbfgs.minimise(
        (at, gradient) -> {
          gradient[0] = 100 - 1 / at[0];
          return at[0] > 0 ? 100 * at[0] - Math.log(at[0]) : Double.POSITIVE_INFINITY;
        },
        x,
        200,
        0,
        Progress.NONE);
    assertEquals(0.01, x[0], 1e-6);
  }

  @Test
  void stopsWhenCancelled() {
    assertThrows(
        CancellationException.class,
        () -> Lbfgs.minimise(LbfgsTest::rosenbrock, new double[2], 500, 0, () -> true));
  }
}
