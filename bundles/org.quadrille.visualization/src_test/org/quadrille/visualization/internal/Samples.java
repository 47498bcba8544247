package org.quadrille.visualization.internal;

import java.util.Arrays;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.visualization.Scene;

/** Meshes to draw. */
final class Samples {
  private Samples() {}

  /** The unit square in n by n cells. */
  static QuadMesh grid(int n) {
    double[] xy = new double[2 * (n + 1) * (n + 1)];
    Arrays.setAll(xy, i -> (double) (i % 2 == 0 ? i / 2 % (n + 1) : i / 2 / (n + 1)) / n);
    int[] around = {0, 1, n + 2, n + 1};
    int[] corners = new int[4 * n * n];
    Arrays.setAll(corners, i -> i / 4 + i / 4 / n + around[i % 4]);
    return new QuadMesh(2, xy, corners);
  }

  /** A triangle in three cells round one singular vertex, node 6. */
  static QuadMesh triangle() {
    double[] xy = {0, 0, 3, 0, 6, 0, 4.5, 2.5, 3, 5, 1.5, 2.5, 3, 1.7};
    return new QuadMesh(2, xy, new int[] {0, 1, 6, 5, 2, 3, 6, 1, 4, 5, 6, 3});
  }

  static Scene scene(QuadMesh mesh) {
    return new Scene(new MeshResult(mesh, "test"));
  }
}
