package org.quadrille.polyquad.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quadrille.geometry.Affine;
import org.quadrille.geometry.Arc;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.DomainBuilder;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.Segments;
import org.quadrille.mesh.Figure;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.Meshers;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Quality;
import org.quadrille.mesh.Settings;
import org.quadrille.mesh.SizeField;
import org.quadrille.mesh.Verifier;
import org.quadrille.mesh.internal.Binding;
import org.quadrille.progress.Progress;

/** Whole runs of the method give verified meshes that honour the request. */
class PolyQuadMesherTest {
  private static MeshResult mesh(MeshRequest request, String... options) {
    Settings settings = Settings.DEFAULTS;
    for (int i = 0; i < options.length; i += 2) {
      settings = settings.with(options[i], options[i + 1]);
    }
    MeshResult result = Meshers.get("polyquad").mesh(request.withSettings(settings), Progress.NONE);
    assertEquals(List.of(), Verifier.faults(result.mesh(), request));
    return result;
  }

  private static boolean hasNode(QuadMesh mesh, Vec2 point) {
    return IntStream.range(0, mesh.nodeCount())
        .anyMatch(node -> mesh.point(node).distance(point) < 1e-6);
  }

  @Test
  void meshesRandomRegionsWithAnyDirections() {
    for (int directions = 3; directions < 10; directions++) {
      MeshResult result =
          mesh(Shapes.request(Shapes.blob(directions), 700), "directions", "" + directions);
      assertEquals(directions, result.facts().get("directions"));
      assertEquals(700, result.mesh().cellCount(), 350);
    }
  }

  @Test
  void survivesMovingScalingAndMirroring() {
    for (double scale : new double[] {1e-6, -1, 1e6}) {
      Affine map = new Affine(scale, 0, 0, Math.abs(scale), 1e4 * scale, -3e3 * scale);
      MeshResult result = mesh(Shapes.request(Shapes.blob(1).transformed(map), 500));
      assertEquals(4, result.facts().get("kernel"));
    }
  }

  @Test
  void squaresARoundHole() {
    List<Curve> hole = List.of(Arc.circle(new Vec2(2, 1), 0.5));
    Domain plate = Domain.ofLoops(List.of(Shapes.polygon(0, 0, 4, 0, 4, 2, 0, 2), hole));
    MeshResult result = mesh(Shapes.request(plate, 600), "directions", "4");
    assertEquals(0, Quality.of(result.mesh()).singular());
    assertEquals(
        Set.of("triangulation", "deformed", "medial-axis", "patches"),
        result.figures().stream().map(Figure::id).collect(Collectors.toSet()));
  }

  @Test
  void flatCornersGiveWayToSingularVertices() {
    MeshRequest disc =
        Shapes.request(Domain.ofLoops(List.of(List.of(Arc.circle(Vec2.ZERO, 1)))), 400);
    Quality kept = Quality.of(mesh(disc, "directions", "4", "widest-corner", "180").mesh());
    Quality mended = Quality.of(mesh(disc, "directions", "4").mesh());
    assertEquals(0, kept.singular());
    assertEquals(4, mended.singular());
    assertTrue(mended.minScaledJacobian() > Math.max(0.7, kept.minScaledJacobian()));
  }

  @Test
  void followsFacesAndEmbeddedParts() {
    Domain domain =
        new DomainBuilder()
            .region(
                Shapes.polygon(0, 0, 3, 0.4, 3, 3, 0.3, 2.6),
                DomainBuilder.FillRule.EVEN_ODD,
                List.of("left"))
            .region(
                Shapes.polygon(3, 0.4, 6, 0, 5.5, 3.3, 3, 3),
                DomainBuilder.FillRule.EVEN_ODD,
                List.of("right"))
            .region(
                List.of(Arc.circle(new Vec2(1.6, 1.5), 0.6)),
                DomainBuilder.FillRule.EVEN_ODD,
                List.of("core"))
            .embedded(new Line(new Vec2(3.8, 1), new Vec2(5, 1.2)), List.of("rib"))
            .point(new Vec2(4.3, 2.3))
            .build();
    QuadMesh named = Binding.of(mesh(Shapes.request(domain, 800)).mesh(), domain).named();
    assertEquals(3, named.faceGroups().size());
    assertEquals(1, named.edgeGroups().size());
    assertTrue(hasNode(named, new Vec2(4.3, 2.3)));
  }

