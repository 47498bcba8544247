package org.quadrille.mesh.internal.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.Segments;
import org.quadrille.geometry.internal.Triangulation;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.SizeField;
import org.quadrille.optimization.internal.Doubles;
import org.quadrille.progress.Progress;

/**
 * A domain's tracks as polygons with sides about one cell long. Every pin is a vertex, and sides
 * are split until none crosses another or cuts off a piece of the outline.
 */
public final class Outline {
  private static final double DEVIATION = 0.2;
  private static final int MAX_ROUNDS = 40;

  private final Tracks tracks;
  private final Pins pins;
  private final SizeField size;
  private final boolean halved;
  private final List<Vec2> points = new ArrayList<>();
  private final BitSet pinned = new BitSet();
  private final List<Link> links = new ArrayList<>();

  /** Makes the polygons for a size field, which may be coarser than the one behind the pins. */
  public Outline(Tracks tracks, Pins pins, SizeField size) {
    this(tracks, pins, size, false);
  }

  private Outline(Tracks tracks, Pins pins, SizeField size, boolean halved) {
    this.halved = halved;
    this.tracks = tracks;
    this.pins = pins;
    this.size = size;
    Map<Integer, Integer> junctions = new HashMap<>();
    for (int track = 0; track < tracks.count(); track++) {
      sample(track, junctions);
    }
    int[] loose =
        tracks.embeddedVertices().stream()
            .mapToInt(vertex -> junction(vertex, junctions))
            .toArray();
    int rounds = 0;
    while (separate(loose)) {
      if (++rounds > MAX_ROUNDS) {
        throw new MeshingException("parts of the outline are too close together to tell apart");
      }
    }
  }

  /** Polygons whose sides will each be split in two, so that they take every second fixed node. */
  public static Outline halved(Tracks tracks, Pins pins, SizeField size) {
    return new Outline(tracks, pins, size, true);
  }

  public Tracks tracks() {
    return tracks;
  }

  public Pins pins() {
    return pins;
  }

  public SizeField size() {
    return size;
  }

  /** The vertices. Those that no link uses are embedded points. */
  public List<Vec2> points() {
    return points;
  }

  public boolean isPinned(int vertex) {
    return pinned.get(vertex);
  }

  /** The sides of the polygons, each in the direction of its track. */
  public List<Link> links() {
    return links;
  }

  /** The polygons triangulated, with inner edges a factor times the size. Segment i is link i. */
  public Triangulation triangulate(double factor, Progress progress) {
    Doubles xy = new Doubles();
    points.forEach(point -> xy.add(point.x(), point.y()));
    List<Triangulation.Segment> segments = new ArrayList<>();
    for (Link link : links) {
      Tracks.Run run = tracks.run(link.track());
      segments.add(new Triangulation.Segment(link.from(), link.to(), run.left(), run.right()));
    }
    try {
      return Triangulation.of(xy.toArray(), segments, point -> factor * size.at(point), progress);
    } catch (IllegalArgumentException e) {
      throw new MeshingException("the outline cannot be triangulated: " + e.getMessage());
    }
  }

  private int add(Vec2 point, boolean pin) {
    pinned.set(points.size(), pin);
    points.add(point);
    return points.size() - 1;
  }

  private int junction(int vertex, Map<Integer, Integer> junctions) {
    return junctions.computeIfAbsent(vertex, v -> add(tracks.domain().vertices().get(v), true));
  }

