package org.quadrille.pipeline.internal.layers;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quadrille.geometry.Affine;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.SizeField;
import org.quadrille.pipeline.internal.plan.Halves;
import org.quadrille.pipeline.internal.plan.Lines;
import org.quadrille.pipeline.internal.plan.Piece;
import org.quadrille.pipeline.internal.plan.Plan;
import org.quadrille.pipeline.internal.plan.Tags;

/** Embeds a straight wake cut from each sharp trailing edge to the boundary downstream. */
final class Wakes {
  static final String TAG = Tags.of("wake");

  private static final double SHARP = Math.toRadians(300);
  private static final double LEAST_INCIDENCE = Math.toRadians(35);

  private static final double CLEAR_CONE = Math.toRadians(30);

  private Wakes() {}

  /**
   * A trailing edge is a layered body's only sharp tip, or any that points towards +x. A wake that
   * would head for another body, end on layers or a periodic edge, or graze the boundary, is left
   * out.
   */
  static void cut(Plan plan, Predicate<Piece> layered, Predicate<Piece> periodic, SizeField size) {
    Halves halves = new Halves(plan.pieces());
    Set<Piece> bodies = bodies(halves);
    IntPredicate isTip =
        half ->
            halves.angle(half) > SHARP
                && Stream.of(halves.piece(half), halves.piece(halves.previous(half)))
                    .allMatch(piece -> layered.test(piece) && !piece.isInner());
    for (int half : Arrays.stream(halves.inside()).filter(isTip).toArray()) {
      Vec2 direction = Affine.rotation(halves.angle(half) / 2).applyLinear(halves.direction(half));
      List<Integer> loop = halves.loop(half);
      if (bodies.contains(halves.piece(half))
          && (direction.x() > 0.2 || loop.stream().filter(isTip::test).count() == 1)) {
        Vec2 tip = halves.start(half);
        Line ray = new Line(tip, tip.plus(direction.times(plan.tolerances().size())));
        Lines.firstHit(plan, ray, plan.tolerances().onCurve())
            .filter(hit -> bodies.stream().noneMatch(piece -> liesAhead(piece, tip, direction)))
            .filter(
                hit ->
                    canEnd(
                        plan.pieces().get(hit.piece()), hit.t(), direction, layered.or(periodic)))
            .ifPresent(hit -> lay(plan, tip, hit, halves.face(half), size));
      }
    }
  }

  /** The pieces round holes. */
  private static Set<Piece> bodies(Halves halves) {
    return halves.loops(halves.inside()).stream()
        .filter(loop -> halves.area(loop) < 0)
        .flatMap(List::stream)
        .map(halves::piece)
        .collect(Collectors.toSet());
  }

  /** Behind a slat the flow follows the next element, not a straight line past it. */
  private static boolean liesAhead(Piece piece, Vec2 tip, Vec2 direction) {
    return Arrays.stream(piece.ruler().points())
        .map(point -> point.minus(tip))
        .anyMatch(
            arm ->
                arm.length() > 1e-6 * piece.length()
                    && Math.abs(direction.angleTo(arm)) < CLEAR_CONE);
  }

  private static boolean canEnd(Piece piece, double t, Vec2 direction, Predicate<Piece> barred) {
    return !barred.test(piece)
        && !piece.isInner()
        && !piece.has(TAG)
        && Math.abs(direction.cross(piece.curve().tangent(t))) > Math.sin(LEAST_INCIDENCE);
  }

  /** A wake that ends near a vertex ends on it, so as to leave no sliver of an edge. */
  private static void lay(Plan plan, Vec2 tip, Plan.Foot hit, int face, SizeField size) {
    Vec2 end =
        plan.vertexAt(hit, Math.min(size.at(hit.point()) / 2, 0.02 * tip.distance(hit.point())));
    plan.pieces().add(new Piece(new Line(tip, end), tip, end, face, face).named(List.of(TAG)));
  }
}
