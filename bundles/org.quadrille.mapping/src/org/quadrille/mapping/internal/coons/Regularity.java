package org.quadrille.mapping.internal.coons;

import java.util.OptionalInt;
import org.quadrille.geometry.Vec2;
import org.quadrille.mapping.internal.certificate.Certificate;
import org.quadrille.mapping.internal.certificate.Certifier;
import org.quadrille.mapping.internal.certificate.Criterion;
import org.quadrille.mapping.internal.certificate.SimpleBoundary;
import org.quadrille.mapping.internal.sides.FourSides;
import org.quadrille.mesh.MeshingException;

/** Decides whether a Coons map is a bijection, by the cheapest criterion that can tell. */
public final class Regularity {
  /** The most pairs of spans that a map may have. */
  private static final int MAX_PIECES = 250_000;

  private Regularity() {}

  /** The verdict on the Coons map of a region's sides. */
  public static Certificate of(FourSides boundary, Blending blending, int maxDepth) {
    OptionalInt tangent = boundary.tangentCorner();
    if (tangent.isPresent() && boundary.fitError() > 0) {
      // A fit would tip the Jacobian there to either side of its true value, zero.
      Vec2 at = FourSides.squareCorner(tangent.getAsInt());
      Vec2 point = boundary.sides().get(tangent.getAsInt()).point(0);
      return Certificate.folded(
          Criterion.CORNER, 0, new Certificate.Witness(at.x(), at.y(), point, 0));
    }
    return of(new CoonsMap(boundary.splines(), blending), maxDepth);
  }

  public static Certificate of(CoonsMap map, int maxDepth) {
    if ((long) map.spansU().size() * map.spansV().size() > MAX_PIECES) {
      throw new MeshingException(
          "the sides cut the Coons map into more than " + MAX_PIECES + " polynomial pieces");
    }
    Certificate jacobian =
        new SufficientCriteria(map).prove().orElseGet(() -> Certifier.decide(map, maxDepth));
    return SimpleBoundary.check(jacobian, map, map.sides());
  }
}
