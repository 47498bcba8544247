package org.quadrille.quadmesh.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadrille.geometry.Arc;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.DomainBuilder;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.Blocks;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.Meshers;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Quality;
import org.quadrille.mesh.Settings;
import org.quadrille.mesh.SizeField;
import org.quadrille.mesh.Verifier;
import org.quadrille.mesh.internal.Sizing;
import org.quadrille.progress.Progress;

/** What the layout meshers make of shapes whose best mesh is known. */
class MeshersTest {
  private static final Domain SQUARE = polygon(0, 0, 1, 0, 1, 1, 0, 1);
  private static final Domain DISC = Domain.ofLoops(List.of(List.of(Arc.circle(Vec2.ZERO, 1))));

  static List<Curve> sides(double... xy) {
    return IntStream.range(0, xy.length / 2)
        .<Curve>mapToObj(
            i ->
                new Line(
                    new Vec2(xy[2 * i], xy[2 * i + 1]),
                    new Vec2(xy[(2 * i + 2) % xy.length], xy[(2 * i + 3) % xy.length])))
        .toList();
  }

  static Domain polygon(double... xy) {
    return Domain.ofLoops(List.of(sides(xy)));
  }

  static MeshRequest request(Domain domain, int cells) {
    return new MeshRequest(domain, new Sizing(domain).cells(cells).build(), Settings.DEFAULTS);
  }

  static QuadMesh mesh(String method, MeshRequest request) {
    MeshResult result = Meshers.get(method).mesh(request, Progress.NONE);
    assertFalse(result.fallback());
    assertEquals(List.of(), Verifier.faults(result.mesh(), request));
    return result.mesh();
  }

  private static boolean hasNode(QuadMesh mesh, Vec2 point) {
    return IntStream.range(0, mesh.nodeCount())
        .anyMatch(node -> mesh.point(node).distance(point) < 1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "field", "medial"})
  void aRectangleAndAnLArePerfectGrids(String method) {
    for (Domain domain :
        List.of(polygon(0, 0, 3, 0, 3, 1, 0, 1), polygon(0, 0, 2, 0, 2, 1, 1, 1, 1, 2, 0, 2))) {
      Quality quality = Quality.of(mesh(method, request(domain, 300)));
      assertEquals(0, quality.singular());
      assertEquals(1, quality.minScaledJacobian(), 1e-6);
      assertEquals(1, quality.aspect95(), 0.01);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "field", "medial"})
  void aDiscHasFourSingularVertices(String method) {
    for (int cells : new int[] {100, 500, 2000, 12_000}) {
      QuadMesh mesh = mesh(method, request(DISC, cells));
      assertEquals(4, Quality.of(mesh).singular());
      assertTrue(Quality.of(mesh).minScaledJacobian() > 0.8);
      assertEquals(1, (double) mesh.cellCount() / cells, 0.25);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "field", "medial", "looping"})
  void fixedNodesAreKeptEvenInOddNumbers(String method) {
    double[] nodes = {0, 0.05, 0.12, 0.2, 0.3, 0.5, 0.7, 1};
    QuadMesh mesh =
        mesh(
            method,
            new MeshRequest(
                SQUARE,
                SizeField.uniform(0.1),
                Settings.DEFAULTS,
                Map.of(0, nodes),
                List.of(),
                List.of()));
    assertTrue(Arrays.stream(nodes).allMatch(x -> hasNode(mesh, new Vec2(x, 0))));
  }

