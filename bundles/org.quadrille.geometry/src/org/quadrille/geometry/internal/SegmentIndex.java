package org.quadrille.geometry.internal;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.Vec2;
import org.quadrille.optimization.internal.Selection;

/** A bounding-box tree over straight segments, for nearest, range and winding queries. */
public final class SegmentIndex {
  private static final int LEAF = 4;

  private final double[] ends;
  private final int[] order;
  private final double[] boxes;

  /** Indexes segments given as x0, y0, x1, y1 each. */
  public SegmentIndex(double[] ends) {
    this.ends = ends;
    order = IntStream.range(0, ends.length / 4).toArray();
    boxes = new double[8 * Integer.highestOneBit(2 * (order.length / LEAF + 1)) + 8];
    build(1, 0, order.length);
  }

  public int size() {
    return order.length;
  }

  public Vec2 start(int segment) {
    return new Vec2(ends[4 * segment], ends[4 * segment + 1]);
  }

  public Vec2 end(int segment) {
    return new Vec2(ends[4 * segment + 2], ends[4 * segment + 3]);
  }

  private void build(int node, int from, int to) {
    Box box = Box.EMPTY;
    for (int i = from; i < to; i++) {
      box = box.with(start(order[i])).with(end(order[i]));
    }
    boxes[4 * node] = box.minX();
    boxes[4 * node + 1] = box.minY();
    boxes[4 * node + 2] = box.maxX();
    boxes[4 * node + 3] = box.maxY();
    if (to - from > LEAF) {
      int middle = (from + to) / 2;
      int axis = box.width() > box.height() ? 0 : 1;
      Selection.partition(
          order, from, to, middle, s -> ends[4 * s + axis] + ends[4 * s + 2 + axis]);
      build(2 * node, from, middle);
      build(2 * node + 1, middle, to);
    }
  }

  /** Visits at least every segment that comes within a margin of the box round a and b. */
  public void near(Vec2 a, Vec2 b, double margin, IntConsumer visitor) {
    visit(
        1,
        0,
        order.length,
        new Box(
            Math.min(a.x(), b.x()) - margin,
            Math.min(a.y(), b.y()) - margin,
            Math.max(a.x(), b.x()) + margin,
            Math.max(a.y(), b.y()) + margin),
        visitor);
  }

  private void visit(int node, int from, int to, Box box, IntConsumer visitor) {
    if (boxes[4 * node] > box.maxX()
        || boxes[4 * node + 1] > box.maxY()
        || boxes[4 * node + 2] < box.minX()
        || boxes[4 * node + 3] < box.minY()) {
      return;
    }
    if (to - from <= LEAF) {
      for (int i = from; i < to; i++) {
        visitor.accept(order[i]);
      }
    } else {
      visit(2 * node, from, (from + to) / 2, box, visitor);
      visit(2 * node + 1, (from + to) / 2, to, box, visitor);
    }
  }

  /** The nearest accepted segment within a distance of a point, or -1. */
  public int nearest(Vec2 point, double within, IntPredicate accepted) {
    Search search = new Search(point, within, accepted);
    search.descend(1, 0, order.length);
    return search.found;
  }

  /** The sum of a weight over the segments that cross the ray to the right, negated downwards. */
  public int winding(Vec2 point, IntUnaryOperator weight) {
    int[] sum = {0};
    near(
        point,
        new Vec2(Double.POSITIVE_INFINITY, point.y()),
        0,
        s -> {
          boolean upwards = ends[4 * s + 3] > point.y();
          if (ends[4 * s + 1] > point.y() != upwards
              && Segments.side(start(s), end(s), point) > 0 == upwards) {
            sum[0] += upwards ? weight.applyAsInt(s) : -weight.applyAsInt(s);
          }
        });
    return sum[0];
  }

  /** The state of one nearest-segment query. */
  private final class Search {
    private final Vec2 point;
    private final IntPredicate accepted;
    private double distance;
    private int found = -1;

    Search(Vec2 point, double within, IntPredicate accepted) {
      this.point = point;
      this.distance = within;
      this.accepted = accepted;
    }

    private double gap(int node) {
      double x =
          Math.max(0, Math.max(boxes[4 * node] - point.x(), point.x() - boxes[4 * node + 2]));
      double y =
          Math.max(0, Math.max(boxes[4 * node + 1] - point.y(), point.y() - boxes[4 * node + 3]));
      return x * x + y * y;
    }

    void descend(int node, int from, int to) {
      if (gap(node) > distance * distance) {
        return;
      }
      int middle = (from + to) / 2;
      if (to - from <= LEAF) {
        for (int i = from; i < to; i++) {
          double length = Segments.distance(point, start(order[i]), end(order[i]));
          if (length <= distance && accepted.test(order[i])) {
            distance = length;
            found = order[i];
          }
        }
      } else if (gap(2 * node) < gap(2 * node + 1)) {
        descend(2 * node, from, middle);
        descend(2 * node + 1, middle, to);
      } else {
        descend(2 * node + 1, middle, to);
        descend(2 * node, from, middle);
      }
    }
  }
}
