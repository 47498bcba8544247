package org.quadrille.visualization.internal;

import org.quadrille.mesh.Blocks;
import org.quadrille.mesh.Topology;
import org.quadrille.visualization.Canvas;
import org.quadrille.visualization.Overlay;
import org.quadrille.visualization.Scene;

/** Draws the edges of the structured blocks. */
public final class BlockOverlay implements Overlay {
  @Override
  public void draw(Scene scene, Canvas canvas) {
    canvas.strokeSides(
        scene.derived("block-edges", int[].class, () -> edges(scene)), Colours.INK, 1.3);
  }

  private static int[] edges(Scene scene) {
    Blocks blocks = scene.blocks();
    Topology topology = scene.topology();
    return Cells.sides(scene)
        .filter(side -> blocks.isBlockEdge(side) && topology.opposite(side) < side)
        .toArray();
  }
}
