package org.quadrille.visualization.internal;

import org.quadrille.mesh.Blocks;
import org.quadrille.visualization.Canvas;
import org.quadrille.visualization.Overlay;
import org.quadrille.visualization.Scene;

/** Gives each block a pale colour that its neighbours lack, as far as the colours go. */
public final class BlockColourOverlay implements Overlay {
  private static final int[] PALETTE = {
    0xffb5d4ea, 0xfff8d5a3, 0xffbfe0b8, 0xfff2bcb8, 0xffd3c6e6, 0xfff5efae, 0xffb2e0da, 0xffdfcdbb
  };

  @Override
  public void draw(Scene scene, Canvas canvas) {
    Blocks blocks = scene.blocks();
    int[] choices = scene.derived("block-colours", int[].class, () -> choose(scene));
    canvas.fillCells(cell -> PALETTE[choices[blocks.blockOf(cell)]]);
  }

  private static int[] choose(Scene scene) {
    Blocks blocks = scene.blocks();
    int[] choices = new int[blocks.count()];
    for (int block = 0; block < choices.length; block++) {
      int taken = 0;
      for (int side : blocks.list().get(block).sides()) {
        for (int k = 0; k < 4; k++) {
          int other = scene.topology().opposite(side & ~3 | k);
          int neighbour = other < 0 ? block : blocks.blockOf(other / 4);
          taken |= neighbour < block ? 1 << choices[neighbour] : 0;
        }
      }
      int choice = block % PALETTE.length;
      for (int tries = 0; tries < PALETTE.length && (taken >> choice & 1) != 0; tries++) {
        choice = (choice + 1) % PALETTE.length;
      }
      choices[block] = choice;
    }
    return choices;
  }
}
