package org.quadrille.medialaxis.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.quadrille.geometry.internal.Triangulation;
import org.quadrille.mesh.Figure;
import org.quadrille.mesh.internal.layout.Layout;
import org.quadrille.progress.Progress;

/**
 * Cuts a layout into patches with three, four or five corners, by the medial axis method of Tam and
 * Armstrong (1991) as completed by Bai (2016, chapter 3). A patch that no cut improves is left as
 * it is.
 */
public final class MedialCuts {
  private static final int MAX_ROUNDS = 60;
  private static final int REFINEMENTS = 2;

  /** An edge that subtends more than this is too long for the gap that it faces. */
  private static final double WIDE = Math.toRadians(50);

  private final Layout layout;
  private final Cutter cutter;
  private final Progress progress;

  private MedialCuts(Layout layout, Progress progress) {
    this.layout = layout;
    this.progress = progress;
    cutter = new Cutter(layout);
  }

  /** Adds the cuts, and returns pictures of the triangulation and the medial axis. */
  public static List<Figure> cut(Layout layout, Progress progress) {
    return new MedialCuts(layout, progress).run();
  }

  private List<Figure> run() {
    Regions regions = new Regions(layout, layout::isInside, progress);
    for (int round = 0; round < REFINEMENTS && refine(regions); round++) {
      regions = new Regions(layout, layout::isInside, progress);
    }
    List<Figure> figures =
        List.of(
            new Figure("triangulation", "Triangulation", regions.mesh().edges()),
            new MedialAxis(regions, layout.outline().size()).figure());
    if (new ConcaveCuts(cutter, regions).cutAll(progress)) {
      regions = new Regions(layout, layout::isInside, progress);
    }
    for (int round = 0; round < MAX_ROUNDS; round++) {
      BitSet open = cutEachPatch(regions);
      if (open.isEmpty()) {
        break;
      }
      regions = new Regions(layout, open::get, progress);
    }
    return figures;
  }

  /** Halves the edges along narrow gaps, so that chords can cross those squarely. */
  private boolean refine(Regions regions) {
    BitSet edges = new BitSet();
    for (int side = 0; side < regions.sideCount(); side++) {
      if (!regions.isChord(side) && regions.mesh().angle(Triangulation.previous(side)) > WIDE) {
        edges.set(regions.wedge(side) / 2);
      }
    }
    edges.stream().forEach(edge -> cutter.split(2 * edge, 0.5));
    return !edges.isEmpty();
  }

  /** Cuts where it can, and returns the half-edges round the patches that result. */
  private BitSet cutEachPatch(Regions regions) {
    MedialAxis axis = new MedialAxis(regions, layout.outline().size());
    BitSet open = new BitSet();
    for (int[] patch : regions.patches()) {
      progress.checkCancelled();
      int firstNew = layout.halfCount();
      int[] rim =
          Arrays.stream(patch).filter(side -> !regions.isChord(side)).map(regions::wedge).toArray();
      if (new AxisCuts(cutter, axis, patch).cut() || cutSimple(rim)) {
        Arrays.stream(rim).forEach(open::set);
        open.set(firstNew, layout.halfCount());
      }
    }
    return open;
  }

  private boolean cutSimple(int[] rim) {
    int[] cycle = layout.cycle(rim[0]);
    return cycle.length == rim.length && new SimpleRegions(cutter, cycle).cut();
  }
}
