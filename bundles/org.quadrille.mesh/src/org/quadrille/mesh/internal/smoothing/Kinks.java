package org.quadrille.mesh.internal.smoothing;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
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
    Map<Integer, Double> shifts = new TreeMap<>();
    for (Link link : draft.links()) {
      Track track = draft.tracks().get(link.track());
      double length = link.end() - link.start();
      for (double s : track.samplesBetween(link.start() - 1e-9 * length, link.end())) {
        boolean atStart = s - link.start() < link.end() - s;
        int node = atStart ? link.from() : link.to();
        if (!draft.fixed().get(node) && isLoneKink(track, s, LEAST_SPACING * length)) {
          shifts.putIfAbsent(node, s - (atStart ? link.start() : link.end()));
        }
      }
    }
    if (!shifts.isEmpty()) {
      pin(
          draft,
          shifts,
          targets,
          Math.max(0, Math.min(0.75, Passes.worstFree(draft) - 0.03)),
          progress);
    }
  }

  /**
   * Slides nodes by so much, fixes them and smooths, if the worst cell then stays above a floor.
   */
  static boolean pin(
      Draft draft, Map<Integer, Double> shifts, Targets targets, double floor, Progress progress) {
    Draft trial = draft.copy();
    for (int i = 0; i < trial.links().length; i++) {
      Link link = trial.links()[i];
      double start = link.start() + shifts.getOrDefault(link.from(), 0.0);
      trial.links()[i] =
          new Link(
              link.from(),
              link.to(),
              link.track(),
              start,
              link.end() + shifts.getOrDefault(link.to(), 0.0));
      if (shifts.containsKey(link.from())) {
        trial.fixed().set(link.from());
        trial.move(link.from(), trial.tracks().get(link.track()).point(start));
      }
    }
    Topology topology = trial.topology();
    int[] seeds = shifts.keySet().stream().mapToInt(node -> topology.sideAt(node, 0) / 4).toArray();
    Window window = new Window(trial, topology, Window.grow(topology, seeds, 7));
    if (!Smoother.untangle(window.draft(), window.restrict(targets), 6, progress)) {
      return false;
    }
    Smoother.smooth(window.draft(), window.restrict(targets), Weights.SQUARE, 40, progress);
    window.commit();
    boolean kept = Passes.worstFree(trial) > floor;
    if (kept) {
      draft.adopt(trial);
    }
    return kept;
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
