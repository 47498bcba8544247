package org.quadrille.visualization;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.quadrille.geometry.Vec3;

/**
 * What an {@link Overlay} draws on: the screen, an SVG file or a PNG file. Places are in the mesh's
 * coordinates, widths are in pixels, and colours are 0xAARRGGBB.
 *
 * @noimplement
 */
public interface Canvas {
  /** Paints every cell in the colour that the function gives for its index. */
  void fillCells(IntUnaryOperator colourOfCell);

  /** Draws the edges of all cells, more faintly where the cells are too small to tell apart. */
  void strokeGrid(int colour);

  /** Draws sides of cells, numbered as in the mesh. They are curved if the cells are. */
  void strokeSides(int[] sides, int colour, double width);

  /** Draws polylines in the plane, each given as x, y, x, y. */
  void strokeLines(List<double[]> polylines, int colour, double width);

  /** Draws a round mark. */
  void dot(Vec3 centre, int colour, double radius);
}
