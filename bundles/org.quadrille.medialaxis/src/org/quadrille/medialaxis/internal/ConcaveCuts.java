package org.quadrille.medialaxis.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.internal.layout.Layout;
import org.quadrille.mesh.internal.outline.Outline;
import org.quadrille.mesh.internal.outline.Tracks;
import org.quadrille.progress.Progress;

/**
 * Cuts from concave corners until none is left (Bai, section 3.2.1). Loose points, the tips of
 * embedded edges and the user's block corners are treated in the same way.
 */
final class ConcaveCuts {
  /** Up to this angle a corner may stay flat, if every cut would strain the cells more. */
  private static final double MAY_STAY = Math.toRadians(245);

  /**
   * What it is worth to do without a cut at such a corner, which often brings a singular vertex.
   */
  private static final double SPARED = 0.12;

  /** The cost of a cut that is e times as long as the way to the nearest other wall. */
  private static final double LENGTH = 0.12;

  /** The gain of a cut that serves two concave corners. */
  private static final double SHARED = 0.15;

  private final Cutter cutter;
  private final Layout layout;
  private final Map<Integer, List<Integer>> neighbours = new TreeMap<>();
  private final BitSet blockCorners = new BitSet();

  /** The Delaunay edges of the regions are among the cuts that are tried. */
  ConcaveCuts(Cutter cutter, Regions regions) {
    this.cutter = cutter;
    layout = cutter.layout();
    findBlockCorners();
    BitSet concave = new BitSet();
    IntStream.range(0, layout.vertexCount()).filter(this::needsCut).forEach(concave::set);
    concave.stream().forEach(vertex -> neighbours.put(vertex, new ArrayList<>()));
    for (int side = 0; side < regions.sideCount(); side++) {
      if (regions.isChord(side) && concave.get(regions.from(side))) {
        Objects.requireNonNull(neighbours.get(regions.from(side))).add(regions.to(side));
      }
    }
  }

  private void findBlockCorners() {
    Outline outline = layout.outline();
    for (Tracks.Place place : outline.pins().blockCorners()) {
      Vec2 point = outline.tracks().track(place.track()).point(place.s());
      IntStream.range(0, outline.points().size())
          .boxed()
          .min(Comparator.comparingDouble(vertex -> layout.point(vertex).distance(point)))
          .ifPresent(blockCorners::set);
    }
  }

  /** Makes the cuts, the best first. Tells whether there was any concave corner. */
  boolean cutAll(Progress progress) {
    // A tip of 360° may take three cuts, and a loose point one more.
    for (int round = 0; round < 4; round++) {
      List<Cut> planned = new ArrayList<>();
      neighbours.keySet().forEach(vertex -> best(vertex).ifPresent(planned::add));
      planned.sort(Cut.CHEAPEST);
      for (Cut plan : planned) {
        progress.checkCancelled();
        best(plan.from()).ifPresent(this::makeOrFlatten);
      }
    }
    return !neighbours.isEmpty();
  }

  private void makeOrFlatten(Cut cut) {
    int wedge = cutter.wedge(cut.from(), cut.end());
    if (wedge >= 0
        && !blockCorners.get(cut.from())
        && layout.angle(wedge) < MAY_STAY
        && Cutter.strain(layout.angle(wedge), 2)
            < Cutter.strain(layout.angle(wedge), 3) + cut.cost() + SPARED) {
      layout.setWedgeCells(wedge, 2);
    } else {
      cutter.make(cut);
    }
  }

  private boolean needsCut(int vertex) {
    int[] around = layout.around(vertex);
    return around.length == 0 || Arrays.stream(around).anyMatch(this::isConcave);
  }

  private boolean isConcave(int wedge) {
    int vertex = layout.from(wedge);
    return layout.wedgeCells(wedge) > 2
        || layout.wedgeCells(wedge) == 2
            && blockCorners.get(vertex)
            && layout.around(vertex).length == 2;
  }

  private Optional<Cut> best(int vertex) {
    if (!needsCut(vertex)) {
      return Optional.empty();
    }
    Vec2 start = layout.point(vertex);
    List<Cut> cuts = new ArrayList<>();
    for (int other : neighbours.getOrDefault(vertex, List.of())) {
      cuts.add(cutter.between(vertex, other));
    }
    for (int wedge : layout.around(vertex)) {
      if (isConcave(wedge)) {
        directions(wedge).forEach(direction -> cuts.addAll(cutter.along(vertex, direction)));
      }
    }
    cuts.removeIf(cut -> !Double.isFinite(cut.cost()) || !leavesConcave(vertex, cut.end()));
    double size = cutter.size(vertex);
    double nearest = cuts.stream().mapToDouble(cut -> start.distance(cut.end())).min().orElse(0);
    cuts.replaceAll(
        cut ->
            cut.dearer(
                LENGTH * Math.log((size + start.distance(cut.end())) / (size + nearest))
                    - (cut.to() >= 0 && leavesConcave(cut.to(), start) ? SHARED : 0)));
    return cutter.best(cuts);
  }

  private boolean leavesConcave(int vertex, Vec2 target) {
    int wedge = cutter.wedge(vertex, target);
    return wedge < 0 || isConcave(wedge);
  }

  /** The directions that share a wedge equally, and some on either side of them. */
  private List<Vec2> directions(int wedge) {
    List<Vec2> directions = new ArrayList<>();
    int cells = layout.wedgeCells(wedge);
    double step = layout.angle(wedge) / cells;
    for (int k = 1; k < cells; k++) {
      for (double offset : new double[] {0, -0.1, 0.1, -0.22, 0.22}) {
        directions.add(Vec2.polar(layout.along(wedge).angle() + (k + offset) * step));
      }
    }
    return directions;
  }
}
