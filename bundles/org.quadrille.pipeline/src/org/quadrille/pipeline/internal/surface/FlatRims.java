package org.quadrille.pipeline.internal.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.SplineSpace;
import org.quadrille.mapping.internal.sides.Grids;
import org.quadrille.mapping.internal.sides.Measure;

/** Makes a smooth plane curve through the flattened vertices of a trimming curve. */
final class FlatRims {
  /** A rim that strays less than this share of its length from a line is that line. */
  private static final double STRAIGHT = 1e-4;

  private FlatRims() {}

  /** The rim, parametrised by its length in space. */
  static Rim of(Facets facets, double[] xy, Facets.Trim trim) {
    int[] vertices = trim.vertices();
    double[] lengths = new double[vertices.length];
    for (int i = 1; i < vertices.length; i++) {
      lengths[i] =
          lengths[i - 1]
              + facets.space.get(vertices[i]).minus(facets.space.get(vertices[i - 1])).length();
    }
    double[] shares =
        Arrays.stream(lengths).map(length -> length / lengths[lengths.length - 1]).toArray();
    Measure measure = new Measure(trim.parameters(), shares);
    List<Vec2> points = Arrays.stream(vertices).mapToObj(vertex -> Grids.get(xy, vertex)).toList();
    Line line = new Line(points.get(0), points.get(points.size() - 1));
    boolean straight =
        IntStream.range(0, shares.length)
            .allMatch(
                i -> line.point(shares[i]).distance(points.get(i)) < STRAIGHT * line.length());
    return new Rim(
        straight ? line : smooth(points, shares),
        s -> facets.sheet.at(trim.curve().point(measure.parameterAt(s))));
  }

  /** A fit with few knots, which opposite rims have in common, keeps mapped patches small. */
  private static Nurbs smooth(List<Vec2> points, double[] at) {
    double[] steps =
        IntStream.range(1, at.length)
            .mapToDouble(i -> points.get(i).distance(points.get(i - 1)))
            .sorted()
            .toArray();
    double tolerance = Math.min(STRAIGHT * Arrays.stream(steps).sum(), steps[0] / 50);
    return SplineSpace.of(3, Map.of(0.25, 1, 0.5, 1, 0.75, 1))
        .fit(hermite(points, at)::point, tolerance);
  }

  /** Cubics whose slope at each point is that of the parabola through it and two neighbours. */
  private static Nurbs hermite(List<Vec2> points, double[] at) {
    int last = at.length - 1;
    IntFunction<Vec2> chord =
        i -> points.get(i + 1).minus(points.get(i)).times(1 / (at[i + 1] - at[i]));
    List<Vec2> control = new ArrayList<>();
    Map<Double, Integer> knots = new TreeMap<>();
    for (int i = 0; i <= last; i++) {
      int middle = Math.max(1, Math.min(last - 1, i));
      double share = (2 * at[i] - at[middle - 1] - at[middle]) / (at[middle + 1] - at[middle - 1]);
      Vec2 slope = chord.apply(middle - 1).towards(chord.apply(middle), share);
      control.add(points.get(i).minus(slope.times((at[i] - at[Math.max(0, i - 1)]) / 3)));
      control.add(points.get(i).plus(slope.times((at[Math.min(last, i + 1)] - at[i]) / 3)));
      knots.put(at[i], 2);
    }
    return Nurbs.bspline(3, SplineSpace.of(3, knots).knots(), control);
  }
}
