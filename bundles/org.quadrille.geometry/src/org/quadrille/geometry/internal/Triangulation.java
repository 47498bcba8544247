package org.quadrille.geometry.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.quadrille.geometry.Vec2;
import org.quadrille.progress.Progress;

/**
 * A constrained Delaunay triangulation of faces. Side {@code 3 * triangle + k} runs anticlockwise
 * from the triangle's corner k. The given points keep their indices; added ones follow.
 *
 * @param opposite for each side, the same edge in the next triangle, or -1 outside the faces
 * @param segment for each side, the index of the given segment that it is, or -1
 * @param face for each triangle, the face that it lies in
 */
public record Triangulation(double[] xy, int[] corners, int[] opposite, int[] segment, int[] face) {
  /** A segment between two points, with the face on each hand, or -1 for none. */
  public record Segment(int from, int to, int left, int right) {}

  /**
   * Triangulates distinct points and segments that meet only at their ends. Points are then added
   * inside the faces until edges are about as long as asked; an infinite size adds none. Segments
   * are never split.
   *
   * @throws IllegalArgumentException if points coincide, or segments cross or enclose no faces
   */
  public static Triangulation of(
      double[] xy, List<Segment> segments, ToDoubleFunction<Vec2> size, Progress progress) {
    DelaunayMesh mesh = new DelaunayMesh(xy);
    for (int i = 0; i < segments.size(); i++) {
      mesh.constrain(segments.get(i).from(), segments.get(i).to(), i);
    }
    mesh.label(segments);
    DelaunayRefinement.refine(mesh, size, progress);
    return mesh.inside();
  }

  public static int next(int side) {
    return side % 3 == 2 ? side - 2 : side + 1;
  }

  public static int previous(int side) {
    return side % 3 == 0 ? side + 2 : side - 1;
  }

  public int triangleCount() {
    return face.length;
  }

  public int pointCount() {
    return xy.length / 2;
  }

  public Vec2 point(int index) {
    return new Vec2(xy[2 * index], xy[2 * index + 1]);
  }

  public int from(int side) {
    return corners[side];
  }

  public int to(int side) {
    return corners[next(side)];
  }

  /** The vector along a side. */
  public Vec2 along(int side) {
    return point(to(side)).minus(point(from(side)));
  }

  /** The triangle's angle at the start of a side. */
  public double angle(int side) {
    return Math.abs(along(side).angleTo(along(previous(side)).times(-1)));
  }

  public double area(int triangle) {
    return along(3 * triangle).cross(along(3 * triangle + 1)) / 2;
  }

  public Vec2 centroid(int triangle) {
    return point(corners[3 * triangle])
        .plus(along(3 * triangle).minus(along(3 * triangle + 2)).times(1.0 / 3));
  }

  /** Walks from a triangle to the one that holds a point, or to the last before a segment. */
  public int walk(int start, Vec2 target) {
    int triangle = start;
    for (int step = 0; step < face.length; step++) {
      int beyond = -1;
      for (int k = 0; k < 3 && beyond < 0; k++) {
        int side = 3 * triangle + (k + step) % 3;
        if (segment[side] < 0 && Segments.side(point(from(side)), point(to(side)), target) < 0) {
          beyond = opposite[side];
        }
      }
      if (beyond < 0) {
        break;
      }
      triangle = beyond / 3;
    }
    return triangle;
  }

  /** Every edge once, as a polyline of two points. */
  public List<double[]> edges() {
    List<double[]> lines = new ArrayList<>();
    for (int side = 0; side < corners.length; side++) {
      if (opposite[side] < side) {
        lines.add(
            new double[] {
              xy[2 * from(side)], xy[2 * from(side) + 1], xy[2 * to(side)], xy[2 * to(side) + 1]
            });
      }
    }
    return lines;
  }
}
