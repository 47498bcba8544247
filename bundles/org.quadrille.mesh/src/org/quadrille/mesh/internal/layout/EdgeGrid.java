package org.quadrille.mesh.internal.layout;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.Vec2;
import org.quadrille.optimization.internal.Ints;

/**
 * A uniform grid of buckets that lists the edges near a segment. Edges can be added at any time.
 */
final class EdgeGrid {
  private final Box box;
  private final double width;
  private final int columns;
  private final int rows;
  private final @Nullable Ints[] buckets;

  EdgeGrid(List<Vec2> points) {
    box = points.stream().reduce(Box.EMPTY, Box::with, Box::union);
    int count = 4 * points.size();
    width = Math.max(Math.sqrt(box.width() * box.height() / count), box.diagonal() / count);
    columns = (int) (box.width() / width) + 1;
    rows = (int) (box.height() / width) + 1;
    buckets = new @Nullable Ints[columns * rows];
  }

  void add(int edge, Vec2 from, Vec2 to) {
    visitBuckets(
        from,
        to,
        () -> Double.POSITIVE_INFINITY,
        index -> {
          Ints bucket = buckets[index];
          if (bucket == null) {
            bucket = new Ints();
            buckets[index] = bucket;
          }
          if (bucket.isEmpty() || bucket.get(bucket.size() - 1) != edge) {
            bucket.add(edge);
          }
        });
  }

  /** Visits, perhaps repeatedly, the edges near a segment as far along it as the reach says. */
  void along(Vec2 from, Vec2 to, DoubleSupplier reach, IntConsumer visitor) {
    visitBuckets(
        from,
        to,
        reach,
        index -> {
          Ints bucket = buckets[index];
          for (int i = 0; bucket != null && i < bucket.size(); i++) {
            visitor.accept(bucket.get(i));
          }
        });
  }

  private void visitBuckets(Vec2 from, Vec2 to, DoubleSupplier reach, IntConsumer visitor) {
    double length = from.distance(to);
    int steps = (int) (length / width) + 1;
    double margin = 1e-6 * width;
    for (int step = 0; step < steps && length * step / steps <= reach.getAsDouble(); step++) {
      Box part =
          Box.EMPTY
              .with(from.towards(to, (double) step / steps))
              .with(from.towards(to, (step + 1.0) / steps));
      for (int row = row(part.minY() - margin); row <= row(part.maxY() + margin); row++) {
        for (int column = column(part.minX() - margin);
            column <= column(part.maxX() + margin);
            column++) {
          visitor.accept(row * columns + column);
        }
      }
    }
  }

  private int row(double y) {
    return Math.max(0, Math.min(rows - 1, (int) ((y - box.minY()) / width)));
  }

  private int column(double x) {
    return Math.max(0, Math.min(columns - 1, (int) ((x - box.minX()) / width)));
  }
}
