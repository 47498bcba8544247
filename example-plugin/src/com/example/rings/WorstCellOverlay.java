package com.example.rings;

import org.quadrille.mesh.Quality;
import org.quadrille.visualization.Canvas;
import org.quadrille.visualization.Overlay;
import org.quadrille.visualization.Scene;

/** Outlines the cell with the lowest scaled Jacobian. */
public final class WorstCellOverlay implements Overlay {
  private static final int MAGENTA = 0xFFFF00FF;

  @Override
  public void draw(Scene scene, Canvas canvas) {
    // Worked out once for the mesh, not for every frame.
    Quality quality =
        scene.derived("com.example.rings.quality", Quality.class, () -> Quality.of(scene.mesh()));
    int side = 4 * quality.worstCell();
    canvas.strokeSides(new int[] {side, side + 1, side + 2, side + 3}, MAGENTA, 4);
  }
}
