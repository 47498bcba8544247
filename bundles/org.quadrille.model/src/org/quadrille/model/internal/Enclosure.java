package org.quadrille.model.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Face;
import org.quadrille.geometry.Tolerances;
import org.quadrille.geometry.Vec2;

/** The part of the plane inside a face's loops. */
final class Enclosure {
  private static final int SCAN_LINES = 7;

  private final List<List<Curve>> loops;
  private final List<Box> boxes;
  private final Map<Integer, double[]> polygons = new HashMap<>();

  Enclosure(Domain domain, Face face) {
    loops = face.loops().stream().map(loop -> loop.stream().map(domain::curve).toList()).toList();
    boxes =
        loops.stream()
            .map(loop -> loop.stream().map(Curve::bounds).reduce(Box.EMPTY, Box::union))
            .toList();
  }

  List<List<Curve>> loops() {
    return loops;
  }

  Box bounds() {
    return boxes.get(0);
  }

  boolean contains(Vec2 point) {
    return point.x() >= bounds().minX()
        && point.x() <= bounds().maxX()
        && Arrays.stream(crossings(point.y())).filter(x -> x < point.x()).count() % 2 == 1;
  }

  /**
   * A point well inside: the middle of the widest of some horizontal chords, central ones first.
   */
  Vec2 inside() {
    Vec2 best = bounds().centre();
    double widest = 0;
    for (int line = 0; line < SCAN_LINES; line++) {
      double offset = (line + 1) / 2 * (line % 2 == 0 ? 0.13 : -0.13);
      double y = bounds().centre().y() + offset * bounds().height();
      double[] xs = crossings(y);
      for (int i = 1; i < xs.length; i += 2) {
        // A chord that runs along an edge is wide but not inside.
        Vec2 middle = new Vec2((xs[i - 1] + xs[i]) / 2, y);
        double width = (xs[i] - xs[i - 1]) * (1 - Math.abs(offset)) * (isClear(middle) ? 1 : 1e-6);
        if (width > widest) {
          widest = width;
          best = middle;
        }
      }
    }
    return best;
  }

  private boolean isClear(Vec2 point) {
    Vec2 step = new Vec2(0, 1e-2 * bounds().height());
    return contains(point.plus(step)) && contains(point.minus(step));
  }

  private double[] crossings(double y) {
    DoubleStream.Builder xs = DoubleStream.builder();
    for (int loop = 0; loop < loops.size(); loop++) {
      Box box = boxes.get(loop);
      if (Math.abs(y - box.centre().y()) > 0.501 * box.height()) {
        continue;
      }
      double[] xy = polygons.computeIfAbsent(loop, this::polygon);
      for (int i = 0, j = xy.length - 2; i < xy.length; j = i, i += 2) {
        if (xy[i + 1] > y != xy[j + 1] > y) {
          xs.add(xy[i] + (y - xy[i + 1]) / (xy[j + 1] - xy[i + 1]) * (xy[j] - xy[i]));
        }
      }
    }
    return xs.build().sorted().toArray();
  }

  private double[] polygon(int loop) {
    double tolerance = Tolerances.of(boxes.get(loop)).chord();
    return loops.get(loop).stream()
        .flatMapToDouble(curve -> Arrays.stream(curve.polyline(tolerance)))
        .toArray();
  }
}
