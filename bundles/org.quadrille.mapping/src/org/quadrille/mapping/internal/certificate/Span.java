package org.quadrille.mapping.internal.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.quadrille.geometry.internal.Splines;

/** A range of parameters on which a spline is one polynomial. */
public record Span(double from, double to) {
  public static final Span UNIT = new Span(0, 1);

  /** The non-empty ranges between rising parameters. */
  public static List<Span> between(double[] breaks) {
    return IntStream.range(1, breaks.length)
        .filter(i -> breaks[i] > breaks[i - 1])
        .mapToObj(i -> new Span(breaks[i - 1], breaks[i]))
        .toList();
  }

  /** The range that consecutive spans cover. */
  public static Span whole(List<Span> spans) {
    return new Span(spans.get(0).from, spans.get(spans.size() - 1).to);
  }

  public double at(double share) {
    return share == 1 ? to : from + share * (to - from);
  }

  public <T extends Scalar<T>> T width(DoubleFunction<T> number) {
    return number.apply(to).minus(number.apply(from));
  }

  /** The index of the first control point that bears on this span. */
  public int firstPoint(int degree, double[] knots) {
    return Splines.span(degree, knots, from) - degree;
  }

  /** The Bézier coefficients on this span of a spline, by inserting both ends as knots. */
  public <T extends Scalar<T>> List<T> bezier(
      DoubleFunction<T> number, int degree, double[] knots, IntFunction<T> controlPoint) {
    int first = firstPoint(degree, knots);
    List<T> points = new ArrayList<>();
    for (int j = 0; j <= degree; j++) {
      points.add(controlPoint.apply(first + j));
    }
    for (int level = 1; level <= degree; level++) {
      for (int j = 0; j <= degree - level; j++) {
        Span support = new Span(knots[first + j + level], knots[first + j + degree + 1]);
        points.set(j, support.blend(number, from, points.get(j), points.get(j + 1)));
      }
    }
    for (int level = 1; level <= degree; level++) {
      for (int j = degree; j >= level; j--) {
        Span support = new Span(from, knots[first + degree + 1 + j - level]);
        points.set(j, support.blend(number, to, points.get(j - 1), points.get(j)));
      }
    }
    return points;
  }

  private <T extends Scalar<T>> T blend(DoubleFunction<T> number, double t, T start, T end) {
    if (t == from || t == to) {
      return t == from ? start : end;
    }
    T share = new Span(from, t).width(number).over(width(number));
    return start.plus(end.minus(start).times(share));
  }
}
