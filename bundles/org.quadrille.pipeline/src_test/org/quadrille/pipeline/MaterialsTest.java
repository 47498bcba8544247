package org.quadrille.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.quadrille.pipeline.Shapes.area;
import static org.quadrille.pipeline.Shapes.edge;
import static org.quadrille.pipeline.Shapes.face;
import static org.quadrille.pipeline.Shapes.inclusion;
import static org.quadrille.pipeline.Shapes.length;
import static org.quadrille.pipeline.Shapes.mesh;
import static org.quadrille.pipeline.Shapes.nodesAt;
import static org.quadrille.pipeline.Shapes.rectangle;
import static org.quadrille.pipeline.Shapes.sides;
import static org.quadrille.pipeline.Shapes.start;
import static org.quadrille.pipeline.Shapes.twoMaterials;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadrille.geometry.DomainBuilder;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Topology;
import org.quadrille.mesh.Verifier;

/** Several faces conform, embedded parts are followed, and cracks open. */
class MaterialsTest {
  private static void assertConforming(QuadMesh mesh) {
    assertEquals(List.of(), Verifier.faults(mesh));
    assertEquals(1, new Topology(mesh).boundaryLoops().size(), "no seam is open");
    assertTrue(IntStream.range(0, mesh.cellCount()).allMatch(cell -> area(mesh, cell) > 0));
  }

  private static DomainBuilder region(DomainBuilder builder, String name, double... xy) {
    return builder.region(sides(xy), DomainBuilder.FillRule.SIMPLE, List.of(name));
  }

  @Test
  void roundInclusionInASquare() {
    QuadMesh mesh = mesh(inclusion(), "cells 300");
    assertConforming(mesh);
    assertEquals(Math.PI / 16, area(mesh, face(mesh, "fibre")), 0.004);
    assertEquals(1, area(mesh, face(mesh, "fibre")) + area(mesh, face(mesh, "matrix")), 1e-9);
    assertEquals(Math.PI / 2, length(mesh, edge(mesh, "bond")), 0.01);
  }

  @Test
  void threeFacesMeetAt120Degrees() {
    double h = Math.sqrt(0.75);
    DomainBuilder builder = new DomainBuilder();
    region(builder, "a", 0, 0, 1, 0, 0.5, h, -0.5, h);
    region(builder, "b", 0, 0, -0.5, h, -1, 0, -0.5, -h);
    region(builder, "c", 0, 0, -0.5, -h, 0.5, -h, 1, 0);
    QuadMesh mesh = mesh(builder.build(), "cells 150");
    assertConforming(mesh);
    assertEquals(1, nodesAt(mesh, 0, 0));
    Stream.of("a", "b", "c").forEach(name -> assertEquals(h, area(mesh, face(mesh, name)), 1e-9));
  }

  @Test
  void adjacentSquaresDrawnInOppositeSenses() {
    DomainBuilder builder = region(new DomainBuilder(), "anticlockwise", 0, 0, 1, 0, 1, 1, 0, 1);
    QuadMesh mesh = mesh(region(builder, "clockwise", 1, 0, 1, 1, 2, 1, 2, 0).build(), "cells 50");
    assertConforming(mesh);
    assertEquals(1, area(mesh, face(mesh, "anticlockwise")), 1e-9);
    assertTrue(
        Arrays.stream(face(mesh, "clockwise"))
            .allMatch(cell -> start(mesh, 4 * cell).x() > 1 - 1e-9));
  }

  @Test
  void embeddedPointsAndLinesAreFollowed() {
    QuadMesh mesh =
        mesh(
            twoMaterials(),
            "embed 0.21,0.77",
            "embed 0.137,0",
            "embed rib=0.2,0.3,0.8,0.3,0.8,1.5",
            "cells 200");
    assertConforming(mesh);
    assertEquals(1, nodesAt(mesh, 0.21, 0.77));
    assertEquals(1, nodesAt(mesh, 0.137, 0));
    assertEquals(1.3, length(mesh, edge(mesh, "rib")), 1e-9);
    assertEquals(
        Set.of("bottom", "right", "top", "left", "joint", "rib"),
        mesh.edgeGroups().stream().map(QuadMesh.Group::name).collect(Collectors.toSet()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "growth 1.3",
        "boundary-layer crack=0.004,1.3,3",
        "boundary-layer left=0.004,1.3,3",
        "mirror true"
      })
  void edgeCrackIsSplitAlongItsLengthAndSharedAtTheTip(String option) {
    QuadMesh mesh = mesh(rectangle(2, 1).build(), "crack 0,0.5,0.7,0.5", "cells 150", option);
    assertConforming(mesh);
    assertEquals(1, nodesAt(mesh, 0.7, 0.5));
    assertEquals(2, nodesAt(mesh, 0, 0.5));
    Topology topology = new Topology(mesh);
    for (int side : edge(mesh, "crack")) {
      double x = start(mesh, side).x();
      assertEquals(x > 0.7 - 1e-9 ? 1 : 2, nodesAt(mesh, x, 0.5));
      assertEquals(-1, topology.opposite(side));
    }
    assertEquals(0.7, length(mesh, edge(mesh, "crack_left")), 1e-9);
    assertEquals(0.7, length(mesh, edge(mesh, "crack_right")), 1e-9);
  }

  @Test
  void shortInnerCrackOpensBetweenTwoSharedTips() {
    QuadMesh mesh = mesh(rectangle(1, 1).build(), "crack flaw=0.48,0.48,0.52,0.51", "cells 100");
    assertEquals(2, new Topology(mesh).boundaryLoops().size());
    assertEquals(1, nodesAt(mesh, 0.48, 0.48));
    assertEquals(1, nodesAt(mesh, 0.52, 0.51));
    assertTrue(edge(mesh, "flaw_left").length >= 2);
  }

  @Test
  void theInnerNodesOfCurvedSidesAreSplitToo() {
    QuadMesh mesh = mesh(rectangle(2, 1).build(), "crack 0,0.5,0.7,0.5", "cells 40", "order 3");
    assertEquals(1, nodesAt(mesh, 0.7, 0.5));
    Set<Integer> left = new HashSet<>();
    Arrays.stream(edge(mesh, "crack_left"))
        .forEach(
            side ->
                IntStream.rangeClosed(0, 3).forEach(step -> left.add(mesh.sideNode(side, step))));
    long shared =
        Arrays.stream(edge(mesh, "crack_right"))
            .flatMap(side -> IntStream.rangeClosed(0, 3).map(step -> mesh.sideNode(side, step)))
            .filter(left::contains)
            .count();
    assertEquals(1, shared);
  }

  @Test
  void crackedInterfacePartsTheFaces() {
    QuadMesh mesh = mesh(twoMaterials(), "crack joint", "cells 100");
    assertEquals(2, new Topology(mesh).boundaryLoops().size());
    assertEquals(2, nodesAt(mesh, 0.4, 0));
  }
}
