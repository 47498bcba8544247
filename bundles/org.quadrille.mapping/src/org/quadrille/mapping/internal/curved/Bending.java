package org.quadrille.mapping.internal.curved;

import org.quadrille.geometry.Vec2;
import org.quadrille.optimization.internal.Doubles;
import org.quadrille.optimization.internal.Ints;

/**
 * Carries the bulge of each curved side up the column of cells that stands on it, fading with
 * distance. Cells far thinner than the bulge, as in a boundary layer, then bend together.
 */
final class Bending {
  /** The bulge fades over this many times its height, so no cell loses much of its thickness. */
  private static final double REACH = 8;

  private Bending() {}

  static void carry(CurvedDraft draft, SideCurves curves, int wall) {
    int order = draft.order;
    Vec2 chord = draft.chord(wall);
    Vec2[] shape = new Vec2[order];
    double height = 0;
    for (int step = 1; step < order; step++) {
      Vec2 bulge = draft.bulge(wall, step);
      shape[step] = new Vec2(chord.dot(bulge), chord.cross(bulge)).times(1 / chord.dot(chord));
      height = Math.max(height, bulge.length());
    }
    double reach = REACH * height;
    Ints column = new Ints();
    Doubles distances = new Doubles();
    double distance = 0;
    for (int base = wall; distance < reach && column.size() < draft.mesh.cellCount(); ) {
      int top = base ^ 2;
      distance += thickness(draft, base, top);
      base = draft.topology.opposite(top);
      if (curves.has(top) || base < 0) {
        reach = Math.min(reach, distance);
      } else if (distance < reach) {
        column.add(base);
        distances.add(distance);
      }
    }
    for (int k = 0; k < column.size(); k++) {
      int side = column.get(k);
      Vec2 along = draft.chord(side).times(1 - distances.get(k) / reach);
      for (int step = 1; step < order; step++) {
        draft.setControl(
            side,
            step,
            draft
                .control(side, step)
                .plus(along.times(shape[step].x()))
                .plus(along.left().times(shape[step].y())));
      }
    }
  }

  private static double thickness(CurvedDraft draft, int base, int top) {
    Vec2 middle = draft.control(base, 0).plus(draft.chord(base).times(0.5));
    return Math.abs(
        draft
            .chord(base)
            .unit()
            .cross(draft.control(top, 0).plus(draft.chord(top).times(0.5)).minus(middle)));
  }
}
