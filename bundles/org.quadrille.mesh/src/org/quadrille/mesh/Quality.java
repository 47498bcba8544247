package org.quadrille.mesh;

import java.util.Arrays;
import org.quadrille.geometry.Vec3;
import org.quadrille.mesh.internal.Corners;

/**
 * The quality of a mesh's cells, taken as straight-sided.
 *
 * @param inverted cells whose scaled Jacobian is not positive
 * @param aspect95 a cell's longest over its shortest edge, at the 95th percentile
 * @param sizeSpread the 95th over the 5th percentile of the root of cell area
 */
public record Quality(
    double minScaledJacobian,
    double meanScaledJacobian,
    int worstCell,
    int inverted,
    int singular,
    double aspect95,
    double sizeSpread) {
  public static Quality of(QuadMesh mesh) {
    int cells = mesh.cellCount();
    float[] aspects = new float[cells];
    double[] areas = new double[cells];
    double least = 1;
    double sum = 0;
    int worst = 0;
    int inverted = 0;
    for (int cell = 0; cell < cells; cell++) {
      double value = scaledJacobian(mesh, cell);
      sum += value;
      inverted += value > 0 ? 0 : 1;
      if (value < least) {
        least = value;
        worst = cell;
      }
      aspects[cell] = (float) aspect(mesh, cell);
      areas[cell] = normal(mesh, cell).length();
    }
    if (cells == 0) {
      return new Quality(0, 0, 0, 0, 0, 1, 1);
    }
    Arrays.sort(aspects);
    Arrays.sort(areas);
    int low = (int) Math.round(0.05 * (cells - 1));
    int high = cells - 1 - low;
    return new Quality(
        least,
        sum / cells,
        worst,
        inverted,
        new Topology(mesh).singularCount(),
        aspects[high],
        Math.sqrt(areas[high] / Math.max(areas[low], Double.MIN_NORMAL)));
  }

  /**
   * The smallest, over a cell's corners, of cross(a, b) / (|a| |b|) for the edges a and b that
   * leave the corner. In space the cross product is taken along the normal at the cell's centre.
   */
  public static double scaledJacobian(QuadMesh mesh, int cell) {
    if (mesh.dimension() == 2) {
      return Corners.leastSine(mesh.coordinates(), mesh.corners(), cell);
    }
    Vec3 up = normal(mesh, cell).unit();
    double least = 1;
    for (int k = 0; k < 4; k++) {
      Vec3 a = span(mesh, cell, k, k + 1);
      Vec3 b = span(mesh, cell, k, k + 3);
      double lengths = Math.sqrt(a.dot(a) * b.dot(b));
      least = Math.min(least, lengths > 0 ? a.cross(b).dot(up) / lengths : 0);
    }
    return least;
  }

  /** A cell's longest edge over its shortest. */
  public static double aspect(QuadMesh mesh, int cell) {
    double longest = 0;
    double shortest = Double.POSITIVE_INFINITY;
    for (int k = 0; k < 4; k++) {
      Vec3 edge = span(mesh, cell, k, k + 1);
      longest = Math.max(longest, edge.dot(edge));
      shortest = Math.min(shortest, edge.dot(edge));
    }
    return Math.sqrt(longest / Math.max(shortest, Double.MIN_NORMAL));
  }

  private static Vec3 normal(QuadMesh mesh, int cell) {
    return span(mesh, cell, 0, 2).cross(span(mesh, cell, 1, 3));
  }

  private static Vec3 span(QuadMesh mesh, int cell, int from, int to) {
    int a = mesh.corner(cell, from);
    int b = mesh.corner(cell, to);
    return new Vec3(mesh.x(b) - mesh.x(a), mesh.y(b) - mesh.y(a), mesh.z(b) - mesh.z(a));
  }
}
