package org.quadrille.polyquad.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.SizeField;
import org.quadrille.mesh.internal.outline.Link;
import org.quadrille.mesh.internal.outline.Outline;
import org.quadrille.mesh.internal.outline.Pins;
import org.quadrille.mesh.internal.outline.Track;
import org.quadrille.mesh.internal.outline.Tracks;
import org.quadrille.mesh.internal.sizing.CellEstimate;
import org.quadrille.mesh.internal.sizing.ConeField;
import org.quadrille.mesh.internal.sizing.Features;
import org.quadrille.optimization.internal.Ints;

/**
 * The outline to be deformed, as polygons with sides of one cell. A fine mesh gets the sides of a
 * coarser one, so that a kernel width goes on meaning the same. An edge with fixed nodes has
 * exactly those as its vertices.
 */
final class Polygons {
  private static final double MOST_CELLS = 3000;
  private static final int LEAST_LOOP_EDGES = 8;

  private final Tracks tracks;
  private final Outline outline;
  private final List<Vec2> points = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final BitSet pinned = new BitSet();
  private final BitSet frozen = new BitSet();
  private final Map<Integer, Integer> kept = new HashMap<>();

  Polygons(MeshRequest request) {
    tracks = new Tracks(request.domain());
    SizeField size = request.size();
    double cells = CellEstimate.of(tracks, size);
    if (cells > MOST_CELLS) {
      size = size.scaled(Math.sqrt(cells / MOST_CELLS));
      size = new ConeField(size, Features.loops(tracks, size, LEAST_LOOP_EDGES));
    }
    outline = new Outline(tracks, new Pins(tracks, request), size);
    int start = -1;
    for (Link link : outline.links()) {
      int stretch = outline.pins().frozenAt(link.track(), (link.start() + link.end()) / 2);
      start = start < 0 ? keep(link.from()) : start;
      if (stretch < 0) {
        links.add(link.renumbered(start, keep(link.to())));
        start = -1;
      } else if (outline.isPinned(link.to())) {
        addFrozen(outline.pins().frozen().get(stretch), start, keep(link.to()));
        start = -1;
      }
    }
    IntStream.range(0, outline.points().size()).filter(outline::isPinned).forEach(this::keep);
  }

  private int keep(int vertex) {
    return kept.computeIfAbsent(vertex, v -> add(outline.points().get(v), outline.isPinned(v)));
  }

  private int add(Vec2 point, boolean pin) {
    pinned.set(points.size(), pin);
    points.add(point);
    return points.size() - 1;
  }

  private void addFrozen(Pins.Frozen stretch, int first, int last) {
    double[] places = stretch.places();
    Track track = tracks.track(stretch.track());
    int from = first;
    for (int i = 1; i < places.length; i++) {
      int to = i + 1 == places.length ? last : add(track.point(places[i]), true);
      frozen.set(links.size());
      links.add(new Link(from, to, stretch.track(), places[i - 1], places[i]));
      from = to;
    }
  }

  Tracks tracks() {
    return tracks;
  }

  Pins pins() {
    return outline.pins();
  }

  /** The length of the sides. */
  SizeField size() {
    return outline.size();
  }

  List<Vec2> points() {
    return points;
  }

  /** The sides, in order along each track. */
  List<Link> links() {
    return links;
  }

  /** Whether a vertex must be a node. */
  boolean isPinned(int vertex) {
    return pinned.get(vertex);
  }

  /** Whether a link must be exactly one edge of the mesh. */
  boolean isFrozen(int link) {
    return frozen.get(link);
  }

  /** Whether a link has no face on its right. */
  boolean isBoundary(Link link) {
    return tracks.run(link.track()).right() < 0;
  }

  /** The point of the true curves a share of the way along a link. */
  Vec2 exact(Link link, double share) {
    return tracks.track(link.track()).exact(link.start() + share * (link.end() - link.start()));
  }

  /** The vertex nearest to a point. */
  int vertexNear(Vec2 point) {
    return IntStream.range(0, points.size())
        .boxed()
        .min(Comparator.comparingDouble(vertex -> points.get(vertex).distance(point)))
        .orElseThrow();
  }

  /** The boundary loops that touch no other, as vertices with the region on their left. */
  List<int[]> separateLoops() {
    int[] next = new int[points.size()];
    int[] leaving = new int[points.size()];
    for (Link link : links) {
      if (isBoundary(link)) {
        next[link.from()] = link.to();
        leaving[link.from()]++;
      }
    }
    List<int[]> loops = new ArrayList<>();
    for (int first = 0; first < next.length; first++) {
      Ints loop = new Ints();
      int vertex = first;
      for (; leaving[vertex] == 1; vertex = next[vertex]) {
        leaving[vertex] = 0;
        loop.add(vertex);
      }
      if (vertex == first && !loop.isEmpty()) {
        loops.add(loop.toArray());
      }
    }
    return loops;
  }
}
