package org.quadrille.polyquad.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.SegmentIndex;
import org.quadrille.geometry.internal.Segments;
import org.quadrille.geometry.internal.Triangulation;
import org.quadrille.mesh.MeshingException;
import org.quadrille.optimization.internal.Doubles;
import org.quadrille.optimization.internal.Ints;
import org.quadrille.optimization.internal.Keys;
import org.quadrille.progress.Progress;

/**
 * Triangulates the area on the left of some segments. No inner edge joins two of the given points,
 * since its triangle would be flattened if they came to lie on one side of a PolyQuad.
 */
final class Triangles {
  /** Inner edges are this much longer than the nearest segment, since the map is smooth. */
  private static final double INNER_EDGE = 1.6;

  /** How fast edges lengthen with the distance from the segments. */
  private static final double GRADING = 0.5;

  private final List<Vec2> points;
  private final List<Triangulation.Segment> segments = new ArrayList<>();
  private final Map<Long, Integer> middles = new HashMap<>();
  private final Ints corners = new Ints();

  /** The points keep their indices, and new ones follow. */
  Triangles(List<Vec2> points) {
    this.points = new ArrayList<>(points);
  }

  /** Adds a segment with the area on its left, or on both hands. */
  void bound(int from, int to, boolean both) {
    segments.add(new Triangulation.Segment(from, to, 0, both ? 0 : -1));
  }

  void fill(Progress progress) {
    Doubles ends = new Doubles();
    for (Triangulation.Segment segment : segments) {
      ends.add(points.get(segment.from()).x(), points.get(segment.from()).y());
      ends.add(points.get(segment.to()).x(), points.get(segment.to()).y());
    }
    SegmentIndex index = new SegmentIndex(ends.toArray());
    try {
      adopt(Triangulation.of(xy(), segments, point -> edgeAt(index, point), progress));
    } catch (IllegalArgumentException e) {
      throw new MeshingException("the region cannot be triangulated for the deformation");
    }
  }

  private static double edgeAt(SegmentIndex index, Vec2 point) {
    int nearest = index.nearest(point, Double.POSITIVE_INFINITY, any -> true);
    return INNER_EDGE * index.start(nearest).distance(index.end(nearest))
        + GRADING * Segments.distance(point, index.start(nearest), index.end(nearest));
  }

  private void adopt(Triangulation mesh) {
    int given = points.size();
    IntStream.range(given, mesh.pointCount()).mapToObj(mesh::point).forEach(points::add);
    for (int side = 0; side < mesh.corners().length; side++) {
      int from = mesh.from(side);
      int to = mesh.to(side);
      if (mesh.segment()[side] < 0 && from < to && to < given) {
        middles.put(Keys.edge(from, to), points.size());
        points.add(points.get(from).towards(points.get(to), 0.5));
      }
    }
    for (int side = 0; side < mesh.corners().length; side += 3) {
      add(Arrays.copyOfRange(mesh.corners(), side, side + 3));
    }
  }

  /** Adds a triangle, split at the middles of its edges, the longest first. */
  private void add(int... nodes) {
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
    add(nodes[longest], middle, nodes[(longest + 2) % 3]);
    add(middle, to, nodes[(longest + 2) % 3]);
  }

  double[] xy() {
    Doubles xy = new Doubles();
    points.forEach(point -> xy.add(point.x(), point.y()));
    return xy.toArray();
  }

  int[] corners() {
    return corners.toArray();
  }
}
