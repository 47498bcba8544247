package org.quadrille.mapping.internal.sides;

import java.util.function.DoubleFunction;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.Segments;

/** Finds the point of a curve that is nearest to a given point. */
public final class Nearest {
  private Nearest() {}

  /** Takes the best of some rising parameters, and narrows the range round it by thirds. */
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
    double low = samples[Math.max(0, best - 2)];
    double high = samples[Math.min(samples.length - 1, best + 1)];
    for (int step = 0; step < 60; step++) {
      double third = (high - low) / 3;
      if (curve.apply(low + third).distance(point) < curve.apply(high - third).distance(point)) {
        high -= third;
      } else {
        low += third;
      }
    }
    return (low + high) / 2;
  }
}
