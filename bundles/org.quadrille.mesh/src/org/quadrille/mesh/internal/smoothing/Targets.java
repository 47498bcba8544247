package org.quadrille.mesh.internal.smoothing;

import org.quadrille.mesh.SizeField;
import org.quadrille.mesh.Topology;
import org.quadrille.mesh.internal.Draft;

/**
 * What each cell should look like.
 *
 * @param lengths for each cell, the wanted length of its even sides and of its odd sides
 */
public record Targets(double[] lengths) {
  /** Where a side's wanted length is in the array. */
  static int index(int side) {
    return side >> 2 << 1 | side & 1;
  }

  /** Squares as large as the size field says, scaled together so that they fill the mesh's area. */
  public static Targets squares(Draft draft, SizeField size) {
    double[] lengths = new double[2 * draft.cellCount()];
    double cells = 0;
    for (int cell = 0; cell < draft.cellCount(); cell++) {
      lengths[2 * cell] = size.at(draft.centre(cell));
      lengths[2 * cell + 1] = lengths[2 * cell];
      cells += draft.area(cell) / (lengths[2 * cell] * lengths[2 * cell]);
    }
    double factor = Math.sqrt(Math.max(0.1, Math.min(10, cells / draft.cellCount())));
    for (int i = 0; i < lengths.length; i++) {
      lengths[i] *= factor;
    }
    return new Targets(lengths);
  }

  /** Rectangles as long and as wide as the cells are now, so that grading and layers survive. */
  public static Targets present(Draft draft) {
    double[] lengths = new double[2 * draft.cellCount()];
    int[] quads = draft.quads();
    for (int side = 0; side < quads.length; side++) {
      lengths[index(side)] +=
          draft.point(quads[side]).distance(draft.point(quads[Topology.next(side)])) / 2;
    }
    return new Targets(lengths);
  }

  /** The smallest target length round each node. */
  double[] nodeScales(Draft draft) {
    double[] scales = new double[draft.nodeCount()];
    for (int side = 0; side < draft.quads().length; side++) {
      int node = draft.quads()[side];
      double length = Math.min(lengths[side / 4 * 2], lengths[side / 4 * 2 + 1]);
      scales[node] = scales[node] == 0 ? length : Math.min(scales[node], length);
    }
    return scales;
  }
}
