package org.quadrille.visualization.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.quadrille.visualization.Scene;

/**
 * What each pixel of a view sees of the mesh. The cells are scanned once a frame; after that a
 * layer costs one pass over the pixels, however many cells there are.
 */
final class CellBuffer {
  private static final int BANDS = Math.min(4, Runtime.getRuntime().availableProcessors());

  /** The cell at each pixel, or -1. */
  final int[] cells;

  /** How much of each pixel the grid's lines cover, from 0 to 255. */
  final byte[] grid;

  /** On a surface, the height towards the viewer. Empty in the plane. */
  final float[] depth;

  /** On a surface, the light that falls on each pixel, from 0 to 255. Empty in the plane. */
  final byte[] light;

  CellBuffer(Scene scene, View view) {
    int pixels = view.width() * view.height();
    cells = new int[pixels];
    grid = new byte[pixels];
    depth = new float[scene.mesh().dimension() == 3 ? pixels : 0];
    light = new byte[depth.length];
    Arrays.fill(cells, -1);
    Arrays.fill(depth, Float.NEGATIVE_INFINITY);
    Chunks chunks = scene.derived("chunks", Chunks.class, () -> new Chunks(scene.mesh()));
    IntStream.range(0, BANDS)
        .parallel()
        .forEach(
            band -> {
              int top = view.height() * band / BANDS;
              int bottom = view.height() * (band + 1) / BANDS;
              new CellScanner(scene.mesh(), view, this, top, bottom).scan(chunks);
            });
  }

  /** Whether a mark at some height is not hidden behind the surface. */
  boolean shows(int pixel, double height, double slack) {
    return depth.length == 0 || height + slack >= depth[pixel];
  }
}
