package org.quadrille.cli.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.quadrille.mesh.QuadMesh;

/** Other tools wind cells as the outline was drawn, which may be clockwise throughout. */
final class Winding {
  private Winding() {}

  /**
   * The same planar mesh if it runs anticlockwise on the whole; otherwise each cell turned over.
   */
  static QuadMesh anticlockwise(QuadMesh mesh) {
    double area = 0;
    for (int cell = 0; mesh.dimension() == 2 && cell < mesh.cellCount(); cell++) {
      area += Reports.areaVector(mesh, cell).z();
    }
    return area < 0 ? turnedOver(mesh) : mesh;
  }

  /** Swaps each cell's two directions, which takes its side k to side 3 - k. */
  private static QuadMesh turnedOver(QuadMesh mesh) {
    int[] corners = new int[4 * mesh.cellCount()];
    Arrays.setAll(corners, i -> mesh.corner(i / 4, -i));
    QuadMesh turned = new QuadMesh(2, mesh.coordinates(), corners);
    if (mesh.order() > 1) {
      int row = mesh.order() + 1;
      int[] lattice = new int[row * row * mesh.cellCount()];
      Arrays.setAll(lattice, i -> mesh.node(i / (row * row), i / row % row, i % row));
      turned = turned.withLattice(mesh.order(), lattice);
    }
    List<QuadMesh.Group> edges = new ArrayList<>();
    for (QuadMesh.Group group : mesh.edgeGroups()) {
      int[] sides = Arrays.stream(group.members()).map(side -> side ^ 3).toArray();
      edges.add(new QuadMesh.Group(group.name(), sides));
    }
    return turned.withGroups(mesh.faceGroups(), edges).withPeriodicities(mesh.periodicities());
  }
}
