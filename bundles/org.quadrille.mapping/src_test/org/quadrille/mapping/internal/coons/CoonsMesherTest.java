package org.quadrille.mapping.internal.coons;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Vec2;
import org.quadrille.mapping.internal.Regions;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.Mesher;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.progress.Progress;

class CoonsMesherTest {
  private static final Mesher COONS = new CoonsMesher();

  @Test
  void aSectorGetsAPolarGridAndStatesItsFit() {
    MeshResult result = Regions.verified(COONS, Regions.request(Regions.sector(2), "grid 4x10"));
    assertEquals(40, result.mesh().cellCount());
    assertEquals(0, result.mesh().point(5 * 3 + 2).distance(Vec2.polar(0.6).times(1.5)), 1e-6);
    double fit = (Double) result.facts().get("fitTolerance");
    assertTrue(fit > 0 && fit < 1e-6);
    assertEquals(1, result.patches().size());
  }

  @Test
  void aFoldedMapIsNeverMeshed() {
    Regions.assertRefused(COONS, Regions.request(Regions.wave(0.76), "grid 3"), "--method bezier");
  }

  @Test
  void cornersAreDetectedOrGiven() {
    Domain house = Regions.polygon(0, 0, 1, 0, 2, 0, 2, 1, 1, 1.1, 0, 1);
    assertEquals(
        List.of(List.of(0.0, 0.0), List.of(2.0, 0.0), List.of(2.0, 1.0), List.of(0.0, 1.0)),
        Regions.verified(COONS, Regions.request(house, "method coons")).facts().get("corners"));
    MeshResult given =
        Regions.verified(COONS, Regions.request(house, "corners 2,0 2,1;0,1 0,0", "grid 3x8"));
    assertEquals(new Vec2(2, 1), given.mesh().point(3));
    assertThrows(
        InputException.class,
        () -> COONS.mesh(Regions.request(house, "corners 0,0 2,0 2,1"), Progress.NONE));
    assertThrows(
        InputException.class, () -> COONS.mesh(Regions.request(house, "grid 0"), Progress.NONE));
  }

  @Test
  void asACandidateItFollowsTheSizeAndWithdrawsFromOtherShapes() {
    assertEquals(
        300, Regions.verified(COONS, Regions.request(Regions.sector(1))).mesh().cellCount(), 30);
    Regions.assertRefused(
        COONS, Regions.request(Regions.polygon(0, 0, 2, 0, 2, 1, 1, 1, 1, 2, 0, 2)), "concave");
    Regions.assertRefused(COONS, Regions.request(Regions.polygon(0, 0, 1, 0, 0, 1)), "3 corners");
  }

  @Test
  void fixedNodesAreKept() {
    MeshRequest free = Regions.request(Regions.polygon(0, 0, 1, 0, 1, 1, 0, 1));
    Map<Integer, double[]> fixed = Map.of(0, new double[] {0, 0.1, 0.4, 1});
    QuadMesh mesh =
        Regions.verified(
                COONS,
                new MeshRequest(
                    free.domain(), free.size(), free.settings(), fixed, List.of(), List.of()))
            .mesh();
    assertEquals(0.4, mesh.x(2), 1e-12);
  }
}
