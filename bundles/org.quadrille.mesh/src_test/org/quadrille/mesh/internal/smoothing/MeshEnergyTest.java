package org.quadrille.mesh.internal.smoothing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.quadrille.mesh.Grids;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.internal.Draft;
import org.quadrille.mesh.internal.outline.Link;
import org.quadrille.mesh.internal.outline.Tracks;

/** Every term's gradient against finite differences, with nodes sliding on curves. */
class MeshEnergyTest {
  private static void assertGradient(double shake, Weights weights) {
    MeshRequest request = Grids.bend(0.2);
    Draft draft = Draft.of(Grids.shakenBend(5, shake), new Tracks(request.domain()), request);
    MeshEnergy energy = new MeshEnergy(draft, Targets.squares(draft, request.size()), weights);
    double[] x = new Random(1).doubles(energy.variables(), -0.01, 0.01).toArray();
    double[] gradient = new double[x.length];
    assertTrue(Double.isFinite(energy.evaluate(x, gradient)));
    for (int i = 0; i < x.length; i++) {
      x[i] += 1e-6;
      double above = energy.evaluate(x, new double[x.length]);
      x[i] -= 2e-6;
      double below = energy.evaluate(x, new double[x.length]);
      x[i] += 1e-6;
      assertEquals((above - below) / 2e-6, gradient[i], 1e-4 * (1 + Math.abs(gradient[i])));
    }
  }

  @Test
  void withoutFolds() {
    assertGradient(0.2, Weights.EVEN);
    assertGradient(0.4, new Weights(0.2, 0.3, 1, 1.5, 2, 500, 0));
  }

  @Test
  void withFolds() {
    assertGradient(2, Weights.untangling(0.3));
  }

  @Test
  void atASliver() {
    Draft draft =
        new Draft(
            new double[] {0, 0, 1, 0, 6, 1, 5, 1},
            new int[] {0, 1, 2, 3},
            List.of(),
            new Link[0],
            new BitSet());
    CornerEnergy energy = new CornerEnergy(draft, new Targets(new double[] {1, 1}));
    double[] gradient = new double[8];
    double value = energy.evaluate(draft.xy(), Weights.SQUARE, gradient);
    draft.xy()[4] += 1e-7;
    assertEquals(
        (energy.evaluate(draft.xy(), Weights.SQUARE, new double[8]) - value) / 1e-7,
        gradient[4],
        1e-3);
  }
}
