package org.quadrille.geometry.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.Vec2;
import org.quadrille.optimization.internal.Doubles;

/** The polynomial splines of one degree over one clamped knot vector from 0 to 1. */
public final class SplineSpace {

  private static final int MAX_FIT_SIZE = 4096;

  private final int degree;
  private final double[] knots;

  public SplineSpace(int degree, double[] knots) {
    this.degree = degree;
    this.knots = knots.clone();
  }

  /** The space with these inner knots, each repeated as often as its value says. */
  public static SplineSpace of(int degree, Map<Double, Integer> innerKnots) {
    Doubles inner = new Doubles();
    new TreeMap<>(innerKnots)
        .forEach(
            (knot, repeats) -> {
              for (int i = 0; i < Math.min(degree, repeats); i++) {
                inner.add(knot);
              }
            });
    return new SplineSpace(degree, Splines.clamped(degree, inner.toArray(), 0, 1));
  }

  public static SplineSpace of(Nurbs curve) {
    return new SplineSpace(curve.degree(), curve.knots());
  }

  public int degree() {
    return degree;
  }

  public double[] knots() {
    return knots.clone();
  }

  /** The number of control points. */
  public int size() {
    return knots.length - degree - 1;
  }

  /** The distinct knots, from 0 to 1. */
  public double[] breaks() {
    return Arrays.stream(knots).distinct().toArray();
  }

  /** How often each inner knot is repeated. */
  public NavigableMap<Double, Integer> innerKnots() {
    NavigableMap<Double, Integer> inner = new TreeMap<>();
    for (int i = degree + 1; i < size(); i++) {
      inner.merge(knots[i], 1, Integer::sum);
    }
    return inner;
  }

  /** The smallest space of at least this degree that holds this one. */
  public SplineSpace elevated(int least) {
    int rise = Math.max(0, least - degree);
    Map<Double, Integer> inner = innerKnots();
    inner.replaceAll((knot, repeats) -> repeats + rise);
    return of(degree + rise, inner);
  }

  /** The smallest space that holds both. */
  public SplineSpace union(SplineSpace other) {
    NavigableMap<Double, Integer> inner = elevated(other.degree).innerKnots();
    other
        .elevated(degree)
        .innerKnots()
        .forEach((knot, repeats) -> inner.merge(knot, repeats, Math::max));
    return of(Math.max(degree, other.degree), inner);
  }

  /** This space with a new knot in the middle of every span that is wider than a limit. */
  public SplineSpace halved(double limit) {
    Map<Double, Integer> inner = innerKnots();
    double[] breaks = breaks();
    for (int i = 1; i < breaks.length; i++) {
      if (breaks[i] - breaks[i - 1] > limit) {
        inner.put((breaks[i - 1] + breaks[i]) / 2, 1);
      }
    }
    return of(degree, inner);
  }

  /** The Greville abscissae: the parameter that belongs to each control point. */
  public double[] sites() {
    double[] sites = new double[size()];
    for (int i = 0; i < sites.length; i++) {
      double offsets = 0;
      for (int k = 2; k <= degree; k++) {
        offsets += knots[i + k] - knots[i + 1];
      }
      sites[i] = knots[i + 1] + offsets / degree;
    }
    return sites;
  }

  /** The control points of the spline that passes through one point at each of the sites. */
  public List<Vec2> interpolate(List<Vec2> values) {
    int size = size();
    double[] sites = sites();
    double[][] band = new double[size][2 * degree + 1];
    Vec2 origin = values.get(0);
    Vec2[] points = new Vec2[size];
    for (int row = 0; row < size; row++) {
      int span = Splines.span(degree, knots, sites[row]);
      double[] basis = Splines.basis(degree, knots, span, sites[row])[0];
      System.arraycopy(basis, 0, band[row], span - row, degree + 1);
      points[row] = values.get(row).minus(origin);
    }
    solve(band, points);
    Arrays.setAll(points, i -> i == size - 1 ? values.get(i) : points[i].plus(origin));
    return List.of(points);
  }

  /** The spline that meets a function at the sites. A function in this space is reproduced. */
  public Nurbs interpolate(DoubleFunction<Vec2> function) {
    return Nurbs.bspline(
        degree, knots, interpolate(Arrays.stream(sites()).mapToObj(function).toList()));
  }

  /** The interpolant, with spans halved until it is within the tolerance or has grown too large. */
  public Nurbs fit(DoubleFunction<Vec2> function, double tolerance) {
    SplineSpace space = this;
    while (true) {
      Nurbs curve = space.interpolate(function);
      Map<Double, Integer> inner = space.innerKnots();
      double[] breaks = space.breaks();
      for (int i = 1; i < breaks.length; i++) {
        if (breaks[i] - breaks[i - 1] > 1e-6
            && deviation(curve, function, breaks[i - 1], breaks[i]) > tolerance) {
          inner.put((breaks[i - 1] + breaks[i]) / 2, 1);
        }
      }
      if (inner.size() == breaks.length - 2 || space.size() > MAX_FIT_SIZE) {
        return curve;
      }
      space = of(degree, inner);
    }
  }

  /** The largest sampled distance between a spline and a function over a range of parameters. */
  public static double deviation(
      Nurbs curve, DoubleFunction<Vec2> function, double from, double to) {
    int samples = 2 * curve.degree() + 3;
    double largest = 0;
    for (int k = 0; k < samples; k++) {
      double t = from + (to - from) * (k + 0.5) / samples;
      largest = Math.max(largest, curve.point(t).distance(function.apply(t)));
    }
    return largest;
  }

  /** The matrix is totally positive, so elimination needs no pivoting and stays in the band. */
  private void solve(double[][] band, Vec2[] points) {
    int size = points.length;
    for (int pivot = 0; pivot < size; pivot++) {
      for (int row = pivot + 1; row <= pivot + degree && row < size; row++) {
        int shift = degree + pivot - row;
        double factor = band[row][shift] / band[pivot][degree];
        for (int k = 0; k <= degree; k++) {
          band[row][shift + k] -= factor * band[pivot][degree + k];
        }
        points[row] = points[row].minus(points[pivot].times(factor));
      }
    }
    for (int row = size - 1; row >= 0; row--) {
      for (int k = 1; k <= degree && row + k < size; k++) {
        points[row] = points[row].minus(points[row + k].times(band[row][degree + k]));
      }
      points[row] = points[row].times(1 / band[row][degree]);
    }
  }
}
