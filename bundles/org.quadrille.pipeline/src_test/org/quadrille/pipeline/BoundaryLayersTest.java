package org.quadrille.pipeline;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.quadrille.pipeline.Shapes.along;
import static org.quadrille.pipeline.Shapes.area;
import static org.quadrille.pipeline.Shapes.edge;
import static org.quadrille.pipeline.Shapes.face;
import static org.quadrille.pipeline.Shapes.height;
import static org.quadrille.pipeline.Shapes.inclusion;
import static org.quadrille.pipeline.Shapes.length;
import static org.quadrille.pipeline.Shapes.mesh;
import static org.quadrille.pipeline.Shapes.naca;
import static org.quadrille.pipeline.Shapes.plateWithHole;
import static org.quadrille.pipeline.Shapes.polygon;
import static org.quadrille.pipeline.Shapes.rectangle;
import static org.quadrille.pipeline.Shapes.run;
import static org.quadrille.pipeline.Shapes.start;
import static org.quadrille.pipeline.Shapes.twoMaterials;
import static org.quadrille.pipeline.Shapes.wedge;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadrille.geometry.Arc;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.DomainBuilder;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Quality;
import org.quadrille.mesh.Topology;
import org.quadrille.mesh.Verifier;

/** Boundary layers have the heights asked for, at every kind of corner and in narrow places. */
class BoundaryLayersTest {
  /** The heights of the cells stacked on a side, measured at its start along its normal. */
  private static double[] heights(QuadMesh mesh, int side, int count) {
    Topology topology = new Topology(mesh);
    Vec2 normal = along(mesh, side).unit().left();
    double[] heights = new double[count];
    for (int k = 0, floor = side; k < count; k++) {
      heights[k] = -along(mesh, Topology.previous(floor)).dot(normal);
      floor = topology.opposite(floor ^ 2);
    }
    return heights;
  }

  private static void assertFirstHeight(QuadMesh mesh, String wall, double first, double share) {
    for (int side : edge(mesh, wall)) {
      assertEquals(first, height(mesh, side), share * first, "at " + start(mesh, side));
    }
  }

  @Test
  void airfoilInFiftyChordsHasItsFirstHeightSquareWallCellsAndAWake() {
    QuadMesh mesh = mesh(naca(true, 50), "boundary-layer airfoil=1e-5,1.2,36", "cells 1000");
    assertEquals(List.of(), Verifier.faults(mesh));
    assertFirstHeight(mesh, "airfoil", 1e-5, 0.05);
    for (int side : edge(mesh, "airfoil")) {
      for (int rising : new int[] {Topology.previous(side), Topology.next(side)}) {
        double angle = Math.abs(along(mesh, side).angleTo(along(mesh, rising)));
        assertTrue(
            start(mesh, side).x() > 0.95 || Math.abs(Math.toDegrees(angle) - 90) < 10,
            "at " + start(mesh, side));
      }
    }
    long inWake =
        IntStream.range(0, mesh.nodeCount())
            .filter(
                node -> mesh.x(node) > 1.001 && mesh.x(node) < 1.2 && Math.abs(mesh.y(node)) < 1e-3)
            .count();
    assertTrue(inWake > 10, "thin cells go on behind the trailing edge");
    assertEquals(2, new Topology(mesh).boundaryLoops().size());
  }

  @Test
  void withoutAWakeTheLayersGoRoundTheTip() {
    QuadMesh mesh =
        mesh(naca(true, 3), "boundary-layer airfoil=1e-4,1.3,12", "wake false", "cells 300");
    assertFirstHeight(mesh, "airfoil", 1e-4, 0.05);
    assertTrue(
        IntStream.range(0, mesh.cellCount())
            .noneMatch(cell -> start(mesh, 4 * cell).x() > 1.1 && Quality.aspect(mesh, cell) > 10));
  }

  @Test
  void bluntTrailingEdgeIsWrapped() {
    QuadMesh mesh = mesh(naca(false, 3), "boundary-layer airfoil=1e-5,1.3,25", "cells 300");
    assertFirstHeight(mesh, "airfoil", 1e-5, 0.05);
  }

  @Test
  void wedgeOfFifteenDegreesHasFiveLayersOnBothSides() {
    QuadMesh mesh = mesh(wedge(15), "boundary-layer wall=0.002,1.2,5", "cells 200");
    assertEquals(List.of(), Verifier.faults(mesh));
    for (int side : edge(mesh, "wall")) {
      assertArrayEquals(
          new double[] {0.002, 0.0024, 0.00288, 0.003456, 0.0041472}, heights(mesh, side, 5), 1e-5);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 60, 90, 130, 140, 175, 200, 270, 290, 350})
  void cornersOfEveryAngleKeepTheFirstHeight(int degrees) {
    Arc rim = Arc.circular(Vec2.ZERO, 1, 0, Math.toRadians(degrees));
    Domain sector =
        new DomainBuilder()
            .outline(new Line(Vec2.ZERO, rim.start()), List.of("wall"))
            .outline(rim, List.of("rim"))
            .outline(new Line(rim.end(), Vec2.ZERO), List.of("wall"))
            .build();
    QuadMesh mesh = mesh(sector, "boundary-layer wall=0.001,1.3,4", "cells 100");
    assertFirstHeight(mesh, "wall", 0.001, 0.02);
    assertEquals(2, length(mesh, edge(mesh, "wall")), 1e-9);
  }

