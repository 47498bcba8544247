package org.quadrille.mapping.internal.curved;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quadrille.geometry.Affine;
import org.quadrille.geometry.Arc;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.PatchSides;
import org.quadrille.mapping.internal.Regions;
import org.quadrille.mapping.internal.certificate.JacobianField;
import org.quadrille.mapping.internal.certificate.PatchMap;
import org.quadrille.mapping.internal.coons.CoonsMesher;
import org.quadrille.mapping.internal.gregory.GregoryMesher;
import org.quadrille.mapping.internal.sides.Grids;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Verifier;
import org.quadrille.progress.Progress;

class CurvingTest {
  private static Domain ring(double outer) {
    return Domain.ofLoops(
        List.of(List.of(Arc.circle(Vec2.ZERO, outer)), List.of(Arc.circle(Vec2.ZERO, 1))));
  }

  /** Eight cells round, between each two of these radii. */
  private static QuadMesh rings(double... radii) {
    List<Vec2> points =
        IntStream.range(0, 8 * radii.length)
            .mapToObj(k -> Vec2.polar(k % 8 * Math.PI / 4).times(radii[k / 8]))
            .toList();
    int[] corners =
        IntStream.range(0, 8 * (radii.length - 1))
            .flatMap(
                k -> IntStream.of(k, k + 8, k / 8 * 8 + (k + 1) % 8 + 8, k / 8 * 8 + (k + 1) % 8))
            .toArray();
    return new QuadMesh(2, Grids.coordinates(points), corners);
  }

  private static Curving.Outcome certified(QuadMesh mesh, Domain domain, int order) {
    Curving.Outcome outcome = Curving.raise(mesh, domain, order, Progress.NONE);
    assertTrue(CellCertificates.of(outcome.mesh()).allRegular());
    assertEquals(List.of(), Verifier.faults(outcome.mesh()));
    assertEquals(List.of(), outcome.eased());
    return outcome;
  }

  @Test
  void aThinRingWithEightCellsRoundIsCertifiedWithItsNodesOnTheCircles() {
    for (int order = 2; order <= 6; order++) {
      QuadMesh mesh = certified(rings(1, 1.01), ring(1.01), order).mesh();
      for (int step = 0; step <= order; step++) {
        assertEquals(1.01, mesh.point(mesh.sideNode(1, step)).length(), 1e-12);
        assertEquals(
            0,
            mesh.point(mesh.sideNode(3, step))
                .distance(Vec2.polar((order - step) * Math.PI / 4 / order)),
            1e-9);
      }
    }
  }

  @Test
  void layersFarThinnerThanTheBulgeBendTogetherAndKeepTheirHeight() {
    Curving.Outcome outcome =
        certified(rings(1, 1 + 1e-6, 1 + 3e-6, 1.0001, 1.01, 1.5, 3), ring(3), 4);
    assertEquals(0, outcome.repaired());
    assertEquals(1e-6, outcome.mesh().point(outcome.mesh().sideNode(1, 2)).length() - 1, 2e-7);
  }

  @Test
  void aCellThatFoldsIsRepaired() {
    Domain dented =
        Regions.of(
            Regions.bezier(0, 0, 0.2, 0.9, 0.7, -0.5, 1, 0),
            Regions.bezier(1, 0, 1, 1),
            Regions.bezier(1, 1, -1, 1),
            Regions.bezier(-1, 1, -1, 0),
            Regions.bezier(-1, 0, 0, 0));
    QuadMesh mesh =
        new QuadMesh(2, new double[] {-1, 0, 0, 0, 1, 0, -1, 1, 0.5, 1, 1, 1}, Grids.cells(2, 1));
    assertTrue(certified(mesh, dented, 3).repaired() > 0);
  }

  @Test
  void aCornerOf180DegreesGetsTwoCellsAndKeepsItsNames() {
    QuadMesh square =
        new QuadMesh(2, new double[] {1, 0, 0, 1, -1, 0, 0, -1}, new int[] {0, 1, 2, 3})
            .withGroups(
                List.of(new QuadMesh.Group("disc", new int[] {0})),
                List.of(new QuadMesh.Group("rim", new int[] {0, 1, 2, 3})));
    QuadMesh mesh = certified(square, Regions.of(Arc.circle(Vec2.ZERO, 1)), 4).mesh();
    assertEquals(5, mesh.faceGroups().get(0).members().length);
    for (int side : mesh.edgeGroups().get(0).members()) {
      assertEquals(1, mesh.point(mesh.sideNode(side, 1)).length(), 1e-12);
    }
  }

