package org.quadrille.mapping.internal.gregory;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.quadrille.geometry.Vec2;
import org.quadrille.mapping.internal.sides.GridSize;
import org.quadrille.mapping.internal.sides.Side;
import org.quadrille.mapping.internal.sides.SideNodes;

/** Chooses how many cells each block of a {@link Star} has. */
final class StarCounts {
  /** One cell in a corner that turns by less than this would be nearly flat, or inverted. */
  private static final double FLAT = Math.toRadians(15);

  private static final int SWEEPS = 200;
  private static final double FIXED_WEIGHT = 1e6;

  private final List<SideNodes> sides;
  private final int n;

  StarCounts(List<SideNodes> sides) {
    this.sides = sides;
    n = sides.size();
  }

  /**
   * Blocks of the size asked for. If a corner needs a notch, all gain that many rows to keep
   * theirs.
   */
  Star of(GridSize grid) {
    if (n % 2 == 1 && grid.columns() != grid.rows()) {
      throw GridSize.PARAMETER.refuse(
          grid.columns() + "x" + grid.rows(),
          "one count for a region with " + n + " sides, whose blocks must be square");
    }
    int[] notches = notches(Math.min(grid.columns(), grid.rows()));
    int extra = Arrays.stream(notches).max().orElse(0);
    return new Star(
        IntStream.range(0, n)
            .map(k -> extra + (k % 2 == 1 ? grid.columns() : grid.rows()))
            .toArray(),
        notches);
  }

  /** About this many cells, shared among the sides as nearly as may be in these proportions. */
  Star of(double[] wanted, double cells) {
    double spoke = Math.sqrt(cells / n);
    int[] notches = notches(spoke);
    double scale = 2 * n * spoke / Arrays.stream(wanted).sum();
    double[] targets = new double[n];
    double[] weights = new double[n];
    for (int k = 0; k < n; k++) {
      SideNodes side = sides.get(k);
      int cut = notches[k] + notches[(k + 1) % n];
      targets[k] =
          side.isFixed() ? side.least() + cut : Math.max(side.least() + cut + 1, scale * wanted[k]);
      weights[k] = side.isFixed() ? FIXED_WEIGHT : 1 / targets[k];
    }
    boolean free = sides.stream().noneMatch(SideNodes::isFixed);
    int least = Math.max(Arrays.stream(notches).max().orElse(0) + 1, free ? (int) (spoke / 3) : 1);
    double[] spokes = new double[n];
    Arrays.fill(spokes, spoke);
    relax(spokes, targets, weights, value -> Math.max(least, value));
    relax(spokes, targets, weights, value -> Math.max(least, Math.rint(value)));
    return new Star(Arrays.stream(spokes).mapToInt(value -> (int) value).toArray(), notches);
  }

  /** Least squares, a spoke at a time: a side has as many cells as the spokes of its neighbours. */
  private void relax(
      double[] spokes, double[] targets, double[] weights, DoubleUnaryOperator legal) {
    for (int step = 0; step < SWEEPS * n; step++) {
      int before = (step + n - 1) % n;
      int after = (step + 1) % n;
      double sum =
          weights[before] * (targets[before] - spokes[(step + n - 2) % n])
              + weights[after] * (targets[after] - spokes[(step + 2) % n]);
      spokes[step % n] = legal.applyAsDouble(sum / (weights[before] + weights[after]));
    }
  }

  /** A side that hooks can make a cell's straight edges flat where the tangents are not. */
  private static boolean isFlat(Side before, Side after, double step) {
    Vec2 corner = after.point(0);
    double turn = before.turnInto(after);
    double hooks =
        corner.minus(before.point(1 - step)).angleTo(before.tangent(1))
            + after.tangent(0).angleTo(after.point(step).minus(corner));
    return turn + Math.min(0, hooks) < FLAT;
  }

  private int[] notches(double spoke) {
    int size = Math.max(1, (int) Math.round(spoke / 10));
    return IntStream.range(0, n)
        .map(
            k ->
                isFlat(sides.get((k + n - 1) % n).side(), sides.get(k).side(), 0.5 / spoke)
                    ? size
                    : 0)
        .toArray();
  }
}
