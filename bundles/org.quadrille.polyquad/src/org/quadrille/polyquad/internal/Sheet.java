package org.quadrille.polyquad.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.Triangulation;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.internal.outline.Link;
import org.quadrille.mesh.internal.outline.Tracks;
import org.quadrille.optimization.internal.Doubles;
import org.quadrille.optimization.internal.Ints;
import org.quadrille.optimization.internal.Keys;
import org.quadrille.progress.Progress;

/**
 * The triangles that are deformed, at rest, in coordinates about the region's centre. Vertex i of
 * the polygons is point i. No triangle has an inner edge between two boundary vertices, since it
 * would be flattened if they came to lie on one side.
 *
 * @param solid how many triangles, the first ones, lie in the region; the rest fill the air round
 *     it (a scaffold, after Jiang, Schaefer and Panozzo, 2017)
 */
record Sheet(double[] xy, int[] corners, int solid, Vec2 centre, double unit) {
  /** Inner edges are longer than the outline's, since the map is smooth there. */
  private static final double INNER_EDGE = 1.7;

  /** Triangulates the polygons and, if asked, the air between and round them. */
  static Sheet of(Polygons polygons, boolean scaffold, Progress progress) {
    Tracks tracks = polygons.tracks();
    int air = scaffold ? tracks.domain().faces().size() : -1;
    Triangulation mesh = triangulate(polygons, air, progress);
    Splitter splitter = new Splitter(mesh, polygons);
    IntStream.range(0, mesh.triangleCount())
        .filter(triangle -> mesh.face()[triangle] != air)
        .forEach(splitter::add);
    int solid = splitter.corners.size() / 3;
    IntStream.range(0, mesh.triangleCount())
        .filter(triangle -> mesh.face()[triangle] == air)
        .forEach(splitter::add);
    Vec2 centre = tracks.domain().bounds().centre();
    double unit = tracks.tolerances().size();
    Doubles xy = new Doubles();
    splitter.points.forEach(p -> xy.add((p.x() - centre.x()) / unit, (p.y() - centre.y()) / unit));
    return new Sheet(xy.toArray(), splitter.corners.toArray(), solid, centre, unit);
  }

  private static Triangulation triangulate(Polygons polygons, int air, Progress progress) {
    Tracks tracks = polygons.tracks();
    Doubles xy = new Doubles();
    polygons.points().forEach(point -> xy.add(point.x(), point.y()));
    List<Triangulation.Segment> segments = new ArrayList<>();
    for (Link link : polygons.links()) {
      Tracks.Run run = tracks.run(link.track());
      segments.add(
          new Triangulation.Segment(
              link.from(), link.to(), run.left(), run.right() < 0 ? air : run.right()));
    }
    int first = polygons.points().size();
    Vec2 centre = tracks.domain().bounds().centre();
    for (int k = 0; k < 12 && air >= 0; k++) {
      Vec2 point = centre.plus(Vec2.polar(k * Math.PI / 6).times(tracks.tolerances().size()));
      xy.add(point.x(), point.y());
      segments.add(new Triangulation.Segment(first + k, first + (k + 1) % 12, air, -1));
    }
    try {
      return Triangulation.of(xy.toArray(), segments, point -> edgeAt(polygons, point), progress);
    } catch (IllegalArgumentException e) {
      throw new MeshingException("the outline cannot be triangulated: " + e.getMessage());
    }
  }

  private static double edgeAt(Polygons polygons, Vec2 point) {
    Tracks.Place place = polygons.tracks().nearest(point);
    Vec2 foot = polygons.tracks().track(place.track()).point(place.s());
    return INNER_EDGE * polygons.size().at(foot) + 0.4 * foot.distance(point);
  }

  /** A point of some coordinates given as x, y, x, y. */
  static Vec2 point(double[] xy, int index) {
    return new Vec2(xy[2 * index], xy[2 * index + 1]);
  }

  int pointCount() {
    return xy.length / 2;
  }

  int triangleCount() {
    return corners.length / 3;
  }

  /** The signed area of a triangle at some coordinates. */
  double area(double[] at, int triangle) {
    Vec2 first = point(at, corners[3 * triangle]);
    return point(at, corners[3 * triangle + 1])
            .minus(first)
            .cross(point(at, corners[3 * triangle + 2]).minus(first))
        / 2;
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

  /** Copies triangles, halving every inner edge between two vertices of the polygons. */
  private static final class Splitter {
    private final Triangulation mesh;
    private final List<Vec2> points = new ArrayList<>();
    private final Ints corners = new Ints();
    private final Map<Long, Integer> middles = new HashMap<>();

    Splitter(Triangulation mesh, Polygons polygons) {
      this.mesh = mesh;
      IntStream.range(0, mesh.pointCount()).mapToObj(mesh::point).forEach(points::add);
      for (int side = 0; side < mesh.corners().length; side++) {
        int from = mesh.from(side);
        int to = mesh.to(side);
        if (mesh.segment()[side] < 0 && from < to && to < polygons.points().size()) {
          middles.put(Keys.edge(from, to), points.size());
          points.add(points.get(from).towards(points.get(to), 0.5));
        }
      }
    }

    void add(int triangle) {
      add(Arrays.copyOfRange(mesh.corners(), 3 * triangle, 3 * triangle + 3));
    }

    private void add(int[] nodes) {
      int longest = -1;
      double length = 0;
      for (int k = 0; k < 3; k++) {
        double here = points.get(nodes[k]).distance(points.get(nodes[(k + 1) % 3]));
        if (here > length && middles.containsKey(Keys.edge(nodes[k], nodes[(k + 1) % 3]))) {
          longest = k;
          length = here;
        }
      }
      if (longest < 0) {
        corners.addAll(nodes);
        return;
      }
      int to = nodes[(longest + 1) % 3];
      int middle = middles.getOrDefault(Keys.edge(nodes[longest], to), -1);
      add(new int[] {nodes[longest], middle, nodes[(longest + 2) % 3]});
      add(new int[] {middle, to, nodes[(longest + 2) % 3]});
    }
  }
}
