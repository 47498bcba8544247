package org.quadrille.mapping.internal.gregory;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The shape of a grid of n blocks round one centre. Block k lies at corner k; its index i runs
 * along side k and its index j backwards along side k − 1.
 *
 * <p>One cell cannot fill a corner of 180° or more. At such a corner a square is cut out of the
 * block and its two edges are glued together, which leaves two cells at the corner and a vertex
 * with three cells behind it.
 *
 * @param spokes for each side, the number of cells from it to the centre
 * @param notches for each corner, the size in cells of the square that is cut out, or 0
 */
record Star(int[] spokes, int[] notches) {
  int sides() {
    return spokes.length;
  }

  int columns(int block) {
    return spokes[(block + sides() - 1) % sides()];
  }

  int rows(int block) {
    return spokes[block % sides()];
  }

  /** The cells on a side that belong to the block at its start. */
  int firstHalf(int side) {
    return columns(side) - notches[side];
  }

  int cellsOn(int side) {
    return firstHalf(side) + rows(side + 1) - notches[(side + 1) % sides()];
  }

  int cells() {
    return IntStream.range(0, sides())
        .map(k -> columns(k) * rows(k) - notches[k] * notches[k])
        .sum();
  }

  /** The same shape with about this many times as many cells each way. */
  Star scaled(double factor) {
    int[] smaller =
        Arrays.stream(notches)
            .map(notch -> notch == 0 ? 0 : Math.max(1, (int) Math.round(factor * notch)))
            .toArray();
    int least = Arrays.stream(smaller).max().orElse(0) + 1;
    return new Star(
        Arrays.stream(spokes)
            .map(spoke -> Math.max(least, (int) Math.round(factor * spoke)))
            .toArray(),
        smaller);
  }
}