  private void sample(int number, Map<Integer, Integer> junctions) {
    Tracks.Run run = tracks.run(number);
    Track track = run.track();
    double[] stops = pins.on(number);
    boolean free = stops.length == 0;
    if (track.isClosed()) {
      stops = Arrays.copyOf(stops, Math.max(2, stops.length + 1));
      stops[stops.length - 1] = stops[0] + track.length();
    }
    int first =
        track.isClosed() ? add(track.point(stops[0]), !free) : junction(run.from(), junctions);
    int from = first;
    for (int i = 1; i < stops.length; i++) {
      int to = first;
      if (i + 1 < stops.length) {
        to = add(track.point(stops[i]), true);
      } else if (!track.isClosed()) {
        to = junction(run.to(), junctions);
      }
      Link link = new Link(from, to, number, stops[i - 1], stops[i]);
      int frozen = halved ? pins.frozenAt(number, (link.start() + link.end()) / 2) : -1;
      if (frozen < 0) {
        divide(link);
      } else {
        takeEverySecond(link, pins.frozen().get(frozen).places());
      }
      from = to;
    }
  }

  private void takeEverySecond(Link link, double[] places) {
    if (places.length % 2 == 0) {
      throw new MeshingException(
          "no mesh was found with an odd number of cells on the edge from "
              + points.get(link.from())
              + "; try an even number");
    }
    Link rest = link;
    for (int i = 2; i + 1 < places.length; i += 2) {
      double s = link.start() + places[i] - places[0];
      int vertex = add(tracks.track(link.track()).point(s), true);
      links.add(rest.upTo(vertex, s));
      rest = rest.onFrom(vertex, s);
    }
    links.add(rest);
  }

  /** Spaces vertices evenly, but first puts one on any bend that even spacing would cut off. */
  private void divide(Link link) {
    Track track = tracks.track(link.track());
    Spacing spacing = Spacing.along(track::point, link.start(), link.end(), size);
    int count = Math.max(link.from() == link.to() ? 4 : 1, (int) Math.round(spacing.cells()));
    List<Link> parts = new ArrayList<>();
    Link rest = link;
    for (int i = 1; i < count; i++) {
      double s = spacing.at((double) i / count);
      int vertex = add(track.point(s), false);
      parts.add(rest.upTo(vertex, s));
      rest = rest.onFrom(vertex, s);
    }
    parts.add(rest);
    double[] tips = parts.stream().mapToDouble(this::farthest).toArray();
    BitSet moved = new BitSet();
    for (int i = 0; i < count; i++) {
      Link part = parts.get(i);
      int nearer = tips[i] - part.start() < part.end() - tips[i] ? i : i + 1;
      Vec2 tip = track.point(tips[i]);
      if (nearer > 0
          && nearer < count
          && !moved.get(nearer)
          && Segments.distance(tip, points.get(part.from()), points.get(part.to()))
              > DEVIATION / 2 * size.at(tip)) {
        int vertex = parts.get(nearer).from();
        moved.set(nearer);
        points.set(vertex, tip);
        parts.set(nearer - 1, parts.get(nearer - 1).upTo(vertex, tips[i]));
        parts.set(nearer, parts.get(nearer).onFrom(vertex, tips[i]));
      }
    }
    links.addAll(parts);
  }

  private double farthest(Link link) {
    return tracks.track(link.track()).farthest(link.start(), link.end());
  }

  /** Splits each link that is in another's way, and tells whether there was one. */
  private boolean separate(int[] loose) {
    Clearance clearance = new Clearance(tracks, points, links, loose);
    List<Link> before = new ArrayList<>(links);
    links.clear();
    for (Link link : before) {
      clearance.splitPlace(link).ifPresentOrElse(s -> split(link, s), () -> links.add(link));
    }
    return links.size() > before.size();
  }

  private void split(Link link, double s) {
    // A corner that keeps two stretches apart is needed, however near the next one is.
    Track track = tracks.track(link.track());
    int sample = track.nearestSample(s);
    boolean corner =
        track.between(s, track.sampleAt(sample)) < tracks.tolerances().coincident()
            && Math.abs(track.turn(sample)) > Pins.CORNER / 2;
    int vertex = add(track.point(s), corner && pins.frozenAt(link.track(), s) < 0);
    links.add(link.upTo(vertex, s));
    links.add(link.onFrom(vertex, s));
  }
}
