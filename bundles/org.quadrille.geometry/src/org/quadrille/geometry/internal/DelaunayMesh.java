package org.quadrille.geometry.internal;

import static org.quadrille.geometry.internal.Triangulation.next;
import static org.quadrille.geometry.internal.Triangulation.previous;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.Vec2;
import org.quadrille.optimization.internal.Doubles;
import org.quadrille.optimization.internal.Ints;

/**
 * A triangulation under construction, by Lawson's insertion and Sloan's edge recovery. Only the
 * orientation test decides validity, so cocircular points, which arcs always give, are safe.
 */
final class DelaunayMesh {
  private static final int UNKNOWN = -2;

  private final List<Vec2> points = new ArrayList<>();
  private final int given;
  private final Ints corners = new Ints();
  private final Ints opposite = new Ints();
  private final Ints segment = new Ints();
  private final Ints face = new Ints();
  private final Ints sideAtPoint = new Ints();

  DelaunayMesh(double[] xy) {
    given = xy.length / 2;
    for (int i = 0; i < given; i++) {
      addPoint(new Vec2(xy[2 * i], xy[2 * i + 1]));
    }
    Box box = Box.of(xy);
    for (int k = 0; k < 3; k++) {
      addPoint(box.centre().plus(Vec2.polar(0.3 + 2 * Math.PI * k / 3).times(8 * box.diagonal())));
    }
    write(addTriangle(UNKNOWN), given, given + 1, given + 2);
    // Coarse to fine: walks stay short, and a convex run of points causes few flips.
    int last = 0;
    for (int stride = Integer.highestOneBit(given); stride > 0; stride /= 2) {
      for (int i = stride - 1; i < given; i += 2 * stride) {
        int found = locate(last, points.get(i));
        insert(i, found >= 0 ? found : scan(points.get(i)));
        last = sideAtPoint.get(i) / 3;
      }
    }
  }

  int triangleCount() {
    return face.size();
  }

  boolean isInside(int triangle) {
    return face.get(triangle) >= 0;
  }

  boolean isSegment(int side) {
    return segment.get(side) >= 0;
  }

  int across(int side) {
    return opposite.get(side);
  }

  Vec2 start(int side) {
    return points.get(corners.get(side));
  }

  /** The triangle that holds a point, or -1 if a segment is in the way. */
  int locate(int from, Vec2 point) {
    int triangle = from;
    for (int step = 0; step < 4 * face.size() + 16; step++) {
      int exit = -1;
      for (int k = 0; k < 3 && exit < 0; k++) {
        int side = 3 * triangle + (k + step + step / 7) % 3;
        exit = Segments.side(start(side), start(next(side)), point) < 0 ? side : -1;
      }
      if (exit < 0) {
        return triangle;
      }
      if (isSegment(exit) || across(exit) < 0) {
        return -1;
      }
      triangle = across(exit) / 3;
    }
    return -1;
  }

  /** The triangle that holds a point, for when a walk among cocircular points goes in circles. */
  private int scan(Vec2 point) {
    return IntStream.range(0, face.size())
        .filter(
            t ->
                IntStream.range(3 * t, 3 * t + 3)
                    .allMatch(side -> Segments.side(start(side), start(next(side)), point) >= 0))
        .findFirst()
        .orElse(-1);
  }

  /** Adds a point that lies in a triangle, and returns the triangles that now surround it. */
  int[] add(Vec2 point, int triangle) {
    int index = addPoint(point);
    insert(index, triangle);
    Ints fan = new Ints();
    int side = sideAtPoint.get(index);
    do {
      fan.add(side / 3);
      side = across(previous(side));
    } while (side != sideAtPoint.get(index));
    return fan.toArray();
  }

  private int addPoint(Vec2 point) {
    points.add(point);
    sideAtPoint.add(-1);
    return points.size() - 1;
  }

  private int addTriangle(int label) {
    face.add(label);
    corners.addAll(-1, -1, -1);
    opposite.addAll(-1, -1, -1);
    segment.addAll(-1, -1, -1);
    return face.size() - 1;
  }

