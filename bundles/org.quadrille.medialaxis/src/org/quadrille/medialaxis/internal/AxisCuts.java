package org.quadrille.medialaxis.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.quadrille.mesh.internal.layout.Layout;

/**
 * Cuts a patch without concave corners across its medial axis (Bai, section 3.2.2): behind round
 * tips, between junctions, and twice across a ring. Beyond the thesis, bent or waisted strips are
 * cut into short pieces, which adds no singular vertex but lets their counts follow their width.
 */
final class AxisCuts {
  /** The cost of four angles that are each 24° from a right angle. */
  private static final double ACROSS = 0.7;

  /** In radii: what must be left on the far side of a tip's cut, and on both sides in a strip. */
  private static final double LIMB = 1.2;

  private static final double STRIP = 1.4;
  private static final double SHORTEST_CELLS = 2.5;
  private static final double BENT = 0.4;

  private final Cutter cutter;
  private final MedialAxis axis;
  private final Regions regions;
  private final int[] patch;
  private final List<int[]> branches;

  AxisCuts(Cutter cutter, MedialAxis axis, int[] patch) {
    this.cutter = cutter;
    this.axis = axis;
    this.patch = patch;
    regions = axis.regions();
    branches = axis.branches(patch);
  }

  /** Makes the cuts of the first kind that the patch needs, and tells whether there was one. */
  boolean cut() {
    return makeAll(this::behindTip)
        || cutRing()
        || makeAll(this::betweenJunctions)
        || isBent() && makeAll(this::acrossStrip);
  }

  /** Makes the best cut of each branch. Poor ones wait, since the others may change the axis. */
  private boolean makeAll(Function<int[], List<Cut>> rule) {
    List<Cut> cuts = new ArrayList<>();
    for (int[] branch : branches) {
      rule.apply(branch).stream().min(Cut.CHEAPEST).ifPresent(cuts::add);
    }
    cuts.sort(Cut.CHEAPEST);
    boolean made = false;
    for (Cut cut : cuts) {
      Cut now = cutter.between(cut.from(), cut.to());
      if (now.cost() < (made ? ACROSS : 4 * ACROSS) && cutter.isClear(now)) {
        cutter.make(now);
        made = true;
      }
    }
    return made;
  }

  private Cut across(int chord) {
    return cutter.between(regions.from(chord), regions.to(chord));
  }

  private double length(int chord) {
    return regions.mesh().along(chord).length();
  }

  /** Chords with a T point beyond them, alone or beside one other end. The nearer the better. */
  private List<Cut> behindTip(int[] branch) {
    List<Cut> cuts = new ArrayList<>();
    for (int chord : branch) {
      for (int side : new int[] {chord, regions.across(chord)}) {
        if (axis.ends(side) <= 2
            && axis.corners(side) < axis.ends(side)
            && axis.reach(regions.across(side)) > LIMB) {
          Cut cut = across(side);
          if (cut.cost() < ACROSS) {
            cuts.add(cut.dearer(0.25 * axis.reach(side)));
          }
        }
      }
    }
    return cuts;
  }

  /** Cuts an axis that is one loop at its best chord, and again about opposite. */
  private boolean cutRing() {
    if (branches.size() != 1 || Arrays.stream(patch).noneMatch(this::isOnLoop)) {
      return false;
    }
    int[] ring = branches.get(0);
    Optional<Cut> first = cutter.best(betweenJunctions(ring));
    first.ifPresent(
        cut -> {
          cutter.make(cut);
          int at = 0;
          while (regions.from(ring[at]) != cut.from()) {
            at++;
          }
          int[] far =
              IntStream.range(at + ring.length * 2 / 5, at + ring.length * 3 / 5 + 1)
                  .map(i -> ring[i % ring.length])
                  .toArray();
          cutter.best(betweenJunctions(far)).ifPresent(cutter::make);
        });
    return first.isPresent();
  }

  private boolean isOnLoop(int side) {
    return axis.ends(side) == MedialAxis.MANY;
  }

  /** Chords with more than an E point on either side. The narrower the better. */
  private List<Cut> betweenJunctions(int[] branch) {
    double narrowest = Arrays.stream(branch).mapToDouble(this::length).min().orElse(1);
    return Arrays.stream(branch)
        .filter(chord -> axis.ends(chord) > 2 && axis.ends(regions.across(chord)) > 2)
        .mapToObj(chord -> across(chord).dearer(0.15 * Math.log(length(chord) / narrowest)))
        .toList();
  }

  private boolean isBent() {
    double turning = 0;
    for (int side : patch) {
      if (!regions.isChord(side) && !regions.startsAtCorner(side)) {
        Layout layout = cutter.layout();
        int wedge = cutter.wedge(regions.from(side), regions.mesh().centroid(side / 3));
        turning += Math.abs(Math.PI - layout.angle(wedge));
      }
    }
    return turning > BENT;
  }

  /** Chords that part a four-sided piece from the patch. The nearer the middle the better. */
  private List<Cut> acrossStrip(int[] branch) {
    List<Cut> cuts = new ArrayList<>();
    for (int chord : branch) {
      int back = regions.across(chord);
      double less = Math.min(axis.reach(chord), axis.reach(back));
      if ((axis.corners(chord) == 2 || axis.corners(back) == 2)
          && less > STRIP
          && less * length(chord) / 2 > SHORTEST_CELLS * cutter.size(regions.from(chord))) {
        Cut cut = across(chord);
        if (cut.cost() < ACROSS / 2) {
          cuts.add(cut.dearer(-0.15 * less / Math.max(axis.reach(chord), axis.reach(back))));
        }
      }
    }
    return cuts;
  }
}
