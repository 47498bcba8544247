package org.quadrille.mapping.internal.sides;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.Tolerances;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.SplineSpace;
import org.quadrille.mesh.Settings;

/**
 * The boundary of a map of the unit square.
 *
 * @param sides the true sides, anticlockwise
 * @param splines polynomial sides α, β, γ and δ: the images of v = 0, u = 1, v = 1 and u = 0, each
 *     along its rising parameter
 * @param fitError how far the splines stray from the sides; 0 if they are the sides
 */
public record FourSides(List<Side> sides, List<Nurbs> splines, double fitError) {
  /** Arcs and rational curves are fitted to this share of the region's size. */
  private static final double FIT_TOLERANCE = 1e-7;

  private static final double SAME_KNOT = 1e-10;

  /** A corner of the unit square, numbered anticlockwise from the origin. */
  public static Vec2 squareCorner(int k) {
    return new Vec2(k == 1 || k == 2 ? 1 : 0, k < 2 ? 0 : 1);
  }

  /** Throws {@link MeshingException} if the domain is not four-sided. */
  public static FourSides of(Domain domain, Settings settings) {
    Outline outline = new Outline(domain);
    return of(outline.sides(Corners.four(outline, settings)));
  }

  public static FourSides of(List<Side> sides) {
    Tolerances tolerances = Tolerances.of(sides.get(0).outline().domain().bounds());
    double tolerance = Math.max(FIT_TOLERANCE * tolerances.size(), 8 * tolerances.rounding());
    List<Nurbs> splines = new ArrayList<>();
    double error = 0;
    for (Side side : sides) {
      Nurbs spline = side.spline(tolerance);
      double[] breaks = SplineSpace.of(spline).breaks();
      for (int i = 1; i < breaks.length && !side.isPolynomial(); i++) {
        error =
            Math.max(error, SplineSpace.deviation(spline, side::point, breaks[i - 1], breaks[i]));
      }
      splines.add(
          splines.size() < 2
              ? spline
              : onKnotsOf(spline.reversed(), splines.get(splines.size() - 2)));
    }
    return new FourSides(sides, List.copyOf(splines), error);
  }

  /** Knots that only rounding has parted from the opposite side's would leave spans of no width. */
  private static Nurbs onKnotsOf(Nurbs side, Nurbs opposite) {
    NavigableMap<Double, Integer> others = SplineSpace.of(opposite).innerKnots();
    double[] knots = side.knots();
    for (int i = side.degree() + 1; i < side.controlPoints().size(); i++) {
      NavigableMap<Double, Integer> near =
          others.subMap(knots[i] - SAME_KNOT, true, knots[i] + SAME_KNOT, true);
      knots[i] = near.isEmpty() ? knots[i] : near.firstKey();
    }
    return Nurbs.bspline(side.degree(), knots, side.controlPoints());
  }

  /** The turn of the true outline at a corner, in radians. */
  public double turn(int corner) {
    return sides.get((corner + 3) % 4).turnInto(sides.get(corner));
  }

  /** A corner where the true sides are tangent, so that every map's Jacobian is 0 there. */
  public OptionalInt tangentCorner() {
    return IntStream.range(0, 4)
        .filter(k -> Math.abs(Math.sin(turn(k))) < Outline.SMOOTH)
        .findFirst();
  }

  /** The smallest spline space that holds the two sides along u, for 0, or along v, for 1. */
  public SplineSpace space(int direction) {
    return SplineSpace.of(splines.get(direction)).union(SplineSpace.of(splines.get(direction + 2)));
  }
}