  private void write(int triangle, int... nodes) {
    for (int k = 0; k < 3; k++) {
      corners.set(3 * triangle + k, nodes[k]);
      sideAtPoint.set(nodes[k], 3 * triangle + k);
    }
  }

  private void join(int side, int other, int constraint) {
    opposite.set(side, other);
    segment.set(side, constraint);
    if (other >= 0) {
      opposite.set(other, side);
    }
  }

  private void insert(int index, int triangle) {
    if (triangle < 0) {
      throw new IllegalArgumentException("cannot place " + points.get(index));
    }
    int[] parts = {triangle, addTriangle(face.get(triangle)), addTriangle(face.get(triangle))};
    int[] nodes = {
      corners.get(3 * triangle), corners.get(3 * triangle + 1), corners.get(3 * triangle + 2)
    };
    for (int k = 2; k >= 0; k--) {
      if (points.get(nodes[k]).distance(points.get(index)) == 0) {
        throw new IllegalArgumentException("two points at " + points.get(index));
      }
      join(3 * parts[k], across(3 * triangle + k), segment.get(3 * triangle + k));
    }
    Ints suspects = new Ints();
    for (int k = 0; k < 3; k++) {
      write(parts[k], nodes[k], nodes[(k + 1) % 3], index);
      join(3 * parts[k] + 1, 3 * parts[(k + 1) % 3] + 2, -1);
      segment.set(3 * parts[k] + 2, -1);
    }
    for (int part : parts) {
      // A point on an edge leaves one flat triangle, which a flip removes.
      if (Segments.side(start(3 * part), start(3 * part + 1), points.get(index)) == 0) {
        int other = across(3 * part) / 3;
        flip(3 * part);
        suspects.addAll(3 * other, 3 * other + 1, 3 * part + 1);
      }
      suspects.add(3 * part);
    }
    legalise(suspects);
  }

  private void legalise(Ints suspects) {
    while (!suspects.isEmpty()) {
      int side = suspects.pop();
      if (across(side) >= 0 && !isSegment(side) && violatesCircle(side) && isConvex(side)) {
        int first = 3 * (side / 3);
        int second = 3 * (across(side) / 3);
        flip(side);
        suspects.addAll(first, first + 1, second, second + 1);
      }
    }
  }

  private boolean violatesCircle(int side) {
    Vec2 far = start(previous(across(side)));
    Vec2 a = start(side).minus(far);
    Vec2 b = start(next(side)).minus(far);
    Vec2 c = start(previous(side)).minus(far);
    double size =
        a.dot(a) * b.length() * c.length()
            + b.dot(b) * c.length() * a.length()
            + c.dot(c) * a.length() * b.length();
    return a.dot(a) * b.cross(c) + b.dot(b) * c.cross(a) + c.dot(c) * a.cross(b) > 1e-13 * size;
  }

  private boolean isConvex(int side) {
    Vec2 near = start(previous(side));
    Vec2 far = start(previous(across(side)));
    return Segments.side(near, start(side), far) > 0
        && Segments.side(far, start(next(side)), near) > 0;
  }

  /** Turns the diagonal of two triangles. It becomes the last side of each. */
  private void flip(int side) {
    int other = across(side);
    int[] rim = {previous(side), next(other), previous(other), next(side)};
    int[] nodes = new int[4];
    int[] beyond = new int[4];
    int[] constraints = new int[4];
    for (int k = 0; k < 4; k++) {
      nodes[k] = corners.get(rim[k]);
      beyond[k] = across(rim[k]);
      constraints[k] = segment.get(rim[k]);
    }
    int[] halves = {side / 3, other / 3};
    for (int k = 0; k < 4; k++) {
      join(3 * halves[k / 2] + k % 2, beyond[k], constraints[k]);
    }
    write(halves[0], nodes[0], nodes[1], nodes[2]);
    write(halves[1], nodes[2], nodes[3], nodes[0]);
    join(3 * halves[0] + 2, 3 * halves[1] + 2, -1);
    join(3 * halves[1] + 2, 3 * halves[0] + 2, -1);
  }

