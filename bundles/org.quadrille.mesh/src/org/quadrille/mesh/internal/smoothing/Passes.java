package org.quadrille.mesh.internal.smoothing;

import org.quadrille.mesh.Topology;
import org.quadrille.mesh.internal.Draft;
import org.quadrille.optimization.internal.Ints;
import org.quadrille.progress.Progress;

/** The smoothing passes, in the order in which a mesh needs them. */
public final class Passes {
  private static final double GOOD_ENOUGH = 0.85;
  private static final double SHEARED = 0.3;

  private Passes() {}

  /** Untangles, smooths and lifts the worst cells. Tells whether the draft is free of folds. */
  public static boolean all(Draft draft, Targets targets, Progress progress) {
    if (!untangle(draft, targets, progress)) {
      return false;
    }
    // Large meshes get fewer sweeps: they come from coarser ones that were smooth already.
    int iterations = Math.max(10, Math.min(200, 3_000_000 / draft.cellCount()));
    if (worstFree(draft) < SHEARED) {
      Smoother.smooth(draft, targets, Weights.SHAPE, 3 * iterations, progress);
    }
    Smoother.smooth(draft, targets, Weights.EVEN, iterations / 3, progress);
    Smoother.smooth(draft, targets, Weights.SQUARE, iterations, progress);
    liftWorst(draft, targets, progress);
    return true;
  }

  /** Unfolds cells in ever wider windows, since most folds are local. */
  public static boolean untangle(Draft draft, Targets targets, Progress progress) {
    if (draft.worst() > 1e-3) {
      return true;
    }
    Topology topology = draft.topology();
    for (int rings = 3; rings < 200; rings *= 4) {
      int[] folded = cellsBelow(draft, 1e-3);
      // A few folds that a wide window could not undo are in the connectivity, not the positions.
      if (folded.length == 0 || rings > 20 && folded.length < 12 + draft.cellCount() / 1000) {
        break;
      }
      Window window = new Window(draft, topology, Window.grow(topology, folded, rings));
      boolean done =
          Smoother.untangle(
              window.draft(), window.restrict(targets), rings < 10 ? 10 : 14, progress);
      window.commit();
      if (done || rings > 10 && window.draft().cellCount() == draft.cellCount()) {
        break;
      }
    }
    return draft.worst() > 0;
  }

  /** Weights the worst corners ever more, and keeps each round only if the worst improves. */
  public static void liftWorst(Draft draft, Targets targets, Progress progress) {
    Topology topology = draft.topology();
    for (int round = 0; round < 3; round++) {
      double worst = worstFree(draft);
      int[] poor = cellsBelow(draft, Math.min(GOOD_ENOUGH, worst + 0.12));
      if (worst > GOOD_ENOUGH || worst <= 0) {
        return;
      }
      Window window = new Window(draft, topology, Window.grow(topology, poor, 3));
      double before = worstFree(window.draft());
      double t = Math.min(6, 1 / (worst * worst) - 1);
      Weights base = Weights.SQUARE;
      Weights weights =
          new Weights(
              base.shape(),
              base.size(),
              base.angle(),
              base.angle2(),
              (4 << round) / (t * t * t * Math.min(1, t)),
              base.outline(),
              0);
      Smoother.smooth(window.draft(), window.restrict(targets), weights, 60, progress);
      if (worstFree(window.draft()) <= before) {
        return;
      }
      window.commit();
    }
  }

  /** The worst corner among those that moving nodes can change. */
  public static double worstFree(Draft draft) {
    boolean[] tips = Tips.of(draft);
    double least = 1;
    for (int side = 0; side < tips.length; side++) {
      least = tips[side] ? least : Math.min(least, draft.sine(side));
    }
    return least;
  }

  private static int[] cellsBelow(Draft draft, double limit) {
    Ints cells = new Ints();
    for (int cell = 0; cell < draft.cellCount(); cell++) {
      if (!(draft.scaledJacobian(cell) >= limit)) {
        cells.add(cell);
      }
    }
    return cells.toArray();
  }
}
