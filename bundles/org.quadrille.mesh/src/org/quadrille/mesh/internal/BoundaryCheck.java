package org.quadrille.mesh.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.SegmentIndex;
import org.quadrille.geometry.internal.Segments;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Topology;
import org.quadrille.optimization.internal.Doubles;

/** Checks that the boundary of a planar mesh neither crosses itself nor lies over other cells. */
public final class BoundaryCheck {
  private BoundaryCheck() {}

  /** The first fault. Edges may coincide end to end, as the two lips of a crack do. */
  public static Optional<String> fault(QuadMesh mesh, Topology topology) {
    SegmentIndex index = index(mesh, topology);
    List<Vec2> crossings = crossings(index);
    if (!crossings.isEmpty()) {
      return Optional.of(
          "the boundary crosses itself, or a node hangs on an edge, at " + crossings.get(0));
    }
    for (int[] loop : topology.boundaryLoops()) {
      int cell = loop[0] / 4;
      Vec2 inside = mesh.point(mesh.corner(cell, 0)).towards(mesh.point(mesh.corner(cell, 2)), 0.5);
      if (index.winding(inside, side -> 1) > 1) {
        return Optional.of("cells lie over each other at " + inside);
      }
    }
    return Optional.empty();
  }

  /** The middle of each boundary edge that crosses another. */
  public static List<Vec2> crossings(QuadMesh mesh, Topology topology) {
    return crossings(index(mesh, topology));
  }

  private static List<Vec2> crossings(SegmentIndex index) {
    List<Vec2> places = new ArrayList<>();
    for (int i = 0; i < index.size(); i++) {
      Vec2 a = index.start(i);
      Vec2 b = index.end(i);
      boolean[] crossed = {false};
      index.near(a, b, 0, other -> crossed[0] |= cross(a, b, index.start(other), index.end(other)));
      if (crossed[0]) {
        places.add(a.towards(b, 0.5));
      }
    }
    return places;
  }

  /** The sides that have no neighbour. */
  public static SegmentIndex index(QuadMesh mesh, Topology topology) {
    Doubles ends = new Doubles();
    for (int side = 0; side < 4 * mesh.cellCount(); side++) {
      if (topology.opposite(side) < 0) {
        ends.add(mesh.x(topology.from(side)), mesh.y(topology.from(side)));
        ends.add(mesh.x(topology.to(side)), mesh.y(topology.to(side)));
      }
    }
    return new SegmentIndex(ends.toArray());
  }

  private static boolean cross(Vec2 a, Vec2 b, Vec2 c, Vec2 d) {
    boolean apart =
        a.distance(c) > 0 && a.distance(d) > 0 && b.distance(c) > 0 && b.distance(d) > 0;
    return apart && Segments.meet(a, b, c, d) || hangs(c, a, b);
  }

  private static boolean hangs(Vec2 node, Vec2 a, Vec2 b) {
    double share = Segments.nearest(node, a, b);
    return share > 1e-3 && share < 1 - 1e-3 && Segments.distance(node, a, b) < 1e-9 * a.distance(b);
  }
}
