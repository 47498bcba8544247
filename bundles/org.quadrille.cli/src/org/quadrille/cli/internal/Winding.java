package org.quadrille.cli.internal;

import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.QuadMesh;

/** Other tools wind cells as the outline was drawn, which may be clockwise throughout. */
final class Winding {
  private Winding() {}

  static boolean isClockwise(QuadMesh mesh) {
    double area = 0;
    for (int cell = 0; mesh.dimension() == 2 && cell < mesh.cellCount(); cell++) {
      area += diagonal(mesh, cell, 0).cross(diagonal(mesh, cell, 1));
    }
    return area < 0;
  }

  /** The mesh itself or, if it runs clockwise, its mirror image. */
  static QuadMesh anticlockwise(QuadMesh mesh) {
    return isClockwise(mesh) ? mirrored(mesh) : mesh;
  }

  /** A planar mesh with every x negated, which is exact and its own inverse. */
  static QuadMesh mirrored(QuadMesh mesh) {
    double[] coordinates = mesh.coordinates().clone();
    for (int i = 0; i < coordinates.length; i += 2) {
      coordinates[i] = 0 - coordinates[i];
    }
    return mesh.withCoordinates(2, coordinates);
  }

  private static Vec2 diagonal(QuadMesh mesh, int cell, int corner) {
    return mesh.point(mesh.corner(cell, corner + 2)).minus(mesh.point(mesh.corner(cell, corner)));
  }
}
