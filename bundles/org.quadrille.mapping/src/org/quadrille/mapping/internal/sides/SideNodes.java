package org.quadrille.mapping.internal.sides;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.quadrille.geometry.EdgeUse;
import org.quadrille.geometry.Tolerances;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.internal.outline.Pins;
import org.quadrille.optimization.internal.Doubles;

/** Places nodes on a side, with one at each kink, change of name, pinned point and fixed node. */
public final class SideNodes {
  /** A joint that turns by more than this is made a node where the grid has room. */
  private static final double GENTLE = Math.toRadians(1);

  private final Side side;

  /** For each node that must be, whether it starts a stretch of exactly one cell. */
  private final NavigableMap<Double, Boolean> stations =
      new TreeMap<>(Map.of(0.0, false, 1.0, false));

  private final List<Double> gentleKinks = new ArrayList<>();

  public SideNodes(Side side, MeshRequest request) {
    this.side = side;
    Outline outline = side.outline();
    double snap = Tolerances.of(request.domain().bounds()).gap();
    List<Outline.Place> required = new ArrayList<>();
    request.pinned().forEach(point -> required.add(outline.nearest(point, snap)));
    outline.joints().stream()
        .filter(joint -> joint.renamed() || Math.abs(joint.turn()) > Pins.CORNER)
        .forEach(joint -> required.add(joint.place()));
    for (int i = 0; i < side.pieces().size(); i++) {
      Side.Piece piece = side.pieces().get(i);
      EdgeUse use = outline.use(piece.index());
      if (request.fixedNodes().containsKey(use.edge())) {
        fix(i, request.fixedNodes().getOrDefault(use.edge(), new double[0]), use.forward());
        continue;
      }
      within(i, required.stream()).forEach(t -> stations.putIfAbsent(t, false));
      gentleKinks.addAll(
          within(
              i,
              outline.joints().stream()
                  .filter(joint -> Math.abs(joint.turn()) > GENTLE)
                  .map(Outline.Joint::place)));
    }
  }

  private List<Double> within(int index, Stream<Outline.Place> places) {
    Side.Piece piece = side.pieces().get(index);
    return places
        .filter(
            place ->
                place.curve() == piece.index()
                    && place.t() >= piece.from()
                    && place.t() < piece.to())
        .map(place -> side.parameter(index, place.t()))
        .toList();
  }

  private void fix(int index, double[] nodes, boolean forward) {
    Side.Piece piece = side.pieces().get(index);
    for (double node : nodes) {
      double t = forward ? node : 1 - node;
      if (t > piece.from() + 1e-9 && t < piece.to() - 1e-9) {
        stations.put(side.parameter(index, t), true);
      }
    }
    stations.put(side.parameter(index, piece.from()), true);
    stations.putIfAbsent(side.parameter(index, piece.to()), false);
  }

  public Side side() {
    return side;
  }

  /** The fewest cells that the side can have. */
  public int least() {
    return stations.size() - 1;
  }

  /** Whether the side must have exactly {@link #least} cells. */
  public boolean isFixed() {
    return !stations.headMap(1.0).containsValue(false);
  }

  public boolean hasFixedNodes() {
    return stations.containsValue(true);
  }

  /** The rising parameters of the nodes for a number of cells, spaced evenly in a measure. */
  public double[] place(int cells, Measure measure) {
    if (cells < least() || isFixed() && cells != least()) {
      throw new MeshingException(
          "the side from "
              + side.point(0)
              + " to "
              + side.point(1)
              + " needs "
              + (isFixed() ? "exactly " : "at least ")
              + least()
              + " cells for its corners and fixed nodes, but the grid gives it "
              + cells);
    }
    NavigableMap<Double, Boolean> kept = new TreeMap<>(stations);
    if (3 * gentleKinks.size() <= cells - least()) {
      gentleKinks.forEach(t -> kept.putIfAbsent(t, false));
    }
    double[] at = kept.keySet().stream().mapToDouble(t -> t).toArray();
    double[] amounts = Arrays.stream(at).map(measure::amountAt).toArray();
    int[] counts = share(cells, amounts, List.copyOf(kept.values()));
    Doubles nodes = new Doubles();
    for (int i = 0; i < counts.length; i++) {
      nodes.add(at[i]);
      for (int k = 1; k < counts[i]; k++) {
        nodes.add(measure.parameterAt(amounts[i] + (amounts[i + 1] - amounts[i]) * k / counts[i]));
      }
    }
    nodes.add(1);
    return nodes.toArray();
  }

  /** Gives each stretch one cell, and every further cell to the stretch whose cells are longest. */
  private static int[] share(int cells, double[] amounts, List<Boolean> single) {
    int[] counts = new int[amounts.length - 1];
    Arrays.fill(counts, 1);
    for (int given = counts.length; given < cells; given++) {
      int best = 0;
      double longest = -1;
      for (int i = 0; i < counts.length; i++) {
        double length = (amounts[i + 1] - amounts[i]) / (counts[i] + 0.5);
        if (!single.get(i) && length > longest) {
          longest = length;
          best = i;
        }
      }
      counts[best]++;
    }
    return counts;
  }
}
