package org.quadrille.io.internal.gmsh;

import org.quadrille.optimization.internal.Ints;

/** Gmsh's numbers for lines and quadrilaterals, and the order of their nodes. */
final class ElementTypes {
  static final int MAX_ORDER = 10;
  static final int EIGHT_NODE_QUAD = 16;

  private static final int[] LINES = {1, 8, 26, 27, 28, 62, 63, 64, 65, 66};
  private static final int[] QUADS = {3, 10, 36, 37, 38, 47, 48, 49, 50, 51};

  private ElementTypes() {}

  static int line(int order) {
    return LINES[order - 1];
  }

  static int quad(int order) {
    return QUADS[order - 1];
  }

  /** For each node of a quadrilateral, i + (order + 1) j: corners, then sides, ring by ring. */
  static int[] latticePlaces(int order) {
    Ints places = new Ints();
    int row = order + 1;
    for (int low = 0, high = order; low < high; low++, high--) {
      int[] corners = {low + row * low, high + row * low, high + row * high, low + row * high};
      int[] steps = {1, row, -1, -row};
      places.addAll(corners);
      for (int side = 0; side < 4; side++) {
        for (int k = 1; k < high - low; k++) {
          places.add(corners[side] + k * steps[side]);
        }
      }
    }
    if (order % 2 == 0) {
      places.add(order / 2 * (row + 1));
    }
    return places.toArray();
  }
}
