package org.quadrille.cli.internal;

import java.util.LinkedHashSet;
import java.util.Set;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.SegmentIndex;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Topology;
import org.quadrille.mesh.internal.BoundaryCheck;

/** Finds where cells of a planar mesh touch, to within rounding, without sharing their nodes. */
final class Joints {
  /** Of a side's length. It allows for files that hold only six or seven digits. */
  private static final double TOLERANCE = 1e-5;

  private final Set<Vec2> hangingNodes = new LinkedHashSet<>();
  private final Set<Vec2> seams = new LinkedHashSet<>();

  Joints(QuadMesh mesh, Topology topology) {
    SegmentIndex sides = BoundaryCheck.index(mesh, topology);
    for (int i = 0; i < sides.size(); i++) {
      Vec2 from = sides.start(i);
      Vec2 to = sides.end(i);
      double reach = TOLERANCE * from.distance(to);
      sides.near(from, to, reach, other -> compare(from, to, sides.start(other), sides.end(other)));
    }
  }

  /** Nodes that lie within another cell's side. */
  Set<Vec2> hangingNodes() {
    return hangingNodes;
  }

  /** The middles of pairs of sides that lie on each other. */
  Set<Vec2> seams() {
    return seams;
  }

  private void compare(Vec2 from, Vec2 to, Vec2 otherFrom, Vec2 otherTo) {
    double length = from.distance(to);
    double tolerance = TOLERANCE * Math.min(length, otherFrom.distance(otherTo));
    if (from.distance(otherTo) <= tolerance && to.distance(otherFrom) <= tolerance) {
      // Each pair is met twice, in opposite directions.
      if (to.minus(from).angle() > otherTo.minus(otherFrom).angle()) {
        seams.add(from.towards(to, 0.5));
      }
      return;
    }
    Vec2 direction = to.minus(from).unit();
    Vec2 offset = otherFrom.minus(from);
    double along = offset.dot(direction);
    if (Math.abs(offset.cross(direction)) <= tolerance
        && along > tolerance
        && along < length - tolerance) {
      hangingNodes.add(otherFrom);
    }
  }
}
