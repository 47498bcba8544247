package org.quadrille.quadmesh.internal.fill;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.SizeField;
import org.quadrille.mesh.Topology;
import org.quadrille.optimization.internal.Ints;
import org.quadrille.progress.Progress;

/** Any even loop is filled with a disc of quads, and suitable ones with few singular vertices. */
class PatchFillerTest {
  private static Topology fill(int... sides) {
    Cells cells = new Cells(SizeField.uniform(7.0 / Arrays.stream(sides).sum()));
    Ints wedges = new Ints();
    for (int k = 0; k < sides.length; k++) {
      for (int i = 0; i < sides[k]; i++) {
        cells.add(
            Vec2.polar(2 * Math.PI * k / sides.length)
                .towards(Vec2.polar(2 * Math.PI * (k + 1) / sides.length), (double) i / sides[k]));
        wedges.add(i == 0 ? 1 : 2);
      }
    }
    Loop loop = new Loop(IntStream.range(0, wedges.size()).toArray(), wedges.toArray());
    cells.reserveEdges(loop);
    new PatchFiller(cells, 0, Progress.NONE).fill(loop);
    Topology topology = new Topology(cells.xy().length / 2, cells.quads());
    assertEquals(1, topology.boundaryLoops().size(), Arrays.toString(sides));
    assertEquals(loop.size(), topology.boundaryLoops().get(0).length);
    assertEquals(
        cells.xy().length / 2, cells.quads().length / 4 + loop.size() / 2 + 1, "Euler's formula");
    return topology;
  }

  @Test
  void patternsHaveTheFewestSingularVertices() {
    assertEquals(0, fill(5, 3, 5, 3).singularCount());
    assertEquals(1, fill(4, 5, 7).singularCount());
    assertEquals(1, fill(4, 5, 4, 5, 6).singularCount());
    assertEquals(2, fill(10, 9, 8, 9).singularCount());
  }

  @Test
  void everyEvenLoopIsFilled() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      int[] sides = random.ints(3 + random.nextInt(5), 1, 9).toArray();
      sides[0] += Arrays.stream(sides).sum() % 2;
      fill(sides);
    }
  }
}
