package org.quadrille.pipeline.internal.surface;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.NurbsSurface;
import org.quadrille.geometry.Vec2;
import org.quadrille.mapping.internal.certificate.Span;
import org.quadrille.mapping.internal.sides.Measure;

/**
 * New parameters for a sheet, one function of u and one of v, in which a unit step is about one
 * triangle: short in space, and with little turn. They undo a stretched or uneven parametrisation.
 *
 * @param lengthU the mean length in space of the lines along u
 */
record Warp(Measure u, Measure v, double lengthU, double lengthV) {
  private static final int LINES = 7;
  private static final int STEPS = 128;
  private static final double TRIANGLES_ACROSS = 22;
  private static final double MOST_ALONG = 200;
  private static final double TURN = Math.toRadians(10);

  static Warp of(Sheet sheet) {
    Profile u = new Profile(sheet, true);
    Profile v = new Profile(sheet, false);
    double step =
        Math.max(
            Math.sqrt(u.length() * v.length()) / TRIANGLES_ACROSS,
            Math.max(u.length(), v.length()) / MOST_ALONG);
    return new Warp(u.measure(step), v.measure(step), u.length(), v.length());
  }

  Vec2 apply(Vec2 parameters) {
    return new Vec2(u.amountAt(parameters.x()), v.amountAt(parameters.y()));
  }

  Vec2 invert(Vec2 warped) {
    return new Vec2(u.parameterAt(warped.x()), v.parameterAt(warped.y()));
  }

  /** The mean length and turn of the lines along one parameter, step by step. */
  private static final class Profile {
    private final double[] parameters;
    private final double[] lengths;
    private final double[] turns;

    Profile(Sheet sheet, boolean alongU) {
      Box box = sheet.bounds();
      Span along = alongU ? new Span(box.minX(), box.maxX()) : new Span(box.minY(), box.maxY());
      Span across = alongU ? new Span(box.minY(), box.maxY()) : new Span(box.minX(), box.maxX());
      parameters = steps(along, alongU ? sheet.surface().knotsU() : sheet.surface().knotsV());
      lengths = new double[parameters.length];
      turns = new double[parameters.length];
      for (int line = 0; line < LINES; line++) {
        double other = across.at((line + 0.5) / LINES);
        List<NurbsSurface.Frame> frames =
            Arrays.stream(parameters)
                .mapToObj(
                    t ->
                        alongU
                            ? sheet.surface().evaluate(t, other)
                            : sheet.surface().evaluate(other, t))
                .toList();
        for (int i = 1; i < frames.size(); i++) {
          NurbsSurface.Frame a = frames.get(i - 1);
          NurbsSurface.Frame b = frames.get(i);
          lengths[i] += b.point().minus(a.point()).length() / LINES;
          turns[i] +=
              (alongU ? a.du().unit().cross(b.du().unit()) : a.dv().unit().cross(b.dv().unit()))
                      .length()
                  / LINES;
        }
      }
    }

    /** Even steps, and four in every span, since knots may crowd where the surface is fast. */
    private static double[] steps(Span along, double[] knots) {
      DoubleStream inSpans =
          Span.between(knots).stream()
              .flatMapToDouble(span -> DoubleStream.of(0, 0.25, 0.5, 0.75).map(span::at));
      return DoubleStream.concat(
              IntStream.rangeClosed(0, STEPS).mapToDouble(i -> along.at((double) i / STEPS)),
              inSpans.filter(t -> t > along.from() && t < along.to()))
          .sorted()
          .distinct()
          .toArray();
    }

    double length() {
      return Arrays.stream(lengths).sum();
    }

    Measure measure(double step) {
      double shortest = Math.min(step, length() / 2);
      double[] amounts = new double[parameters.length];
      for (int i = 1; i < amounts.length; i++) {
        double even = lengths[i] / shortest;
        amounts[i] =
            amounts[i - 1] + Math.max(1e-9, Math.max(even, Math.min(8 * even, turns[i] / TURN)));
      }
      return new Measure(parameters, amounts);
    }
  }
}
