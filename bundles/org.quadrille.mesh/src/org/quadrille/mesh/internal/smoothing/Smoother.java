package org.quadrille.mesh.internal.smoothing;

import java.util.BitSet;
import org.quadrille.mesh.internal.Draft;
import org.quadrille.mesh.internal.outline.Link;
import org.quadrille.mesh.internal.outline.Track;
import org.quadrille.optimization.internal.Lbfgs;
import org.quadrille.progress.Progress;

/**
 * Moves a draft's nodes: chapter 5 of Bai (2016), with the untangling schedule of Garanzha et al.
 * (2021). Boundary nodes slide on their tracks.
 */
public final class Smoother {
  private static final double TOLERANCE = 2e-4;
  private static final double POOR = 0.35;
  private static final double KINK = Math.toRadians(8);
  private static final int RESTART = 50;

  private Smoother() {}

  /** Lowers the energy of a draft that has no fold. A folded draft is left alone. */
  public static void smooth(
      Draft draft, Targets targets, Weights weights, int iterations, Progress progress) {
    Draft held =
        new Draft(
            draft.xy(),
            draft.quads(),
            draft.tracks(),
            draft.links(),
            (BitSet) draft.fixed().clone());
    for (int left = iterations; left > 0; ) {
      // Start afresh now and then: the units of poor cells go out of date as the cells improve.
      int now = Math.min(left, left == iterations && draft.worst() < POOR ? 12 : RESTART);
      MeshEnergy energy = new MeshEnergy(held, targets, weights);
      double[] x = new double[energy.variables()];
      double before = energy.evaluate(x, new double[x.length]);
      double after = Lbfgs.minimise(energy, x, now, TOLERANCE, progress);
      energy.apply(x);
      left = holdAtKinks(held) || before - after > now * TOLERANCE * after ? left - now : 0;
    }
  }

  /** A node that has slid onto a kink has no gradient to follow, and would stall the rest. */
  private static boolean holdAtKinks(Draft draft) {
    int held = draft.fixed().cardinality();
    for (Link link : draft.links()) {
      Track track = draft.tracks().get(link.track());
      int sample = track.nearestSample(link.start());
      if (track.between(link.start(), track.sampleAt(sample)) < 0.01 * (link.end() - link.start())
          && Math.abs(track.turn(sample)) > KINK) {
        draft.fixed().set(link.from());
      }
    }
    return draft.fixed().cardinality() > held;
  }

  /** Tries to unfold every cell, in at most so many rounds, and tells whether it did. */
  public static boolean untangle(Draft draft, Targets targets, int rounds, Progress progress) {
    if (draft.worst() > 1e-3) {
      return true;
    }
    double epsilon = 0.4;
    MeshEnergy energy = new MeshEnergy(draft, targets, Weights.untangling(epsilon));
    double[] x = new double[energy.variables()];
    double[] gradient = new double[x.length];
    for (int round = 0; round < rounds; round++) {
      energy.use(Weights.untangling(epsilon));
      Lbfgs.minimise(energy, x, 40, 1e-3, progress);
      energy.evaluate(x, gradient);
      double least = energy.leastArea();
      if (least > 0) {
        break;
      }
      double mu = 0.25 * (least + Math.hypot(epsilon, least));
      epsilon = Math.max(1e-9, 2 * Math.sqrt(mu * (mu - least)));
    }
    energy.apply(x);
    return draft.worst() > 0;
  }
}
