package org.quadrille.polyquad.internal;

import java.util.Arrays;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.Triangulation;
import org.quadrille.optimization.internal.Lbfgs;
import org.quadrille.optimization.internal.Objective;
import org.quadrille.progress.Progress;

/**
 * The ways in which a sheet's points may move: each by two unknowns, along two vectors. Points on
 * one side share the unknown that shifts that side, so sides stay exactly straight.
 */
final class Freedom {
  private static final double TOLERANCE = 2e-5;

  private final double[] scales;
  private final int[] unknowns;
  private final double[] vectors;
  private int count;

  /** Every point is free, in steps of about its shortest edge. */
  Freedom(Sheet sheet) {
    scales = new double[sheet.pointCount()];
    Arrays.fill(scales, 1);
    int[] corners = sheet.corners();
    for (int side = 0; side < corners.length; side++) {
      double[] rest = sheet.rest(side / 3);
      double height =
          2 * sheet.area(rest, side / 3) / sheet.along(rest, Triangulation.next(side)).length();
      scales[corners[side]] = Math.min(scales[corners[side]], height);
    }
    unknowns = new int[2 * scales.length];
    vectors = new double[4 * scales.length];
    for (int point = 0; point < scales.length; point++) {
      set(point, 0, add(), new Vec2(scales[point], 0));
      set(point, 1, add(), new Vec2(0, scales[point]));
    }
  }

  /** The natural step of a point. */
  double scale(int point) {
    return scales[point];
  }

  /** A new unknown. */
  int add() {
    return count++;
  }

  /** Makes an unknown move a point along a vector, in place of its first (0) or second (1) way. */
  void set(int point, int way, int unknown, Vec2 vector) {
    unknowns[2 * point + way] = unknown;
    vectors[4 * point + 2 * way] = vector.x();
    vectors[4 * point + 2 * way + 1] = vector.y();
  }

  /** Lowers an energy of the coordinates in place, and returns its value. */
  double minimise(Objective energy, double[] xy, int iterations, Progress progress) {
    double[] start = xy.clone();
    double[] values = new double[count];
    double value = Lbfgs.minimise(over(energy, start), values, iterations, TOLERANCE, progress);
    move(start, values, xy);
    return value;
  }

  /** An energy of the coordinates as a function of the unknowns, which are 0 at the start. */
  Objective over(Objective energy, double[] start) {
    double[] xy = new double[start.length];
    double[] slope = new double[start.length];
    return (values, gradient) -> {
      move(start, values, xy);
      double value = energy.evaluate(xy, slope);
      Arrays.fill(gradient, 0);
      for (int way = 0; way < unknowns.length; way++) {
        gradient[unknowns[way]] +=
            slope[way & ~1] * vectors[2 * way] + slope[way | 1] * vectors[2 * way + 1];
      }
      return value;
    };
  }

  private void move(double[] start, double[] values, double[] xy) {
    for (int x = 0; x < xy.length; x += 2) {
      double first = values[unknowns[x]];
      double second = values[unknowns[x + 1]];
      xy[x] = start[x] + first * vectors[2 * x] + second * vectors[2 * x + 2];
      xy[x + 1] = start[x + 1] + first * vectors[2 * x + 1] + second * vectors[2 * x + 3];
    }
  }
}
