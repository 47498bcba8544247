package org.quadrille.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.quadrille.pipeline.Shapes.edge;
import static org.quadrille.pipeline.Shapes.height;
import static org.quadrille.pipeline.Shapes.mesh;
import static org.quadrille.pipeline.Shapes.naca;
import static org.quadrille.pipeline.Shapes.plateWithHole;
import static org.quadrille.pipeline.Shapes.polygon;
import static org.quadrille.pipeline.Shapes.rectangle;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quadrille.geometry.Affine;
import org.quadrille.geometry.Arc;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Quality;
import org.quadrille.mesh.Topology;

/** Periodic edges match, and mirrored meshes are symmetric. */
class SymmetryTest {
  private static void assertMatching(QuadMesh mesh, QuadMesh.Periodicity pair, Affine map) {
    assertEquals(edge(mesh, pair.master()).length * mesh.order() + 1, pair.masterNodes().length);
    assertEquals(
        edge(mesh, pair.copy()).length * mesh.order() + 1,
        Arrays.stream(pair.copyNodes()).distinct().count());
    for (int i = 0; i < pair.masterNodes().length; i++) {
      assertEquals(
          0,
          map.apply(mesh.point(pair.masterNodes()[i])).distance(mesh.point(pair.copyNodes()[i])),
          1e-12);
    }
  }

  private static void assertSymmetric(QuadMesh mesh, UnaryOperator<Vec2> mirror) {
    Set<Vec2> nodes =
        IntStream.range(0, mesh.nodeCount())
            .mapToObj(node -> mesh.point(node).plus(Vec2.ZERO))
            .collect(Collectors.toSet());
    assertEquals(mesh.nodeCount(), nodes.size());
    nodes.forEach(
        node -> assertTrue(nodes.contains(mirror.apply(node).plus(Vec2.ZERO)), "" + node));
  }

  @Test
  void doublyPeriodicCellMatchesThoughItsSidesAskForDifferentSizes() {
    QuadMesh mesh =
        mesh(
            plateWithHole(1, 0.45, 0.55, 0.2),
            "periodic left=right",
            "periodic bottom=top",
            "edge-size left=0.025",
            "edge-size right=0.08",
            "cells 150");
    assertMatching(mesh, mesh.periodicities().get(0), Affine.translation(new Vec2(1, 0)));
    assertMatching(mesh, mesh.periodicities().get(1), Affine.translation(new Vec2(0, 1)));
    assertEquals(1 / 0.025, edge(mesh, "right").length, 10);
  }

  @Test
  void matchingAddsNoSingularVerticesToAPlainLayout() {
    Domain cell = plateWithHole(1, 0.4, 0.58, 0.2);
    QuadMesh mesh =
        mesh(
            cell,
            "periodic left=right",
            "periodic bottom=top",
            "point-size 0,0.3=0.04",
            "cells 300");
    assertMatching(mesh, mesh.periodicities().get(0), Affine.translation(new Vec2(1, 0)));
    assertTrue(Quality.of(mesh).singular() <= 8, "" + Quality.of(mesh));
  }

  @Test
  void curvedCellsMatchOnWavyPeriodicEdgesWithLayers() {
    Arc left = Arc.between(new Vec2(0, 1), Vec2.ZERO, 0.8);
    Curve right = left.reversed().transformed(Affine.translation(new Vec2(1, 0)));
    Domain cell =
        Domain.ofLoops(
            List.of(
                List.of(
                    Arc.between(Vec2.ZERO, new Vec2(1, 0), -0.5),
                    right,
                    new Line(right.end(), left.start()),
                    left)));
    QuadMesh mesh =
        mesh(
            cell,
            "periodic @0,0.5=@1,0.5",
            "boundary-layer @0.5,0=1e-4,1.6,8",
            "cells 40",
            "order 3");
    assertEquals(3, mesh.order());
    assertMatching(mesh, mesh.periodicities().get(0), Affine.translation(new Vec2(1, 0)));
  }

