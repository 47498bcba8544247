package org.quadrille.mesh.internal.smoothing;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.Segments;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Topology;
import org.quadrille.mesh.internal.BoundaryCheck;
import org.quadrille.mesh.internal.Draft;
import org.quadrille.mesh.internal.outline.Link;
import org.quadrille.mesh.internal.outline.Track;
import org.quadrille.progress.Progress;

/** Opens narrow inlets across which two boundary edges have slid into each other. */
public final class Inlets {
  private static final int ROUNDS = 5;

  private Inlets() {}

  /** Fixes a node where each crossing edge strays furthest from its track, and smooths round it. */
  public static void open(Draft draft, Targets targets, Progress progress) {
    Topology topology = draft.topology();
    for (int round = 0; round < ROUNDS; round++) {
      Set<Vec2> crossings =
          new HashSet<>(
              BoundaryCheck.crossings(new QuadMesh(2, draft.xy(), draft.quads()), topology));
      Map<Integer, Double> shifts = new TreeMap<>();
      for (Link link : draft.links()) {
        if (crossings.contains(draft.point(link.from()).towards(draft.point(link.to()), 0.5))
            && !shifts.containsKey(link.from())
            && !shifts.containsKey(link.to())) {
          pull(draft, link, shifts);
        }
      }
      if (shifts.isEmpty() || !Kinks.pin(draft, shifts, targets, 0, progress)) {
        return;
      }
    }
  }

  private static void pull(Draft draft, Link link, Map<Integer, Double> shifts) {
    Track track = draft.tracks().get(link.track());
    double s = track.farthest(link.start(), link.end());
    double deviation =
        Segments.distance(track.point(s), draft.point(link.from()), draft.point(link.to()));
    boolean atStart =
        draft.fixed().get(link.to())
            || !draft.fixed().get(link.from()) && s - link.start() < link.end() - s;
    int node = atStart ? link.from() : link.to();
    if (!draft.fixed().get(node) && deviation > 1e-6 * (link.end() - link.start())) {
      shifts.put(node, s - (atStart ? link.start() : link.end()));
    }
  }
}
