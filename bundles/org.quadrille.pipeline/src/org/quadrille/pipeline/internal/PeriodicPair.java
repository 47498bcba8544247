package org.quadrille.pipeline.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.quadrille.geometry.Affine;
import org.quadrille.geometry.Vec2;
import org.quadrille.pipeline.internal.plan.Piece;
import org.quadrille.pipeline.internal.plan.Plan;

/** Two named sets of edges, and the shift or turn that takes the first onto the second. */
public record PeriodicPair(String master, String copy, Affine map) {
  /** Names the edges of an entry, and finds the map between them. */
  static PeriodicPair of(Plan plan, Entry entry, int number) {
    if (entry.subject().isEmpty() || entry.value().isEmpty()) {
      throw entry.refuse("EDGES=EDGES");
    }
    String master = Selector.name(plan, entry, entry.subject(), "periodic_" + number + "_master");
    String copy = Selector.name(plan, entry, entry.value(), "periodic_" + number + "_copy");
    List<Piece> masters = plan.named(master);
    List<Piece> copies = plan.named(copy);
    if (Stream.concat(masters.stream(), copies.stream())
        .anyMatch(piece -> piece.isInner() || piece.has(master) && piece.has(copy))) {
      throw entry.fault("the two must be different parts of the boundary");
    }
    Affine shift = Affine.translation(Axes.centroid(copies).minus(Axes.centroid(masters)));
    return Stream.concat(Stream.of(shift), turns(masters, copies))
        .map(map -> new PeriodicPair(master, copy, map))
        .filter(
            pair ->
                lands(plan, masters, pair.map, copy)
                    && lands(plan, copies, pair.map.inverse(), master))
        .findFirst()
        .orElseThrow(
            () ->
                entry.fault(
                    "no shift or turn takes the first edges onto the second",
                    masters.get(0).at(0.5),
                    copies.get(0).at(0.5)));
  }

  /** The turns that take the masters' remotest vertex to a vertex as remote among the copies. */
  private static Stream<Affine> turns(List<Piece> masters, List<Piece> copies) {
    Vec2 from = Axes.centroid(masters);
    Vec2 to = Axes.centroid(copies);
    Vec2 arm = arms(masters, from).max(Comparator.comparingDouble(Vec2::length)).orElseThrow();
    return arms(copies, to)
        .filter(other -> Math.abs(other.length() - arm.length()) < 1e-5 * arm.length())
        .map(
            other ->
                Affine.translation(from.times(-1))
                    .then(Affine.rotation(arm.angleTo(other)))
                    .then(Affine.translation(to)));
  }

  private static Stream<Vec2> arms(List<Piece> pieces, Vec2 centre) {
    return pieces.stream()
        .flatMap(piece -> Stream.of(piece.from(), piece.to()))
        .map(vertex -> vertex.minus(centre));
  }

  /** Whether the pieces map onto the named ones, with the domain on the other side. */
  private static boolean lands(Plan plan, List<Piece> pieces, Affine map, String name) {
    for (Piece piece : pieces) {
      for (double t : new double[] {0.02, 0.31, 0.53, 0.77, 0.98}) {
        Optional<Plan.Foot> foot =
            plan.nearest(map.apply(piece.curve().point(t)), plan.tolerances().onCurve());
        if (foot.isEmpty()
            || !plan.pieces().get(foot.get().piece()).has(name)
            || map.applyLinear(inward(piece, t))
                    .dot(inward(plan.pieces().get(foot.get().piece()), foot.get().t()))
                > 0) {
          return false;
        }
      }
    }
    return true;
  }

  private static Vec2 inward(Piece piece, double t) {
    return piece.curve().tangent(t).left().times(piece.left() == Piece.OUTSIDE ? -1 : 1);
  }

  /** Whether a piece is one of the masters or one of the copies. */
  public boolean holds(Piece piece) {
    return piece.has(master) || piece.has(copy);
  }

  /** For each master piece by index, the half onto which the map takes its forward half. */
  public Map<Integer, Integer> images(Plan plan) {
    Map<Integer, Integer> images = new TreeMap<>();
    for (int i = 0; i < plan.pieces().size(); i++) {
      Piece piece = plan.pieces().get(i);
      Optional<Plan.Foot> foot =
          piece.has(master)
              ? plan.nearest(map.apply(piece.at(0.5)), plan.tolerances().gap())
              : Optional.empty();
      if (foot.isPresent() && plan.pieces().get(foot.get().piece()).has(copy)) {
        Piece image = plan.pieces().get(foot.get().piece());
        boolean reversed = piece.left() == Piece.OUTSIDE == (image.left() == Piece.OUTSIDE);
        images.put(i, 2 * foot.get().piece() + (reversed ? 1 : 0));
      }
    }
    return images;
  }
}
