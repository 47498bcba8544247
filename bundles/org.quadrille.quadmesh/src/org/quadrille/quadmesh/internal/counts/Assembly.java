package org.quadrille.quadmesh.internal.counts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.Topology;
import org.quadrille.mesh.internal.Draft;
import org.quadrille.mesh.internal.outline.Link;
import org.quadrille.mesh.internal.outline.Outline;
import org.quadrille.mesh.internal.outline.Pins;
import org.quadrille.mesh.internal.outline.Track;
import org.quadrille.progress.Progress;
import org.quadrille.quadmesh.internal.fill.Cells;
import org.quadrille.quadmesh.internal.fill.Loop;
import org.quadrille.quadmesh.internal.fill.PatchFiller;

/** Places a skeleton's nodes and fills its patches. The draft that results may have folds. */
public final class Assembly {
  private final Skeleton skeleton;
  private final Patches patches;
  private final Outline outline;
  private final Cells cells;
  private final int[] nodeOf;
  private final List<Link> links = new ArrayList<>();
  private final BitSet fixed = new BitSet();

  /** A node of the mesh at a place on a track. */
  private record Stop(int node, double s, boolean fixed) {}

  private Assembly(Skeleton skeleton) {
    this.skeleton = skeleton;
    patches = skeleton.patches();
    outline = patches.layout().outline();
    cells = new Cells(outline.size());
    nodeOf = new int[skeleton.size()];
    Arrays.fill(nodeOf, -1);
  }

  public static Draft of(Skeleton skeleton, Progress progress) {
    return new Assembly(skeleton).build(progress);
  }

  private Draft build(Progress progress) {
    placeNodes();
    placeOutline();
    List<Loop> loops =
        patches.list().stream()
            .filter(patch -> !skeleton.isCollapsed(patch))
            .map(this::loop)
            .toList();
    loops.forEach(cells::reserveEdges);
    PatchFiller filler = new PatchFiller(cells, 0, progress);
    loops.forEach(filler::fill);
    Draft draft =
        new Draft(
            cells.xy(), cells.quads(), outline.tracks().all(), links.toArray(Link[]::new), fixed);
    Topology topology = draft.topology();
    if (topology.overlappingSide() >= 0
        || links.stream().anyMatch(link -> topology.side(link.from(), link.to()) < 0)) {
      throw new MeshingException("the patches are too small for their cells");
    }
    return draft;
  }

  private int meshNode(int node) {
    return nodeOf[skeleton.merged(node)];
  }

  private void placeNodes() {
    for (int arc = 0; arc < patches.arcs().size(); arc++) {
      Patches.Chain chain = patches.arcs().get(arc);
      for (int step = 0; step <= skeleton.count(arc); step++) {
        int root = skeleton.merged(skeleton.node(arc, step));
        if (nodeOf[root] < 0) {
          nodeOf[root] = cells.add(chain.path().apply(place(arc, step)));
        }
      }
    }
    for (int vertex = 0; vertex < outline.points().size(); vertex++) {
      if (outline.isPinned(vertex)) {
        cells.anchor(meshNode(vertex), outline.points().get(vertex));
        fixed.set(meshNode(vertex));
      }
    }
  }

  private double place(int arc, int step) {
    return patches.arcs().get(arc).spacing().at((double) step / Math.max(1, skeleton.count(arc)));
  }

  private void placeOutline() {
    Map<Integer, double[]> frozenPlaces = frozenPlaces();
    patches
        .byTrack()
        .forEach(
            (track, arcs) -> {
              List<Stop> stops = new ArrayList<>();
              for (int arc : arcs.values()) {
                addStops(arc, frozenPlaces.get(arc), stops);
              }
              addLinks(track, stops);
            });
  }

  private Map<Integer, double[]> frozenPlaces() {
    Map<Integer, double[]> places = new HashMap<>();
    for (Pins.Frozen frozen : outline.pins().frozen()) {
      int passed = 0;
      for (int arc : FrozenArcs.of(patches, frozen)) {
        places.put(
            arc, Arrays.copyOfRange(frozen.places(), passed, passed + skeleton.count(arc) + 1));
        passed += skeleton.count(arc);
      }
    }
    return places;
  }

  private void addStops(int arc, double @Nullable [] frozen, List<Stop> stops) {
    Patches.Chain chain = patches.arcs().get(arc);
    Link link = Objects.requireNonNull(chain.link());
    double middle = (link.start() + link.end()) / 2;
    double lap = middle - outline.tracks().track(link.track()).wrap(middle);
    int count = skeleton.count(arc);
    for (int step = 0; step <= Math.max(1, count); step++) {
      boolean last = step >= Math.max(1, count);
      int node = last ? chain.to() : skeleton.node(arc, step);
      double s =
          frozen != null
              ? lap + frozen[Math.min(step, count)]
              : last ? link.end() : place(arc, step);
      append(stops, new Stop(meshNode(node), s, frozen != null || outline.isPinned(node)));
    }
  }

  /** Of stops that share a node, a fixed one decides its place. */
  private static void append(List<Stop> stops, Stop stop) {
    int last = stops.size() - 1;
    if (last < 0 || stops.get(last).node() != stop.node()) {
      stops.add(stop);
    } else if (stop.fixed()) {
      stops.set(last, stop);
    }
  }

  private void addLinks(int number, List<Stop> stops) {
    Track track = outline.tracks().track(number);
    int last = stops.size() - 1;
    if (track.isClosed() && stops.get(last).fixed()) {
      stops.set(0, new Stop(stops.get(0).node(), stops.get(last).s() - track.length(), true));
    } else if (track.isClosed()) {
      stops.set(last, new Stop(stops.get(0).node(), stops.get(0).s() + track.length(), false));
    }
    for (int i = 0; i < last; i++) {
      Stop stop = stops.get(i);
      links.add(
          new Link(stop.node(), stops.get(i + 1).node(), number, stop.s(), stops.get(i + 1).s()));
      if (!fixed.get(stop.node())) {
        cells.anchor(stop.node(), track.point(stop.s()));
        fixed.set(stop.node(), stop.fixed());
      }
    }
  }

  private Loop loop(Patches.Patch patch) {
    int length = skeleton.length(patch.halves());
    int[] nodes = new int[length];
    int[] wedges = new int[length];
    Arrays.fill(wedges, 2);
    int position = 0;
    for (int i = 0; i < patch.halves().length; i++) {
      int half = patch.halves()[i];
      wedges[position % length] += patch.wedges()[i] - 2;
      for (int step = 0; step < skeleton.count(half / 2); step++) {
        nodes[position++] = meshNode(skeleton.along(half, step));
      }
    }
    Arrays.setAll(wedges, i -> Math.max(1, wedges[i]));
    return new Loop(nodes, wedges);
  }
}
