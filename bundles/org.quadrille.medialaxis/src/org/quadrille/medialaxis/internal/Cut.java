package org.quadrille.medialaxis.internal;

import java.util.Comparator;
import org.quadrille.geometry.Vec2;

/**
 * A straight cut that could be made from a vertex of a layout.
 *
 * @param to the vertex at its end, or -1 if it ends within an edge
 * @param cost by criterion 3.2, in square radians
 */
record Cut(int from, int to, Vec2 end, double cost) {
  static final Comparator<Cut> CHEAPEST = Comparator.comparingDouble(Cut::cost);

  Cut dearer(double extra) {
    return new Cut(from, to, end, cost + extra);
  }
}
