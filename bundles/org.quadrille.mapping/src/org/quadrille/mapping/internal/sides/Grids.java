package org.quadrille.mapping.internal.sides;

import java.util.List;
import org.quadrille.geometry.Vec2;

/** Rectangular grids whose nodes are numbered row by row. */
public final class Grids {
  private Grids() {}

  /** The four anticlockwise nodes of each cell. */
  public static int[] cells(int columns, int rows) {
    int[] corners = new int[4 * columns * rows];
    for (int cell = 0; cell < columns * rows; cell++) {
      int node = cell + cell / columns;
      corners[4 * cell] = node;
      corners[4 * cell + 1] = node + 1;
      corners[4 * cell + 2] = node + columns + 2;
      corners[4 * cell + 3] = node + columns + 1;
    }
    return corners;
  }

  /** Points as x, y, x, y. */
  public static double[] coordinates(List<Vec2> points) {
    double[] xy = new double[2 * points.size()];
    for (int i = 0; i < points.size(); i++) {
      put(xy, i, points.get(i));
    }
    return xy;
  }

  public static Vec2 get(double[] xy, int node) {
    return new Vec2(xy[2 * node], xy[2 * node + 1]);
  }

  public static void put(double[] xy, int node, Vec2 point) {
    xy[2 * node] = point.x();
    xy[2 * node + 1] = point.y();
  }
}
