package org.quadrille.mesh.internal.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.SegmentIndex;
import org.quadrille.geometry.internal.Segments;
import org.quadrille.optimization.internal.Doubles;
import org.quadrille.optimization.internal.Ints;

/** Finds where the sides of an outline's polygons must be split to keep out of each other's way. */
final class Clearance {
  private final Tracks tracks;
  private final List<Vec2> points;
  private final List<Link> obstacles;
  private final SegmentIndex index;

  /** The loose vertices are embedded points, which a side must not cut off either. */
  Clearance(Tracks tracks, List<Vec2> points, List<Link> links, int[] loose) {
    this.tracks = tracks;
    this.points = points;
    obstacles = new ArrayList<>(links);
    for (int vertex : loose) {
      obstacles.add(new Link(vertex, vertex, -1, 0, 0));
    }
    Doubles ends = new Doubles();
    for (Link link : obstacles) {
      ends.add(points.get(link.from()).x(), points.get(link.from()).y());
      ends.add(points.get(link.to()).x(), points.get(link.to()).y());
    }
    index = new SegmentIndex(ends.toArray());
  }

  /** The place at which to split a link, if it is in the way of another. */
  OptionalDouble splitPlace(Link link) {
    Track track = tracks.track(link.track());
    Vec2 a = points.get(link.from());
    Vec2 b = points.get(link.to());
    double farthest = track.farthest(link.start(), link.end());
    double deviation = Segments.distance(track.point(farthest), a, b);
    Ints near = new Ints();
    if (deviation > tracks.tolerances().coincident()) {
      index.near(a, b, deviation, near::add);
    }
    boolean crossed = false;
    for (int number : near.toArray()) {
      Link other = obstacles.get(number);
      for (int vertex : new int[] {other.from(), other.to()}) {
        if (!touches(link, vertex) && isInLens(link, points.get(vertex), deviation)) {
          // Between curves that run close together, only vertices that face each other stay apart.
          double share = Segments.nearest(points.get(vertex), a, b);
          boolean smooth = Math.abs(track.turn(track.nearestSample(farthest))) < Pins.CORNER / 2;
          return OptionalDouble.of(
              smooth
                  ? link.start()
                      + Math.max(0.02, Math.min(0.98, share)) * (link.end() - link.start())
                  : farthest);
        }
      }
      crossed |= other != link && crosses(link, other);
    }
    return crossed ? OptionalDouble.of(farthest) : OptionalDouble.empty();
  }

  private static boolean touches(Link link, int vertex) {
    return vertex == link.from() || vertex == link.to();
  }

  private boolean crosses(Link link, Link other) {
    if (touches(link, other.from()) || touches(link, other.to())) {
      return touches(link, other.from()) && touches(link, other.to()) && other.from() != other.to();
    }
    return Segments.meet(
        points.get(link.from()),
        points.get(link.to()),
        points.get(other.from()),
        points.get(other.to()));
  }

  /** Whether a point lies between a link and its track, or nearly on the link. */
  private boolean isInLens(Link link, Vec2 point, double deviation) {
    double distance = Segments.distance(point, points.get(link.from()), points.get(link.to()));
    if (distance > deviation) {
      return false;
    }
    Track track = tracks.track(link.track());
    Vec2 last = points.get(link.from()).minus(point);
    double winding = points.get(link.to()).minus(point).angleTo(last);
    for (double s : track.samplesBetween(link.start(), link.end())) {
      Vec2 next = track.point(s).minus(point);
      winding += last.angleTo(next);
      last = next;
    }
    winding += last.angleTo(points.get(link.to()).minus(point));
    return Math.abs(winding) > Math.PI || distance < 0.1 * deviation;
  }
}
