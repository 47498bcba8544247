package org.quadrille.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quadrille.geometry.Arc;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Edge;
import org.quadrille.geometry.Vec2;

/** Each kind of fault is planted in a sound mesh and must be found. */
class VerifierTest {
  private static final MeshRequest SQUARE = Grids.polygon(0.1, 0, 0, 1, 0, 1, 1, 0, 1);

  private static void assertFault(String words, List<String> faults) {
    assertTrue(faults.stream().anyMatch(fault -> fault.contains(words)), faults.toString());
  }

  private static QuadMesh moved(Vec2 from, Vec2 to) {
    return Grids.of(10, p -> p.equals(from) ? to : p);
  }

  @Test
  void soundMeshesPass() {
    assertEquals(List.of(), Verifier.faults(Grids.of(10, p -> p), SQUARE));
    assertEquals(List.of(), Verifier.faults(Grids.shakenBend(8, 0.1), Grids.bend(0.1)));
  }

  @Test
  void aCellThatIsNotConvex() {
    assertFault("not convex", Verifier.faults(moved(new Vec2(0.5, 0.5), new Vec2(0.56, 0.56))));
  }

  @Test
  void aNodeOffTheOutline() {
    assertFault(
        "off the outline", Verifier.faults(moved(new Vec2(0.5, 0), new Vec2(0.5, 0.001)), SQUARE));
  }

  @Test
  void aCornerCutOff() {
    assertFault("corner at (0, 0)", Verifier.faults(moved(Vec2.ZERO, new Vec2(0.03, 0)), SQUARE));
  }

  @Test
  void aMissingCell() {
    QuadMesh grid = Grids.of(10, p -> p);
    int[] holed =
        IntStream.range(0, 400)
            .filter(side -> side / 4 != 55)
            .map(side -> grid.corners()[side])
            .toArray();
    assertFalse(Verifier.faults(new QuadMesh(2, grid.coordinates(), holed), SQUARE).isEmpty());
  }

  @Test
  void aMissingHole() {
    Domain holed =
        Domain.ofLoops(
            List.of(
                SQUARE.domain().edges().stream().map(Edge::curve).toList(),
                List.of(Arc.circle(new Vec2(0.5, 0.5), 0.01))));
    assertFault(
        "no cell reaches",
        Verifier.faults(
            Grids.of(10, p -> p), new MeshRequest(holed, SQUARE.size(), Settings.DEFAULTS)));
  }

  @Test
  void aSpiralOfGoodCellsThatOverlaps() {
    assertFault(
        "crosses itself",
        Verifier.faults(Grids.of(30, p -> Vec2.polar(8 * p.y()).times(1 + p.x() + 0.3 * p.y()))));
  }

  @Test
  void aCellLyingInsideAnother() {
    double[] xy = {0, 0, 3, 0, 3, 3, 0, 3, 1, 1, 2, 1, 2, 2, 1, 2};
    assertFault(
        "lie over each other",
        Verifier.faults(new QuadMesh(2, xy, new int[] {0, 1, 2, 3, 4, 5, 6, 7})));
  }

  @Test
  void aHangingNode() {
    double[] xy = {0, 0, 1, 0, 1, 2, 0, 2, 2, 0, 2, 1, 1, 1, 2, 2};
    assertFault(
        "hangs",
        Verifier.faults(new QuadMesh(2, xy, new int[] {0, 1, 2, 3, 1, 4, 5, 6, 6, 5, 7, 2})));
  }

  @Test
  void aWrongFixedCount() {
    MeshRequest fixed =
        new MeshRequest(
            SQUARE.domain(),
            SQUARE.size(),
            Settings.DEFAULTS,
            Map.of(0, new double[] {0, 0.5, 1}),
            List.of(),
            List.of());
    assertFault("its 2 cells", Verifier.faults(Grids.of(10, p -> p), fixed));
  }
}
