package org.quadrille.visualization.internal;

import java.util.stream.IntStream;
import org.quadrille.geometry.Vec3;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.visualization.Scene;

/** Points of a mesh's cells, curved or straight. */
public final class Cells {
  private Cells() {}

  public static Vec3 point(QuadMesh mesh, int node) {
    return new Vec3(mesh.x(node), mesh.y(node), mesh.z(node));
  }

  /** The image of (u, v), in the unit square, under a cell's map. */
  public static Vec3 point(QuadMesh mesh, int cell, double u, double v) {
    int order = mesh.order();
    Vec3 sum = Vec3.ZERO;
    for (int j = 0; j <= order; j++) {
      double row = lagrange(order, j, v);
      for (int i = 0; i <= order && row != 0; i++) {
        sum = sum.plus(point(mesh, mesh.node(cell, i, j)).times(row * lagrange(order, i, u)));
      }
    }
    return sum;
  }

  /** The point a share of the way along a side. */
  static Vec3 along(QuadMesh mesh, int side, double share) {
    Vec3 sum = Vec3.ZERO;
    for (int i = 0; i <= mesh.order(); i++) {
      sum = sum.plus(point(mesh, mesh.sideNode(side, i)).times(lagrange(mesh.order(), i, share)));
    }
    return sum;
  }

  /** The distance between the ends of a side. */
  static double length(QuadMesh mesh, int side) {
    return point(mesh, mesh.corner(side / 4, side))
        .minus(point(mesh, mesh.corner(side / 4, side + 1)))
        .length();
  }

  /** How many straight pieces make a side of some pixels' length look smooth. */
  static int pieces(QuadMesh mesh, double pixels) {
    return mesh.order() == 1 ? 1 : (int) Math.min(24, 1 + pixels / 6);
  }

  /** The sides on the mesh's boundary. */
  static int[] boundary(Scene scene) {
    return scene.derived(
        "boundary",
        int[].class,
        () -> sides(scene).filter(side -> scene.topology().opposite(side) < 0).toArray());
  }

  static IntStream sides(Scene scene) {
    return IntStream.range(0, 4 * scene.mesh().cellCount());
  }

  private static double lagrange(int order, int index, double t) {
    double product = 1;
    for (int k = 0; k <= order; k++) {
      product *= k == index ? 1 : (t * order - k) / (index - k);
    }
    return product;
  }
}