  @Test
  void keepsFixedNodesAndPins() {
    MeshRequest free = Shapes.request(Shapes.pincers(), 500);
    double[] places = {0, 0.04, 0.1, 0.17, 0.25, 0.34, 0.44, 0.55, 0.66, 0.77, 0.88, 1};
    Vec2 pin = new Vec2(4.52, 1.3);
    MeshRequest request =
        new MeshRequest(
            free.domain(),
            free.size(),
            free.settings(),
            Map.of(1, places),
            List.of(pin),
            List.of());
    QuadMesh mesh = mesh(request).mesh();
    assertTrue(hasNode(mesh, pin));
    for (double t : places) {
      assertTrue(hasNode(mesh, free.domain().edges().get(1).curve().point(t)), "at " + t);
    }
  }

  @Test
  void followsACut() {
    MeshRequest free = Shapes.request(Shapes.pincers(), 500);
    Line cut = new Line(new Vec2(1.7, 0), new Vec2(1.9, 1));
    QuadMesh mesh =
        mesh(new MeshRequest(
                free.domain(), free.size(), free.settings(), Map.of(), List.of(), List.of(cut)))
            .mesh();
    assertTrue(
        IntStream.range(0, mesh.nodeCount())
                .filter(node -> Segments.distance(mesh.point(node), cut.start(), cut.end()) < 1e-6)
                .count()
            > 3);
  }

  @Test
  void laysALargeMeshOutCoarse() {
    QuadMesh mesh = mesh(Shapes.request(Shapes.blob(1), 25_000)).mesh();
    assertEquals(25_000, mesh.cellCount(), 5000);
    assertTrue(Quality.of(mesh).meanScaledJacobian() > 0.98);
  }

  @Test
  void takesSizesFromTheOriginalRegion() {
    SizeField size = (x, y) -> 0.07 + 0.025 * x;
    QuadMesh mesh = mesh(Shapes.request(Shapes.blob(4), 1).withSize(size)).mesh();
    double[] ratios = new double[2];
    int[] counts = new int[2];
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      Vec2 corner = mesh.point(mesh.corner(cell, 0));
      int half = corner.x() < 0 ? 0 : 1;
      ratios[half] += corner.distance(mesh.point(mesh.corner(cell, 2))) / size.at(corner);
      counts[half]++;
    }
    assertEquals(Math.sqrt(2), ratios[0] / counts[0], 0.35);
    assertEquals(Math.sqrt(2), ratios[1] / counts[1], 0.35);
  }

  @Test
  void standsInFrontOfAnyMesher() {
    MeshRequest request = Shapes.request(Shapes.blob(5), 400);
    for (String inner : List.of("looping", "auto", "polyquad")) {
      MeshResult result = mesh(request, "inner", inner);
      assertEquals("polyquad", result.method());
      assertEquals(inner, result.facts().get("inner"));
    }
    assertArrayEquals(
        mesh(request, "inner", "looping").mesh().coordinates(),
        Meshers.get("polyquad-looping").mesh(request, Progress.NONE).mesh().coordinates());
  }

  @Test
  void refusesBadOptions() {
    MeshRequest request = Shapes.request(Shapes.pincers(), 200);
    Map.of("directions", "2", "kernel", "0", "widest-corner", "200", "inner", "none")
        .forEach(
            (key, value) ->
                assertTrue(
                    assertThrows(InputException.class, () -> mesh(request, key, value))
                        .getMessage()
                        .contains("'" + value + "'")));
  }
}