  private int find(int from, int to) {
    // The three far points have open fans, so search from the other end.
    if (from >= given && from < given + 3) {
      return across(find(to, from));
    }
    int side = sideAtPoint.get(from);
    do {
      if (corners.get(next(side)) == to) {
        return side;
      }
      side = across(previous(side));
    } while (side != sideAtPoint.get(from));
    return -1;
  }

  /** Makes the edge between two given points part of the mesh. */
  void constrain(int from, int to, int index) {
    Ints made = new Ints();
    if (find(from, to) < 0) {
      Ints queue = crossings(from, to);
      for (int head = 0; head < queue.size(); head += 2) {
        int side = find(queue.get(head), queue.get(head + 1));
        if (isConvex(side)) {
          flip(side);
          side = 3 * (side / 3) + 2;
        }
        boolean crosses = hand(from, to, side) * hand(from, to, next(side)) < 0;
        (crosses ? queue : made).addAll(corners.get(side), corners.get(next(side)));
      }
    }
    int side = find(from, to);
    if (isSegment(side)) {
      throw new IllegalArgumentException("two segments from " + points.get(from));
    }
    segment.set(side, index);
    segment.set(across(side), index);
    Ints suspects = new Ints();
    for (int i = 0; i < made.size(); i += 2) {
      suspects.add(find(made.get(i), made.get(i + 1)));
    }
    legalise(suspects);
  }

  private int hand(int from, int to, int side) {
    return Segments.side(points.get(from), points.get(to), start(side));
  }

  private Ints crossings(int from, int to) {
    int side = sideAtPoint.get(from);
    while (hand(from, to, next(side)) >= 0 || hand(from, to, previous(side)) < 0) {
      side = across(previous(side));
    }
    Ints edges = new Ints();
    side = next(side);
    while (true) {
      if (isSegment(side) || hand(from, to, next(side)) == 0) {
        throw new IllegalArgumentException("segments cross near " + start(side));
      }
      edges.addAll(corners.get(side), corners.get(next(side)));
      int apex = previous(across(side));
      if (corners.get(apex) == to) {
        return edges;
      }
      side = hand(from, to, apex) >= 0 ? next(across(side)) : apex;
    }
  }

  /** Spreads the segments' faces over the triangles. */
  void label(List<Triangulation.Segment> segments) {
    Ints pending = new Ints();
    pending.addAll(sideAtPoint.get(given) / 3, -1);
    for (int side = 0; side < corners.size(); side++) {
      if (isSegment(side)) {
        Triangulation.Segment line = segments.get(segment.get(side));
        pending.addAll(side / 3, line.from() == corners.get(side) ? line.left() : line.right());
      }
    }
    while (!pending.isEmpty()) {
      int label = pending.pop();
      int triangle = pending.pop();
      if (face.get(triangle) == UNKNOWN) {
        face.set(triangle, label);
        for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
          if (!isSegment(side) && across(side) >= 0) {
            pending.addAll(across(side) / 3, label);
          }
        }
      } else if (face.get(triangle) != label) {
        throw new IllegalArgumentException("faces overlap near " + start(3 * triangle));
      }
    }
  }

  /** The triangles in faces, without the three far points. */
  Triangulation inside() {
    int[] renumbered = new int[face.size()];
    Ints faces = new Ints();
    for (int triangle = 0; triangle < renumbered.length; triangle++) {
      renumbered[triangle] = faces.size();
      if (isInside(triangle)) {
        faces.add(face.get(triangle));
      }
    }
    Ints nodes = new Ints();
    Ints twins = new Ints();
    Ints constraints = new Ints();
    for (int side = 0; side < corners.size(); side++) {
      if (isInside(side / 3)) {
        int other = across(side);
        nodes.add(corners.get(side) < given ? corners.get(side) : corners.get(side) - 3);
        twins.add(isInside(other / 3) ? 3 * renumbered[other / 3] + other % 3 : -1);
        constraints.add(segment.get(side));
      }
    }
    Doubles xy = new Doubles();
    for (int i = 0; i < points.size() - 3; i++) {
      Vec2 point = points.get(i < given ? i : i + 3);
      xy.add(point.x(), point.y());
    }
    return new Triangulation(
        xy.toArray(), nodes.toArray(), twins.toArray(), constraints.toArray(), faces.toArray());
  }
}
