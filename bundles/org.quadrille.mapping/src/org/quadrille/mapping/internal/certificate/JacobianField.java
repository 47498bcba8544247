package org.quadrille.mapping.internal.certificate;

import java.util.Arrays;
import org.quadrille.mapping.internal.sides.Grids;
import org.quadrille.mesh.QuadMesh;

/**
 * A map's scaled Jacobian, sampled for a picture.
 *
 * @param grid the image of a uniform grid, folded where the map is
 * @param values for each cell, the least scaled Jacobian of the map at its corners
 */
public record JacobianField(QuadMesh grid, double[] values) {
  /** Samples the map with a number of cells each way. */
  public static JacobianField of(PlaneMap map, int cells) {
    Span u = Span.whole(map.spansU());
    Span v = Span.whole(map.spansV());
    double[] xy = new double[2 * (cells + 1) * (cells + 1)];
    boolean mirrored = map instanceof PatchMap patch && patch.isClockwise();
    double[] atNodes = new double[xy.length / 2];
    for (int node = 0; node < atNodes.length; node++) {
      int row = mirrored ? cells - node / (cells + 1) : node / (cells + 1);
      PlaneMap.Frame frame =
          map.at(u.at((double) (node % (cells + 1)) / cells), v.at((double) row / cells));
      xy[2 * node] = frame.point().x();
      xy[2 * node + 1] = frame.point().y();
      atNodes[node] = frame.scaledJacobian();
    }
    int[] corners = Grids.cells(cells, cells);
    double[] values = new double[cells * cells];
    Arrays.fill(values, 1);
    for (int i = 0; i < corners.length; i++) {
      values[i / 4] = Math.min(values[i / 4], atNodes[corners[i]]);
    }
    return new JacobianField(new QuadMesh(2, xy, corners), values);
  }
}
