package org.quadrille.mesh;

import java.util.List;

/**
 * A line drawing of one stage of meshing, in the domain's coordinates. The built-in ids are {@code
 * triangulation}, {@code deformed}, {@code medial-axis}, {@code patches} and {@code control-net}.
 *
 * @param polylines each as x, y, x, y
 */
public record Figure(String id, String title, List<double[]> polylines) {
  /** Copies the list. */
  public Figure {
    polylines = List.copyOf(polylines);
  }
}
