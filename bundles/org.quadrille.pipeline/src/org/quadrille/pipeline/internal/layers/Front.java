package org.quadrille.pipeline.internal.layers;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.Vec2;
import org.quadrille.pipeline.internal.plan.Tables;

/**
 * The outer edge of one wall's layers: each point of the wall plus an offset. Offsets are normal to
 * the wall, but lean near its ends to meet the corners.
 */
final class Front {
  /** Columns may converge until their spacing on the front is this share of that on the wall. */
  private static final double LEAST_ADVANCE = 0.35;

  private static final int MOST_SWEEPS = 40;

  final Wall wall;

  /** The arc lengths on the wall, between the blocks at its ends. */
  final double[] places;

  final Vec2[] feet;
  final Vec2[] tops;
  private final Vec2[] offsets;
  private final Vec2[] normals;
  private final double[] leanLengths = new double[2];

  /** The line of nodes at one end of a front, which starts at an arc length of the wall. */
  record Column(double place, Vec2 foot, Vec2 top) {}

  Front(Wall wall, Column start, Column end, double scale) {
    this.wall = wall;
    double[] own = wall.places;
    // A sample that all but touches a block would give a front segment of no direction.
    int[] kept =
        IntStream.range(1, wall.last())
            .filter(
                i ->
                    own[i] - 0.3 * (own[i] - own[i - 1]) > start.place()
                        && own[i] + 0.3 * (own[i + 1] - own[i]) < end.place())
            .toArray();
    int last = kept.length + 1;
    places = new double[last + 1];
    feet = new Vec2[last + 1];
    normals = new Vec2[last + 1];
    Arrays.setAll(places, i -> i == 0 ? start.place() : i == last ? end.place() : own[kept[i - 1]]);
    Arrays.setAll(
        feet, i -> i == 0 ? start.foot() : i == last ? end.foot() : wall.points[kept[i - 1]]);
    Arrays.setAll(
        normals, i -> i == 0 || i == last ? wall.normal(places[i]) : wall.normals[kept[i - 1]]);
    offsets = new Vec2[last + 1];
    Arrays.setAll(
        offsets,
        i -> normals[i].times(scale * Tables.at(wall.thickness, Tables.index(own, places[i]))));
    lean(0, start.top().minus(start.foot()));
    lean(1, end.top().minus(end.foot()));
    spreadConvergence();
    tops = new Vec2[last + 1];
    Arrays.setAll(
        tops, i -> i == 0 ? start.top() : i == last ? end.top() : feet[i].plus(offsets[i]));
  }

  int last() {
    return places.length - 1;
  }

  /** Whether a place leans much towards the corner at the start, 0, or at the end, 1. */
  boolean leans(int end, double s) {
    return Math.abs(s - places[end * last()]) <= 0.7 * leanLengths[end];
  }

  /** The front as a curve whose parameter is proportional to the wall's arc length. */
  Nurbs curve() {
    double[] knots = new double[places.length + 2];
    Arrays.setAll(knots, i -> places[Math.max(0, Math.min(last(), i - 1))]);
    return Nurbs.bspline(1, knots, List.of(tops));
  }

  /** The wall's arc length under a parameter of {@link #curve}. */
  double place(double t) {
    return places[0] + t * (places[last()] - places[0]);
  }

  /** The nodes from a point of the true wall to the front. */
  Vec2[] nodes(double s, Vec2 foot) {
    double index = Tables.index(places, s);
    Vec2 offset = Tables.at(offsets, index);
    double first = Tables.at(wall.first, Tables.index(wall.places, s));
    return between(
        foot,
        foot.plus(offset),
        Layers.shares(first, offset.dot(Tables.at(normals, index).unit()), wall.count));
  }

  static Vec2[] between(Vec2 foot, Vec2 top, double[] shares) {
    return Arrays.stream(shares)
        .mapToObj(share -> share == 0 ? foot : share == 1 ? top : foot.towards(top, share))
        .toArray(Vec2[]::new);
  }

  private void lean(int end, Vec2 wanted) {
    int sample = end * last();
    Vec2 excess = wanted.minus(offsets[sample]);
    boolean converging = excess.cross(normals[sample]) * (1 - 2 * end) > 0;
    leanLengths[end] =
        Math.min(places[last()] - places[0], (converging ? 4 : 1.5) * excess.length());
    for (int i = 0; i <= last() && leanLengths[end] > 0; i++) {
      double weight = Math.max(0, 1 - Math.abs(places[i] - places[sample]) / leanLengths[end]);
      offsets[i] = offsets[i].plus(excess.times(weight));
    }
  }

  /** In a tight hollow, neighbouring columns share the turn rather than cross. */
  private void spreadConvergence() {
    boolean crowded = true;
    for (int sweep = 0; sweep < MOST_SWEEPS && crowded; sweep++) {
      crowded = false;
      for (int i = 1; i < last(); i++) {
        if (advance(i - 1) < LEAST_ADVANCE || advance(i) < LEAST_ADVANCE) {
          crowded = true;
          offsets[i] =
              offsets[i - 1].towards(
                  offsets[i + 1], (places[i] - places[i - 1]) / (places[i + 1] - places[i - 1]));
        }
      }
    }
  }

  private double advance(int interval) {
    Vec2 step = feet[interval + 1].minus(feet[interval]);
    return 1 + offsets[interval + 1].minus(offsets[interval]).dot(step) / step.dot(step);
  }
}
