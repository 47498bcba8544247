package org.quadrille.mapping.internal.gregory;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.quadrille.geometry.Vec2;
import org.quadrille.mapping.internal.sides.Grids;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.optimization.internal.Ints;

/**
 * The nodes and cells of a {@link Star}, and their places in the regular polygon (equations 4 to
 * 6).
 */
final class StarGrid {
  private final Star star;

  /** For each block, its nodes row by row, or -1 in the notch. */
  private final int[][] nodes;

  private final int[] corners;
  private int nodeCount;

  /** Receives a node with its block and indices. */
  private interface Visitor {
    void visit(int block, int i, int j);
  }

  StarGrid(Star star) {
    this.star = star;
    nodes = new int[star.sides()][];
    for (int k = 0; k < nodes.length; k++) {
      nodes[k] = new int[(star.columns(k) + 1) * (star.rows(k) + 1)];
      Arrays.fill(nodes[k], -1);
    }
    forEachNode(this::number);
    Ints cells = new Ints();
    forEachNode(
        (k, i, j) -> {
          if (i < star.columns(k) && j < star.rows(k)) {
            cells.addAll(
                node(k, i, j), node(k, i + 1, j), node(k, i + 1, j + 1), node(k, i, j + 1));
          }
        });
    corners = cells.toArray();
  }

  private void number(int k, int i, int j) {
    int notch = star.notches()[k];
    int twin = -1;
    if (j == star.rows(k) && k > 0) {
      twin = node(k - 1, star.columns(k - 1), i);
    } else if (i == star.columns(k) && k == nodes.length - 1) {
      twin = node(0, j, star.rows(0));
    } else if (j == notch && i < notch) {
      twin = node(k, notch, i);
    }
    nodes[k][j * (star.columns(k) + 1) + i] = twin < 0 ? nodeCount++ : twin;
  }

  Star star() {
    return star;
  }

  QuadMesh mesh(double[] xy) {
    return new QuadMesh(2, xy, corners);
  }

  /** The nodes along a side, anticlockwise. */
  int[] side(int side) {
    int next = (side + 1) % star.sides();
    int half = star.firstHalf(side);
    return IntStream.rangeClosed(0, star.cellsOn(side))
        .map(
            s ->
                s <= half
                    ? node(side, star.notches()[side] + s, 0)
                    : node(next, 0, star.rows(next) + half - s))
        .toArray();
  }

  /** The nodes in the polygon. Blocks meet each side where its nodes come out evenly spaced. */
  double[] inPolygon() {
    int n = star.sides();
    Vec2[] middles = new Vec2[n];
    Arrays.setAll(
        middles,
        k ->
            GregoryPatch.corner(k, n)
                .towards(
                    GregoryPatch.corner(k + 1, n), (double) star.firstHalf(k) / star.cellsOn(k)));
    double[] xy = new double[2 * nodeCount];
    forEachNode(
        (k, i, j) -> {
          double s = closeNotch(i, j, star.columns(k), star.notches()[k]);
          double t = closeNotch(j, i, star.rows(k), star.notches()[k]);
          Vec2 inner = middles[(k + n - 1) % n].towards(Vec2.ZERO, s);
          Grids.put(
              xy,
              node(k, i, j),
              GregoryPatch.corner(k, n).towards(middles[k], s).towards(inner, t));
        });
    return xy;
  }

  /** The nodes, interpolated in a grid of the same shape with other counts. */
  double[] interpolated(StarGrid other, double[] otherXy) {
    double[] xy = new double[2 * nodeCount];
    forEachNode(
        (k, i, j) -> {
          int notch = other.star.notches()[k];
          double s = rescale(i, star.notches()[k], star.columns(k), notch, other.star.columns(k));
          double t = rescale(j, star.notches()[k], star.rows(k), notch, other.star.rows(k));
          int a = Math.min((int) s, other.star.columns(k) - 1);
          int b = Math.min((int) t, other.star.rows(k) - 1);
          IntFunction<Vec2> row =
              r ->
                  Grids.get(otherXy, other.node(k, a, r))
                      .towards(Grids.get(otherXy, other.node(k, a + 1, r)), s - a);
          Grids.put(xy, node(k, i, j), row.apply(b).towards(row.apply(b + 1), t - b));
        });
    return xy;
  }

  private static double rescale(int index, int notch, int count, int otherNotch, int otherCount) {
    return index < notch
        ? (double) index * otherNotch / notch
        : otherNotch + (double) (index - notch) * (otherCount - otherNotch) / (count - notch);
  }

  /** The share along a row, stretched so that the notch's edge lies on the block's diagonal. */
  private static double closeNotch(int index, int row, int count, int notch) {
    double stretched =
        row < notch ? row + (double) (index - notch) * (count - row) / (count - notch) : index;
    return stretched / count;
  }

  private int node(int block, int i, int j) {
    return nodes[block][j * (star.columns(block) + 1) + i];
  }

  private void forEachNode(Visitor visitor) {
    for (int k = 0; k < nodes.length; k++) {
      int notch = star.notches()[k];
      for (int j = 0; j <= star.rows(k); j++) {
        for (int i = j < notch ? notch : 0; i <= star.columns(k); i++) {
          visitor.visit(k, i, j);
        }
      }
    }
  }
}
