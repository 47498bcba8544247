package org.quadrille.pipeline.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quadrille.geometry.Arc;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.DomainBuilder;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Vec2;
import org.quadrille.mapping.internal.curved.CellCertificates;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.pipeline.Shapes;

class CurvedCellsTest {
  private static QuadMesh certified(Domain domain, String... options) {
    MeshResult result =
        Shapes.run(
            domain,
            Stream.concat(Stream.of("method looping"), Stream.of(options)).toArray(String[]::new));
    assertTrue(CellCertificates.of(result.mesh()).allRegular());
    assertEquals(0, ((Map<?, ?>) result.facts().get("curvedCells")).get("sidesOffCurve"));
    return result.mesh();
  }

  private static void assertOnCircle(QuadMesh mesh, String edge, Vec2 centre, double radius) {
    for (int side : Shapes.edge(mesh, edge)) {
      IntStream.range(0, mesh.order())
          .forEach(
              step ->
                  assertEquals(
                      radius, mesh.point(mesh.sideNode(side, step)).distance(centre), 1e-9));
    }
  }

  @Test
  void aThinRingWithEightCellsRoundIsCertifiedAtOrderFour() {
    Domain ring =
        new DomainBuilder()
            .outline(Arc.circle(Vec2.ZERO, 1), List.of("in"))
            .outline(Arc.circle(Vec2.ZERO, 1.05), List.of("out"))
            .build();
    QuadMesh mesh =
        certified(
            ring, "edge-cells in=8", "edge-cells out=8", "size 0.8", "refine false", "order 4");
    assertEquals(8, Shapes.edge(mesh, "in").length);
    assertOnCircle(mesh, "in", Vec2.ZERO, 1);
    assertOnCircle(mesh, "out", Vec2.ZERO, 1.05);
  }

  @Test
  void thinBoundaryLayersFollowACurvedWall() {
    QuadMesh mesh =
        certified(
            Shapes.plateWithHole(2, 1, 0.5, 0.2),
            "cells 120",
            "boundary-layer hole=1e-6,2,12",
            "order 3");
    assertOnCircle(mesh, "hole", new Vec2(1, 0.5), 0.2);
  }

  @Test
  void anInterfaceIsCurvedAndACrackHasTwoRowsOfNodes() {
    assertOnCircle(
        certified(Shapes.inclusion(), "cells 100", "order 2"), "bond", new Vec2(0.5, 0.5), 0.25);
    QuadMesh cracked =
        certified(Shapes.rectangle(1, 1).build(), "cells 60", "crack 0,0.5,0.5,0.5", "order 2");
    long onCrack =
        IntStream.range(0, cracked.nodeCount())
            .filter(n -> Math.abs(cracked.y(n) - 0.5) < 1e-9 && cracked.x(n) < 0.5 - 1e-9)
            .count();
    assertTrue(onCrack > 0 && onCrack % 4 == 0);
  }

  @Test
  void theOrderHasARange() {
    assertThrows(InputException.class, () -> Shapes.run(Shapes.rectangle(1, 1).build(), "order 7"));
  }
}
