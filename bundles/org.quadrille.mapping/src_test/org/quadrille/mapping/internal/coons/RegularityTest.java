package org.quadrille.mapping.internal.coons;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quadrille.geometry.Affine;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.NurbsSurface;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.Vec3;
import org.quadrille.mapping.internal.Regions;
import org.quadrille.mapping.internal.Shape;
import org.quadrille.mapping.internal.certificate.Ball;
import org.quadrille.mapping.internal.certificate.Certificate;
import org.quadrille.mapping.internal.certificate.Certifier;
import org.quadrille.mapping.internal.certificate.Criterion;
import org.quadrille.mapping.internal.certificate.PatchMap;
import org.quadrille.mapping.internal.certificate.PlaneMap;
import org.quadrille.mapping.internal.certificate.Span;
import org.quadrille.mapping.internal.certificate.Verdict;
import org.quadrille.mapping.internal.sides.FourSides;
import org.quadrille.mesh.Settings;

class RegularityTest {
  private static Certificate certify(Domain domain, Blending blending) {
    return Regularity.of(
        FourSides.of(domain, Settings.DEFAULTS), blending, Certifier.DEFAULT_DEPTH);
  }

  private static double jacobian(PlaneMap map, double u, double v) {
    return map.at(u, v).du().cross(map.at(u, v).dv());
  }

  private static double leastSample(PlaneMap map) {
    return IntStream.range(0, 21 * 21)
        .mapToDouble(k -> jacobian(map, k % 21 / 20.0, k / 21 / 20.0))
        .min()
        .orElseThrow();
  }

  @Test
  void noSufficientCriterionAcceptsWhatTheExactDecisionRejects() {
    Random random = new Random(1);
    int[] seen = new int[4];
    for (int trial = 0; trial < 400; trial++) {
      CoonsMap map =
          new CoonsMap(
              Regions.shakenSquare(random, 0.3 * Math.pow(random.nextDouble(), 2)),
              Blending.values()[trial % 2]);
      Certificate exact = Certifier.decide(map, Certifier.DEFAULT_DEPTH);
      SufficientCriteria criteria = new SufficientCriteria(map);
      double[] bounds = {
        criteria.fromControlPoints(), criteria.fromWaviness(), Certifier.decide(map, 0).lowerBound()
      };
      double least = leastSample(map);
      for (int k = 0; k < bounds.length; k++) {
        if (bounds[k] > 0) {
          seen[k]++;
          assertTrue(
              exact.isRegular() && bounds[k] <= least + 1e-12,
              "criterion " + k + " in trial " + trial);
        }
      }
      if (exact.isRegular()) {
        assertTrue(exact.lowerBound() > 0 && exact.lowerBound() <= least + 1e-12);
      } else {
        seen[3]++;
        assertEquals(Verdict.FOLDED, exact.verdict());
        // The Jacobian may jump at a knot, so the witness holds on at least one side of it.
        double u = exact.witness().u();
        double v = exact.witness().v();
        assertTrue(
            IntStream.range(0, 4)
                .anyMatch(k -> jacobian(map, u - k % 2 * 1e-12, v - k / 2 * 1e-12) < 1e-9));
      }
    }
    assertTrue(Arrays.stream(seen).allMatch(count -> count >= 20), Arrays.toString(seen));
  }

  @Test
  void theNetIsTheMapAndGetsTheSameVerdict() {
    Random random = new Random(2);
    for (int trial = 0; trial < 40; trial++) {
      CoonsMap map = new CoonsMap(Regions.shakenSquare(random, 0.12), Blending.values()[trial % 2]);
      PatchMap patch = new PatchMap(map.net().patch());
      double u = random.nextDouble();
      double v = random.nextDouble();
      assertEquals(0, map.at(u, v).point().distance(patch.at(u, v).point()), 1e-12);
      assertEquals(0, map.at(u, v).du().distance(patch.at(u, v).du()), 1e-10);
      assertEquals(0, map.at(u, v).dv().distance(patch.at(u, v).dv()), 1e-10);
      assertEquals(Certifier.decide(map, 20).verdict(), Certifier.decide(patch, 20).verdict());
    }
  }

  @Test
  void theSpecialCasesAreNamed() {
    Certificate convex = certify(Regions.polygon(0, 0, 3, 0, 2, 1, 0, 2), Blending.LINEAR);
    assertEquals(Criterion.CONVEX_QUADRILATERAL, convex.criterion());
    assertEquals(1, convex.lowerBound(), 1e-12);
    Domain translates =
        Regions.of(
            Regions.bezier(0, 0, 0.3, 0.4, 0.7, -0.4, 1, 0),
            Regions.bezier(1, 0, 1.2, 0.5, 1, 1),
            Regions.bezier(1, 1, 0.7, 0.6, 0.3, 1.4, 0, 1),
            Regions.bezier(0, 1, 0.2, 0.5, 0, 0));
    assertEquals(Criterion.TRANSLATES, certify(translates, Blending.CUBIC).criterion());
  }

