package org.quadrille.quadmesh.internal.fill;

import java.util.Arrays;
import org.quadrille.optimization.internal.Ints;

/** An anticlockwise loop of nodes, with the number of cells that each should have inside it. */
public record Loop(int[] nodes, int[] wedges) {
  public int size() {
    return nodes.length;
  }

  /** The node at a position, taken round and round. */
  public int node(int position) {
    return nodes[Math.floorMod(position, nodes.length)];
  }

  /** Whether a grid or a star fills the loop, so that there is only one way to do it. */
  public boolean fitsPattern() {
    return Sides.of(this).cells() > 0;
  }

  /** About how many singular vertices a filling will have. */
  public int expectedSingular() {
    return (int) Sides.of(this).difficulty();
  }

  /** The positions whose wedge is not flat, rising. */
  int[] bends() {
    Ints bends = new Ints();
    for (int i = 0; i < wedges.length; i++) {
      if (wedges[i] != 2) {
        bends.add(i);
      }
    }
    return bends.toArray();
  }

  /** The nodes over a number of edges from a position. */
  int[] stretch(int start, int edges) {
    int[] stretch = new int[edges + 1];
    Arrays.setAll(stretch, i -> node(start + i));
    return stretch;
  }

  /** The loop from one position on to another, and back along the inner nodes of a cut. */
  Loop part(int from, int to, int fromWedge, int toWedge, int[] inner) {
    int edges = Math.floorMod(to - from, size());
    int[] partNodes = new int[edges + 1 + inner.length];
    int[] partWedges = new int[partNodes.length];
    Arrays.setAll(partNodes, i -> i <= edges ? node(from + i) : inner[i - edges - 1]);
    Arrays.setAll(partWedges, i -> i < edges ? wedges[(from + i) % size()] : 2);
    partWedges[0] = fromWedge;
    partWedges[edges] = toWedge;
    return new Loop(partNodes, partWedges);
  }
}
