package org.quadrille.mapping.internal.bezier;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.SplineSpace;
import org.quadrille.mapping.internal.certificate.SimpleBoundary;
import org.quadrille.mapping.internal.coons.Blending;
import org.quadrille.mapping.internal.coons.CoonsMap;
import org.quadrille.mapping.internal.sides.FourSides;
import org.quadrille.mesh.MeshingException;

/**
 * The conditions of Lin et al., section 2.2, without which no regular patch has these sides. The
 * second, that opposite sides have equal degrees, is met by raising the lower.
 */
final class BoundaryConditions {
  private static final int MAX_DEPTH = 30;

  private BoundaryConditions() {}

  /** Throws {@link MeshingException}, naming the condition that fails. */
  static void check(FourSides boundary) {
    for (int k = 0; k < 4; k++) {
      Nurbs side = boundary.splines().get(k);
      checkRegular(side, side, MAX_DEPTH);
    }
    for (int k = 0; k < 4; k++) {
      double turn = boundary.turn(k);
      if (turn <= 0 || boundary.tangentCorner().orElse(-1) == k) {
        throw new MeshingException(
            String.format(
                Locale.ROOT,
                "boundary condition 3 fails: every corner must be between 0° and 180°, but the one at"
                    + " %s is %.1f°; choose others with --corners, or use --method gregory",
                boundary.sides().get(k).point(0),
                180 - Math.toDegrees(turn)));
      }
    }
    SimpleBoundary.contact(boundary.splines())
        .map(SimpleBoundary.Contact::at)
        .ifPresent(
            at -> {
              Vec2 point =
                  new CoonsMap(boundary.splines(), Blending.LINEAR).at(at.x(), at.y()).point();
              throw new MeshingException(
                  "boundary condition 1 fails: the outline meets itself at " + point);
            });
  }

  /**
   * The paper's test, that all legs of the control polygon point one way, on ever smaller pieces.
   */
  private static void checkRegular(Nurbs side, Nurbs piece, int depth) {
    List<Vec2> points = piece.controlPoints();
    Vec2 direction = piece.end().minus(piece.start());
    if (IntStream.range(1, points.size())
        .allMatch(i -> points.get(i).minus(points.get(i - 1)).dot(direction) > 0)) {
      return;
    }
    if (depth == 0) {
      throw new MeshingException(
          "boundary condition 4 fails: the tangent of the side from "
              + side.start()
              + " to "
              + side.end()
              + " vanishes at "
              + piece.start()
              + "; use --method gregory");
    }
    double[] breaks = SplineSpace.of(piece).breaks();
    double middle = breaks.length > 2 ? breaks[breaks.length / 2] : 0.5;
    checkRegular(side, piece.part(0, middle), depth - 1);
    checkRegular(side, piece.part(middle, 1), depth - 1);
  }
}
