package org.quadrille.mesh.internal.layout;

import org.quadrille.optimization.internal.Ints;

/** How many cells meet in each wedge of a layout: 1 is a patch's corner, 2 flat, more concave. */
public final class Wedges {
  private Wedges() {}

  /** The count that makes the cells of an angle most nearly square (Bai's criterion 3.1). */
  public static int best(double angle) {
    double degrees = Math.toDegrees(angle);
    // The margin keeps a regular hexagon's corners alike.
    return degrees < 120.001 ? 1 : degrees < 216.001 ? 2 : degrees < 308.572 ? 3 : 4;
  }

  /** The cells in every wedge, by half-edge. Wedges outside the faces get 0. */
  public static int[] all(Layout layout) {
    int[] cells = new int[layout.halfCount()];
    for (int vertex = 0; vertex < layout.vertexCount(); vertex++) {
      int[] halves = layout.around(vertex);
      boolean inner = true;
      for (int half : halves) {
        inner &= layout.isCut(half);
        if (!layout.isCut(half) && layout.isInside(half)) {
          share(layout, fan(layout, half), layout.fanCells(half), cells);
        }
      }
      if (inner) {
        share(layout, halves, 4, cells);
      }
    }
    return cells;
  }

  private static int[] fan(Layout layout, int first) {
    Ints halves = new Ints();
    int half = first;
    do {
      halves.add(half);
      half = layout.previous(half) ^ 1;
    } while (layout.isCut(half));
    return halves.toArray();
  }

  /** Gives each wedge one cell, and each further one to the wedge whose cells are widest. */
  private static void share(Layout layout, int[] fan, int fixedTotal, int[] cells) {
    double angle = 0;
    int given = 0;
    for (int half : fan) {
      angle += layout.angle(half);
      cells[half] = Math.max(1, layout.wedgeCells(half));
      given += cells[half];
    }
    for (int total = fixedTotal > 0 ? fixedTotal : best(angle); given < total; given++) {
      int widest = -1;
      for (int half : fan) {
        if (layout.wedgeCells(half) == 0
            && (widest < 0
                || layout.angle(half) / (cells[half] + 0.5)
                    > layout.angle(widest) / (cells[widest] + 0.5))) {
          widest = half;
        }
      }
      if (widest >= 0) {
        cells[widest]++;
      }
    }
  }
}
