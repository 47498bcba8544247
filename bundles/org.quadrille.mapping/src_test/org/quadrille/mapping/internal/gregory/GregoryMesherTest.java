package org.quadrille.mapping.internal.gregory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quadrille.geometry.Arc;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Vec2;
import org.quadrille.mapping.internal.Regions;
import org.quadrille.mapping.internal.sides.Grids;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.Mesher;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Quality;
import org.quadrille.mesh.Topology;
import org.quadrille.mesh.Verifier;
import org.quadrille.progress.Progress;

class GregoryMesherTest {
  private static final Mesher GREGORY = new GregoryMesher();

  private static Domain regular(int sides) {
    return Regions.polygon(
        Grids.coordinates(
            IntStream.range(0, sides).mapToObj(k -> GregoryPatch.corner(k, sides)).toList()));
  }

  /** Five sides, two of which reach far into the region. */
  private static Domain pinched() {
    return Regions.of(
        Regions.bezier(0, 0, 0.9, 1.1, 1.1, 1.1, 2, 0),
        Regions.bezier(2, 0, 2.6, 1.4),
        Regions.bezier(2.6, 1.4, 1.2, 0.9, 1.1, 1.3, 1.2, 2.4),
        Regions.bezier(1.2, 2.4, 0.6, 1.5, -0.5, 1.5),
        Regions.bezier(-0.5, 1.5, 0.3, 0.9, 0, 0));
  }

  @Test
  void everyNumberOfSidesGetsThatManyBlocksRoundOneCentre() {
    for (int sides : new int[] {3, 4, 5, 7, 12}) {
      QuadMesh mesh = Regions.verified(GREGORY, Regions.request(regular(sides), "grid 3")).mesh();
      assertEquals(9 * sides, mesh.cellCount());
      assertEquals(sides == 4 ? 0 : 1, Quality.of(mesh).singular());
    }
  }

  @Test
  void thePatchMeetsItsSidesAndReproducesARegularPolygonsCentre() {
    List<DoubleFunction<Vec2>> sides =
        pinched().edges().stream().<DoubleFunction<Vec2>>map(edge -> edge.curve()::point).toList();
    for (int k = 0; k < 5; k++) {
      Vec2 nearSide =
          GregoryPatch.corner(k, 5).towards(GregoryPatch.corner(k + 1, 5), 0.3).times(1 - 1e-9);
      assertEquals(
          0, new GregoryPatch(sides).point(nearSide).distance(sides.get(k).apply(0.3)), 1e-7);
    }
    List<DoubleFunction<Vec2>> lines =
        regular(5).edges().stream().<DoubleFunction<Vec2>>map(edge -> edge.curve()::point).toList();
    assertEquals(0, new GregoryPatch(lines).point(Vec2.ZERO).length(), 1e-9);
  }

  @Test
  void thePapersOptimisationRemovesTheOverlapAndTheFinishMakesEveryCellGood() {
    for (String progressive : List.of("true", "false")) {
      MeshResult result =
          Regions.verified(
              GREGORY, Regions.request(pinched(), "grid 8", "progressive " + progressive));
      Map<?, ?> facts = (Map<?, ?>) result.facts().get("gregory");
      assertTrue((Integer) facts.get("overlappingBefore") > 0, facts.toString());
      assertEquals(0, facts.get("overlappingAfter"));
      assertTrue(Quality.of(result.mesh()).minScaledJacobian() > 0.1);
    }
  }

  @Test
  void aGridWithManyOverturnedCellsIsReachedInStrides() {
    StarGrid grid = new StarGrid(new Star(new int[] {6, 6, 6, 6, 6}, new int[5]));
    QuadMesh polygon = grid.mesh(grid.inPolygon());
    Topology topology = new Topology(polygon);
    double[] mirroredInside = polygon.coordinates().clone();
    IntStream.range(0, polygon.nodeCount())
        .filter(node -> !topology.isBoundary(node))
        .forEach(node -> mirroredInside[2 * node] *= -1);
    Progression progression = new Progression(polygon, mirroredInside);
    Map<String, Object> facts = progression.facts(progression.run(true, Progress.NONE));
    assertTrue((Integer) facts.get("optimisations") > 1, facts.toString());
    assertEquals(0, facts.get("overlappingAfter"));
  }

  @Test
  void reflexAndFlatCornersGetExtraCellsAndTheReportSaysSo() {
    MeshResult bent =
        Regions.verified(
            GREGORY,
            Regions.request(Regions.polygon(0, 0, 2, 0, 2, 1, 1, 1, 1, 2, 0, 2), "grid 5"));
    assertEquals(6 * 36 - 1, bent.mesh().cellCount());
    assertTrue(bent.warnings().get(0).contains("270° at (1, 1)"));
    MeshResult disc =
        Regions.verified(
            GREGORY, Regions.request(Regions.of(Arc.circle(Vec2.ZERO, 1)), "method gregory"));
    assertEquals(4, Quality.of(disc.mesh()).singular());
  }

  @Test
  void aLargeGridIsRefinedFromACoarseOneToTheExactCount() {
    assertEquals(
        5 * 31 * 31,
        Regions.verified(GREGORY, Regions.request(pinched(), "grid 31")).mesh().cellCount());
  }

  @Test
  void unequalCountsNeedAnEvenNumberOfSides() {
    assertEquals(
        6 * 6,
        Regions.verified(GREGORY, Regions.request(regular(6), "grid 3x2")).mesh().cellCount());
    assertThrows(
        InputException.class,
        () -> GREGORY.mesh(Regions.request(regular(5), "grid 3x2"), Progress.NONE));
  }

  @Test
  void withoutAGridTheSidesGetCellsByTheirLengthsOrFixedNodes() {
    MeshRequest free = Regions.request(Regions.polygon(0, 0, 4, 0, 0, 3));
    assertEquals(300, Regions.verified(GREGORY, free).mesh().cellCount(), 45);
    IntFunction<double[]> even =
        cells -> IntStream.rangeClosed(0, cells).mapToDouble(i -> (double) i / cells).toArray();
    Map<Integer, double[]> fixed = Map.of(0, even.apply(8), 1, even.apply(10), 2, even.apply(6));
    MeshRequest request =
        new MeshRequest(free.domain(), free.size(), free.settings(), fixed, List.of(), List.of());
    assertEquals(2 * 4 + 4 * 6 + 6 * 2, Regions.verified(GREGORY, request).mesh().cellCount());
  }

  @Test
  void theEnergyHasItsGradient() {
    StarGrid grid = new StarGrid(new Star(new int[] {3, 2, 3}, new int[] {1, 0, 0}));
    QuadMesh mesh = grid.mesh(grid.inPolygon());
    assertEquals(List.of(), Verifier.faults(mesh));
    Random random = new Random(7);
    double[] shaken =
        Arrays.stream(mesh.coordinates()).map(x -> x + 0.1 * random.nextGaussian()).toArray();
    OverlapEnergy energy = new OverlapEnergy(mesh);
    energy.startAt(shaken);
    Regions.assertGradient(energy, shaken, node -> !new Topology(mesh).isBoundary(node));
  }
}
