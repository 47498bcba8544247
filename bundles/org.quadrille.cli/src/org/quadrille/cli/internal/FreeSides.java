package org.quadrille.cli.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Topology;

/** Finds where the sides of a planar mesh that have no neighbour touch or cross each other. */
final class FreeSides {
  /** Of a side's length. It allows for files that hold only six or seven digits. */
  private static final double TOLERANCE = 1e-5;

  private final Set<Vec2> hangingNodes = new LinkedHashSet<>();
  private final Set<Vec2> crossings = new LinkedHashSet<>();
  private final Set<Vec2> seams = new LinkedHashSet<>();

  FreeSides(QuadMesh mesh, Topology topology) {
    List<LineSegment> sides = new ArrayList<>();
    STRtree index = new STRtree();
    for (int side = 0; side < 4 * mesh.cellCount(); side++) {
      if (topology.opposite(side) < 0) {
        int from = topology.from(side);
        int to = topology.to(side);
        LineSegment segment = new LineSegment(mesh.x(from), mesh.y(from), mesh.x(to), mesh.y(to));
        index.insert(surroundings(segment), sides.size());
        sides.add(segment);
      }
    }
    for (int i = 0; i < sides.size(); i++) {
      for (Object near : index.query(surroundings(sides.get(i)))) {
        if ((Integer) near > i) {
          compare(sides.get(i), sides.get((Integer) near));
        }
      }
    }
  }

  /** Nodes that lie within another cell's side. */
  Set<Vec2> hangingNodes() {
    return hangingNodes;
  }

  Set<Vec2> crossings() {
    return crossings;
  }

  /** The middles of sides that lie on each other without sharing their nodes. */
  Set<Vec2> seams() {
    return seams;
  }

  private void compare(LineSegment a, LineSegment b) {
    double tolerance = TOLERANCE * Math.min(a.getLength(), b.getLength());
    if (a.p0.distance(b.p1) <= tolerance && a.p1.distance(b.p0) <= tolerance) {
      seams.add(point(a.midPoint()));
    } else if (a.p0.distance(b.p0) <= tolerance && a.p1.distance(b.p1) <= tolerance) {
      crossings.add(point(a.midPoint()));
    } else if (!(touches(a, b, tolerance) | touches(b, a, tolerance))) {
      Coordinate crossing = a.intersection(b);
      if (crossing != null) {
        crossings.add(point(crossing));
      }
    }
  }

  /** Whether an end of the other side lies on this one. Notes it if it lies between the ends. */
  private boolean touches(LineSegment side, LineSegment other, double tolerance) {
    boolean touching = false;
    for (Coordinate end : List.of(other.p0, other.p1)) {
      if (side.distance(end) <= tolerance) {
        touching = true;
        if (Math.min(end.distance(side.p0), end.distance(side.p1)) > tolerance) {
          hangingNodes.add(point(end));
        }
      }
    }
    return touching;
  }

  private static Envelope surroundings(LineSegment side) {
    Envelope box = new Envelope(side.p0, side.p1);
    box.expandBy(TOLERANCE * side.getLength());
    return box;
  }

  private static Vec2 point(Coordinate coordinate) {
    return new Vec2(coordinate.x, coordinate.y);
  }
}
