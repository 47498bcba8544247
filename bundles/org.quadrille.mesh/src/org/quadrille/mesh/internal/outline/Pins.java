package org.quadrille.mesh.internal.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.quadrille.geometry.Curve;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.SizeField;
import org.quadrille.optimization.internal.Ints;
import org.quadrille.optimization.internal.Selection;

/**
 * The places on the tracks that must be nodes: corners, the user's pins and the ends of edges with
 * fixed nodes. Of corners that crowd within a fraction of a cell, the sharpest is kept.
 */
public final class Pins {
  /** Gentler kinks leave the layout free; a node is moved onto them afterwards. */
  public static final double CORNER = Math.toRadians(33);

  private static final double CROWDED = 0.35;
  private static final double FIN = Math.toRadians(150);

  private final Tracks tracks;
  private final List<TreeSet<Double>> pins = new ArrayList<>();
  private final List<Frozen> frozen = new ArrayList<>();
  private final List<Tracks.Place> blockCorners = new ArrayList<>();
  private int dropped;

  /** A stretch of a track that has exactly the nodes at these rising places. */
  public record Frozen(int track, double[] places) {
    public double from() {
      return places[0];
    }

    public double to() {
      return places[places.length - 1];
    }
  }

  public Pins(Tracks tracks, MeshRequest request) {
    this.tracks = tracks;
    for (int track = 0; track < tracks.count(); track++) {
      pins.add(
          new TreeSet<>(
              tracks.track(track).isClosed()
                  ? List.of()
                  : List.of(0.0, tracks.track(track).length())));
    }
    request.fixedNodes().forEach(this::freeze);
    request.pinned().forEach(point -> blockCorners.add(pin(tracks.nearest(point))));

    for (int track = 0; track < tracks.count(); track++) {
      pinCorners(track, request.size());
    }
  }

  /** The pinned places of a track, rising. Both ends of an open track are among them. */
  public double[] on(int track) {
    return pins.get(track).stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Whether a pin lies within a distance of a place. */
  public boolean isNear(int track, double s, double distance) {
    return tracks.track(track).between(s, nearestPin(track, tracks.track(track).wrap(s)))
        < distance;
  }

  public List<Frozen> frozen() {
    return frozen;
  }

  /** The frozen stretch that has a place strictly inside it, or -1. */
  public int frozenAt(int track, double s) {
    double place = tracks.track(track).wrap(s);
    for (int i = 0; i < frozen.size(); i++) {
      if (frozen.get(i).track() == track
          && frozen.get(i).from() < place
          && place < frozen.get(i).to()) {
        return i;
      }
    }
    return -1;
  }

  /** The places at which the user asked for a corner of a block. */
  public List<Tracks.Place> blockCorners() {
    return blockCorners;
  }

  /** How many corners were too close to a sharper one to be kept. */
  public int dropped() {
    return dropped;
  }

  private void freeze(int edge, double[] parameters) {
    Curve curve = tracks.domain().edges().get(edge).curve();
    int number = tracks.nearest(curve.point(0.5), edge).track();
    Track track = tracks.track(number);
    Ints own = new Ints();
    for (int piece = 0; piece < track.pieces(); piece++) {
      if (tracks.use(number, piece).edge() == edge) {
        own.add(piece);
      }
    }
    double[] places = new double[parameters.length];
    places[0] = track.sampleAt(own.get(0));
    places[places.length - 1] = track.sampleAt(own.pop() + 1);
    for (int i = 1; i + 1 < places.length; i++) {
      places[i] = tracks.nearest(curve.point(parameters[i]), edge).s();
    }
    Arrays.sort(places);
    frozen.add(new Frozen(number, places));
    pins.get(number).add(places[0]);
    pins.get(number).add(track.wrap(places[places.length - 1]));
  }

  /** Pins a place, or the sample or pin that it is meant to be. */
  private Tracks.Place pin(Tracks.Place place) {
    Track track = tracks.track(place.track());
    double s = place.s();
    int piece = track.pieceAt(s);
    for (double near :
        new double[] {
          track.sampleAt(piece), track.sampleAt(piece + 1), nearestPin(place.track(), s)
        }) {
      s = track.between(place.s(), near) < 10 * tracks.tolerances().gap() ? near : s;
    }
    if (frozenAt(place.track(), s) < 0) {
      pins.get(place.track()).add(track.wrap(s));
    }
    return new Tracks.Place(place.track(), track.wrap(s));
  }

  private void pinCorners(int number, SizeField size) {
    Track track = tracks.track(number);
    double[] bluntness = new double[track.pieces()];
    // Rounded, so that noise does not choose between corners that are meant to be equal.
    Arrays.setAll(bluntness, sample -> -Math.rint(1e6 * Math.abs(track.turn(sample))) / 1e6);
    for (int sample : Selection.ascending(bluntness)) {
      double s = track.sampleAt(sample);
      if (-bluntness[sample] > CORNER && frozenAt(number, s) < 0 && !pins.get(number).contains(s)) {
        double pin = nearestPin(number, s);
        double cell = size.at(track.sample(sample));
        if (track.between(s, pin) < CROWDED * cell && !endsFin(track, s, pin, cell)) {
          dropped++;
        } else {
          pins.get(number).add(s);
        }
      }
    }
  }

  /** Whether two corners are the blunt end of a thin strip, which one node would make a needle. */
  private static boolean endsFin(Track track, double s, double other, double cell) {
    double both = track.turn(track.nearestSample(s)) + track.turn(track.nearestSample(other));
    return both > FIN
        && Arrays.stream(track.samplesBetween(s - cell, s + cell))
                .map(near -> Math.abs(track.turn(track.nearestSample(near))))
                .sum()
            < both + CORNER;
  }

  /** The pin nearest to a place, or NaN if the track has none. */
  private double nearestPin(int number, double s) {
    TreeSet<Double> set = pins.get(number);
    if (set.isEmpty()) {
      return Double.NaN;
    }
    Double below = set.floor(s);
    Double above = set.ceiling(s);
    double first = below == null ? set.last() : below;
    double second = above == null ? set.first() : above;
    return tracks.track(number).between(s, first) < tracks.track(number).between(s, second)
        ? first
        : second;
  }
}