  @Test
  void aCornerIsDecidedToTheLastBit() {
    for (double offset : new double[] {-Math.ulp(0.5), 0, Math.ulp(0.5)}) {
      Certificate certificate =
          certify(Regions.polygon(0, 0, 1, 0, 0.5 + offset, 0.5, 0, 1), Blending.LINEAR);
      assertEquals(offset > 0 ? Verdict.REGULAR : Verdict.FOLDED, certificate.verdict());
    }
  }

  @Test
  void theVerdictSurvivesMovingScalingAndMirroring() {
    for (Affine map :
        List.of(
            Affine.translation(new Vec2(1e6, -1e6)),
            Affine.scaling(1e-6, 1e-6),
            Affine.scaling(-1e6, 1e6))) {
      assertEquals(
          Verdict.REGULAR, certify(Regions.wave(0.75).transformed(map), Blending.LINEAR).verdict());
      assertEquals(
          Verdict.FOLDED, certify(Regions.wave(0.76).transformed(map), Blending.LINEAR).verdict());
    }
  }

  @Test
  void knotsThatDifferOnlyByRoundingDoNoHarm() {
    Domain symmetric =
        Regions.of(
            Nurbs.bspline(
                2,
                new double[] {0, 0, 0, 0.16, 1, 1, 1},
                Regions.points(0, 0, 0.1, 0, 0.6, 0.5, 1, 0)),
            Regions.bezier(1, 0, 1, 1),
            Nurbs.bspline(
                2,
                new double[] {0, 0, 0, 0.84, 1, 1, 1},
                Regions.points(1, 1, 0.6, 1, 0.1, 1, 0, 1)),
            Regions.bezier(0, 1, 0, 0));
    assertEquals(
        2,
        new CoonsMap(FourSides.of(symmetric, Settings.DEFAULTS).splines(), Blending.LINEAR)
            .spansU()
            .size());
    assertTrue(certify(symmetric, Blending.LINEAR).isRegular());
  }

  @Test
  void theDepthLimitGivesUndecidedRatherThanFolded() {
    assertEquals(
        Verdict.UNDECIDED,
        Regularity.of(FourSides.of(Regions.wave(0.7519), Settings.DEFAULTS), Blending.LINEAR, 2)
            .verdict());
  }

  @Test
  void aPositiveJacobianIsNotEnoughWhenTheBoundaryCrossesItself() {
    CoonsMap overlapping =
        new CoonsMap(FourSides.of(Regions.sector(7), Settings.DEFAULTS).splines(), Blending.LINEAR);
    assertTrue(Certifier.decide(overlapping, 10).isRegular());
    Certificate certificate = Regularity.of(overlapping, 10);
    assertEquals(Verdict.FOLDED, certificate.verdict());
    assertEquals(Criterion.BOUNDARY, certificate.criterion());
    assertTrue(certify(Regions.sector(6.2), Blending.LINEAR).isRegular());
  }

  @Test
  void theMarginSearchFindsWhereAQuadrilateralStopsBeingConvex() {
    Margin margin =
        Margin.search(
            t -> certify(Regions.polygon(0, 0, 1, 0, t, t, 0, 1), Blending.LINEAR), 1, 0.2);
    assertTrue(margin.regular() > 0.5 && margin.failing() <= 0.5);
    assertEquals(0.5, margin.regular(), 1e-6);
  }

  @Test
  void aRationalPatchIsCertifiedInEitherOrientation() {
    double w = Math.sqrt(0.5);
    for (double sign : new double[] {1, -1}) {
      List<Vec3> net =
          Regions.points(1, 0, 2, 0, 1, 1, 2, 2, 0, 1, 0, 2).stream()
              .map(p -> new Vec3(p.x(), sign * p.y(), 0))
              .toList();
      NurbsSurface patch =
          new NurbsSurface(
              1,
              2,
              new double[] {0, 0, 1, 1},
              new double[] {0, 0, 0, 1, 1, 1},
              net,
              new double[] {1, 1, w, w, 1, 1});
      PatchMap map = new PatchMap(patch);
      Certificate certificate = map.certify(10);
      assertTrue(certificate.isRegular() && certificate.lowerBound() <= leastSample(map));
      assertEquals(
          jacobian(map, 0, 0),
          map.jacobian(Ball::of, Span.UNIT, Span.UNIT).get(0, 0).centre(),
          1e-12);
      assertFalse(
          new Shape.Patch(patch)
              .moved(new Vec2(1, sign), new Vec2(3, 3 * sign))
              .certify(10)
              .isRegular());
    }
  }
}
