package org.quadrille.quadmesh.internal.fill;

import org.quadrille.optimization.internal.Ints;

/**
 * A loop as far as its filling goes: the counts between its convex corners, and how concave it is.
 *
 * @param concavity the cells beyond two, summed over the wedges
 */
public record Sides(int[] lengths, int concavity, int perimeter) {
  static Sides of(Loop loop) {
    Ints corners = new Ints();
    int concavity = 0;
    for (int bend : loop.bends()) {
      concavity += Math.max(0, loop.wedges()[bend] - 2);
      if (loop.wedges()[bend] == 1) {
        corners.add(bend);
      }
    }
    return between(corners, concavity, loop.size());
  }

  /** The sides between corners at rising positions. */
  static Sides between(Ints corners, int concavity, int perimeter) {
    int[] lengths = new int[corners.size()];
    for (int k = 0; k < lengths.length; k++) {
      lengths[k] =
          (k + 1 < lengths.length ? corners.get(k + 1) : corners.get(0) + perimeter)
              - corners.get(k);
    }
    return new Sides(lengths, concavity, perimeter);
  }

  int length(int side) {
    return lengths[Math.floorMod(side, lengths.length)];
  }

  boolean isGrid() {
    return concavity == 0
        && lengths.length == 4
        && lengths[0] == lengths[2]
        && lengths[1] == lengths[3];
  }

  /** Whether three or five blocks round one singular vertex fill the loop. */
  boolean isStar() {
    return concavity == 0 && (lengths.length == 3 || lengths.length == 5) && shortestSpoke() > 0;
  }

  /** The cells from a star's centre to one of its three or five sides (Bai, 3.4 and 3.7). */
  int spoke(int side) {
    return lengths.length == 3
        ? perimeter / 2 - length(side)
        : perimeter / 2 - length(side + 2) - length(side + 3);
  }

  private int shortestSpoke() {
    int least = Integer.MAX_VALUE;
    for (int side = 0; side < lengths.length; side++) {
      least = Math.min(least, spoke(side));
    }
    return least;
  }

  /** The cells of the grid or star, or 0 if neither fits. */
  public int cells() {
    int sum = isGrid() ? lengths[0] * lengths[1] : 0;
    for (int side = isStar() ? 0 : lengths.length; side < lengths.length; side++) {
      sum += spoke(side) * spoke(side + 1);
    }
    return sum;
  }

  /** About how many singular vertices the filling will have, with a surcharge for doubt. */
  double difficulty() {
    int corners = lengths.length;
    int needed = Math.abs(4 - corners + concavity);
    if (concavity > 0) {
      return needed + 0.5 + 0.3 * concavity + (perimeter < 12 ? 1.5 : 0);
    }
    if (corners == 4) {
      return isGrid()
          ? 0
          : 3.2
              + 1.5 / Math.min(Math.min(lengths[0], lengths[1]), Math.min(lengths[2], lengths[3]));
    }
    if (corners == 3 || corners == 5) {
      int spoke = shortestSpoke();
      return spoke > 0 ? 1 + 0.5 / spoke : spoke == 0 ? 2.6 : 4.2;
    }
    return needed + (perimeter < 10 ? 2.5 : 1);
  }
}
