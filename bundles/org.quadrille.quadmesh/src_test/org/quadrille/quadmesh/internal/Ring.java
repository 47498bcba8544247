package org.quadrille.quadmesh.internal;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.SegmentIndex;
import org.quadrille.geometry.internal.Segments;
import org.quadrille.optimization.internal.Doubles;

/** A closed loop of curves as a fine polygon, to keep generated loops apart. */
record Ring(SegmentIndex sides) {
  static Ring of(List<Curve> loop) {
    Doubles ends = new Doubles();
    for (Curve curve : loop) {
      double[] xy = curve.polyline(5e-5);
      for (int i = 0; i + 2 < xy.length && curve.length() > 0; i += 2) {
        ends.add(xy[i], xy[i + 1]);
        ends.add(xy[i + 2], xy[i + 3]);
      }
    }
    return new Ring(new SegmentIndex(ends.toArray()));
  }

  boolean isSimple() {
    return IntStream.range(0, sides.size())
        .noneMatch(
            i ->
                crosses(
                    sides.start(i), sides.end(i), j -> Math.floorMod(j - i + 1, sides.size()) > 2));
  }

  /** Whether the other ring starts inside this one. */
  boolean holds(Ring other) {
    return sides.winding(other.sides.start(0), side -> 1) != 0;
  }

  boolean isClearOf(Ring other, double clearance) {
    return gapTo(other, clearance).length() > clearance
        && IntStream.range(0, sides.size())
            .noneMatch(i -> other.crosses(sides.start(i), sides.end(i), j -> true));
  }

  /** The shortest vector to the other ring, or a long one if it is further than the limit. */
  Vec2 gapTo(Ring other, double limit) {
    Vec2 forth = fromCorners(other, limit);
    Vec2 back = other.fromCorners(this, limit);
    return forth.length() < back.length() ? forth : back.times(-1);
  }

  private Vec2 fromCorners(Ring other, double limit) {
    Vec2 best = new Vec2(2 * limit, 0);
    for (int i = 0; i < sides.size(); i++) {
      Vec2 corner = sides.start(i);
      int j = other.sides.nearest(corner, best.length(), side -> true);
      if (j >= 0) {
        best =
            other
                .sides
                .start(j)
                .towards(
                    other.sides.end(j),
                    Segments.nearest(corner, other.sides.start(j), other.sides.end(j)))
                .minus(corner);
      }
    }
    return best;
  }

  private boolean crosses(Vec2 a, Vec2 b, IntPredicate counted) {
    boolean[] found = {false};
    sides.near(
        a,
        b,
        0,
        j -> found[0] |= counted.test(j) && Segments.meet(a, b, sides.start(j), sides.end(j)));
    return found[0];
  }
}
