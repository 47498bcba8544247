package org.quadrille.quadmesh.internal.fill;

import java.util.Arrays;
import org.quadrille.geometry.Vec2;

/** The fillings that need no search: a grid, and blocks round one singular vertex. */
final class Patterns {
  private Patterns() {}

  /** Fills a loop whose sides, from the corner at the given position, are a grid's or a star's. */
  static void fill(Cells cells, Loop loop, int corner, Sides sides) {
    if (sides.isGrid()) {
      int columns = sides.length(0);
      int rows = sides.length(1);
      grid(
          cells,
          loop.stretch(corner, columns),
          loop.stretch(corner + columns, rows),
          loop.stretch(corner + columns + rows, columns),
          loop.stretch(corner - rows, rows));
    } else {
      star(cells, loop, corner, sides);
    }
  }

  private static void star(Cells cells, Loop loop, int corner, Sides sides) {
    int n = sides.lengths().length;
    int[] feet = new int[n];
    Vec2 offset = Vec2.ZERO;
    double weight = 0;
    int start = corner;
    for (int side = 0; side < n; side++) {
      feet[side] = start + sides.spoke(side - 1);
      start += sides.length(side);
      offset = offset.plus(cells.point(loop.node(feet[side])).times(1.0 / sides.spoke(side)));
      weight += 1.0 / sides.spoke(side);
    }
    int centre = cells.add(offset.times(1 / weight));
    int[][] spokes = new int[n][];
    Arrays.setAll(spokes, side -> cells.line(loop.node(feet[side]), centre, sides.spoke(side)));
    for (int side = 0; side < n; side++) {
      int run = sides.spoke(side + 1);
      grid(
          cells,
          loop.stretch(feet[side], run),
          loop.stretch(feet[side] + run, sides.spoke(side)),
          spokes[(side + 1) % n],
          reversed(spokes[side]));
    }
  }

  static int[] reversed(int[] nodes) {
    int[] result = new int[nodes.length];
    Arrays.setAll(result, i -> nodes[nodes.length - 1 - i]);
    return result;
  }

  /** Transfinite interpolation between four sides that follow each other anticlockwise. */
  private static void grid(Cells cells, int[] bottom, int[] right, int[] top, int[] left) {
    int columns = bottom.length - 1;
    int rows = right.length - 1;
    double[] along = shares(cells, bottom, top);
    double[] up = shares(cells, right, left);
    int[] below = bottom;
    for (int j = 1; j <= rows; j++) {
      int[] row = reversed(top);
      if (j < rows) {
        row[0] = left[rows - j];
        row[columns] = right[j];
        Vec2 leftBulge =
            cells
                .point(row[0])
                .minus(cells.point(bottom[0]).towards(cells.point(top[columns]), up[j]));
        Vec2 rightBulge =
            cells.point(right[j]).minus(cells.point(right[0]).towards(cells.point(top[0]), up[j]));
        for (int i = 1; i < columns; i++) {
          row[i] =
              cells.add(
                  cells
                      .point(bottom[i])
                      .towards(cells.point(top[columns - i]), up[j])
                      .plus(leftBulge.towards(rightBulge, along[i])));
        }
      }
      for (int i = 0; i < columns; i++) {
        cells.addQuad(below[i], below[i + 1], row[i + 1], row[i]);
      }
      below = row;
    }
  }

  /** The share of the length that has passed at each node, over two opposite sides together. */
  private static double[] shares(Cells cells, int[] forth, int[] back) {
    int last = forth.length - 1;
    double[] shares = new double[forth.length];
    for (int i = 1; i <= last; i++) {
      shares[i] =
          shares[i - 1]
              + cells.point(forth[i]).distance(cells.point(forth[i - 1]))
              + cells.point(back[last - i]).distance(cells.point(back[last - i + 1]));
    }
    double total = Math.max(shares[last], Double.MIN_NORMAL);
    Arrays.setAll(shares, i -> shares[i] / total);
    return shares;
  }

  /** Lines the loop with a ring of cells, so that each node has two, and returns the inner loop. */
  static Loop ring(Cells cells, Loop loop) {
    Vec2 centre = Vec2.ZERO;
    for (int node : loop.nodes()) {
      centre = centre.plus(cells.point(node).times(1.0 / loop.size()));
    }
    int[] inner = new int[loop.size()];
    for (int i = 0; i < inner.length; i++) {
      inner[i] = cells.add(cells.point(loop.node(i)).towards(centre, 0.5));
    }
    for (int i = 0; i < inner.length; i++) {
      cells.addQuad(loop.node(i), loop.node(i + 1), inner[(i + 1) % inner.length], inner[i]);
    }
    int[] wedges = new int[inner.length];
    Arrays.fill(wedges, 2);
    return new Loop(inner, wedges);
  }
}
