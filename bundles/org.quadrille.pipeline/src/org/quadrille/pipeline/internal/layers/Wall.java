package org.quadrille.pipeline.internal.layers;

import java.util.Arrays;
import java.util.Optional;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.SizeField;
import org.quadrille.optimization.internal.Doubles;
import org.quadrille.pipeline.internal.plan.Halves;
import org.quadrille.pipeline.internal.plan.Tables;

/** One layered side of a piece, sampled, with the thickness and first height at each sample. */
final class Wall {
  private static final double SAMPLE_TURN = Math.toRadians(4);
  private static final int MOST_HALVINGS = 24;
  private static final double SLOPE = 0.15;

  /** Where layers are only carried on, they relax slowly to cells of equal height. */
  private static final double CARRIED_SLOPE = 0.05;

  final int half;
  final int count;
  final double[] places;
  final Vec2[] points;
  final Vec2[] normals;
  final double[] thickness;
  final double[] first;

  /** The thickness that the user asked for, or 0 where layers are only carried on. */
  final double asked;

  private final Halves halves;
  private final SizeField size;

  /** The most is a limit on the thickness, and for a carried wall also the least to aim at. */
  Wall(Halves halves, int half, int count, Optional<Layers> layers, double most, SizeField size) {
    this.halves = halves;
    this.half = half;
    this.count = count;
    this.size = size;
    places = sample();
    points = Arrays.stream(places).mapToObj(this::point).toArray(Vec2[]::new);
    normals = Arrays.stream(places).mapToObj(this::normal).toArray(Vec2[]::new);
    asked = layers.map(own -> Math.max(own.thickness(), own.first() * count)).orElse(0.0);
    thickness =
        Arrays.stream(points)
            .mapToDouble(
                point -> asked > 0 ? Math.min(asked, most) : Math.max(most, size.at(point) / 2))
            .toArray();
    first =
        Arrays.stream(thickness)
            .map(total -> layers.map(Layers::first).orElse(total / count))
            .toArray();
  }

  double length() {
    return halves.piece(half).length();
  }

  int last() {
    return places.length - 1;
  }

  Vec2 point(double s) {
    return halves.point(half, s);
  }

  /** The normal of a chord about a cell long: cells do not see the facets of a polyline. */
  Vec2 normal(double s) {
    double reach =
        Math.min(Math.min(size.at(point(s)) / 2, length() / 16), Math.min(s, length() - s));
    if (reach < 1e-6 * length()) {
      return s < length() / 2
          ? halves.direction(half).left()
          : halves.direction(half ^ 1).left().times(-1);
    }
    return point(s + reach).minus(point(s - reach)).unit().left();
  }

  /**
   * Spreads every low thickness and first height to its neighbours, so that the layers are smooth.
   */
  void limitSlopes() {
    double slope = asked > 0 ? SLOPE : CARRIED_SLOPE;
    Tables.limitSlope(thickness, places, slope);
    Tables.limitSlope(first, places, slope / count / 2);
  }

  /**
   * Halves intervals until each is short and straight. Both sides of a piece get the same places.
   */
  private double[] sample() {
    Doubles found = new Doubles();
    found.add(0);
    refine(0, length(), 0, found);
    return found.toArray();
  }

  private void refine(double from, double to, int depth, Doubles found) {
    double middle = (from + to) / 2;
    boolean fine =
        depth >= 3
            && to - from < size.at(point(middle)) / 2
            && Math.abs(normal(from).angleTo(normal(middle)))
                    + Math.abs(normal(middle).angleTo(normal(to)))
                < SAMPLE_TURN;
    if (fine || depth == MOST_HALVINGS || to - from < size.at(point(middle)) / 100 && depth >= 7) {
      found.add(to);
    } else {
      refine(from, middle, depth + 1, found);
      refine(middle, to, depth + 1, found);
    }
  }
}
