package org.quadrille.pipeline.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.Vec3;
import org.quadrille.mesh.internal.outline.Pins;
import org.quadrille.optimization.internal.Doubles;

/** Joins runs of pieces into single curves, so that nodes need not lie on the vertices between. */
public final class Fusing {
  private static final double KINK = Math.toRadians(1);

  private Fusing() {}

  /**
   * Fuses the chosen pieces wherever two of the same names and with free nodes meet alone, at a
   * turn below a limit, at a vertex that need not be kept.
   */
  public static void fuse(Plan plan, Predicate<Piece> chosen, double turn, Collection<Vec2> kept) {
    Halves halves = new Halves(plan.pieces());
    IntPredicate joins =
        half -> {
          Piece piece = halves.piece(half);
          Piece before = halves.piece(halves.previous(half));
          return chosen.test(piece)
              && chosen.test(before)
              && !piece.isFixed()
              && !before.isFixed()
              && piece.names().equals(before.names())
              && halves.continues(half, turn)
              && !kept.contains(halves.start(half));
        };
    plan.pieces().clear();
    BitSet used = new BitSet();
    for (int half = 0; half < halves.count(); half += 2) {
      if (!used.get(half / 2)) {
        List<Integer> chain = halves.chain(half, joins);
        chain.forEach(member -> used.set(member / 2));
        plan.pieces()
            .add(
                chain.size() == 1
                    ? halves.piece(half)
                    : fused(chain.stream().map(halves::along).toList()));
      }
    }
  }

  /**
   * The gentle kinks, such as the foot of a ramp, whose pieces are both long enough for cells to
   * show them. The kinks of a fine polyline only stand for a curve.
   */
  public static List<Vec2> plainKinks(List<Piece> pieces, ToDoubleFunction<Vec2> size) {
    Halves halves = new Halves(pieces);
    return Arrays.stream(halves.inside())
        .filter(half -> halves.continues(half, Pins.CORNER) && !halves.continues(half, KINK))
        .filter(
            half ->
                Math.min(halves.piece(half).length(), halves.piece(halves.previous(half)).length())
                    > 1.5 * size.applyAsDouble(halves.start(half)))
        .mapToObj(halves::start)
        .toList();
  }

  private static Piece fused(List<Piece> chain) {
    Piece first = chain.get(0);
    Curve curve = joined(chain.stream().flatMap(piece -> spans(piece.curve().toNurbs())).toList());
    return new Piece(
            curve, first.from(), chain.get(chain.size() - 1).to(), first.left(), first.right())
        .named(first.names());
  }

  private static Stream<Nurbs> spans(Nurbs curve) {
    double[] breaks = Arrays.stream(curve.knots()).distinct().toArray();
    return IntStream.range(1, breaks.length).mapToObj(i -> curve.part(breaks[i - 1], breaks[i]));
  }

  /** One spline through Bézier spans, raised to a common degree and timed by their lengths. */
  private static Nurbs joined(List<Nurbs> spans) {
    int degree = spans.stream().mapToInt(Nurbs::degree).max().orElse(1);
    List<Vec2> points = new ArrayList<>(List.of(spans.get(0).start()));
    Doubles weights = new Doubles();
    Doubles knots = new Doubles();
    weights.add(1);
    IntStream.rangeClosed(0, degree).forEach(i -> knots.add(0));
    for (Nurbs span : spans) {
      double length = span.length();
      if (length > 0) {
        List<Vec3> raised = raised(span, degree);
        double scale = weights.get(weights.size() - 1) / raised.get(0).z();
        double end = knots.get(knots.size() - 1) + length;
        for (Vec3 point : raised.subList(1, degree + 1)) {
          points.add(new Vec2(point.x() / point.z(), point.y() / point.z()));
          weights.add(scale * point.z());
          knots.add(end);
        }
      }
    }
    knots.add(knots.get(knots.size() - 1));
    return new Nurbs(degree, knots.toArray(), points, weights.toArray());
  }

  /** The homogeneous control points of a Bézier span at a higher degree. */
  private static List<Vec3> raised(Nurbs span, int degree) {
    List<Vec3> points = new ArrayList<>();
    double[] weights = span.weights();
    for (int i = 0; i < weights.length; i++) {
      Vec2 point = span.controlPoints().get(i);
      points.add(new Vec3(point.x(), point.y(), 1).times(weights[i]));
    }
    for (int count = points.size(); count <= degree; count++) {
      points.add(points.get(count - 1));
      for (int i = count - 1; i > 0; i--) {
        double share = (double) i / count;
        points.set(i, points.get(i - 1).times(share).plus(points.get(i).times(1 - share)));
      }
    }
    return points;
  }
}
