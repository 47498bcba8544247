package org.quadrille.geometry.internal;

import java.util.Arrays;
import java.util.List;
import org.quadrille.geometry.Vec2;

/** Points joined by straight segments, measured by arc length. */
public final class Polyline {
  private final List<Vec2> points;
  private final double[] lengths;

  public Polyline(List<Vec2> points) {
    this.points = points;
    lengths = new double[points.size()];
    for (int i = 1; i < lengths.length; i++) {
      lengths[i] = lengths[i - 1] + points.get(i).distance(points.get(i - 1));
    }
  }

  public double length() {
    return lengths[lengths.length - 1];
  }

  public Vec2 point(double s) {
    int found = Arrays.binarySearch(lengths, s);
    if (found >= 0) {
      return points.get(found);
    }
    int i = Math.max(0, Math.min(lengths.length - 2, -found - 2));
    return points
        .get(i)
        .towards(points.get(i + 1), (s - lengths[i]) / (lengths[i + 1] - lengths[i]));
  }
}
