package org.quadrille.mapping.internal.bezier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quadrille.geometry.Affine;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.NurbsSurface;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.PatchSides;
import org.quadrille.mapping.internal.Regions;
import org.quadrille.mapping.internal.certificate.Certifier;
import org.quadrille.mapping.internal.certificate.PatchMap;
import org.quadrille.mapping.internal.coons.Blending;
import org.quadrille.mapping.internal.coons.CoonsMap;
import org.quadrille.mapping.internal.net.Net;
import org.quadrille.mapping.internal.sides.FourSides;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.Mesher;
import org.quadrille.mesh.Settings;

class BezierMesherTest {
  private static final Mesher BEZIER = new BezierMesher();

  private static MeshResult certified(Domain domain, String... options) {
    MeshResult result = Regions.verified(BEZIER, Regions.request(domain, options));
    assertTrue(new PatchMap(result.patches().get(0)).certify(Certifier.DEFAULT_DEPTH).isRegular());
    return result;
  }

  @Test
  void aRegionWhoseCoonsMapFoldsGetsACertifiedPatchOnItsExactSides() {
    Domain wave = Regions.wave(1.4);
    MeshResult result = certified(wave, "grid 20");
    List<Nurbs> sides = PatchSides.of(result.patches().get(0));
    for (int k = 0; k < 4; k++) {
      assertEquals(
          0,
          sides.get(k).point(k < 2 ? 0.3 : 0.7).distance(wave.edges().get(k).curve().point(0.3)),
          1e-12);
    }
    assertEquals(0.0, result.facts().get("fitTolerance"));
  }

  @Test
  void thePapersObjectiveKeepsTheDegreesAndLowersTheMembraneEnergy() {
    MeshResult paper = certified(Regions.wave(1.4), "grid 20", "objective membrane");
    assertEquals(List.of(5, 4), paper.facts().get("patchControlPoints"));
    Net coons =
        new CoonsMap(FourSides.of(Regions.wave(1.4), Settings.DEFAULTS).splines(), Blending.LINEAR)
            .net();
    assertTrue(membrane(paper.patches().get(0)) < membrane(coons.patch()));
  }

  private static double membrane(NurbsSurface patch) {
    return IntStream.range(0, 900)
        .mapToObj(k -> patch.evaluate((k % 30 + 0.5) / 30, (k / 30 + 0.5) / 30))
        .mapToDouble(frame -> frame.du().dot(frame.du()) + frame.dv().dot(frame.dv()))
        .sum();
  }

  @Test
  void aPatchWithNoFreedomIsRaisedUntilItHasEnough() {
    Domain notched = Regions.polygon(0, 0, 3, 0, 3, 2, 2, 2, 2.2, 0.6, 0.8, 0.6, 1, 2, 0, 2);
    MeshResult result = certified(notched, "grid 24", "corners 0,0 3,0 3,2 0,2");
    assertTrue(((List<?>) result.facts().get("patchSteps")).contains("raised degree"));
  }

  @Test
  void arcsAreFittedAndAModelFarFromTheOriginKeepsItsPatch() {
    MeshResult result =
        certified(
            Regions.sector(4).transformed(Affine.translation(new Vec2(1e6, 1e6))), "grid 6x20");
    assertTrue((Double) result.facts().get("fitTolerance") < 1e-6);
  }

  @Test
  void theBoundaryConditionThatFailsIsNamed() {
    Regions.assertRefused(
        BEZIER,
        Regions.request(Regions.polygon(0, 0, 1, 0, 0.3, 0.3, 0, 1), "grid 4"),
        "condition 3");
    Regions.assertRefused(BEZIER, Regions.request(Regions.sector(7), "grid 4"), "condition 1");
    Domain stalling =
        Regions.of(
            Regions.bezier(0, 0, 0, 0, 1, 0),
            Regions.bezier(1, 0, 1, 1),
            Regions.bezier(1, 1, 0, 1),
            Regions.bezier(0, 1, 0, 0));
    Regions.assertRefused(BEZIER, Regions.request(stalling, "grid 4"), "condition 4");
  }

  @Test
  void theMembraneEnergyIsTheIntegralAndHasItsGradient() {
    Net net = new CoonsMap(Regions.shakenSquare(new Random(3), 0.1), Blending.CUBIC).net();
    Membrane energy = new Membrane(net);
    assertEquals(
        membrane(net.patch()) / 900, energy.evaluate(net.xy(), new double[net.xy().length]), 0.02);
    Regions.assertGradient(energy, net.xy(), point -> !net.border()[point]);
  }
}
