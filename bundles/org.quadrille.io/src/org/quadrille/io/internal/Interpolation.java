package org.quadrille.io.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.Vec2;

/** Cubic splines through points. */
public final class Interpolation {
  private Interpolation() {}

  /** The running length of the polyline. Refuses a point that repeats the one before it. */
  public static double[] chordLengths(List<Vec2> points) {
    double[] t = new double[points.size()];
    for (int i = 1; i < t.length; i++) {
      t[i] = t[i - 1] + points.get(i).distance(points.get(i - 1));
      if (t[i] == t[i - 1]) {
        throw new InputException(
            "a spline passes through " + points.get(i) + " twice in a row", points.get(i));
      }
    }
    return t;
  }

  /** The spline by chord length whose ends follow the cubics through the four outermost points. */
  public static Nurbs through(List<Vec2> points) {
    double[] t = chordLengths(points);
    return through(points, t, endSlope(points, t, true), endSlope(points, t, false));
  }

  /** The spline with continuous curvature. An end with no derivative given has no curvature. */
  public static Nurbs through(
      List<Vec2> points, double[] t, @Nullable Vec2 first, @Nullable Vec2 last) {
    int n = points.size() - 1;
    // A tridiagonal system for the derivatives, by the Thomas algorithm.
    double[] upper = new double[n + 1];
    List<Vec2> slopes = new ArrayList<>();
    upper[0] = first == null ? 0.5 : 0;
    slopes.add(first == null ? secant(points, t, 0).times(1.5) : first);
    for (int i = 1; i < n; i++) {
      double before = t[i] - t[i - 1];
      double after = t[i + 1] - t[i];
      double pivot = 2 * (before + after) - after * upper[i - 1];
      Vec2 side =
          secant(points, t, i - 1).times(3 * after).plus(secant(points, t, i).times(3 * before));
      upper[i] = before / pivot;
      slopes.add(side.minus(slopes.get(i - 1).times(after)).times(1 / pivot));
    }
    slopes.add(
        last == null
            ? secant(points, t, n - 1)
                .times(3)
                .minus(slopes.get(n - 1))
                .times(1 / (2 - upper[n - 1]))
            : last);
    for (int i = n - 1; i >= 0; i--) {
      slopes.set(i, slopes.get(i).minus(slopes.get(i + 1).times(upper[i])));
    }
    return hermite(points, t, slopes);
  }

  /** The closed spline with continuous curvature. The last point does not repeat the first. */
  public static Nurbs closed(List<Vec2> points) {
    // The influence of an end halves at least with each point, so a long run-up is periodic.
    int runUp = 50;
    List<Vec2> wrapped = new ArrayList<>();
    for (int i = -runUp; i <= points.size() + runUp; i++) {
      wrapped.add(points.get(Math.floorMod(i, points.size())));
    }
    double[] t = chordLengths(wrapped);
    double length = t[t.length - 1];
    Vec2 slope = through(wrapped, t, null, null).derivative(t[runUp] / length).times(1 / length);
    List<Vec2> once = wrapped.subList(runUp, runUp + points.size() + 1);
    return through(once, chordLengths(once), slope, slope);
  }

  /** The spline with the given derivative at each point. */
  public static Nurbs hermite(List<Vec2> points, double[] t, List<Vec2> slopes) {
    List<Vec2> control = new ArrayList<>(List.of(points.get(0)));
    for (int i = 1; i < t.length; i++) {
      double third = (t[i] - t[i - 1]) / 3;
      control.add(points.get(i - 1).plus(slopes.get(i - 1).times(third)));
      control.add(points.get(i).minus(slopes.get(i).times(third)));
    }
    control.add(points.get(t.length - 1));
    double[] knots = new double[control.size() + 4];
    Arrays.setAll(knots, i -> t[Math.max(0, Math.min(t.length - 1, i / 2 - 1))]);
    return Nurbs.bspline(3, knots, control);
  }

  /** The derivative at one end of the polynomial through up to four points there. */
  public static Vec2 endSlope(List<Vec2> points, double[] t, boolean atStart) {
    int count = Math.min(4, t.length);
    int end = atStart ? 0 : t.length - 1;
    int step = atStart ? 1 : -1;
    Vec2 slope = Vec2.ZERO;
    for (int j = 1; j < count; j++) {
      double weight = 1 / (t[end + j * step] - t[end]);
      for (int k = 1; k < count; k++) {
        weight *=
            k == j ? 1 : (t[end] - t[end + k * step]) / (t[end + j * step] - t[end + k * step]);
      }
      slope = slope.plus(points.get(end + j * step).minus(points.get(end)).times(weight));
    }
    return slope;
  }

  private static Vec2 secant(List<Vec2> points, double[] t, int i) {
    return points.get(i + 1).minus(points.get(i)).times(1 / (t[i + 1] - t[i]));
  }
}