  @Test
  void layersEndOnAnUnlayeredEdgeAndCountTowardsItsCells() {
    QuadMesh mesh =
        mesh(
            rectangle(2, 1).build(),
            "boundary-layer bottom=0.01,1.2,4",
            "edge-cells left=12",
            "size 0.12");
    assertFirstHeight(mesh, "bottom", 0.01, 1e-6);
    assertEquals(12, edge(mesh, "left").length);
    assertEquals(
        0.01,
        Arrays.stream(edge(mesh, "right"))
            .mapToDouble(side -> along(mesh, side).length())
            .min()
            .orElseThrow(),
        1e-9);
  }

  @Test
  void layersThatCannotEndGoOnAndSaySo() {
    Domain plate = polygon("ahead wall rest", 0, 0, 1, 0, 2, 0, 2, 1, 0, 1).build();
    MeshResult result = run(plate, "boundary-layer wall=0.001,1.3,5", "cells 100");
    assertFirstHeight(result.mesh(), "wall", 0.001, 0.01);
    assertTrue(
        result.warnings().stream()
            .anyMatch(warning -> warning.contains("go on along the edge at (0.5, 0)")));
  }

  @Test
  void layersThinInAGapButKeepTheirFirstHeight() {
    MeshResult result =
        run(
            plateWithHole(3, 0.6, 0.26, 0.2),
            "boundary-layer hole=0.002,1.4,8",
            "boundary-layer bottom=0.002,1.4,8",
            "cells 300");
    QuadMesh mesh = result.mesh();
    assertFirstHeight(mesh, "bottom", 0.002, 0.02);
    for (int side : edge(mesh, "bottom")) {
      double x = start(mesh, side).x();
      double thickness = Arrays.stream(heights(mesh, side, 8)).sum();
      assertTrue(Math.abs(x - 0.6) > 0.05 || thickness < 0.03, "in the gap");
      assertTrue(x < 2 || Math.abs(thickness - 0.0688) < 1e-3, "far from it");
    }
    assertTrue(result.warnings().stream().anyMatch(warning -> warning.contains("thinned")));
  }

  @Test
  void layersGiveWayToAnEmbeddedPointAndATinyHole() {
    QuadMesh mesh =
        mesh(
            plateWithHole(2, 0.5, 0.03, 0.004),
            "boundary-layer bottom=0.005,1.5,6",
            "embed 1.5,0.02",
            "cells 200");
    assertEquals(1, Shapes.nodesAt(mesh, 1.5, 0.02));
    assertEquals(2, new Topology(mesh).boundaryLoops().size());
  }

  @Test
  void layersCrossAnInterface() {
    QuadMesh mesh = mesh(twoMaterials(), "boundary-layer bottom=0.005,1.3,4", "cells 150");
    assertFirstHeight(mesh, "bottom", 0.005, 0.01);
    assertEquals(0.5, area(mesh, face(mesh, "steel")), 1e-9);
  }

  @Test
  void layersTurnAlongAnInnerEdgeThatTheyCannotCross() {
    QuadMesh grazed =
        mesh(
            rectangle(2, 1).build(),
            "embed 0.3,0,1.8,0.15",
            "boundary-layer bottom=0.001,1.3,3",
            "cells 150");
    assertTrue(
        Arrays.stream(edge(grazed, "bottom")).allMatch(side -> height(grazed, side) < 0.0011));
    QuadMesh tee =
        mesh(
            twoMaterials(),
            "embed fin=0.1,0.5,0.5,0.5",
            "boundary-layer fin=0.002,1.3,3",
            "cells 150");
    assertFirstHeight(tee, "fin", 0.002, 0.02);
  }

  @Test
  void anInterfaceHasLayersOnBothSides() {
    QuadMesh mesh = mesh(inclusion(), "boundary-layer bond=0.004,1.3,3", "cells 200");
    Topology topology = new Topology(mesh);
    for (int side : edge(mesh, "bond")) {
      assertEquals(0.004, height(mesh, side), 1e-4);
      assertEquals(0.004, height(mesh, topology.opposite(side)), 1e-4);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void randomOutlinesGetValidLayersAtAnyScaleAndOffset(int seed) {
    Random random = new Random(seed);
    double scale = Math.pow(10, random.nextInt(9) - 4);
    double[] xy = new double[2 * (5 + random.nextInt(8))];
    for (int i = 0; i < xy.length; i += 2) {
      Vec2 point =
          Vec2.polar(2 * Math.PI * (i + random.nextDouble()) / xy.length)
              .times(0.3 + random.nextDouble());
      xy[i] = scale * (1000 + point.x());
      xy[i + 1] = scale * point.y();
    }
    Domain domain = polygon("wall wall open wall", xy).build();
    QuadMesh mesh = mesh(domain, "boundary-layer wall=" + 0.002 * scale + ",1.5,6", "cells 120");
    assertEquals(List.of(), Verifier.faults(mesh));
    assertEquals(
        1, area(mesh, IntStream.range(0, mesh.cellCount()).toArray()) / domain.area(), 0.01);
    assertTrue(
        Arrays.stream(edge(mesh, "wall")).allMatch(side -> height(mesh, side) < 0.0025 * scale));
  }
}
