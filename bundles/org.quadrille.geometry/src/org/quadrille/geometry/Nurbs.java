package org.quadrille.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.geometry.internal.Segments;
import org.quadrille.geometry.internal.Splines;
import org.quadrille.optimization.internal.Doubles;

/**
 * A Bézier, B-spline or NURBS curve. Any knot vector is accepted; the curve is stored clamped, with
 * its knots scaled to the range 0 to 1.
 */
public final class Nurbs implements Curve {
  private static final int MAX_FLATTEN_DEPTH = 14;

  private final int degree;
  private final double[] knots;
  private final List<Vec2> points;
  private final double[] weights;

  /** Throws {@link InputException} if the counts do not fit or a weight is not positive. */
  public Nurbs(int degree, double[] knots, List<Vec2> points, double[] weights) {
    Splines.checkKnots(degree, knots, points.size());
    Splines.checkWeights(weights, points.size());
    double from = knots[degree];
    double to = knots[points.size()];
    double[] clamped = Splines.clamped(degree, knots, from, to);
    this.degree = degree;
    this.knots = Arrays.stream(clamped).map(knot -> (knot - from) / (to - from)).toArray();
    if (Arrays.equals(clamped, knots)) {
      this.points = List.copyOf(points);
      this.weights = weights.clone();
    } else {
      Nurbs refined = refined(degree, knots, points, weights, clamped);
      this.points = refined.points;
      this.weights = refined.weights;
    }
  }

  /** A polynomial B-spline. */
  public static Nurbs bspline(int degree, double[] knots, List<Vec2> points) {
    double[] weights = new double[points.size()];
    Arrays.fill(weights, 1);
    return new Nurbs(degree, knots, points, weights);
  }

  /** The Bézier curve with these control points. */
  public static Nurbs bezier(List<Vec2> points) {
    double[] knots = new double[2 * points.size()];
    Arrays.fill(knots, points.size(), knots.length, 1);
    return bspline(points.size() - 1, knots, points);
  }

  public int degree() {
    return degree;
  }

  public double[] knots() {
    return knots.clone();
  }

  public List<Vec2> controlPoints() {
    return points;
  }

  public double[] weights() {
    return weights.clone();
  }

  /** Whether the weights differ. */
  public boolean isRational() {
    return isRational(weights);
  }

  private static boolean isRational(double[] weights) {
    return Arrays.stream(weights).anyMatch(weight -> weight != weights[0]);
  }

  @Override
  public Vec2 point(double t) {
    if (t == 0 || t == 1) {
      return points.get(t == 0 ? 0 : points.size() - 1);
    }
    return evaluate(t, false);
  }

  @Override
  public Vec2 derivative(double t) {
    return evaluate(t, true);
  }

  private Vec2 evaluate(double t, boolean derivative) {
    int span = Splines.span(degree, knots, t);
    double[][] basis = Splines.basis(degree, knots, span, t);
    // Relative to a near point, so that a model far from the origin keeps its digits.
    Vec2 origin = points.get(span);
    double[] sums = new double[6];
    for (int i = 0; i <= degree; i++) {
      Vec2 offset = points.get(span - degree + i).minus(origin);
      for (int order = 0; order < 2; order++) {
        double weight = basis[order][i] * weights[span - degree + i];
        sums[3 * order] += weight * offset.x();
        sums[3 * order + 1] += weight * offset.y();
        sums[3 * order + 2] += weight;
      }
    }
    Vec2 offset = new Vec2(sums[0] / sums[2], sums[1] / sums[2]);
    return derivative
        ? new Vec2(sums[3], sums[4]).minus(offset.times(sums[5])).times(1 / sums[2])
        : origin.plus(offset);
  }

  @Override
  public Nurbs reversed() {
    List<Vec2> backwards = new ArrayList<>(points);
    Collections.reverse(backwards);
    double[] mirrored = new double[knots.length];
    Arrays.setAll(mirrored, i -> 1 - knots[knots.length - 1 - i]);
    double[] reordered = new double[weights.length];
    Arrays.setAll(reordered, i -> weights[weights.length - 1 - i]);
    return new Nurbs(degree, mirrored, backwards, reordered);
  }

  @Override
  public Nurbs part(double from, double to) {
    return from == 0 && to == 1
        ? this
        : refined(degree, knots, points, weights, Splines.clamped(degree, knots, from, to));
  }

  private static Nurbs refined(
      int degree, double[] knots, List<Vec2> points, double[] weights, double[] finer) {
    boolean rational = isRational(weights);
    double[][] homogeneous = new double[points.size()][];
    for (int i = 0; i < homogeneous.length; i++) {
      double weight = rational ? weights[i] : 1;
      homogeneous[i] =
          new double[] {points.get(i).x() * weight, points.get(i).y() * weight, weight};
    }
    List<Vec2> newPoints = new ArrayList<>();
    Doubles newWeights = new Doubles();
    for (double[] point : Splines.refine(degree, knots, homogeneous, finer)) {
      double weight = rational ? point[2] : 1;
      newPoints.add(new Vec2(point[0] / weight, point[1] / weight));
      newWeights.add(weight);
    }
    return new Nurbs(degree, finer, newPoints, newWeights.toArray());
  }

  @Override
  public Nurbs transformed(Affine map) {
    return new Nurbs(degree, knots, points.stream().map(map::apply).toList(), weights);
  }

  @Override
  public Nurbs toNurbs() {
    return this;
  }

  @Override
  public double[] flatten(double tolerance) {
    Doubles parameters = new Doubles();
    parameters.add(0);
    for (int span = degree; span < points.size(); span++) {
      double from = knots[span];
      double width = knots[span + 1] - from;
      for (int i = 0; i < degree && width > 0; i++) {
        double to = i == degree - 1 ? knots[span + 1] : from + width * (i + 1) / degree;
        subdivide(
            from + width * i / degree,
            to,
            tolerance,
            degree == 1 ? 0 : MAX_FLATTEN_DEPTH,
            parameters);
      }
    }
    return parameters.toArray();
  }

  private void subdivide(double from, double to, double tolerance, int depth, Doubles parameters) {
    Vec2 start = point(from);
    Vec2 end = point(to);
    double deviation = 0;
    // Two probes, because the middle of an S lies on its chord.
    for (int i = 1; i <= 2; i++) {
      deviation =
          Math.max(deviation, Segments.distance(point(from + (to - from) * i / 3), start, end));
    }
    if (depth > 0 && deviation > 0.8 * tolerance) {
      subdivide(from, (from + to) / 2, tolerance, depth - 1, parameters);
      subdivide((from + to) / 2, to, tolerance, depth - 1, parameters);
    } else {
      parameters.add(to);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Nurbs that
        && Arrays.equals(knots, that.knots)
        && points.equals(that.points)
        && Arrays.equals(weights, that.weights);
  }

  @Override
  public int hashCode() {
    return points.hashCode();
  }

  @Override
  public String toString() {
    return "Nurbs of degree " + degree + " " + points;
  }
}
