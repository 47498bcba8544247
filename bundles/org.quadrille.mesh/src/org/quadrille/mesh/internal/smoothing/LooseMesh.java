package org.quadrille.mesh.internal.smoothing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.SegmentIndex;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Topology;
import org.quadrille.mesh.internal.Draft;
import org.quadrille.mesh.internal.Memberships;
import org.quadrille.mesh.internal.outline.Link;
import org.quadrille.mesh.internal.outline.Track;
import org.quadrille.optimization.internal.Doubles;

/** Prepares a mesh that came without its geometry for smoothing. */
public final class LooseMesh {
  private static final double STRAIGHT = 1e-7;

  private LooseMesh() {}

  /**
   * The curves are unknown, so boundary nodes slide only along straight runs within one group. All
   * other boundary nodes, and nodes on interfaces, named inner edges and periodic edges, stay.
   */
  public static Draft draft(QuadMesh mesh) {
    Topology topology = new Topology(mesh);
    int[] sideGroups = Memberships.signatures(mesh.edgeGroups(), 4 * mesh.cellCount());
    BitSet fixed = innerConstraints(mesh, topology, sideGroups);
    List<int[]> loops = topology.boundaryLoops();
    Set<Vec2> seen = new HashSet<>();
    Set<Vec2> doubled = new HashSet<>();
    for (int[] loop : loops) {
      for (int side : loop) {
        Vec2 point = mesh.point(topology.from(side));
        if (!seen.add(point)) {
          doubled.add(point);
        }
      }
    }
    List<Track> tracks = new ArrayList<>();
    List<Link> links = new ArrayList<>();
    for (int[] loop : loops) {
      for (int i = 0; i < loop.length; i++) {
        int before = loop[(i + loop.length - 1) % loop.length];
        Vec2 here = mesh.point(topology.from(loop[i]));
        double turn =
            here.minus(mesh.point(topology.from(before)))
                .angleTo(mesh.point(topology.to(loop[i])).minus(here));
        if (Math.abs(turn) > STRAIGHT
            || sideGroups[before] != sideGroups[loop[i]]
            || doubled.contains(here)) {
          fixed.set(topology.from(loop[i]));
        }
      }
      for (int side : loop) {
        if (fixed.get(topology.from(side))) {
          addRun(mesh, topology, side, fixed, tracks, links);
        }
      }
    }
    return new Draft(
        mesh.coordinates().clone(), mesh.corners(), tracks, links.toArray(Link[]::new), fixed);
  }

  /**
   * The cells' present proportions; or, if any is folded, squares that follow the boundary's edges.
   */
  public static Targets targets(Draft draft) {
    if (draft.worst() > 0) {
      return evened(draft, Targets.present(draft));
    }
    Doubles ends = new Doubles();
    for (Link link : draft.links()) {
      ends.add(draft.point(link.from()).x(), draft.point(link.from()).y());
      ends.add(draft.point(link.to()).x(), draft.point(link.to()).y());
    }
    SegmentIndex index = new SegmentIndex(ends.toArray());
    return evened(
        draft,
        Targets.squares(
            draft,
            (x, y) -> {
              int nearest =
                  index.nearest(
                      new Vec2(x, y),
                      Double.POSITIVE_INFINITY,
                      s -> index.start(s).distance(index.end(s)) > 0);
              return index.start(nearest).distance(index.end(nearest));
            }));
  }

  /** Averages each length with its neighbours' in the same direction, which removes noise. */
  private static Targets evened(Draft draft, Targets targets) {
    Topology topology = draft.topology();
    double[] logs = Arrays.stream(targets.lengths()).map(Math::log).toArray();
    for (int sweep = 0; sweep < 3; sweep++) {
      double[] next = logs.clone();
      for (int side = 0; side < draft.quads().length; side++) {
        int other = topology.opposite(side) < 0 ? side : topology.opposite(side);
        for (int turn = 0; turn < 2; turn++) {
          int own = side / 4 * 2 + (side + turn) % 2;
          next[own] += (logs[other / 4 * 2 + (other + turn) % 2] - logs[own]) / 6;
        }
      }
      logs = next;
    }
    return new Targets(Arrays.stream(logs).map(Math::exp).toArray());
  }

  private static void addRun(
      QuadMesh mesh,
      Topology topology,
      int first,
      BitSet fixed,
      List<Track> tracks,
      List<Link> links) {
    Vec2 start = mesh.point(topology.from(first));
    int side = first;
    while (true) {
      Vec2 end = mesh.point(topology.to(side));
      links.add(
          new Link(
              topology.from(side),
              topology.to(side),
              tracks.size(),
              start.distance(mesh.point(topology.from(side))),
              start.distance(end)));
      if (fixed.get(topology.to(side))) {
        if (start.distance(end) == 0) {
          throw new MeshingException("the boundary edge at " + start + " has no length");
        }
        tracks.add(new Track(List.of(new Line(start, end)), false, 0));
        return;
      }
      side = topology.nextOnBoundary(side);
    }
  }

  private static BitSet innerConstraints(QuadMesh mesh, Topology topology, int[] sideGroups) {
    int[] cellGroups = Memberships.signatures(mesh.faceGroups(), mesh.cellCount());
    BitSet fixed = new BitSet();
    for (int side = 0; side < sideGroups.length; side++) {
      int other = topology.opposite(side);
      if (other >= 0 && (sideGroups[side] != 0 || cellGroups[side / 4] != cellGroups[other / 4])) {
        fixed.set(topology.from(side));
        fixed.set(topology.to(side));
      }
    }
    for (QuadMesh.Periodicity pair : mesh.periodicities()) {
      Arrays.stream(pair.masterNodes()).forEach(fixed::set);
      Arrays.stream(pair.copyNodes()).forEach(fixed::set);
    }
    return fixed;
  }
}
