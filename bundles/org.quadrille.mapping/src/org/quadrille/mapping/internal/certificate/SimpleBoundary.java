package org.quadrille.mapping.internal.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.Tolerances;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.SplineSpace;

/**
 * Finds where the boundary of a map meets itself: a positive Jacobian makes a bijection only if it
 * does not. Curves are halved until their control polygons are monotone or lie apart; pieces that
 * rounding cannot tell apart count as meeting.
 */
public final class SimpleBoundary {
  private static final double NARROWEST = 1e-15;

  /** Two places of the unit square that are nearer than this are neighbours. */
  private static final double NEIGHBOURS = 1e-3;

  private final double tolerance;
  private @Nullable Contact contact;

  /** Two points of the unit square's border whose images cannot be told apart. */
  public record Contact(Vec2 at, Vec2 other) {}

  /** A piece of the boundary that runs from one point of the unit square to another. */
  private record Piece(Nurbs curve, Vec2 from, Vec2 to) {
    /** Cuts at a knot if there is one: a cut just beside it would leave a span of pure rounding. */
    Piece half(int k) {
      double[] breaks = SplineSpace.of(curve).breaks();
      double cut = breaks.length > 2 ? breaks[breaks.length / 2] : 0.5;
      Vec2 middle = from.towards(to, cut);
      return k == 0
          ? new Piece(curve.part(0, cut), from, middle)
          : new Piece(curve.part(cut, 1), middle, to);
    }

    double size() {
      List<Vec2> points = curve.controlPoints();
      return points.stream().mapToDouble(points.get(0)::distance).max().orElse(0);
    }
  }

  private SimpleBoundary(double tolerance) {
    this.tolerance = tolerance;
  }

  /**
   * The certificate of the Jacobian, or a fold if that is regular but the boundary is not simple.
   * Opposite sides with the same control points are a seam, as on a ring, and are not a fault.
   *
   * @param sides the images of v = 0, u = 1, v = 1 and u = 0, each along its rising parameter
   */
  public static Certificate check(Certificate jacobian, PlaneMap map, List<Nurbs> sides) {
    Optional<Contact> found = jacobian.isRegular() ? contact(sides) : Optional.empty();
    if (found.isEmpty()) {
      return jacobian;
    }
    Vec2 at = found.get().at;
    double u = Span.whole(map.spansU()).at(at.x());
    double v = Span.whole(map.spansV()).at(at.y());
    PlaneMap.Frame frame = map.at(u, v);
    // A positive Jacobian keeps neighbours apart, so for them it is rounding that has failed.
    Verdict verdict =
        at.distance(found.get().other) < NEIGHBOURS ? Verdict.UNDECIDED : Verdict.FOLDED;
    return new Certificate(
        verdict,
        Criterion.BOUNDARY,
        jacobian.depth(),
        0,
        new Certificate.Witness(u, v, frame.point(), frame.du().cross(frame.dv())));
  }

  /** Where the four sides meet themselves, if they do. */
  public static Optional<Contact> contact(List<Nurbs> sides) {
    Box box =
        sides.stream()
            .flatMap(side -> side.controlPoints().stream())
            .reduce(Box.EMPTY, Box::with, Box::union);
    SimpleBoundary search = new SimpleBoundary(16 * Tolerances.of(box).rounding());
    search.run(sides);
    Contact at = search.contact;
    return at == null ? Optional.empty() : Optional.of(at);
  }

  private void run(List<Nurbs> sides) {
    List<Vec2> corners = List.of(Vec2.ZERO, new Vec2(1, 0), new Vec2(1, 1), new Vec2(0, 1));
    boolean ringU = coincide(sides.get(1), sides.get(3));
    boolean ringV = !ringU && coincide(sides.get(0), sides.get(2));
    List<Piece> pieces = new ArrayList<>();
    for (int k = 0; k < 4; k++) {
      Piece side =
          new Piece(
              k < 2 ? sides.get(k) : sides.get(k).reversed(),
              corners.get(k),
              corners.get((k + 1) % 4));
      if (!(k % 2 == 1 ? ringU : ringV)) {
        for (int quarter = 0; quarter < 4; quarter++) {
          pieces.add(side.half(quarter / 2).half(quarter % 2));
        }
      }
    }
    int loop = ringU || ringV ? 4 : pieces.size();
    for (int a = 0; a < pieces.size(); a++) {
      alone(pieces.get(a));
      int next = a / loop * loop + (a + 1) % loop;
      joined(pieces.get(a), pieces.get(next));
      for (int b = a + 1; b < pieces.size(); b++) {
        if (b != next && b / loop * loop + (b + 1) % loop != a) {
          apart(pieces.get(a), pieces.get(b));
        }
      }
    }
  }

  private boolean coincide(Nurbs side, Nurbs opposite) {
    List<Vec2> a = side.controlPoints();
    List<Vec2> b = opposite.controlPoints();
    return a.size() == b.size()
        && IntStream.range(0, a.size())
            .allMatch(i -> a.get(i).distance(b.get(i)) <= 1e3 * tolerance);
  }

  private void alone(Piece piece) {
    if (contact == null && !isMonotone(piece, piece) && !isExhausted(piece, piece)) {
      alone(piece.half(0));
      alone(piece.half(1));
      joined(piece.half(0), piece.half(1));
    }
  }

  private void joined(Piece first, Piece second) {
    if (contact == null && !isMonotone(first, second) && !isExhausted(first, second)) {
      apart(first.half(0), second);
      apart(first.half(1), second.half(1));
      joined(first.half(1), second.half(0));
    }
  }

  private void apart(Piece a, Piece b) {
    if (contact != null || separates(a, b) || separates(b, a)) {
      return;
    }
    Piece larger = a.size() > b.size() ? a : b;
    Piece smaller = larger == a ? b : a;
    if (!isExhausted(larger, smaller)) {
      apart(larger.half(0), smaller);
      apart(larger.half(1), smaller);
    }
  }

  private boolean isExhausted(Piece piece, Piece other) {
    if (piece.size() < tolerance || piece.from.distance(piece.to) < NARROWEST) {
      contact = new Contact(piece.from, other.from);
    }
    return contact != null;
  }

  /** Whether both control polygons advance along the bisector of their chords. */
  private static boolean isMonotone(Piece first, Piece second) {
    Vec2 direction = chord(first).plus(chord(second));
    for (Piece piece : List.of(first, second)) {
      List<Vec2> points = piece.curve.controlPoints();
      for (int i = 1; i < points.size(); i++) {
        Vec2 step = points.get(i).minus(points.get(i - 1));
        if (!(step.dot(direction) > 1e-14 * step.length())) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether a line along or across the first piece's chord parts the two control polygons. */
  private boolean separates(Piece a, Piece b) {
    Vec2 along = chord(a);
    Vec2 origin = a.curve.start();
    for (Vec2 axis : List.of(along, along.times(-1), along.left(), along.left().times(-1))) {
      if (reach(a, origin, axis) + reach(b, origin, axis.times(-1)) < -tolerance / 8) {
        return true;
      }
    }
    return false;
  }

  private static double reach(Piece piece, Vec2 origin, Vec2 axis) {
    double reach = Double.NEGATIVE_INFINITY;
    for (Vec2 point : piece.curve.controlPoints()) {
      reach = Math.max(reach, point.minus(origin).dot(axis));
    }
    return reach;
  }

  private static Vec2 chord(Piece piece) {
    return piece.curve.end().minus(piece.curve.start()).unit();
  }
}
