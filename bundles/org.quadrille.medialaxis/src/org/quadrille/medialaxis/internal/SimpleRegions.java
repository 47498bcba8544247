package org.quadrille.medialaxis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quadrille.mesh.internal.layout.Layout;
import org.quadrille.optimization.internal.Ints;

/**
 * Cuts a region with 0, 1, 2, or 6 or more corners towards patches with 3, 4 or 5 (Bai, section
 * 3.3.1). The cut is the best by criterion 3.2 of those that bring both parts nearer that range.
 */
final class SimpleRegions {
  private static final int SAMPLES = 36;

  /** The weight on parting the region's outline unevenly. */
  private static final double UNEVEN = 0.25;

  private final Cutter cutter;
  private final Layout layout;
  private final int[] cycle;
  private final int[] cornersBefore;
  private final double[] lengthBefore;

  /** The region inside a cycle of half-edges. */
  SimpleRegions(Cutter cutter, int[] cycle) {
    this.cutter = cutter;
    this.cycle = cycle;
    layout = cutter.layout();
    cornersBefore = new int[cycle.length + 1];
    lengthBefore = new double[cycle.length + 1];
    for (int i = 0; i < cycle.length; i++) {
      cornersBefore[i + 1] = cornersBefore[i] + (layout.wedgeCells(cycle[i]) == 1 ? 1 : 0);
      lengthBefore[i + 1] = lengthBefore[i] + layout.along(cycle[i]).length();
    }
  }

  /** Makes one cut if the region needs it, and tells whether it did. */
  boolean cut() {
    int corners = cornersBefore[cycle.length];
    if (excess(corners) == 0) {
      return false;
    }
    int[] places = places();
    List<Cut> cuts = new ArrayList<>();
    for (int a = 0; a < places.length; a++) {
      for (int b = a + 1; b < places.length; b++) {
        int i = places[a];
        int j = places[b];
        int inner = cornersBefore[j] - cornersBefore[i + 1] + 2;
        int outer = corners - (cornersBefore[j + 1] - cornersBefore[i]) + 2;
        if (Math.max(excess(inner), excess(outer)) < excess(corners) && faceEachOther(i, j)) {
          double balance = 2 * (lengthBefore[j] - lengthBefore[i]) / lengthBefore[cycle.length] - 1;
          cuts.add(
              cutter
                  .between(layout.from(cycle[i]), layout.from(cycle[j]))
                  .dearer(UNEVEN * balance * balance));
        }
      }
    }
    Optional<Cut> best = cutter.best(cuts);
    best.ifPresent(cutter::make);
    return best.isPresent();
  }

  private static int excess(int corners) {
    return Math.max(0, Math.max(3 - corners, corners - 5));
  }

  /** Where a cut may end: the stops, and vertices spread along the sides between them. */
  private int[] places() {
    Ints places = new Ints();
    int stride = cycle.length / SAMPLES + 1;
    for (int i = 0; i < cycle.length; i++) {
      int before = (i + cycle.length - 2) % cycle.length;
      if (i % stride == 0
          || layout.wedgeCells(cycle[before]) == 1
          || cycle.length < 10 * SAMPLES && cutter.isStop(layout.from(cycle[i]))) {
        places.add(i);
      }
    }
    return places.toArray();
  }

  private boolean faceEachOther(int i, int j) {
    int from = layout.from(cycle[i]);
    int to = layout.from(cycle[j]);
    return from != to
        && cutter.wedge(from, layout.point(to)) == cycle[i]
        && cutter.wedge(to, layout.point(from)) == cycle[j];
  }
}
