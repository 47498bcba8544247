package org.quadrille.optimization.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quadrille.optimization.internal.BidirectedFlow.Variable;
import org.quadrille.progress.Progress;

/** The integer program against exhaustive search, on a triangle's sides and spokes. */
class BidirectedFlowTest {
  private static double cost(double[] targets, int... spokes) {
    double sum = 0;
    for (int k = 0; k < 3; k++) {
      sum += Math.pow(spokes[(k + 1) % 3] + spokes[(k + 2) % 3] - targets[k], 2);
    }
    return sum;
  }

  @Test
  void meetsEveryEquationNearTheOptimum() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      double[] targets = random.doubles(3, 1, 12).toArray();
      BidirectedFlow flow = new BidirectedFlow();
      Variable[] sides = new Variable[3];
      Variable[] spokes = new Variable[3];
      Arrays.setAll(sides, k -> flow.variable(targets[k], 1, 1).in(flow.equation(0), 1));
      Arrays.setAll(spokes, k -> flow.variable(3, 0.01, 1).in((k + 1) % 3, -1).in((k + 2) % 3, -1));
      flow.relax(Progress.NONE);
      assertTrue(flow.round(Progress.NONE));
      for (int k = 0; k < 3; k++) {
        assertTrue(spokes[k].value() >= 1);
        assertEquals(sides[k].value(), spokes[(k + 1) % 3].value() + spokes[(k + 2) % 3].value());
      }
      double best =
          IntStream.range(0, 1728)
              .mapToDouble(i -> cost(targets, 1 + i % 12, 1 + i / 12 % 12, 1 + i / 144))
              .min()
              .orElseThrow();
      assertTrue(
          cost(targets, spokes[0].value(), spokes[1].value(), spokes[2].value()) <= best + 2.5,
          Arrays.toString(targets));
    }
  }

  @Test
  void reportsAnOddTotalOfEvenTerms() {
    BidirectedFlow flow = new BidirectedFlow();
    int equation = flow.equation(7);
    flow.variable(3, 1, 0).in(equation, 1).in(equation, 1);
    flow.relax(Progress.NONE);
    assertFalse(flow.round(Progress.NONE));
  }
}
