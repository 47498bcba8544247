package org.quadrille.polyquad.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Vec2;
import org.quadrille.optimization.internal.Objective;
import org.quadrille.progress.Progress;

/** The deformation gives a generalised PolyQuad, by a map that can be undone. */
class DeformationTest {
  private static Deformation deform(Domain domain, int directions, int kernel) {
    Polygons polygons = new Polygons(Shapes.request(domain, 600));
    Sheet sheet = Sheet.of(polygons, Progress.NONE);
    List<Rim> rims = Rim.all(polygons, sheet.xy(), kernel);
    return Deformer.deform(polygons, sheet, rims, directions, Progress.NONE);
  }

  private static void assertPolyQuad(Deformation deformation) {
    Sheet sheet = deformation.sheet();
    for (int triangle = 0; triangle < sheet.solid(); triangle++) {
      assertTrue(sheet.area(deformation.xy(), triangle) > 0);
    }
    assertFalse(deformation.loops().isEmpty());
    for (Labels labels : deformation.loops()) {
      for (int i = 0; i < labels.rim().size(); i++) {
        Vec2 tangent = deformation.compass().tangent(labels.at(i));
        assertEquals(0, tangent.angleTo(labels.rim().edge(deformation.xy(), i)), 1e-9);
      }
    }
  }

  @Test
  void everyEdgeTakesOneOfTheDirections() {
    for (int directions : new int[] {3, 4, 5, 6, 7, 8, 12, 30}) {
      assertPolyQuad(deform(Shapes.blob(directions), directions, 1 + directions % 4));
    }
  }

  @Test
  void sharpCornersAreNotChamfered() {
    Domain rectangle = Domain.ofLoops(List.of(Shapes.polygon(0, 0, 4, 3, 2.5, 5, -1.5, 2)));
    Deformation deformation = deform(rectangle, 8, 6);
    assertEquals(4, deformation.sideCount());
    assertArrayEquals(deformation.sheet().xy(), deformation.xy(), 1e-6);
  }

  @Test
  void aWiderKernelLeavesFewerSides() {
    assertTrue(
        deform(Shapes.blob(2), 8, 10).sideCount() < deform(Shapes.blob(2), 8, 1).sideCount());
  }

  @Test
  void oppositeSidesGetASideBetweenThem() {
    Deformation spike = deform(Domain.ofLoops(List.of(Shapes.polygon(0, -1, 9, 0, 0, 1))), 4, 3);
    assertPolyQuad(spike);
    assertEquals(4, spike.sideCount());
  }

  @Test
  void armsAreKeptApart() {
    Deformation deformation = deform(Shapes.pincers(), 4, 3);
    assertTrue(deformation.sheet().triangleCount() > deformation.sheet().solid(), "no scaffold");
    assertPolyQuad(deformation);
    MapBack map = new MapBack(deformation);
    Sheet sheet = deformation.sheet();
    for (int side = 0; side < 3 * sheet.solid(); side++) {
      int point = sheet.corners()[side];
      Vec2 rest = sheet.toDomain(Sheet.point(sheet.xy(), point));
      assertEquals(0, map.apply(deformation.point(point)).distance(rest), 1e-9);
    }
  }

  @Test
  void gradientsMatchFiniteDifferences() {
    Polygons polygons = new Polygons(Shapes.request(Shapes.blob(3), 80));
    Sheet bare = Sheet.of(polygons, Progress.NONE);
    Sheet sheet = bare.withScaffold(polygons, bare.xy(), Progress.NONE);
    Compass compass = new Compass(5, 0.3);
    List<Labels> loops =
        Rim.all(polygons, sheet.xy(), 2).stream()
            .map(rim -> new Labels(rim, sheet.xy(), compass))
            .toList();
    Distortion distortion = new Distortion(sheet);
    // Turned, so that some edges run backwards.
    Alignment alignment = new Alignment(sheet, loops, compass.turned(1.2), 3);
    for (Objective energy : List.of(distortion.rigid(), alignment.plus(distortion.untangling(0)))) {
      assertGradient(
          new Freedom(sheet).over(energy, sheet.scaffold()), sheet.scaffold().length, 0.1);
    }
    assertGradient(
        new Freedom(sheet).over(distortion.untangling(0.3), sheet.scaffold()),
        sheet.scaffold().length,
        3);
  }

  private static void assertGradient(Objective energy, int size, double spread) {
    double[] x = new Random(1).doubles(size, -spread, spread).toArray();
    double[] gradient = new double[size];
    energy.evaluate(x, gradient);
    for (int i = 0; i < size; i += 3) {
      x[i] += 1e-5;
      double above = energy.evaluate(x, new double[size]);
      x[i] -= 2e-5;
      double below = energy.evaluate(x, new double[size]);
      x[i] += 1e-5;
      assertEquals((above - below) / 2e-5, gradient[i], 1e-3 * (1 + Math.abs(gradient[i])));
    }
  }
}
