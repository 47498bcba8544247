package org.quadrille.io.internal.solvers;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.quadrille.geometry.InputException;
import org.quadrille.mesh.QuadMesh;

/** Cells of four or eight nodes, as structural solvers have them. Centre nodes are left out. */
final class Serendipity {
  private final QuadMesh mesh;
  private final BitSet centres = new BitSet();

  Serendipity(QuadMesh mesh, String format) {
    if (mesh.order() > 2) {
      throw new InputException(
          format
              + " has cells of order 1 and 2, not "
              + mesh.order()
              + "; use --order 2, or write .msh or .vtu");
    }
    this.mesh = mesh;
    for (int cell = 0; cell < mesh.cellCount() && mesh.order() == 2; cell++) {
      centres.set(mesh.node(cell, 1, 1));
    }
  }

  IntStream nodes() {
    return IntStream.range(0, mesh.nodeCount()).filter(node -> !centres.get(node));
  }

  int nodesPerCell() {
    return 4 * mesh.order();
  }

  /** The corners, and then the middles of the sides. */
  int node(int cell, int k) {
    return k < 4 ? mesh.corner(cell, k) : mesh.sideNode(4 * cell + k - 4, 1);
  }
}
