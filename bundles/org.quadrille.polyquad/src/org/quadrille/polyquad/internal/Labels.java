package org.quadrille.polyquad.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The direction of each edge of a rim, and the repairs that make those the sides of a polygon (Bai,
 * section 2.2.1). Whatever is changed, the labels go on turning once round the loop.
 */
final class Labels {
  private final Rim rim;
  private final int directions;
  private final int perLap;
  private final int[] labels;

  /** A run of edges with one label, from a position up to another, which may be past the end. */
  record Side(int from, int to, int label) {
    int length() {
      return to - from;
    }
  }

  /** The directions nearest to the rim's smoothed edges. */
  Labels(Rim rim, double[] xy, Compass compass) {
    this.rim = rim;
    directions = compass.directions();
    perLap = rim.laps(xy) * directions;
    labels = Arrays.stream(rim.smoothHeadings(xy)).mapToInt(compass::label).toArray();
  }

  Rim rim() {
    return rim;
  }

  int at(int position) {
    return labels[rim.wrap(position)] + perLap * Math.floorDiv(position, labels.length);
  }

  private void fill(int from, int to, int label) {
    for (int i = from; i < to; i++) {
      labels[rim.wrap(i)] = label - perLap * Math.floorDiv(i, labels.length);
    }
  }

  /** How many directions the labels turn at a vertex. */
  int jump(int position) {
    return at(position) - at(position - 1);
  }

  /** The sides, in order. */
  List<Side> sides() {
    int[] starts = IntStream.range(0, labels.length).filter(i -> jump(i) != 0).toArray();
    List<Side> sides = new ArrayList<>();
    for (int i = 0; i < starts.length; i++) {
      int end = i + 1 < starts.length ? starts[i + 1] : starts[0] + labels.length;
      sides.add(new Side(starts[i], end, at(starts[i])));
    }
    return sides;
  }

  /** Repairs the labels, and tells whether they now make a polygon. */
  boolean repair() {
    swallowShortSides();
    snapToPins();
    for (int round = 0; round < directions && hasReversal(); round++) {
      IntStream.range(0, labels.length).filter(this::reverses).forEach(this::breakReversal);
    }
    return Math.abs(perLap) == directions && !hasReversal();
  }

  /** Strategy 1, the shortest side first. Each step leaves fewer sides. */
  private void swallowShortSides() {
    while (true) {
      Optional<Side> shortest =
          sides().stream()
              .filter(side -> side.length() < rim.kernel() && mayGo(side))
              .min(Comparator.comparingInt(Side::length));
      if (shortest.isEmpty()) {
        return;
      }
      Side side = shortest.get();
      int meeting =
          rim.isFeature(side.from())
              ? side.from()
              : rim.isFeature(side.to()) ? side.to() : side.from() + side.length() / 2;
      int before = at(side.from() - 1);
      int after = at(side.to());
      fill(side.from(), meeting, before);
      fill(meeting, side.to(), after);
    }
  }

  /** A side stays if it joins two features, or if its neighbours would meet in too sharp a turn. */
  private boolean mayGo(Side side) {
    int first = jump(side.from());
    int second = jump(side.to());
    int sharpest = Math.max(directions / 3, Math.max(Math.abs(first), Math.abs(second)));
    return !(rim.isFeature(side.from()) && rim.isFeature(side.to()))
        && Math.abs(first + second) <= sharpest;
  }

  /** Moves each corner to a true corner nearby that turns the same way. */
  private void snapToPins() {
    for (Side side : sides()) {
      int corner = side.from();
      int sense = Integer.signum(jump(corner));
      int best = corner;
      for (int way : new int[] {-1, 1}) {
        for (int d = 1; d <= (rim.kernel() + 1) / 2 && jump(corner + way * d) == 0; d++) {
          if (sense * rim.pinTurn(corner + way * d) > Math.max(0, sense * rim.pinTurn(best))) {
            best = corner + way * d;
          }
        }
      }
      if (!rim.isFeature(corner)) {
        fill(
            Math.min(best, corner),
            Math.max(best, corner),
            at(best < corner ? corner : corner - 1));
      }
    }
  }

  private boolean hasReversal() {
    return IntStream.range(0, labels.length).anyMatch(this::reverses);
  }

  private boolean reverses(int position) {
    return 2 * Math.abs(jump(position)) >= directions;
  }

  /** Strategy 2: a new side, taken from the longer of two that turn back on each other. */
  private void breakReversal(int corner) {
    int ahead = run(corner, 1);
    int behind = run(corner, -1);
    int length = Math.max(1, Math.min(rim.kernel(), Math.max(ahead, behind) / 2));
    int half = jump(corner) / 2;
    if (ahead >= behind) {
      fill(corner, corner + length, at(corner) - half);
    } else {
      fill(corner - length, corner, at(corner - 1) + half);
    }
  }

  private int run(int corner, int way) {
    int length = 1;
    while (length < labels.length && jump(corner + way * length) == 0) {
      length++;
    }
    return length;
  }
}
