package org.quadrille.geometry.internal.arrangement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.DomainBuilder.OpenCurves;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Tolerances;
import org.quadrille.geometry.Vec2;
import org.quadrille.optimization.internal.DisjointSets;

/**
 * One try at turning a drawing into a domain. The first try moves nothing but loose ends, so a
 * clean drawing keeps its finest detail. Only if that fails, or leaves slivers and near misses that
 * rounding would explain, does a second try snap together all that is within the tolerance for
 * gaps.
 */
public final class Attempt {
  private final Drawing drawing;
  private final Network network;
  private final Cells cells;
  private final Domain domain;
  private final List<String> warnings = new ArrayList<>();

  private Attempt(Drawing drawing, Tolerances tolerances, double snap, double gap) {
    this.drawing = drawing;
    network = new Network(drawing, snap, tolerances.coincident() / 4);
    warnings.addAll(new GapCloser(network, gap, 5 * tolerances.gap()).close());
    Faults.refuseOpenRegions(drawing, network);
    List<Integer> ends = OpenChains.ends(drawing, network);
    List<Vec2> places = ends.stream().map(network.vertices::get).toList();
    if (!ends.isEmpty()) {
      if (drawing.openCurves == OpenCurves.REFUSE) {
        throw Faults.open(places);
      }
      Set<Piece> chains = OpenChains.embed(network, ends);
      if (drawing.openCurves == OpenCurves.SKIP) {
        network.pieces.removeAll(chains);
        warnings.add("skipped open curves that end at " + Faults.listed(places));
      }
    }
    Faults.refuseCrossings(network);
    cells =
        new Cells(
            network.pieces.stream().filter(piece -> !piece.embedded).toList(), network.vertices);
    List<Vec2> outside = places.stream().filter(end -> cells.locate(end) == 0).toList();
    if (!outside.isEmpty() && (drawing.openCurves == OpenCurves.EMBED || cells.count() == 1)) {
      throw Faults.open(outside);
    }
    Assembly assembly = new Assembly(drawing, network, cells);
    domain = assembly.domain();
    report(assembly.strays, tolerances);
  }

  /** The better try. Throws {@link InputException} if both fail. */
  public static Attempt best(Drawing drawing, Tolerances tolerances, double gap) {
    double snap = Math.min(gap, tolerances.gap());
    if (snap <= tolerances.coincident()) {
      return new Attempt(drawing, tolerances, tolerances.coincident(), gap);
    }
    Attempt exact;
    try {
      exact = new Attempt(drawing, tolerances, tolerances.coincident(), gap);
    } catch (InputException e) {
      return new Attempt(drawing, tolerances, snap, gap);
    }
    try {
      return exact.hasSlivers(snap) || exact.hasNearMisses(snap)
          ? new Attempt(drawing, tolerances, snap, gap)
          : exact;
    } catch (InputException e) {
      return exact;
    }
  }

  public Domain domain() {
    return domain;
  }

  public List<String> warnings() {
    return warnings;
  }

  private void report(List<Vec2> strays, Tolerances tolerances) {
    if (network.widestWeld > tolerances.coincident()) {
      warnings.add("joined ends that were up to " + Faults.length(network.widestWeld) + " apart");
    }
    if (network.duplicates > 0) {
      warnings.add("merged " + counted(network.duplicates, "duplicate curve"));
    }
    if (network.specks > 0) {
      warnings.add("dropped " + counted(network.specks, "curve") + " of no length");
    }
    if (!strays.isEmpty()) {
      warnings.add("left out curves or points that lie in no face, at " + Faults.listed(strays));
    }
  }

  private static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Whether a long cell is thinner than the width, or a piece between long ones is shorter. */
  private boolean hasSlivers(double width) {
    for (List<Loop> loops : cells.loops.subList(1, cells.count())) {
      double length = loops.stream().mapToDouble(loop -> loop.length).sum();
      double area = loops.stream().mapToDouble(loop -> loop.area).sum();
      if (length > 100 * width && 2 * area < width * length) {
        return true;
      }
      int[] halves = loops.stream().flatMapToInt(loop -> Arrays.stream(loop.halves)).toArray();
      for (int i = 0; i < halves.length; i++) {
        double own = length(halves, i);
        if (own < width && 100 * own < Math.min(length(halves, i + 1), length(halves, i - 1))) {
          return true;
        }
      }
    }
    return false;
  }

  private double length(int[] halves, int i) {
    return cells.pieces.get(halves[Math.floorMod(i, halves.length)] / 2).length();
  }

  /** Whether a vertex is within the width of a curve of another outline or region. */
  private boolean hasNearMisses(double width) {
    DisjointSets outlines = new DisjointSets(network.vertices.count());
    network.pieces.forEach(piece -> outlines.union(piece.from, piece.to));
    ChordIndex index = new ChordIndex(network.pieces);
    for (Piece piece : network.pieces) {
      int owner = drawing.stroke(piece.traces[0]).owner();
      for (int vertex : new int[] {piece.from, piece.to}) {
        Vec2 point = network.vertices.get(vertex);
        for (Chord chord : index.near(point, width)) {
          Piece other = chord.piece;
          boolean foreign =
              !drawing.owns(owner, other)
                  || owner < 0 && outlines.find(other.from) != outlines.find(vertex);
          if (foreign
              && other.from != vertex
              && other.to != vertex
              && other.distance(point) <= width) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
