package org.quadrille.pipeline.internal.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.Vec3;
import org.quadrille.geometry.internal.Triangulation;
import org.quadrille.mapping.internal.sides.Grids;
import org.quadrille.optimization.internal.DisjointSets;
import org.quadrille.optimization.internal.Doubles;
import org.quadrille.optimization.internal.Ints;
import org.quadrille.progress.Progress;

/**
 * A sheet as triangles in space. A trimming curve that is one point in space, a pole, is one
 * vertex.
 */
final class Facets {
  private static final int MAX_DEPTH = 12;

  /** How far the middle of a boundary segment may be from that of its chord, over its length. */
  private static final double STRAY = 0.015;

  final Sheet sheet;
  final Warp warp;

  /** For each loop, its curves that have a length in space. */
  final List<List<Trim>> loops = new ArrayList<>();

  /** The warped parameters, and the place in space, of each vertex. */
  final List<Vec2> warped = new ArrayList<>();

  final List<Vec3> space = new ArrayList<>();
  final BitSet poles = new BitSet();

  /** Three anticlockwise vertices a triangle. */
  final int[] corners;

  private final double fineness;
  private final List<Triangulation.Segment> segments = new ArrayList<>();
  private final Ints collapsed = new Ints();

  /** A trimming curve, with the vertices on it and their parameters. */
  record Trim(Curve curve, double[] parameters, int[] vertices) {}

  /**
   * The fineness scales the boundary's segments.
   *
   * @throws IllegalArgumentException if they are so coarse that they cross
   */
  Facets(Sheet sheet, Warp warp, double fineness, Progress progress) {
    this.sheet = sheet;
    this.warp = warp;
    this.fineness = fineness;
    sheet.loops().forEach(this::sample);
    Triangulation triangles =
        Triangulation.of(Grids.coordinates(warped), segments, point -> 1.2, progress);
    for (int i = warped.size(); i < triangles.pointCount(); i++) {
      warped.add(triangles.point(i));
      space.add(sheet.at(warp.invert(triangles.point(i))));
    }
    DisjointSets same = new DisjointSets(warped.size());
    for (int i = 0; i < collapsed.size(); i += 2) {
      same.union(collapsed.get(i), collapsed.get(i + 1));
      poles.set(collapsed.get(i));
      poles.set(collapsed.get(i + 1));
    }
    loops.forEach(
        loop ->
            loop.forEach(trim -> Arrays.setAll(trim.vertices, i -> same.find(trim.vertices[i]))));
    corners =
        IntStream.range(0, triangles.triangleCount())
            .mapToObj(
                t ->
                    IntStream.range(3 * t, 3 * t + 3)
                        .map(side -> same.find(triangles.from(side)))
                        .distinct()
                        .toArray())
            .filter(vertices -> vertices.length == 3)
            .flatMapToInt(Arrays::stream)
            .toArray();
  }

  /** The vector in space along a side, numbered as its first corner. */
  Vec3 along(int side) {
    return space.get(corners[Triangulation.next(side)]).minus(space.get(corners[side]));
  }

  double area(int triangle) {
    return along(3 * triangle).cross(along(3 * triangle + 1)).length() / 2;
  }

  /** The boundary's segments, as two vertices each. */
  int[] boundary() {
    return loops.stream()
        .flatMap(List::stream)
        .flatMapToInt(
            trim -> IntStream.range(1, 2 * trim.vertices.length - 1).map(k -> trim.vertices[k / 2]))
        .toArray();
  }

  private void sample(List<Curve> loop) {
    int first = warped.size();
    double extent = Math.min(warp.lengthU(), warp.lengthV());
    List<Trim> trims = new ArrayList<>();
    for (int c = 0; c < loop.size(); c++) {
      Curve curve = loop.get(c);
      boolean pole =
          IntStream.rangeClosed(1, 8)
              .allMatch(
                  i ->
                      sheet.at(curve.point(i / 8.0)).minus(sheet.at(curve.start())).length()
                          < 1e-4 * extent);
      Doubles found = new Doubles();
      found.add(0);
      for (int quarter = 1; quarter <= 4; quarter++) {
        divide(curve, pole, quarter / 4.0, MAX_DEPTH, found);
      }
      double[] parameters = found.toArray();
      int[] vertices = IntStream.range(0, parameters.length).map(i -> warped.size() + i).toArray();
      vertices[vertices.length - 1] = c == loop.size() - 1 ? first : vertices[vertices.length - 1];
      for (int i = 0; i < parameters.length - 1; i++) {
        warped.add(warp.apply(curve.point(parameters[i])));
        space.add(sheet.at(curve.point(parameters[i])));
        segments.add(new Triangulation.Segment(vertices[i], vertices[i + 1], 0, -1));
        if (pole) {
          collapsed.addAll(vertices[i], vertices[i + 1]);
        }
      }
      if (!pole) {
        trims.add(new Trim(curve, parameters, vertices));
      }
    }
    loops.add(trims);
  }

  private void divide(Curve curve, boolean pole, double to, int depth, Doubles parameters) {
    double from = parameters.get(parameters.size() - 1);
    List<Vec2> at = List.of(curve.point(from), curve.point((from + to) / 2), curve.point(to));
    double length = warp.apply(at.get(0)).distance(warp.apply(at.get(2)));
    Vec3 start = sheet.at(at.get(0));
    Vec3 chord = sheet.at(at.get(2)).minus(start);
    double stray = sheet.at(at.get(1)).minus(start).minus(chord.times(0.5)).length();
    boolean bends = !pole && length > 0.01 * fineness && stray > STRAY * fineness * chord.length();
    if (depth > 0 && (length > fineness || bends)) {
      divide(curve, pole, (from + to) / 2, depth - 1, parameters);
      divide(curve, pole, to, depth - 1, parameters);
    } else {
      parameters.add(to);
    }
  }
}
