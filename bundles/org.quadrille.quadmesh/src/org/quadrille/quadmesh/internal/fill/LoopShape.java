package org.quadrille.quadmesh.internal.fill;

import java.util.Arrays;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.Segments;

/** The geometry of a loop: its angles, its sizes, and which of its nodes see each other. */
final class LoopShape {
  private final Vec2[] points;
  private final double[] sizes;
  private final double[] headings;
  private final double[] angles;

  LoopShape(Cells cells, Loop loop) {
    int n = loop.size();
    points = new Vec2[n];
    sizes = new double[n];
    headings = new double[n];
    angles = new double[n];
    Arrays.setAll(points, i -> cells.point(loop.node(i)));
    Arrays.setAll(headings, i -> heading(points[(i + 1) % n].minus(points[i])));
    Arrays.setAll(angles, i -> turn(i, headings[(i + n - 1) % n] + Math.PI));
    // Between what is asked and what the edges are, so that a strained patch is filled evenly.
    Arrays.setAll(
        sizes,
        i ->
            (2 * cells.size().at(points[i])
                    + points[i].distance(points[(i + 1) % n])
                    + points[i].distance(points[(i + n - 1) % n]))
                / 4);
  }

  /** The angle of a vector to within 0.002, many times faster than the exact one. */
  static double heading(Vec2 way) {
    double x = Math.abs(way.x());
    double y = Math.abs(way.y());
    double ratio = x > y ? y / x : y == 0 ? 0 : x / y;
    double angle = ratio * (Math.PI / 4 + (1 - ratio) * (0.2447 + 0.0663 * ratio));
    angle = x > y ? angle : Math.PI / 2 - angle;
    return Math.copySign(way.x() < 0 ? Math.PI - angle : angle, way.y());
  }

  Vec2 point(int position) {
    return points[position];
  }

  double size(int position) {
    return sizes[position];
  }

  /** The angle inside the loop at a position. */
  double angle(int position) {
    return angles[position];
  }

  /** The anticlockwise angle, up to 2π, from the edge that leaves a position to a heading. */
  double turn(int position, double heading) {
    double turn = heading - headings[position];
    return turn - 2 * Math.PI * (Math.ceil(turn / (2 * Math.PI) - 1e-9) - 1);
  }

  /** About how many cells belong inside. */
  double cells() {
    double area = 0;
    double size = 0;
    double length = 0;
    for (int i = 0; i < points.length; i++) {
      Vec2 next = points[(i + 1) % points.length];
      area += points[i].minus(points[0]).cross(next.minus(points[0])) / 2;
      size += sizes[i] * next.distance(points[i]);
      length += next.distance(points[i]);
    }
    return Math.max(0.5, area * length * length / (size * size));
  }

  /** Infinite if the line between two positions crosses the loop; else how close it comes to it. */
  double crowding(int from, int to) {
    Vec2 a = points[from];
    Vec2 b = points[to];
    double worst = 0;
    for (int i = 0; i < points.length; i++) {
      Vec2 c = points[i];
      Vec2 d = points[(i + 1) % points.length];
      if (c.equals(a) || c.equals(b)) {
        continue;
      }
      if (!d.equals(a) && !d.equals(b) && Segments.meet(a, b, c, d)) {
        return Double.POSITIVE_INFINITY;
      }
      double share = Segments.nearest(c, a, b);
      if (share > 0 && share < 1) {
        worst = Math.max(worst, 1 - c.distance(a.towards(b, share)) / (0.7 * sizes[i]));
      }
    }
    return worst;
  }
}
