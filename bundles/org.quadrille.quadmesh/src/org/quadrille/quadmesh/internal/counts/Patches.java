package org.quadrille.quadmesh.internal.counts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.Polyline;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.SizeField;
import org.quadrille.mesh.internal.layout.Layout;
import org.quadrille.mesh.internal.layout.Wedges;
import org.quadrille.mesh.internal.outline.Link;
import org.quadrille.mesh.internal.outline.Spacing;
import org.quadrille.mesh.internal.outline.Track;

/**
 * A layout reduced to what edge counts depend on: arcs between junctions and corners, and the
 * patches that they bound. Half-arc 2a runs along arc a, and 2a + 1 against it.
 */
public final class Patches {
  private final Layout layout;
  private final List<Chain> arcs = new ArrayList<>();
  private final List<Patch> patches = new ArrayList<>();
  private final int[] defect;

  /**
   * An arc between two vertices of the layout.
   *
   * @param link the stretch of track that it follows, or null for a cut
   * @param path its points by arc length
   */
  public record Chain(
      int from, int to, @Nullable Link link, DoubleFunction<Vec2> path, Spacing spacing) {}

  /**
   * A patch.
   *
   * @param halves its half-arcs, anticlockwise, from a corner if it has one
   * @param wedges the cells that meet at the start of each
   * @param cells how many cells the size field asks for in it
   */
  public record Patch(int[] halves, int[] wedges, double cells) {
    /** The half-arcs of each side, or no sides if the patch has a concave corner. */
    public List<int[]> sides() {
      List<int[]> sides = new ArrayList<>();
      int start = 0;
      for (int i = 1; i <= halves.length && Arrays.stream(wedges).allMatch(w -> w <= 2); i++) {
        if (i == halves.length || wedges[i] == 1) {
          sides.add(Arrays.copyOfRange(halves, start, i));
          start = i;
        }
      }
      return sides;
    }
  }

  /** Reduces a layout in which no patch has a hole. */
  public Patches(Layout layout) {
    this.layout = layout;
    int[] wedges = Wedges.all(layout);
    defect = new int[layout.vertexCount()];
    BitSet stops = findStops(wedges);
    int[] halfArc = new int[layout.halfCount()];
    Arrays.fill(halfArc, -1);
    for (int half = 0; half < halfArc.length; half++) {
      if (stops.get(layout.from(half))
          && halfArc[half] < 0
          && (half % 2 == 0 || layout.isCut(half))) {
        follow(half, stops, halfArc);
      }
    }
    for (int[] cycle : layout.cycles()) {
      int[] starts = Arrays.stream(cycle).filter(half -> stops.get(layout.from(half))).toArray();
      if (starts.length == 0) {
        throw new MeshingException("a cut runs in a closed loop");
      }
      int first =
          IntStream.range(0, starts.length)
              .filter(i -> wedges[starts[i]] == 1)
              .findFirst()
              .orElse(0);
      int[] turned =
          IntStream.range(0, starts.length).map(i -> starts[(first + i) % starts.length]).toArray();
      patches.add(
          new Patch(
              Arrays.stream(turned).map(h -> halfArc[h]).toArray(),
              Arrays.stream(turned).map(h -> wedges[h]).toArray(),
              cellsIn(cycle)));
    }
  }

  public Layout layout() {
    return layout;
  }

  public List<Chain> arcs() {
    return arcs;
  }

  public List<Patch> list() {
    return patches;
  }

  /** The cells at an inner vertex of the layout, less four. 0 on the outline. */
  public int defect(int vertex) {
    return defect[vertex];
  }

  /** For each track, its arcs by the arc length at their start. */
  Map<Integer, TreeMap<Double, Integer>> byTrack() {
    Map<Integer, TreeMap<Double, Integer>> byTrack = new TreeMap<>();
    for (int arc = 0; arc < arcs.size(); arc++) {
      Link link = arcs.get(arc).link();
      if (link != null) {
        byTrack.computeIfAbsent(link.track(), track -> new TreeMap<>()).put(link.start(), arc);
      }
    }
    return byTrack;
  }

  private BitSet findStops(int[] wedges) {
    BitSet stops = new BitSet();
    for (int vertex = 0; vertex < layout.vertexCount(); vertex++) {
      int[] halves = layout.around(vertex);
      boolean stop = halves.length != 2 || layout.isPinned(vertex);
      boolean inner = true;
      for (int half : halves) {
        stop |= wedges[half] != 2 && wedges[half] != 0;
        inner &= layout.isCut(half);
        defect[vertex] += wedges[half];
      }
      defect[vertex] = inner ? defect[vertex] - 4 : 0;
      stops.set(vertex, stop || !inner && isSeam(halves));
    }
    return stops;
  }

  /** Whether arc length jumps here, as it does once round a closed track. */
  private boolean isSeam(int[] halves) {
    Link first = layout.link(halves[0]);
    Link second = layout.link(halves[1]);
    if (first == null || second == null) {
      return true;
    }
    return halves[0] % 2 == 0 ? first.start() != second.end() : first.end() != second.start();
  }

  private void follow(int first, BitSet stops, int[] halfArc) {
    List<Vec2> points = new ArrayList<>(List.of(layout.point(layout.from(first))));
    int last = first;
    points.add(layout.point(layout.to(last)));
    while (!stops.get(layout.to(last))) {
      last = layout.next(last);
      points.add(layout.point(layout.to(last)));
    }
    halfArc[first] = 2 * arcs.size();
    halfArc[last ^ 1] = 2 * arcs.size() + 1;
    Link start = layout.link(first);
    Link end = layout.link(last);
    SizeField size = layout.outline().size();
    if (start != null && end != null) {
      Track track = layout.outline().tracks().track(start.track());
      arcs.add(
          new Chain(
              start.from(),
              end.to(),
              start.upTo(end.to(), end.end()),
              track::point,
              Spacing.along(track::point, start.start(), end.end(), size)));
    } else {
      Polyline line = new Polyline(points);
      arcs.add(
          new Chain(
              layout.from(first),
              layout.to(last),
              null,
              line::point,
              Spacing.along(line::point, 0, line.length(), size)));
    }
  }

  private double cellsIn(int[] cycle) {
    Vec2 origin = layout.point(layout.from(cycle[0]));
    double area = 0;
    double length = 0;
    double sizes = 0;
    for (int half : cycle) {
      Vec2 start = layout.point(layout.from(half));
      area += start.minus(origin).cross(layout.along(half)) / 2;
      length += layout.along(half).length();
      sizes += layout.along(half).length() * layout.outline().size().at(start);
    }
    return Math.max(0, area) * length * length / (sizes * sizes);
  }
}