  @Test
  void aCuspBetweenTangentCurvesIsCertified() {
    Domain cusp =
        Regions.of(
            new Line(Vec2.ZERO, new Vec2(1, 0)),
            new Line(new Vec2(1, 0), new Vec2(1, 1)),
            Arc.circular(new Vec2(0, 1), 1, 0, -Math.PI / 2));
    QuadMesh mesh = new GregoryMesher().mesh(Regions.request(cusp, "grid 3"), Progress.NONE).mesh();
    for (int order = 2; order <= 5; order++) {
      certified(mesh, cusp, order);
    }
  }

  @Test
  void periodicPairsGainTheNodesAlongTheirSides() {
    Domain channel =
        Regions.of(
            Regions.bezier(0, 0, 0.3, 0.4, 1, 0),
            Regions.bezier(1, 0, 1, 1),
            Regions.bezier(1, 1, 0.3, 1.4, 0, 1),
            Regions.bezier(0, 1, 0, 0));
    Affine up = Affine.translation(new Vec2(0, 1));
    QuadMesh straight =
        new CoonsMesher()
            .mesh(Regions.request(channel, "grid 2x1"), Progress.NONE)
            .mesh()
            .withPeriodicities(
                List.of(
                    new QuadMesh.Periodicity(
                        "low", "high", up, new int[] {0, 1, 2}, new int[] {3, 4, 5})));
    QuadMesh mesh = certified(straight, channel, 3).mesh();
    QuadMesh.Periodicity pair = mesh.periodicities().get(0);
    assertEquals(7, pair.masterNodes().length);
    for (int i = 0; i < 7; i++) {
      assertEquals(
          0,
          up.apply(mesh.point(pair.masterNodes()[i])).distance(mesh.point(pair.copyNodes()[i])),
          1e-10);
    }
  }

  @Test
  void theCertificateAgreesWithDenseSamplesOfRandomCells() {
    Random random = new Random(8);
    int folded = 0;
    for (int trial = 0; trial < 150; trial++) {
      int order = 2 + trial % 5;
      int size = (order + 1) * (order + 1);
      double shake = 0.6 * random.nextDouble() / (order * order);
      List<Vec2> nodes =
          IntStream.range(0, size)
              .mapToObj(
                  k ->
                      new Vec2(k % (order + 1), k / (order + 1))
                          .times(1.0 / order)
                          .plus(Vec2.polar(7 * random.nextDouble()).times(shake)))
              .toList();
      QuadMesh cell =
          new QuadMesh(
                  2, Grids.coordinates(nodes), new int[] {0, order, size - 1, size - 1 - order})
              .withLattice(order, IntStream.range(0, size).toArray());
      double least =
          Arrays.stream(JacobianField.of(new CellMap(cell, 0), 24).values()).min().orElseThrow();
      boolean regular = CellCertificates.of(cell).allRegular();
      assertTrue(regular ? least > 0 : least < 0.5, "trial " + trial);
      folded += regular ? 0 : 1;
    }
    assertTrue(folded > 15 && folded < 135, folded + " folded");
  }

  @Test
  void blockPatchesAreCertifiedMeetExactlyAndFollowTheCurves() {
    Domain disc = Regions.of(Arc.circle(Vec2.ZERO, 1));
    QuadMesh mesh = new GregoryMesher().mesh(Regions.request(disc, "grid 6"), Progress.NONE).mesh();
    MultiPatch multi = BlockPatches.fit(mesh, Optional.of(disc), 1e-5);
    assertEquals(
        4 * multi.patches().size(), 2 * multi.interfaces().size() + multi.boundary().size());
    assertEquals(
        Set.copyOf(multi.interfaces()), Set.copyOf(MultiPatch.of(multi.patches()).interfaces()));
    assertTrue(
        multi.patches().stream().allMatch(patch -> new PatchMap(patch).certify(20).isRegular()));
    for (MultiPatch.Border border : multi.boundary()) {
      Nurbs side = PatchSides.of(multi.patches().get(border.patch())).get(border.side());
      IntStream.rangeClosed(0, 50)
          .forEach(i -> assertEquals(1, side.point(i / 50.0).length(), 5e-5));
    }
  }

  @Test
  void aRingIsCutOpenAndBlocksAreCutWhereNamesChange() {
    assertEquals(
        2, BlockPatches.fit(rings(1, 1.5, 2), Optional.of(ring(2)), 1e-4).patches().size());
    Domain box = Regions.polygon(0, 0, 3, 0, 3, 1, 0, 1);
    QuadMesh named =
        new CoonsMesher()
            .mesh(Regions.request(box, "grid 3x2"), Progress.NONE)
            .mesh()
            .withGroups(List.of(), List.of(new QuadMesh.Group("inlet", new int[] {4})));
    MultiPatch multi = BlockPatches.fit(named, Optional.of(box), 1e-4);
    assertEquals(3, multi.patches().size());
    assertEquals(
        1,
        multi.boundary().stream()
            .filter(border -> border.names().equals(List.of("inlet")))
            .count());
  }
}
