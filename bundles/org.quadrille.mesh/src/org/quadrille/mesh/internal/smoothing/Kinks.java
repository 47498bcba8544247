package org.quadrille.mesh.internal.smoothing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.quadrille.mesh.Topology;
import org.quadrille.mesh.internal.Draft;
import org.quadrille.mesh.internal.outline.Link;
import org.quadrille.mesh.internal.outline.Track;
import org.quadrille.progress.Progress;

/** Moves nodes onto the gentle corners of an outline, which the layout was free to ignore. */
public final class Kinks {
  private static final double LEAST_TURN = Math.toRadians(4);

  /** Kinks closer than this many edges are a polygon that stands for a curve. */
  private static final double LEAST_SPACING = 2.5;

  private Kinks() {}

  /** Fixes the nearest node on each kink, unless that spoils the worst cell. */
  public static void capture(Draft draft, Targets targets, Progress progress) {
    Draft trial = draft.copy();
    Map<Integer, Double> shifts = new HashMap<>();
    for (Link link : trial.links()) {
      Track track = trial.tracks().get(link.track());
      double length = link.end() - link.start();
      for (double s : track.samplesBetween(link.start() - 1e-9 * length, link.end())) {
        boolean atStart = s - link.start() < link.end() - s;
        int node = atStart ? link.from() : link.to();
        if (!trial.fixed().get(node) && isLoneKink(track, s, LEAST_SPACING * length)) {
          trial.fixed().set(node);
          trial.move(node, track.point(s));
          shifts.put(node, s - (atStart ? link.start() : link.end()));
        }
      }
    }
    if (shifts.isEmpty()) {
      return;
    }
    Arrays.setAll(
        trial.links(),
        i -> {
          Link link = trial.links()[i];
          return new Link(
              link.from(),
              link.to(),
              link.track(),
              link.start() + shifts.getOrDefault(link.from(), 0.0),
              link.end() + shifts.getOrDefault(link.to(), 0.0));
        });
    Topology topology = trial.topology();
    int[] seeds =
        shifts.keySet().stream().sorted().mapToInt(node -> topology.sideAt(node, 0) / 4).toArray();
    Window window = new Window(trial, topology, Window.grow(topology, seeds, 7));
    if (Smoother.untangle(window.draft(), window.restrict(targets), 4, progress)) {
      Smoother.smooth(window.draft(), window.restrict(targets), Weights.SQUARE, 40, progress);
      window.commit();
      if (Passes.worstFree(trial) > Math.min(0.75, Passes.worstFree(draft) - 0.03)) {
        draft.adopt(trial);
      }
    }
  }

  private static boolean isLoneKink(Track track, double s, double spacing) {
    double turn = Math.abs(track.turn(track.nearestSample(s)));
    return turn > LEAST_TURN
        && Arrays.stream(track.samplesBetween(s - spacing, s + spacing))
                .filter(near -> Math.abs(track.turn(track.nearestSample(near))) > turn / 3)
                .count()
            == 1;
  }
}