  @Test
  void pinsAndCrossingCutsBecomeNodes() {
    List<Line> cuts =
        List.of(
            new Line(new Vec2(0.33, 0), new Vec2(0.33, 1)),
            new Line(new Vec2(0, 0.21), new Vec2(1, 0.21)));
    QuadMesh mesh =
        mesh(
            "auto",
            new MeshRequest(
                SQUARE,
                SizeField.uniform(0.1),
                Settings.DEFAULTS,
                Map.of(),
                List.of(new Vec2(0.777, 1)),
                cuts));
    assertTrue(hasNode(mesh, new Vec2(0.33, 0.21)));
    assertTrue(hasNode(mesh, new Vec2(0.777, 1)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "field", "looping"})
  void embeddedCurvesAndPointsAreFollowed(String method) {
    DomainBuilder builder =
        new DomainBuilder()
            .embedded(Arc.between(new Vec2(0.2, 0.3), new Vec2(0.7, 0.4), 1), List.of("wire"))
            .point(new Vec2(0.41, 0.77));
    sides(0, 0, 1, 0, 1, 1, 0, 1).forEach(side -> builder.outline(side, List.of()));
    QuadMesh mesh = mesh(method, request(builder.build(), 400));
    assertTrue(hasNode(mesh, new Vec2(0.41, 0.77)) && hasNode(mesh, new Vec2(0.2, 0.3)));
  }

  @Test
  void aGentleCornerGetsANode() {
    assertTrue(
        hasNode(
            mesh("auto", request(polygon(0, 0, 2, 0, 2, 1, 0.83, 1.1, 0, 1), 300)),
            new Vec2(0.83, 1.1)));
  }

  @Test
  void theBalanceTradesStructureForEvenCells() {
    MeshRequest taper = request(polygon(0, 0, 10, 1.2, 10, 1.8, 0, 3), 800);
    Quality structured =
        Quality.of(mesh("auto", taper.withSettings(Settings.DEFAULTS.with("balance", "0"))));
    Quality even =
        Quality.of(mesh("auto", taper.withSettings(Settings.DEFAULTS.with("balance", "1"))));
    assertTrue(structured.singular() < even.singular());
    assertTrue(even.aspect95() < structured.aspect95());
  }

  @Test
  void theReportExplainsEveryCandidate() {
    MeshResult result =
        Meshers.get("auto")
            .mesh(
                request(DISC, 200).withSettings(Settings.DEFAULTS.with("effort", "thorough")),
                Progress.NONE);
    List<Map<?, ?>> entries =
        ((List<?>) result.facts().get("candidates"))
            .stream().<Map<?, ?>>map(entry -> (Map<?, ?>) entry).toList();
    assertEquals(1, entries.stream().filter(entry -> entry.get("outcome").equals("won")).count());
    assertTrue(
        entries.stream()
            .map(entry -> entry.get("method"))
            .toList()
            .containsAll(List.of("field", "medial", "looping", "polyquad")));
    assertTrue(
        entries.stream()
            .noneMatch(
                entry ->
                    entry.get("outcome").equals("skipped")
                        || entry.get("reason").toString().isEmpty()));
  }

  @Test
  void blocksAreGridsThatCoverTheMesh() {
    QuadMesh disc = mesh("field", request(DISC, 300));
    QuadMesh ring =
        mesh(
            "field",
            request(
                Domain.ofLoops(
                    List.of(
                        List.of(Arc.circle(Vec2.ZERO, 1)), List.of(Arc.circle(Vec2.ZERO, 0.7)))),
                300));
    assertEquals(1, Blocks.of(ring).count());
    for (Blocks blocks : List.of(Blocks.of(disc), Blocks.conforming(disc))) {
      assertEquals(
          disc.cellCount(),
          blocks.list().stream().mapToInt(block -> block.columns() * block.rows()).sum());
      for (Blocks.Block block : blocks.list()) {
        for (int i = 0; i < block.sides().length; i++) {
          int side = block.sides()[i];
          assertEquals(
              disc.corner(side / 4, side + 2),
              block.node(disc, i % block.columns() + 1, i / block.columns() + 1));
        }
      }
    }
  }

  @Test
  void aHoleThatTouchesTheOutlineLeavesTwoCusps() {
    Domain domain =
        new DomainBuilder()
            .outline(Arc.circle(Vec2.ZERO, 1), List.of())
            .outline(Arc.circle(new Vec2(0.5, 0), 0.5), List.of())
            .build();
    assertTrue(hasNode(mesh("auto", request(domain, 500)), new Vec2(1, 0)));
  }

  @Test
  void aStripFarThinnerThanACellKeepsItsCorners() {
    QuadMesh mesh = mesh("auto", request(polygon(0, 0, 10, 0, 10, 0.005, 0, 0.005), 10));
    assertEquals(1, Quality.of(mesh).minScaledJacobian(), 1e-3);
  }

  @Test
  void aSquareCanBeOneCell() {
    assertEquals(1, mesh("auto", request(SQUARE, 1)).cellCount());
  }
}
