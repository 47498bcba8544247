package org.quadrille.polyquad.internal;

import java.util.List;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.SegmentIndex;
import org.quadrille.geometry.internal.Segments;
import org.quadrille.mesh.internal.outline.Link;
import org.quadrille.optimization.internal.Doubles;

/**
 * A sheet deformed into a generalised PolyQuad. No triangle of the region is inverted, so the map
 * is one to one unless the region overlaps itself.
 *
 * @param xy where the sheet's points went
 * @param loops the labels of the loops that were aligned; the others were carried along
 */
record Deformation(
    Polygons polygons, Sheet sheet, double[] xy, Compass compass, List<Labels> loops) {
  Vec2 point(int index) {
    return Sheet.point(xy, index);
  }

  int sideCount() {
    return loops.stream().mapToInt(labels -> labels.sides().size()).sum();
  }

  /** Whether boundary edges that share no vertex meet, or one part lies inside another. */
  boolean overlaps() {
    List<Link> links = polygons.links().stream().filter(polygons::isBoundary).toList();
    Doubles ends = new Doubles();
    for (Link link : links) {
      ends.add(xy[2 * link.from()], xy[2 * link.from() + 1]);
      ends.add(xy[2 * link.to()], xy[2 * link.to() + 1]);
    }
    SegmentIndex index = new SegmentIndex(ends.toArray());
    boolean[] found = {false};
    for (Link link : links) {
      Vec2 from = point(link.from());
      Vec2 to = point(link.to());
      index.near(from, to, 0, other -> found[0] |= cross(link, links.get(other)));
      Vec2 outside = from.towards(to, 0.5).minus(to.minus(from).left().times(1e-6));
      found[0] |= index.winding(outside, segment -> 1) != 0;
    }
    return found[0];
  }

  private boolean cross(Link a, Link b) {
    return a.from() != b.from()
        && a.from() != b.to()
        && a.to() != b.from()
        && a.to() != b.to()
        && Segments.meet(point(a.from()), point(a.to()), point(b.from()), point(b.to()));
  }
}
