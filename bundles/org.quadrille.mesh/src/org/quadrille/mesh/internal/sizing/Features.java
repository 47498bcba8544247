package org.quadrille.mesh.internal.sizing;

import java.util.ArrayList;
import java.util.List;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.EdgeUse;
import org.quadrille.geometry.Face;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.SizeField;
import org.quadrille.mesh.internal.outline.Pins;
import org.quadrille.mesh.internal.outline.Track;
import org.quadrille.mesh.internal.outline.Tracks;

/** The sizes that an outline needs at its small loops, tight curves and narrow gaps. */
public final class Features {
  /** Edges round a small loop. Cells in rings about it then grow by 2π / 12 from ring to ring. */
  private static final int LOOP_EDGES = 12;

  private static final double TURN_PER_EDGE = Math.toRadians(40);
  private static final double SMALLEST_SHARE = 0.4;
  private static final double GAP_ASPECT = 3;

  private final Tracks tracks;

  private final double growth;
  private final List<Source> sources = new ArrayList<>();

  private Features(Tracks tracks, double growth) {
    this.tracks = tracks;
    this.growth = growth;
  }

  /** Sources for every feature that the wanted size would not resolve. */
  public static List<Source> all(Tracks tracks, SizeField wanted, double growth) {
    Features features = new Features(tracks, growth);
    features.sources.addAll(loops(tracks, wanted, LOOP_EDGES));
    SizeField step = new ConeField(wanted, features.sources);
    for (int track = 0; track < tracks.count(); track++) {
      features.curves(track, step);
      features.gaps(track, step);
    }
    return features.sources;
  }

  /** Sources that put at least so many edges round every loop. */
  public static List<Source> loops(Tracks tracks, SizeField wanted, int edges) {
    List<Source> sources = new ArrayList<>();
    Domain domain = tracks.domain();
    for (Face face : domain.faces()) {
      for (List<EdgeUse> loop : face.loops()) {
        List<Curve> curves = loop.stream().map(domain::curve).toList();
        double length = curves.stream().mapToDouble(Curve::length).sum();
        // A simple polygon round a face needs no more edges than it has.
        boolean simple =
            loop == face.loops().get(0)
                && curves.size() < edges
                && curves.stream().allMatch(Line.class::isInstance);
        double size = length / (simple ? Math.min(4, edges) : edges);
        if (size < wanted.at(curves.get(0).start())) {
          Track track = new Track(curves, true, tracks.tolerances().chord());
          for (int i = 0; i < 2 * edges; i++) {
            sources.add(
                new Source(track.point(i * length / (2 * edges)), size, 2 * Math.PI / LOOP_EDGES));
          }
        }
      }
    }
    return sources;
  }

  /** Curves that bend within a cell. A much smaller bend is as good as a corner, and is left. */
  private void curves(int number, SizeField step) {
    Track track = tracks.track(number);
    double next = 0;
    for (int sample = 1; sample < track.pieces(); sample++) {
      double turn = Math.abs(track.turn(sample));
      if (track.sampleAt(sample) >= next
          && track.curveOf(sample) == track.curveOf(sample - 1)
          && turn < Pins.CORNER) {
        double size =
            TURN_PER_EDGE * (track.sampleAt(sample + 1) - track.sampleAt(sample - 1)) / (2 * turn);
        double here = step.at(track.sample(sample));
        if (size < here
            && size > 0.5 * SMALLEST_SHARE * here
            && bend(track, track.sampleAt(sample), here / 2) > TURN_PER_EDGE / 2) {
          sources.add(
              new Source(track.sample(sample), Math.max(size, SMALLEST_SHARE * here), growth));
          next = track.sampleAt(sample) + here / 8;
        }
      }
    }
  }

  private static double bend(Track track, double s, double reach) {
    return Math.abs(
        track
            .point(s)
            .minus(track.point(s - reach))
            .angleTo(track.point(s + reach).minus(track.point(s))));
  }

  private void gaps(int number, SizeField step) {
    Track track = tracks.track(number);
    double s = 0;
    while (s < track.length()) {
      Vec2 point = track.point(s);
      double here = step.at(point);
      double size = gapSize(number, s, here);
      if (size < here) {
        sources.add(new Source(point, size, growth));
      }
      s += Math.max(Math.min(size, here) / 2, 100 * tracks.tolerances().coincident());
    }
  }

  /** The size that the gap to the nearest far part of the outline allows. */
  private double gapSize(int number, double s, double here) {
    Track track = tracks.track(number);
    Vec2 point = track.point(s);
    int other =
        tracks
            .index()
            .nearest(
                point,
                here / GAP_ASPECT,
                segment -> isAcross(number, s, tracks.project(point, segment), here));
    if (other < 0) {
      return here;
    }
    Tracks.Place place = tracks.project(point, other);
    Track facing = tracks.track(place.track());
    Vec2 across = facing.point(place.s()).minus(point);
    double width = across.length();
    double curvature =
        Math.max(bend(track, s, here / 2), bend(facing, place.s(), here / 2)) / (here / 2);
    // Chords must not sag across the gap, however narrow it is.
    double unsagged = Math.max(GAP_ASPECT * width, Math.sqrt(2 * width / curvature));
    boolean solid = tracks.faceAt(point.plus(across.times(0.5))) >= 0;
    return Math.max(
        here / 200,
        Math.min(unsagged, solid ? Math.max(GAP_ASPECT * width, SMALLEST_SHARE * here) : here));
  }

  /** Whether a place is another part of the outline, not just round the corner. */
  private boolean isAcross(int number, double s, Tracks.Place place, double here) {
    if (place.track() == number && tracks.track(number).between(s, place.s()) < 6 * here) {
      return false;
    }
    Tracks.Run own = tracks.run(number);
    Tracks.Run other = tracks.run(place.track());
    for (int end = 0; end < 4 && own.from() >= 0; end++) {
      boolean shared =
          (end < 2 ? own.from() : own.to()) == (end % 2 == 0 ? other.from() : other.to());
      if (shared && (end < 2 ? s : own.track().length() - s) < 3 * here) {
        return false;
      }
    }
    return true;
  }
}
