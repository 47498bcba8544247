package org.quadrille.mapping.internal.sides;

import java.util.function.IntToDoubleFunction;
import org.quadrille.geometry.Vec2;

/** Coons's formula on a grid of points. */
public final class Transfinite {
  private Transfinite() {}

  /**
   * Sets the inner points of a grid from its border, with a blending share for each column and row.
   */
  public static void fill(
      double[] xy, int columns, int rows, IntToDoubleFunction alongU, IntToDoubleFunction alongV) {
    int top = rows * (columns + 1);
    for (int j = 1; j < rows; j++) {
      double v = alongV.applyAsDouble(j);
      int row = j * (columns + 1);
      Vec2 left = Grids.get(xy, row).minus(Grids.get(xy, 0).towards(Grids.get(xy, top), v));
      Vec2 right =
          Grids.get(xy, row + columns)
              .minus(Grids.get(xy, columns).towards(Grids.get(xy, top + columns), v));
      for (int i = 1; i < columns; i++) {
        Vec2 ruled = Grids.get(xy, i).towards(Grids.get(xy, top + i), v);
        Grids.put(xy, row + i, ruled.plus(left.towards(right, alongU.applyAsDouble(i))));
      }
    }
  }
}
