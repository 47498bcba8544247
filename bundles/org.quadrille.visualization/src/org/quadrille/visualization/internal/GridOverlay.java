package org.quadrille.visualization.internal;

import org.quadrille.visualization.Canvas;
import org.quadrille.visualization.Overlay;
import org.quadrille.visualization.Scene;

/** Draws the edges of the cells, and the boundary more heavily. */
public final class GridOverlay implements Overlay {
  @Override
  public void draw(Scene scene, Canvas canvas) {
    canvas.strokeGrid(0xa0364a60);
    canvas.strokeSides(Cells.boundary(scene), Colours.INK, 1.5);
  }
}
