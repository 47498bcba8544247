package org.quadrille.mapping.internal.sides;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.Segments;

/** Finds the point of a curve that is nearest to a given point. */
public final class Nearest {
  private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;
  private static final int STEPS = 40;

  private Nearest() {}

  /** Takes the best of some rising parameters, and searches the range round it. */
  public static double parameter(DoubleFunction<Vec2> curve, double[] samples, Vec2 point) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    Vec2 previous = curve.apply(samples[0]);
    for (int i = 1; i < samples.length; i++) {
      Vec2 next = curve.apply(samples[i]);
      double distance = Segments.distance(point, previous, next);
      if (distance < least) {
        least = distance;
        best = i;
      }
      previous = next;
    }
    return minimum(
        t -> curve.apply(t).distance(point),
        samples[Math.max(0, best - 2)],
        samples[Math.min(samples.length - 1, best + 1)]);
  }

  /** Where a function with one dip in a range is least, by golden-section search. */
  public static double minimum(DoubleUnaryOperator function, double from, double to) {
    double outer = from;
    double opposite = to;
    double best = from + GOLDEN * (to - from);
    double least = function.applyAsDouble(best);
    for (int step = 0; step < STEPS; step++) {
      double trial = best + GOLDEN * (opposite - best);
      double value = function.applyAsDouble(trial);
      if (value < least) {
        outer = best;
        best = trial;
        least = value;
      } else {
        opposite = outer;
        outer = trial;
      }
    }
    return best;
  }
}
