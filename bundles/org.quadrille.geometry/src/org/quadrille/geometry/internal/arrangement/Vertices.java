package org.quadrille.geometry.internal.arrangement;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.quadrille.geometry.Vec2;
import org.quadrille.optimization.internal.Ints;

/** Points that are all farther apart than a tolerance, in a hash grid. */
final class Vertices {
  private final List<Vec2> points = new ArrayList<>();
  private final Map<Long, Integer> lastInCell = new HashMap<>();
  private final Ints previousInCell = new Ints();
  final double tolerance;

  Vertices(double tolerance) {
    this.tolerance = tolerance;
  }

  int count() {
    return points.size();
  }

  Vec2 get(int vertex) {
    return points.get(vertex);
  }

  /** The nearest vertex within the tolerance, which is a new one if there is none. */
  int weld(Vec2 point) {
    int best = -1;
    double least = tolerance;
    for (long i = cell(point.x() - tolerance); i <= cell(point.x() + tolerance); i++) {
      for (long j = cell(point.y() - tolerance); j <= cell(point.y() + tolerance); j++) {
        for (int v = lastInCell.getOrDefault(key(i, j), -1); v >= 0; v = previousInCell.get(v)) {
          if (points.get(v).distance(point) <= least) {
            least = points.get(v).distance(point);
            best = v;
          }
        }
      }
    }
    if (best >= 0) {
      return best;
    }
    long key = key(cell(point.x()), cell(point.y()));
    previousInCell.add(lastInCell.getOrDefault(key, -1));
    lastInCell.put(key, points.size());
    points.add(point);
    return points.size() - 1;
  }

  private long cell(double coordinate) {
    return Math.round(coordinate / (16 * tolerance));
  }

  /** A well-mixed hash key for two integers. */
  static long key(long i, long j) {
    return (i * 0x9E3779B97F4A7C15L + j) * 0xBF58476D1CE4E5B9L;
  }
}
