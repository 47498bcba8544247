package org.quadrille.geometry.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadrille.geometry.Vec2;
import org.quadrille.optimization.internal.Doubles;
import org.quadrille.progress.Progress;

/** Triangulations must tile their faces and keep their segments, whatever the points. */
class TriangulationTest {
  private final Doubles xy = new Doubles();
  private final List<Triangulation.Segment> segments = new ArrayList<>();

  /** Adds an anticlockwise loop and returns its area. */
  private double loop(int count, IntFunction<Vec2> point, int left, int right) {
    int first = xy.size() / 2;
    List<Vec2> points = IntStream.range(0, count).mapToObj(point).toList();
    double area = 0;
    for (int i = 0; i < count; i++) {
      xy.add(points.get(i).x(), points.get(i).y());
      segments.add(new Triangulation.Segment(first + i, first + (i + 1) % count, left, right));
      area += points.get(i).cross(points.get((i + 1) % count)) / 2;
    }
    return area;
  }

  private Triangulation assertTiles(double area, double size) {
    Triangulation mesh = Triangulation.of(xy.toArray(), segments, point -> size, Progress.NONE);
    assertTrue(IntStream.range(0, mesh.triangleCount()).allMatch(t -> mesh.area(t) > 0));
    assertEquals(
        area, IntStream.range(0, mesh.triangleCount()).mapToDouble(mesh::area).sum(), 1e-9);
    assertEquals(
        segments.size(), Arrays.stream(mesh.segment()).filter(s -> s >= 0).distinct().count());
    return mesh;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void aJaggedStarRoundACocircularHole(int seed) {
    Random random = new Random(seed);
    double area =
        loop(90, i -> Vec2.polar(i * Math.PI / 45).times(1 + 3 * random.nextDouble()), 0, -1);
    assertTiles(
        area - loop(64, i -> Vec2.polar(i * Math.PI / 32).times(0.9), -1, 0),
        seed % 2 == 0 ? 0.2 : Double.POSITIVE_INFINITY);
  }

  @Test
  void collinearPointsAndTheSizeAskedFor() {
    double area =
        loop(
            40,
            i ->
                new Vec2(
                    i < 20 ? Math.min(i, 10) : Math.max(0, 30 - i),
                    i < 20 ? Math.max(0, i - 10) : Math.min(10, 40 - i)),
            0,
            -1);
    Triangulation mesh = assertTiles(area, 1);
    assertEquals(
        1,
        IntStream.range(0, mesh.corners().length)
            .mapToDouble(s -> mesh.along(s).length())
            .average()
            .orElseThrow(),
        0.15);
  }

  @Test
  void crossingSegmentsAreRefused() {
    loop(4, i -> new Vec2(i % 2, i / 2), 0, -1);
    assertThrows(
        IllegalArgumentException.class,
        () -> Triangulation.of(xy.toArray(), segments, point -> 1, Progress.NONE));
  }
}
