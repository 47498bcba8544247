package org.quadrille.io.internal.gmsh;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.optimization.internal.Ints;

/** Gmsh's numbers for lines and quadrilaterals, and the order of their nodes. */
final class ElementTypes {

  private static final int[] LINES = {1, 8, 26, 27, 28, 62, 63, 64, 65, 66};
  private static final int[] QUADS = {3, 10, 36, 37, 38, 47, 48, 49, 50, 51};

  private static final int[] TRIANGLES = {2, 9, 21, 23, 25, 42, 43, 44, 45, 46};
  private static final int[] HOLLOW_QUADS = {3, 16, 39, 40, 41, 57, 58, 59, 60, 61};
  private static final int[] HOLLOW_TRIANGLES = {2, 9, 20, 22, 24, 52, 53, 54, 55, 56};
  private static final int[] SOLIDS = {4, 5, 6, 7, 11, 12, 13, 14, 17, 18, 19, 29, 92};
  private static final int[] SOLID_NODES = {4, 8, 6, 5, 10, 27, 18, 14, 20, 15, 13, 20, 64};
  private static final int POINT = 15;
  private static final Map<Integer, Shape> SHAPES = new HashMap<>();

  /** What an element type is. A solid's corners are not counted. */
  record Shape(int dimension, int corners, int order, int nodes) {}

  static {
    for (int order = 1; order <= QUADS.length; order++) {
      SHAPES.put(line(order), new Shape(1, 2, order, order + 1));
      SHAPES.put(quad(order), new Shape(2, 4, order, (order + 1) * (order + 1)));
      SHAPES.put(TRIANGLES[order - 1], new Shape(2, 3, order, (order + 1) * (order + 2) / 2));
      SHAPES.put(HOLLOW_QUADS[order - 1], new Shape(2, 4, order, 4 * order));
      SHAPES.put(HOLLOW_TRIANGLES[order - 1], new Shape(2, 3, order, 3 * order));
    }
    for (int i = 0; i < SOLIDS.length; i++) {
      SHAPES.put(SOLIDS[i], new Shape(3, 0, 1, SOLID_NODES[i]));
    }
    SHAPES.put(POINT, new Shape(0, 1, 1, 1));
  }

  private ElementTypes() {}

  static @Nullable Shape shape(int type) {
    return SHAPES.get(type);
  }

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