  @Test
  void sectorIsPeriodicByATurn() {
    Arc inner = Arc.circular(Vec2.ZERO, 1, 0, 0.7);
    Arc outer = Arc.circular(Vec2.ZERO, 2, 0, 0.7);
    Domain sector =
        Domain.ofLoops(
            List.of(
                List.of(
                    new Line(inner.start(), outer.start()),
                    outer,
                    new Line(outer.end(), inner.end()),
                    inner.reversed())));
    QuadMesh mesh = mesh(sector, "periodic @1.5,0=@1.1,1", "point-size 1,0=0.02", "cells 80");
    assertMatching(mesh, mesh.periodicities().get(0), Affine.rotation(0.7));
  }

  @Test
  void sidesDrawnInDifferentPiecesMatch() {
    Domain cell =
        polygon(
                "floor right right right roof left",
                0,
                0,
                1,
                0,
                1,
                0.2,
                1.2,
                0.5,
                1,
                1,
                0,
                1,
                0.12,
                0.7,
                0.2,
                0.5,
                0,
                0.2)
            .build();
    QuadMesh mesh = mesh(cell, "periodic left=right", "cells 100");
    assertMatching(mesh, mesh.periodicities().get(0), Affine.translation(new Vec2(1, 0)));
  }

  @Test
  void layersThatAreThinnedAtOnePeriodicEdgeMatchAtTheOther() {
    QuadMesh mesh =
        mesh(
            plateWithHole(2, 0.25, 0.25, 0.18),
            "periodic left=right",
            "boundary-layer bottom=0.004,1.4,7",
            "cells 200");
    assertMatching(mesh, mesh.periodicities().get(0), Affine.translation(new Vec2(2, 0)));
  }

  @Test
  void mirrorFindsBothAxesAndWorksWithLayersAndPeriodicEdges() {
    Domain centred =
        plateWithHole(2, 1, 0.5, 0.2).transformed(Affine.translation(new Vec2(-1, -0.5)));
    QuadMesh mesh =
        mesh(
            centred,
            "mirror true",
            "boundary-layer hole=0.005,1.2,3",
            "boundary-layer bottom=0.01,1.2,3",
            "periodic left=right",
            "edge-cells top=20",
            "cells 200");
    assertSymmetric(mesh, point -> new Vec2(-point.x(), point.y()));
    assertSymmetric(mesh, point -> new Vec2(point.x(), -point.y()));
    assertMatching(mesh, mesh.periodicities().get(0), Affine.translation(new Vec2(2, 0)));
    assertEquals(20, edge(mesh, "top").length);
    assertEquals(0.01, height(mesh, edge(mesh, "bottom")[0]), 1e-6);
  }

  @Test
  void mirroredAirfoilHasItsWakeOnTheAxis() {
    QuadMesh mesh =
        mesh(naca(true, 3), "mirror-axis y=0", "boundary-layer airfoil=1e-4,1.3,10", "cells 200");
    assertSymmetric(mesh, point -> new Vec2(point.x(), -point.y()));
    assertEquals(2, new Topology(mesh).boundaryLoops().size());
  }

  @Test
  void slantedAxisIsFoundAndNamesOnOneSideAreKept() {
    Domain ell = polygon("a b", 0, 0, 0.7, 0, 2, 0, 2, 1, 1, 1, 1, 2, 0, 2).build();
    QuadMesh mesh = mesh(ell, "mirror true", "cells 100");
    assertEquals(0.7, Shapes.length(mesh, edge(mesh, "a")), 1e-9);
    IntStream.range(0, mesh.nodeCount())
        .forEach(node -> assertEquals(1, Shapes.nodesAt(mesh, mesh.y(node), mesh.x(node))));
  }

  @Test
  void whatCannotBeSymmetricIsRefused() {
    assertThrows(
        MeshingException.class, () -> mesh(plateWithHole(2, 0.6, 0.3, 0.1), "mirror true"));
    MeshingException odd =
        assertThrows(
            MeshingException.class,
            () -> mesh(rectangle(2, 1).build(), "mirror true", "edge-cells top=7"));
    assertTrue(odd.getMessage().contains("symmetric"), odd.getMessage());
  }
}
