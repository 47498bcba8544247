package org.quadrille.pipeline.internal.layers;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.quadrille.pipeline.internal.PeriodicPair;
import org.quadrille.pipeline.internal.plan.Halves;
import org.quadrille.pipeline.internal.plan.Piece;
import org.quadrille.pipeline.internal.plan.Plan;

/**
 * Decides which halves of a plan get layers, how many, and how they meet. The joint of a half is
 * the corner at its start. Layers spread beyond what was asked wherever they could not otherwise
 * end.
 */
final class Joints {
  private static final double WIDEST_CROSSING = Math.toRadians(135);
  private static final double WIDEST_ENDING = Math.toRadians(150);
  private static final double WIDEST_FORCED = Math.toRadians(170);
  private static final double WIDEST_MITRE = Math.toRadians(285);

  final Halves halves;
  private final int[] twins;
  private final BitSet layered = new BitSet();
  private final BitSet forced = new BitSet();
  private final BitSet mitred = new BitSet();
  private final int[] counts;

  /** How layers pass a corner. */
  enum Kind {
    /** There are none. */
    BARE,
    /** The layers of each side run on to the other side, and cross in a grid if both have some. */
    BLOCK,
    /** They turn on the bisector. */
    MITRE,
    /** They go round a sharp tip. */
    FAN
  }

  /** The counts are those asked for on each piece; a wake has none but is layered. */
  Joints(Plan plan, List<PeriodicPair> pairs, ToIntFunction<Piece> asked) {
    halves = new Halves(plan.pieces());
    twins =
        IntStream.range(0, halves.count())
            .map(half -> halves.piece(half).isInner() ? half ^ 1 : -1)
            .toArray();
    for (PeriodicPair pair : pairs) {
      pair.images(plan)
          .forEach(
              (piece, image) ->
                  IntStream.of(0, 1)
                      .forEach(
                          back -> {
                            twins[2 * piece + back] = image ^ back ^ 1;
                            twins[image ^ back ^ 1] = 2 * piece + back;
                          }));
    }
    counts = new int[halves.count()];
    int[] inside = halves.inside();
    for (int half : inside) {
      counts[half] = asked.applyAsInt(halves.piece(half));
      layered.set(half, counts[half] > 0 || halves.piece(half).has(Wakes.TAG));
    }
    int before;
    do {
      before = state();
      Arrays.stream(inside).forEach(this::spread);
    } while (state() != before);
  }

  boolean isLayered(int half) {
    return layered.get(half);
  }

  /** The number of layers on a half. */
  int count(int half) {
    return counts[half];
  }

  /** The half that must have the same nodes, run the other way, or -1. */
  int twin(int half) {
    return twins[half];
  }

  Kind kind(int half) {
    int sides = (layered.get(half) ? 1 : 0) + (layered.get(halves.previous(half)) ? 1 : 0);
    double angle = halves.angle(half);
    if (sides == 0) {
      return Kind.BARE;
    }
    if (mitred.get(half)) {
      return Kind.MITRE;
    }
    if (forced.get(half) || angle < (sides == 2 ? WIDEST_CROSSING : WIDEST_ENDING) - 1e-6) {
      return Kind.BLOCK;
    }
    return angle < WIDEST_MITRE ? Kind.MITRE : Kind.FAN;
  }

  /** Whether the layers of the half before run onto the start of this one. */
  boolean isCutAtStart(int half) {
    return layered.get(halves.previous(half)) && kind(half) == Kind.BLOCK;
  }

  /** Whether the layers of the next half run onto the end of this one. */
  boolean isCutAtEnd(int half) {
    return layered.get(halves.next(half)) && kind(halves.next(half)) == Kind.BLOCK;
  }

  /** A number that rises with every change that spreading makes. */
  private int state() {
    return layered.cardinality()
        + forced.cardinality()
        + mitred.cardinality()
        + Arrays.stream(counts).sum();
  }

  private void spread(int half) {
    Kind kind = kind(half);
    if (kind == Kind.MITRE || kind == Kind.FAN) {
      join(half, halves.previous(half));
    }
    int twin = twins[half];
    if (twin < 0) {
      return;
    }
    if (layered.get(half)) {
      join(half, twin);
    }
    // Layers that end on an inner or a periodic edge must go on from its other side.
    if (isCutAtStart(half)) {
      cross(half, halves.next(twin), halves.previous(half), halves.next(twin));
    }
    if (isCutAtEnd(half)) {
      cross(halves.next(half), twin, halves.next(half), halves.previous(twin));
    }
  }

  /** Gives the joint beyond a block too or, if it is too flat, turns the layers along the edge. */
  private void cross(int joint, int beyond, int wall, int onward) {
    if (halves.angle(beyond) > WIDEST_FORCED || mitred.get(beyond)) {
      mitred.set(joint);
    } else {
      join(wall, onward);
      forced.set(beyond);
    }
  }

  private void join(int half, int other) {
    layered.set(half);
    layered.set(other);
    counts[half] = Math.max(counts[half], counts[other]);
    counts[other] = counts[half];
  }
}
