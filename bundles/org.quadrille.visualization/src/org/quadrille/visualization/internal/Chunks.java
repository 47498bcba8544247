package org.quadrille.visualization.internal;

import java.util.Arrays;
import org.quadrille.geometry.Vec3;
import org.quadrille.mesh.QuadMesh;

/** Boxes round runs of consecutive cells, so that a close view skips most of a large mesh. */
final class Chunks {
  static final int CELLS = 64;

  private final double[][] boxes;

  Chunks(QuadMesh mesh) {
    boxes = new double[(mesh.cellCount() + CELLS - 1) / CELLS][];
    Arrays.setAll(boxes, chunk -> box(mesh, chunk));
  }

  int count() {
    return boxes.length;
  }

  /** Whether any of a chunk may show between two rows of pixels. */
  boolean shows(int chunk, View view, int top, int bottom) {
    double[] box = boxes[chunk];
    Vec3 low = new Vec3(box[0], box[1], box[2]);
    Vec3 half = new Vec3(box[3], box[4], box[5]).minus(low).times(0.5);
    Vec3 middle = view.project(low.plus(half));
    // The excess covers curved sides that bulge between their nodes.
    double across = 1.1 * view.scale() * reach(half, view.right());
    double down = 1.1 * view.scale() * reach(half, view.up());
    return middle.x() + across >= 0
        && middle.x() - across <= view.width()
        && middle.y() + down >= top
        && middle.y() - down <= bottom;
  }

  private static double reach(Vec3 half, Vec3 axis) {
    return half.dot(new Vec3(Math.abs(axis.x()), Math.abs(axis.y()), Math.abs(axis.z())));
  }

  private static double[] box(QuadMesh mesh, int chunk) {
    double[] box = new double[6];
    Arrays.fill(box, 0, mesh.dimension(), Double.POSITIVE_INFINITY);
    Arrays.fill(box, 3, 3 + mesh.dimension(), Double.NEGATIVE_INFINITY);
    int end = 4 * Math.min(mesh.cellCount(), (chunk + 1) * CELLS);
    for (int side = 4 * chunk * CELLS; side < end; side++) {
      for (int step = 0; step < mesh.order(); step++) {
        int first = mesh.dimension() * mesh.sideNode(side, step);
        for (int axis = 0; axis < mesh.dimension(); axis++) {
          box[axis] = Math.min(box[axis], mesh.coordinates()[first + axis]);
          box[3 + axis] = Math.max(box[3 + axis], mesh.coordinates()[first + axis]);
        }
      }
    }
    return box;
  }
}
