package org.quadrille.mapping.internal.gregory;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.quadrille.geometry.Vec2;

/**
 * The planar Gregory patch of Wang and Tang (2004), equations 1 to 4 and 7: a map from a regular
 * polygon that blends one interpolator for each corner.
 */
final class GregoryPatch {
  private static final double STEP = 1e-6;

  private final List<DoubleFunction<Vec2>> sides;
  private final Vec2[] polygon;

  /** At each corner, the derivative along the side that starts there. */
  private final Vec2[] ahead;

  /** At each corner, the derivative backwards along the side that ends there. */
  private final Vec2[] behind;

  /** The sides run anticlockwise, each over the range 0 to 1. */
  GregoryPatch(List<DoubleFunction<Vec2>> sides) {
    this.sides = sides;
    int n = sides.size();
    polygon = new Vec2[n];
    ahead = new Vec2[n];
    behind = new Vec2[n];
    for (int k = 0; k < n; k++) {
      polygon[k] = corner(k, n);
      ahead[k] = sides.get(k).apply(STEP).minus(sides.get(k).apply(0)).times(1 / STEP);
      behind[(k + 1) % n] =
          sides.get(k).apply(1 - STEP).minus(sides.get(k).apply(1)).times(1 / STEP);
    }
  }

  /** A corner of the polygon of parameters. */
  static Vec2 corner(int k, int n) {
    return Vec2.polar(2 * Math.PI * k / n);
  }

  /** The image of a point strictly inside the polygon. */
  Vec2 point(Vec2 at) {
    int n = polygon.length;
    double[] distance = new double[n];
    Arrays.setAll(
        distance, k -> polygon[(k + 1) % n].minus(polygon[k]).cross(at.minus(polygon[k])));
    Vec2 mean = Vec2.ZERO;
    double total = 0;
    for (int k = 0; k < n; k++) {
      double before = distance[(k + n - 1) % n];
      // The paper's product over the other sides, divided by the product over all of them.
      double weight = 1 / Math.pow(before * distance[k], 2);
      double u = before / (before + distance[(k + 1) % n]);
      double v = distance[k] / (distance[(k + n - 2) % n] + distance[k]);
      total += weight;
      mean = mean.towards(interpolator(k, u, v), weight / total);
    }
    return mean;
  }

  /** Equation 1. With the linear cross derivatives of equation 7, all but a twist term cancels. */
  private Vec2 interpolator(int k, double u, double v) {
    int n = polygon.length;
    int previous = (k + n - 1) % n;
    Vec2 twistAhead = ahead[(k + 1) % n].minus(behind[k]);
    Vec2 twistBehind = behind[previous].minus(ahead[k]);
    return sides
        .get(k)
        .apply(u)
        .plus(sides.get(previous).apply(1 - v).minus(sides.get(k).apply(0)))
        .plus(twistAhead.times(u).plus(twistBehind.times(v)).times(u * v / (u + v)));
  }
}
