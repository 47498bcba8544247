package org.quadrille.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.quadrille.geometry.internal.Segments;

/** What every kind of curve must do. */
class CurveTest {
  static Stream<Curve> curves() {
    List<Vec2> points =
        List.of(
            new Vec2(0, 0),
            new Vec2(1, 2),
            new Vec2(3, 3),
            new Vec2(4, 0),
            new Vec2(6, 1),
            new Vec2(7, 4));
    return Stream.of(
        new Line(new Vec2(1, 2), new Vec2(-3, 5)),
        Arc.circular(new Vec2(1, 1), 2, 0.3, -4),
        new Arc(new Vec2(0, 1), new Vec2(3, 1), new Vec2(0, 1), 1, 2),
        Nurbs.bezier(points),
        Nurbs.bspline(3, new double[] {0, 1, 2, 3, 4, 5, 6, 7, 8, 9}, points),
        new Nurbs(
            2,
            new double[] {0, 0, 0, 1, 3, 3, 4, 4, 4},
            points,
            new double[] {1, 3, 0.5, 1, 2, 1}));
  }

  @ParameterizedTest
  @MethodSource("curves")
  void derivativeMatchesFiniteDifferences(Curve curve) {
    for (double t = 0.03; t < 1; t += 0.1) {
      Vec2 difference = curve.point(t + 1e-6).minus(curve.point(t - 1e-6)).times(0.5e6);
      assertEquals(0, difference.distance(curve.derivative(t)), 1e-6);
    }
  }

  @ParameterizedTest
  @MethodSource("curves")
  void partsReversalsAndImagesKeepThePoints(Curve curve) {
    Affine map = new Affine(2, 1, -1, -3, 5, 6);
    for (double t = 0; t <= 1; t += 0.125) {
      assertEquals(0, curve.part(0.2, 0.9).point(t).distance(curve.point(0.2 + 0.7 * t)), 1e-12);
      assertEquals(0, curve.reversed().point(t).distance(curve.point(1 - t)), 1e-12);
      assertEquals(
          0, map.inverse().apply(curve.transformed(map).point(t)).distance(curve.point(t)), 1e-12);
    }
    assertEquals(curve.length(), curve.toNurbs().length(), 1e-6);
  }

  @ParameterizedTest
  @MethodSource("curves")
  void flatteningKeepsItsTolerance(Curve curve) {
    double[] breaks = curve.flatten(1e-3);
    for (int i = 1; i < breaks.length; i++) {
      assertTrue(
          Segments.distance(
                  curve.point((breaks[i - 1] + breaks[i]) / 2),
                  curve.point(breaks[i - 1]),
                  curve.point(breaks[i]))
              <= 1e-3);
    }
  }

  @Test
  void aCircleIsExactAsANurbs() {
    Nurbs circle = Arc.circle(new Vec2(1, 2), 3).toNurbs();
    for (double t = 0; t < 1; t += 0.07) {
      assertEquals(3, circle.point(t).distance(new Vec2(1, 2)), 1e-14);
    }
  }

  @Test
  void areaIgnoresWindingAndMirroring() {
    Domain ring =
        Domain.ofLoops(
            List.of(
                List.of(Arc.circle(Vec2.ZERO, 2).reversed()), List.of(Arc.circle(Vec2.ZERO, 1))));
    assertEquals(3 * Math.PI, ring.area(), 1e-9);
    assertEquals(3 * Math.PI, ring.transformed(Affine.scaling(-1, 1)).area(), 1e-9);
  }

  @Test
  void badKnotsAreRefused() {
    assertThrows(
        InputException.class,
        () -> Nurbs.bspline(1, new double[] {0, 1, 0.5, 2}, List.of(Vec2.ZERO, new Vec2(1, 0))));
  }
}
