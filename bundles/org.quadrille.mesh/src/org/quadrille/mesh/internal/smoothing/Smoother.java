package org.quadrille.mesh.internal.smoothing;

import org.quadrille.mesh.internal.Draft;
import org.quadrille.optimization.internal.Lbfgs;
import org.quadrille.progress.Progress;

/**
 * Moves a draft's nodes: chapter 5 of Bai (2016), with the untangling schedule of Garanzha et al.
 * (2021). Boundary nodes slide on their tracks.
 */
public final class Smoother {
  private static final double TOLERANCE = 1e-4;

  private Smoother() {}

  /**
   * Lowers the energy of a draft that has no fold, and returns it. A folded draft is left alone.
   */
  public static double smooth(
      Draft draft, Targets targets, Weights weights, int iterations, Progress progress) {
    MeshEnergy energy = new MeshEnergy(draft, targets);
    energy.use(weights);
    double[] x = new double[energy.variables()];
    double value = Lbfgs.minimise(energy, x, iterations, TOLERANCE, progress);
    energy.apply(x);
    return value;
  }

  /** Tries to unfold every cell, in at most so many rounds, and tells whether it did. */
  public static boolean untangle(Draft draft, Targets targets, int rounds, Progress progress) {
    if (draft.worst() > 1e-3) {
      return true;
    }
    MeshEnergy energy = new MeshEnergy(draft, targets);
    double[] x = new double[energy.variables()];
    double[] gradient = new double[x.length];
    double epsilon = 0.4;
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
