package org.quadrille.geometry.internal.arrangement;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Vec2;

/** Refuses outlines that are open or that cross, and says where. */
final class Faults {
  private static final int MAX_PLACES = 100;

  private Faults() {}

  static void refuseCrossings(Network network) {
    int[] degrees = network.degrees();
    List<Vec2> places =
        network.crossings.stream()
            .filter(vertex -> degrees[vertex] >= 4)
            .map(network.vertices::get)
            .toList();
    if (!places.isEmpty()) {
      throw at("the outline crosses itself at " + listed(places), places);
    }
  }

  /** Refuses a region unless its boundary leaves each vertex as often as it arrives. */
  static void refuseOpenRegions(Drawing drawing, Network network) {
    Map<Long, Integer> balance = new HashMap<>();
    for (Piece piece : network.pieces) {
      for (int trace : piece.traces) {
        long owner = drawing.stroke(trace).owner();
        if (owner >= 0) {
          balance.merge(owner << 32 | piece.from, Integer.signum(trace), Integer::sum);
          balance.merge(owner << 32 | piece.to, -Integer.signum(trace), Integer::sum);
        }
      }
    }
    List<Vec2> ends =
        balance.entrySet().stream()
            .filter(entry -> entry.getValue() % 2 != 0)
            .map(entry -> entry.getKey().intValue())
            .sorted()
            .distinct()
            .map(network.vertices::get)
            .toList();
    if (!ends.isEmpty()) {
      throw open(ends);
    }
  }

  /** The fault for loose ends. The two that are nearest to each other are most likely the gap. */
  static InputException open(List<Vec2> ends) {
    List<Vec2> some = ends.subList(0, Math.min(ends.size(), 1000));
    String gap = "";
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < some.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (some.get(i).distance(some.get(j)) < least) {
          least = some.get(i).distance(some.get(j));
          gap = "a gap of " + length(least) + " between " + some.get(j) + " and " + some.get(i);
        }
      }
    }
    String all = (ends.size() == 1 ? "a loose end at " : "loose ends at ") + listed(ends);
    return at(
        "the outline is open: "
            + (ends.size() == 2 ? gap : ends.size() == 1 ? all : gap + "; " + all),
        ends);
  }

  /** A length to three digits. */
  static String length(double length) {
    return new BigDecimal(length, new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  static String listed(List<Vec2> places) {
    String first = places.stream().limit(4).map(Vec2::toString).collect(Collectors.joining(", "));
    return places.size() > 4 ? first + " and " + (places.size() - 4) + " more" : first;
  }

  private static InputException at(String message, List<Vec2> places) {
    return new InputException(message, places.stream().limit(MAX_PLACES).toArray(Vec2[]::new));
  }
}
