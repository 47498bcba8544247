package org.quadrille.quadmesh.internal;

import java.util.ArrayList;
import java.util.List;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.SizeField;
import org.quadrille.mesh.Topology;
import org.quadrille.mesh.Verifier;
import org.quadrille.mesh.internal.BoundaryCheck;
import org.quadrille.mesh.internal.Draft;
import org.quadrille.mesh.internal.layout.Bridges;
import org.quadrille.mesh.internal.layout.Layout;
import org.quadrille.mesh.internal.smoothing.Inlets;
import org.quadrille.mesh.internal.smoothing.Kinks;
import org.quadrille.mesh.internal.smoothing.Passes;
import org.quadrille.mesh.internal.smoothing.Smoother;
import org.quadrille.mesh.internal.smoothing.Targets;
import org.quadrille.mesh.internal.smoothing.Weights;
import org.quadrille.progress.Progress;
import org.quadrille.quadmesh.internal.counts.Assembly;
import org.quadrille.quadmesh.internal.counts.EdgeCounts;
import org.quadrille.quadmesh.internal.counts.Patches;
import org.quadrille.quadmesh.internal.counts.Skeleton;
import org.quadrille.quadmesh.internal.repair.Repair;

/** The steps from a layout to a verified mesh. Each throws {@link Stuck} if it cannot go on. */
final class Stages {
  /** Beyond this, subdivision alone is smooth enough, and only poor cells are worked on. */
  private static final int MOST_SMOOTHED = 45_000;

  private static final double POOR = 0.6;
  private static final double SINGULAR_PRICE = 0.6;

  private Stages() {}

  /** A coarse draft without folds, roughly smoothed. */
  static Draft draft(Job job, Layout layout, double price, Progress progress) {
    Bridges.connectAll(layout, progress);
    Skeleton skeleton =
        new EdgeCounts(new Patches(layout)).solve(job.coarseCells(), price, progress);
    return settle(Assembly.of(skeleton, progress), job.outline().size(), progress);
  }

  /** Unfolds and roughly smooths a draft. */
  static Draft settle(Draft raw, SizeField size, Progress progress) {
    Draft draft = raw;
    if (!Passes.untangle(draft, Targets.squares(draft, size), progress)) {
      draft = Repair.apply(draft, size, new Repair.Budget(0, attempts(draft)), progress);
      if (!Passes.untangle(draft, Targets.squares(draft, size), progress)) {
        throw Stuck.folded(draft);
      }
    }
    Targets targets = Targets.squares(draft, size);
    Smoother.smooth(draft, targets, Weights.EVEN, 25, progress);
    Smoother.smooth(draft, targets, Weights.SQUARE, 50, progress);
    return draft;
  }

  /** Replaces poor cells and cancels singular pairs. The draft given is spent. */
  static Draft repair(Job job, Draft draft, Progress progress) {
    return Repair.apply(
        draft,
        job.outline().size(),
        new Repair.Budget(SINGULAR_PRICE, 2 * attempts(draft)),
        progress);
  }

  private static int attempts(Draft draft) {
    return 20 + draft.cellCount() / 150;
  }

  /** Brings a coarse draft to the size asked for, polishes it and verifies it. */
  static QuadMesh finish(Job job, Draft coarse, Progress progress) {
    Draft draft = coarse;
    int left = job.factor();
    polish(draft, job.outline().size(), progress);
    while (left > 1) {
      int parts = draft.cellCount() > MOST_SMOOTHED / 4 ? left : left % 3 == 0 ? 3 : 2;
      left /= parts;
      draft = Subdivision.of(draft, parts);
      progress.checkCancelled();
      if (draft.cellCount() <= MOST_SMOOTHED || draft.worst() < POOR) {
        polish(draft, job.sizeAt(left), progress);
      }
    }
    progress.checkCancelled();
    return verified(job, draft);
  }

  private static void polish(Draft draft, SizeField size, Progress progress) {
    Targets targets = Targets.squares(draft, size);
    if (!Passes.untangle(draft, targets, progress)) {
      throw Stuck.folded(draft);
    }
    if (draft.cellCount() <= MOST_SMOOTHED) {
      Smoother.smooth(
          draft,
          targets,
          Weights.SQUARE,
          Math.max(10, Math.min(150, 300_000 / draft.cellCount())),
          progress);
      Kinks.capture(draft, targets, progress);
    }
    Passes.liftWorst(draft, targets, progress);
    Inlets.open(draft, targets, progress);
  }

  static QuadMesh verified(Job job, Draft draft) {
    QuadMesh mesh = draft.toMesh();
    List<String> faults = Verifier.faults(mesh, job.request());
    if (!faults.isEmpty()) {
      List<Vec2> places = new ArrayList<>(Stuck.folded(draft).places());
      places.addAll(BoundaryCheck.crossings(mesh, new Topology(mesh)));
      throw new Stuck(faults.get(0), places);
    }
    return mesh;
  }
}
