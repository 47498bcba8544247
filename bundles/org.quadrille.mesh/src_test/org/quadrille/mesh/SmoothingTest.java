package org.quadrille.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.quadrille.geometry.Vec2;
import org.quadrille.progress.Progress;

/** Untangling and smoothing, with and without the geometry. */
class SmoothingTest {
  @Test
  void untanglesAndKeepsToTheCurves() {
    QuadMesh tangled = Grids.shakenBend(14, 3);
    assertTrue(Quality.of(tangled).inverted() > 50);
    QuadMesh smooth = Smoothing.improve(tangled, Grids.bend(0.1), Progress.NONE);
    assertEquals(List.of(), Verifier.faults(smooth, Grids.bend(0.1)));
    assertTrue(Quality.of(smooth).minScaledJacobian() > 0.98);
  }

  @Test
  void withoutGeometryTheRegionStaysTheSame() {
    QuadMesh smooth = Smoothing.improve(Grids.shakenBend(14, 3), Progress.NONE);
    assertEquals(List.of(), Verifier.faults(smooth, Grids.bend(0.1)));
    assertTrue(Quality.of(smooth).minScaledJacobian() > 0.95);
  }

  @Test
  void thinLayersSurvive() {
    QuadMesh graded = Grids.of(20, p -> new Vec2(p.x(), Math.expm1(6 * p.y()) / Math.expm1(6)));
    assertEquals(1, Smoothing.improve(graded, Progress.NONE).y(31) / graded.y(31), 0.3);
  }

  @Test
  void aFoldThatNoMoveCanUndoIsReported() {
    QuadMesh dart =
        new QuadMesh(2, new double[] {0, 0, 2, 0, 0.5, 0.5, 0, 2}, new int[] {0, 1, 2, 3});
    assertThrows(MeshingException.class, () -> Smoothing.improve(dart, Progress.NONE));
  }
}
