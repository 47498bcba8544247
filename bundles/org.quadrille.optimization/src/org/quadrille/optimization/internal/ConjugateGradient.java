package org.quadrille.optimization.internal;

import java.util.stream.IntStream;
import org.quadrille.progress.Progress;

/** Nonlinear conjugate gradients (Polak and Ribière, 1969), with secant steps along each line. */
public final class ConjugateGradient {
  private static final int MAX_TRIALS = 20;

  private final Objective objective;
  private final double[] x;
  private final double[] direction;
  private final double[] trial;
  private final double[] trialGradient;
  private double value;
  private double step;

  private ConjugateGradient(Objective objective, double[] x) {
    this.objective = objective;
    this.x = x;
    direction = new double[x.length];
    trial = new double[x.length];
    trialGradient = new double[x.length];
  }

  /**
   * Improves x in place and returns the number of iterations. Stops at their limit, or when one
   * gains less than the tolerance times the value. Scale the variables so that 1 is a large move.
   */
  public static int minimise(
      Objective objective, double[] x, int iterations, double tolerance, Progress progress) {
    return new ConjugateGradient(objective, x).run(iterations, tolerance, progress);
  }

  private int run(int iterations, double tolerance, Progress progress) {
    double[] gradient = new double[x.length];
    value = objective.evaluate(x, gradient);
    step = 0.01 / Math.sqrt(dot(gradient, gradient));
    double beta = 0;
    for (int iteration = 0; iteration < iterations; iteration++) {
      progress.checkCancelled();
      for (int k = 0; k < x.length; k++) {
        direction[k] = beta * direction[k] - gradient[k];
      }
      double before = value;
      if (!search(dot(gradient, direction))) {
        if (beta == 0) {
          return iteration;
        }
        beta = 0;
        continue;
      }
      beta =
          Math.max(
              0,
              (dot(trialGradient, trialGradient) - dot(trialGradient, gradient))
                  / dot(gradient, gradient));
      System.arraycopy(trialGradient, 0, gradient, 0, x.length);
      if (before - value <= tolerance * Math.abs(before)) {
        return iteration + 1;
      }
    }
    return iterations;
  }

  /** Moves to a point that is lower and where the slope has mostly gone, if there is one. */
  private boolean search(double slope) {
    for (int attempt = 0; attempt < MAX_TRIALS && slope < 0; attempt++) {
      for (int k = 0; k < x.length; k++) {
        trial[k] = x[k] + step * direction[k];
      }
      double found = objective.evaluate(trial, trialGradient);
      double left = dot(trialGradient, direction) / slope;
      if (found < value && (Math.abs(left) < 0.2 || attempt >= 3)) {
        value = found;
        System.arraycopy(trial, 0, x, 0, x.length);
        return true;
      }
      double secant = left < 0.9 ? Math.max(0.1, 1 / (1 - left)) : 10;
      step *= found < value ? secant : Math.min(0.5, secant);
    }
    return false;
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(k -> a[k] * b[k]).reduce(0, Double::sum);
  }
}
