package org.quadrille.pipeline.internal.matching;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.quadrille.pipeline.internal.PeriodicPair;
import org.quadrille.pipeline.internal.plan.Piece;
import org.quadrille.pipeline.internal.plan.Plan;
import org.quadrille.pipeline.internal.plan.Tags;

/**
 * Two pieces that must have the same nodes, run in opposite senses. Places on them are compared by
 * a common measure from 0 to 1: the curves' parameters, or else shares of their lengths.
 */
record Match(int one, int other, boolean byParameter) {
  /** The periodic pieces and twin fronts of a plan whose counts the user has left free. */
  static List<Match> all(Plan plan, List<PeriodicPair> pairs) {
    List<Piece> pieces = plan.pieces();
    List<Match> matches = new ArrayList<>();
    pairs.forEach(
        pair ->
            pair.images(plan)
                .forEach((piece, half) -> matches.add(new Match(piece, half / 2, false))));
    Map<String, Integer> twins = new HashMap<>();
    for (int i = 0; i < pieces.size(); i++) {
      for (String name : pieces.get(i).names()) {
        Integer twin = name.startsWith(Tags.TWIN) ? twins.put(name, i) : null;
        if (twin != null) {
          matches.add(new Match(twin, i, true));
        }
      }
    }
    matches.removeIf(match -> pieces.get(match.one).has(Tags.COUNTED));
    return matches;
  }

  /** The common measure at a parameter of one of the two pieces. */
  double measure(Plan plan, int index, double t) {
    Piece piece = plan.pieces().get(index);
    return oriented(piece, index, byParameter ? t : piece.ruler().place(t) / piece.length());
  }

  /** The share of one of the two pieces' length at a common measure. */
  double share(Plan plan, int index, double measure) {
    Piece piece = plan.pieces().get(index);
    double own = oriented(piece, index, measure);
    return byParameter ? piece.ruler().place(own) / piece.length() : own;
  }

  private double oriented(Piece piece, int index, double value) {
    return piece.left() == Piece.OUTSIDE == (index == one) ? 1 - value : value;
  }
}
