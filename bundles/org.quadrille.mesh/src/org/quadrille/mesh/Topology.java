package org.quadrille.mesh;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.quadrille.optimization.internal.Ints;

/** Which cells and nodes of a mesh are neighbours. Sides are numbered as in {@link QuadMesh}. */
public final class Topology {
  private final int[] corners;
  private final int[] firstSide;
  private final int[] sidesByNode;
  private final int[] opposite;
  private final boolean[] boundary;
  private int overlap = -1;

  public Topology(QuadMesh mesh) {
    this(mesh.nodeCount(), mesh.corners());
  }

  /** The topology of cells given as four nodes each. */
  public Topology(int nodeCount, int[] corners) {
    this.corners = corners;
    firstSide = new int[nodeCount + 1];
    for (int node : corners) {
      firstSide[node + 1]++;
    }
    for (int node = 0; node < nodeCount; node++) {
      firstSide[node + 1] += firstSide[node];
    }
    sidesByNode = new int[corners.length];
    int[] filled = firstSide.clone();
    for (int side = 0; side < corners.length; side++) {
      sidesByNode[filled[corners[side]]++] = side;
    }
    opposite = new int[corners.length];
    boundary = new boolean[nodeCount];
    for (int side = 0; side < corners.length; side++) {
      opposite[side] = side(to(side), from(side));
      if (opposite[side] < 0) {
        boundary[from(side)] = true;
        boundary[to(side)] = true;
      }
      if (side(from(side), to(side)) != side || from(side) == to(side)) {
        overlap = side;
      }
    }
  }

  /** The side that follows in the same cell. */
  public static int next(int side) {
    return side & ~3 | side + 1 & 3;
  }

  /** The side that precedes in the same cell. */
  public static int previous(int side) {
    return side & ~3 | side + 3 & 3;
  }

  public int from(int side) {
    return corners[side];
  }

  public int to(int side) {
    return corners[next(side)];
  }

  /** The same edge in the neighbouring cell, or -1 on the boundary. */
  public int opposite(int side) {
    return opposite[side];
  }

  /** The side that runs from one node to another, or -1. */
  public int side(int from, int to) {
    for (int i = firstSide[from]; i < firstSide[from + 1]; i++) {
      if (to(sidesByNode[i]) == to) {
        return sidesByNode[i];
      }
    }
    return -1;
  }

  /** The number of cells with a corner at the node. */
  public int valence(int node) {
    return firstSide[node + 1] - firstSide[node];
  }

  /** One of the sides that start at the node, for k below its valence, in no particular order. */
  public int sideAt(int node, int k) {
    return sidesByNode[firstSide[node] + k];
  }

  public boolean isBoundary(int node) {
    return boundary[node];
  }

  /** Whether the node is an interior vertex that does not have four cells. */
  public boolean isSingular(int node) {
    return !boundary[node] && valence(node) != 4 && valence(node) != 0;
  }

  public int singularCount() {
    int count = 0;
    for (int node = 0; node < boundary.length; node++) {
      count += isSingular(node) ? 1 : 0;
    }
    return count;
  }

  /** A side that has no length or that two cells run along in the same direction, or -1. */
  public int overlappingSide() {
    return overlap;
  }

  /** The boundary side that follows a boundary side, round the same fan of cells. */
  public int nextOnBoundary(int side) {
    int following = next(side);
    while (opposite[following] >= 0) {
      following = next(opposite[following]);
    }
    return following;
  }

  /** The boundary as loops of sides, with the mesh on their left. Empty if sides overlap. */
  public List<int[]> boundaryLoops() {
    List<int[]> loops = new ArrayList<>();
    BitSet seen = new BitSet();
    for (int first = 0; first < corners.length && overlap < 0; first++) {
      if (opposite[first] < 0 && !seen.get(first)) {
        Ints loop = new Ints();
        for (int side = first; !seen.get(side); side = nextOnBoundary(side)) {
          seen.set(side);
          loop.add(side);
        }
        loops.add(loop.toArray());
      }
    }
    return loops;
  }
}
