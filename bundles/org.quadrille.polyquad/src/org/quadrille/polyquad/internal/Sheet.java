package org.quadrille.polyquad.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.Triangulation;
import org.quadrille.mesh.internal.outline.Link;
import org.quadrille.optimization.internal.Ints;
import org.quadrille.optimization.internal.Keys;
import org.quadrille.progress.Progress;

/**
 * The triangles that are deformed, in coordinates about the region's centre. Vertex i of the
 * polygons is point i. A scaffold may fill the air round the region: as long as none of its
 * triangles folds, no arms can overlap (Jiang, Schaefer and Panozzo, 2017).
 *
 * @param xy the region's points at rest
 * @param scaffold all points as they were when the scaffold was built, which is its rest
 * @param solid how many triangles, the first ones, lie in the region
 */
record Sheet(double[] xy, double[] scaffold, int[] corners, int solid, Vec2 centre, double unit) {
  private static final int FRAME_POINTS = 12;

  /** The polygons triangulated, with no scaffold. */
  static Sheet of(Polygons polygons, Progress progress) {
    Vec2 centre = polygons.tracks().domain().bounds().centre();
    double unit = polygons.tracks().tolerances().size();
    List<Vec2> points =
        polygons.points().stream().map(point -> point.minus(centre).times(1 / unit)).toList();
    Triangles triangles = new Triangles(points);
    for (Link link : polygons.links()) {
      triangles.bound(link.from(), link.to(), !polygons.isBoundary(link));
    }
    triangles.fill(progress);
    double[] xy = triangles.xy();
    return new Sheet(xy, xy, triangles.corners(), triangles.corners().length / 3, centre, unit);
  }

  /** This sheet with a new scaffold round the region as it now lies. */
  Sheet withScaffold(Polygons polygons, double[] now, Progress progress) {
    List<Vec2> points = new ArrayList<>();
    IntStream.range(0, xy.length / 2).forEach(index -> points.add(point(now, index)));
    Box box = points.stream().reduce(Box.EMPTY, Box::with, Box::union);
    for (int k = 0; k < FRAME_POINTS; k++) {
      points.add(
          box.centre().plus(Vec2.polar(2 * Math.PI * k / FRAME_POINTS).times(box.diagonal())));
    }
    Triangles air = new Triangles(points);
    polygons.links().stream()
        .filter(polygons::isBoundary)
        .forEach(link -> air.bound(link.to(), link.from(), false));
    for (int k = 0; k < FRAME_POINTS; k++) {
      air.bound(xy.length / 2 + k, xy.length / 2 + (k + 1) % FRAME_POINTS, false);
    }
    air.fill(progress);
    Ints all = new Ints();
    all.addAll(Arrays.copyOf(corners, 3 * solid));
    all.addAll(air.corners());
    return new Sheet(xy, air.xy(), all.toArray(), solid, centre, unit);
  }

  /** A point of some coordinates given as x, y, x, y. */
  static Vec2 point(double[] xy, int index) {
    return new Vec2(xy[2 * index], xy[2 * index + 1]);
  }

  int pointCount() {
    return scaffold.length / 2;
  }

  int triangleCount() {
    return corners.length / 3;
  }

  /** The coordinates at which a triangle is at rest. */
  double[] rest(int triangle) {
    return triangle < solid ? xy : scaffold;
  }

  /** The vector along a side at some coordinates. */
  Vec2 along(double[] at, int side) {
    return point(at, corners[Triangulation.next(side)]).minus(point(at, corners[side]));
  }

  /** The signed area of a triangle at some coordinates. */
  double area(double[] at, int triangle) {
    return along(at, 3 * triangle).cross(along(at, 3 * triangle + 1)) / 2;
  }

  /** A triangle's area at some coordinates over its area at rest. */
  double growth(double[] at, int triangle) {
    return area(at, triangle) / area(rest(triangle), triangle);
  }

  /** A point of the sheet in the domain's coordinates. */
  Vec2 toDomain(Vec2 point) {
    return centre.plus(point.times(unit));
  }

  /** The edges of the solid triangles at some coordinates, for a picture. */
  List<double[]> edges(double[] at) {
    Set<Long> seen = new HashSet<>();
    List<double[]> lines = new ArrayList<>();
    for (int side = 0; side < 3 * solid; side++) {
      int end = corners[Triangulation.next(side)];
      if (seen.add(Keys.edge(corners[side], end))) {
        Vec2 from = toDomain(point(at, corners[side]));
        Vec2 to = toDomain(point(at, end));
        lines.add(new double[] {from.x(), from.y(), to.x(), to.y()});
      }
    }
    return lines;
  }
}
