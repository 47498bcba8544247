package org.quadrille.optimization.internal;

import org.quadrille.progress.Progress;

/**
 * Limited-memory BFGS with a backtracking line search (Nocedal, 1980). Steps to an infinite or NaN
 * value are shortened, so barrier objectives work. Scale the variables so that 1 is a large move.
 */
public final class Lbfgs {
  private static final int MEMORY = 6;
  private static final int MAX_BACKTRACKS = 25;
  private static final int PATIENCE = 4;
  private static final double SUFFICIENT_DECREASE = 1e-4;

  private final double[][] steps = new double[MEMORY][];
  private final double[][] changes = new double[MEMORY][];
  private final double[] curvature = new double[MEMORY];
  private final double[] alpha = new double[MEMORY];
  private double scale;
  private int stored;

  private Lbfgs() {}

  /**
   * Improves x in place and returns the value there. Stops after the given iterations, or when
   * several in a row each gain less than the tolerance times the value.
   */
  public static double minimise(
      Objective objective, double[] x, int iterations, double tolerance, Progress progress) {
    return new Lbfgs().run(objective, x, iterations, tolerance, progress);
  }

  private double run(
      Objective objective, double[] x, int iterations, double tolerance, Progress progress) {
    double[] gradient = new double[x.length];
    double[] nextGradient = new double[x.length];
    double[] next = new double[x.length];
    double[] direction = new double[x.length];
    double value = objective.evaluate(x, gradient);
    int idle = 0;
    for (int i = 0; i < iterations && idle < PATIENCE && Double.isFinite(value); i++) {
      progress.checkCancelled();
      descend(gradient, direction);
      double slope = dot(gradient, direction);
      double nextValue =
          slope < 0
              ? search(objective, x, direction, value, slope, next, nextGradient)
              : Double.NaN;
      if (Double.isNaN(nextValue)) {
        if (stored == 0) {
          break;
        }
        stored = 0;
        idle++;
        continue;
      }
      idle = value - nextValue <= tolerance * Math.abs(value) ? idle + 1 : 0;
      value = nextValue;
      advance(x, next, gradient, nextGradient);
    }
    return value;
  }

  private static double search(
      Objective objective,
      double[] x,
      double[] direction,
      double value,
      double slope,
      double[] next,
      double[] nextGradient) {
    double step = 1;
    for (int trial = 0; trial < MAX_BACKTRACKS; trial++) {
      for (int k = 0; k < x.length; k++) {
        next[k] = x[k] + step * direction[k];
      }
      double found = objective.evaluate(next, nextGradient);
      if (found <= value + SUFFICIENT_DECREASE * step * slope) {
        return found;
      }
      double parabola = -slope * step / (2 * (found - value - slope * step));
      step *= Double.isFinite(found) ? Math.max(0.1, Math.min(0.5, parabola)) : 0.3;
    }
    return Double.NaN;
  }

  private void advance(double[] x, double[] next, double[] gradient, double[] nextGradient) {
    int slot = stored % MEMORY;
    if (steps[slot] == null) {
      steps[slot] = new double[x.length];
      changes[slot] = new double[x.length];
    }
    double[] step = steps[slot];
    double[] change = changes[slot];
    for (int k = 0; k < x.length; k++) {
      step[k] = next[k] - x[k];
      change[k] = nextGradient[k] - gradient[k];
      x[k] = next[k];
      gradient[k] = nextGradient[k];
    }
    double product = dot(step, change);
    double norm = dot(change, change);
    if (product > 0 && norm > 0) {
      curvature[slot] = 1 / product;
      scale = product / norm;
      stored++;
    } else {
      stored = 0;
    }
  }

  private void descend(double[] gradient, double[] direction) {
    if (stored == 0) {
      double largest = Double.MIN_NORMAL;
      for (double g : gradient) {
        largest = Math.max(largest, Math.abs(g));
      }
      scale = 0.1 / largest;
    }
    for (int k = 0; k < gradient.length; k++) {
      direction[k] = -gradient[k];
    }
    int oldest = Math.max(0, stored - MEMORY);
    for (int i = stored - 1; i >= oldest; i--) {
      int slot = i % MEMORY;
      alpha[slot] = curvature[slot] * dot(steps[slot], direction);
      addScaled(direction, -alpha[slot], changes[slot]);
    }
    for (int k = 0; k < direction.length; k++) {
      direction[k] *= scale;
    }
    for (int i = oldest; i < stored; i++) {
      int slot = i % MEMORY;
      addScaled(
          direction, alpha[slot] - curvature[slot] * dot(changes[slot], direction), steps[slot]);
    }
  }

  private static void addScaled(double[] target, double factor, double[] source) {
    for (int k = 0; k < target.length; k++) {
      target[k] += factor * source[k];
    }
  }

  private static double dot(double[] a, double[] b) {
    // Four sums, because one would wait on the latency of each addition.
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int k = 0;
    for (; k + 3 < a.length; k += 4) {
      s0 += a[k] * b[k];
      s1 += a[k + 1] * b[k + 1];
      s2 += a[k + 2] * b[k + 2];
      s3 += a[k + 3] * b[k + 3];
    }
    for (; k < a.length; k++) {
      s0 += a[k] * b[k];
    }
    return s0 + s1 + s2 + s3;
  }
}
