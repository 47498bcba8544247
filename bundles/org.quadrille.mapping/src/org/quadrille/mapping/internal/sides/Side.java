package org.quadrille.mapping.internal.sides;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.SplineSpace;
import org.quadrille.optimization.internal.Doubles;

/**
 * The outline from one corner to the next, as one curve over the range 0 to 1. A side that is one
 * curve keeps that curve's parameter; several curves share the range by their lengths.
 */
public final class Side {
  private static final int FIT_DEGREE = 5;

  private final Outline outline;
  private final List<Piece> pieces = new ArrayList<>();
  private final double[] breaks;
  private final double length;
  private final Vec2 start;
  private final Vec2 end;

  /** The part, between two parameters, of the outline's curve with this index. */
  record Piece(int index, double from, double to, Curve curve) {}

  Side(Outline outline, Outline.Place from, Outline.Place to) {
    this.outline = outline;
    start = outline.point(from);
    end = outline.point(to);
    int count = outline.curves().size();
    int last = to.compareTo(from) > 0 ? to.curve() : to.curve() + count;
    for (int i = from.curve(); i <= last; i++) {
      double low = i == from.curve() ? from.t() : 0;
      double high = i == last ? to.t() : 1;
      Curve curve = outline.curves().get(i % count);
      if (high > low) {
        pieces.add(
            new Piece(i % count, low, high, high - low == 1 ? curve : curve.part(low, high)));
      }
    }
    double[] sums = new double[pieces.size() + 1];
    for (int i = 0; i < pieces.size(); i++) {
      sums[i + 1] = sums[i] + pieces.get(i).curve.length();
    }
    length = sums[pieces.size()];
    breaks = Arrays.stream(sums).map(sum -> sum / sums[sums.length - 1]).toArray();
  }

  public Outline outline() {
    return outline;
  }

  public double length() {
    return length;
  }

  public Vec2 point(double t) {
    if (t <= 0 || t >= 1) {
      return t <= 0 ? start : end;
    }
    int i = pieceAt(t);
    return pieces.get(i).curve.point((t - breaks[i]) / (breaks[i + 1] - breaks[i]));
  }

  /** The unit tangent at the start, for 0, or at the end, for 1. */
  public Vec2 tangent(int atEnd) {
    return pieces.get(atEnd * (pieces.size() - 1)).curve.tangent(atEnd);
  }

  /** The turn from this side into the next, in radians, positive at a convex corner. */
  public double turnInto(Side next) {
    return tangent(1).angleTo(next.tangent(0));
  }

  /** Whether {@link #spline} is the side itself rather than a fit. */
  public boolean isPolynomial() {
    return pieces.stream().allMatch(piece -> isPolynomial(piece.curve));
  }

  /** The side as a polynomial spline. Arcs and rational curves are fitted within the tolerance. */
  public Nurbs spline(double tolerance) {
    List<Nurbs> parts = pieces.stream().map(piece -> polynomial(piece.curve, tolerance)).toList();
    int degree = parts.stream().mapToInt(Nurbs::degree).max().orElse(1);
    Map<Double, Integer> knots = new TreeMap<>();
    List<Vec2> points = new ArrayList<>(List.of(start));
    for (int i = 0; i < parts.size(); i++) {
      Nurbs part = parts.get(i);
      SplineSpace space = SplineSpace.of(part).elevated(degree);
      List<Vec2> control =
          (part.degree() == degree ? part : space.interpolate(part::point)).controlPoints();
      points.addAll(control.subList(1, control.size()));
      double offset = breaks[i];
      double width = breaks[i + 1] - offset;
      space.innerKnots().forEach((knot, repeats) -> knots.put(offset + width * knot, repeats));
      knots.put(offset, degree);
    }
    points.set(points.size() - 1, end);
    return Nurbs.bspline(degree, SplineSpace.of(degree, knots).knots(), points);
  }

  /** Rising parameters from 0 to 1 that follow the side's shape. */
  public double[] samples() {
    Doubles samples = new Doubles();
    samples.add(0);
    for (int i = 0; i < pieces.size(); i++) {
      double[] own = Measure.samples(pieces.get(i).curve);
      for (int k = 1; k < own.length - 1; k++) {
        samples.add(breaks[i] + own[k] * (breaks[i + 1] - breaks[i]));
      }
      samples.add(breaks[i + 1]);
    }
    return samples.toArray();
  }

  List<Piece> pieces() {
    return pieces;
  }

  /** The side's parameter at a parameter of the outline's curve under one of its pieces. */
  double parameter(int piece, double t) {
    Piece part = pieces.get(piece);
    double share = (t - part.from) / (part.to - part.from);
    return share == 1
        ? breaks[piece + 1]
        : breaks[piece] + share * (breaks[piece + 1] - breaks[piece]);
  }

  private int pieceAt(double t) {
    int found = Arrays.binarySearch(breaks, t);
    return found >= 0 ? found : -found - 2;
  }

  private static boolean isPolynomial(Curve curve) {
    return curve instanceof Line || curve instanceof Nurbs spline && !spline.isRational();
  }

  private static Nurbs polynomial(Curve curve, double tolerance) {
    if (isPolynomial(curve)) {
      return curve.toNurbs();
    }
    SplineSpace space =
        curve instanceof Nurbs spline ? SplineSpace.of(spline) : SplineSpace.of(1, Map.of());
    return space.elevated(FIT_DEGREE).fit(curve::point, tolerance);
  }
}
