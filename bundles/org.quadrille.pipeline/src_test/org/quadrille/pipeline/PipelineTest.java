package org.quadrille.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.quadrille.pipeline.Shapes.along;
import static org.quadrille.pipeline.Shapes.area;
import static org.quadrille.pipeline.Shapes.edge;
import static org.quadrille.pipeline.Shapes.face;
import static org.quadrille.pipeline.Shapes.length;
import static org.quadrille.pipeline.Shapes.mesh;
import static org.quadrille.pipeline.Shapes.naca;
import static org.quadrille.pipeline.Shapes.nodesAt;
import static org.quadrille.pipeline.Shapes.plateWithHole;
import static org.quadrille.pipeline.Shapes.rectangle;
import static org.quadrille.pipeline.Shapes.run;
import static org.quadrille.pipeline.Shapes.start;
import static org.quadrille.pipeline.Shapes.twoMaterials;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Model;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.Mesher;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Settings;
import org.quadrille.pipeline.internal.PlanarMeshing;
import org.quadrille.progress.Progress;

/** Sizes, counts and pins reach the mesh, and bad options are refused with their cause. */
class PipelineTest {
  private static final Domain PLATE = plateWithHole(2, 0.6, 0.5, 0.2);

  @Test
  void defaultsGiveANamedMeshOfAboutTwoThousandCellsWithTimedStages() {
    MeshResult result = run(rectangle(2, 1).build());
    assertEquals(2000, result.mesh().cellCount(), 200);
    assertEquals(2, length(result.mesh(), edge(result.mesh(), "top")), 1e-12);
    assertTrue(result.seconds().keySet().containsAll(List.of("sizing", "meshing", "verifying")));
  }

  @Test
  void squareGradedFiftyToOneHasTheSizesAskedFor() {
    QuadMesh mesh =
        mesh(rectangle(1, 1).build(), "size 0.1", "point-size 0,0=0.002", "growth 1.07");
    long within =
        IntStream.range(0, mesh.cellCount())
            .filter(
                cell -> {
                  Vec2 centre = start(mesh, 4 * cell).towards(start(mesh, 4 * cell + 2), 0.5);
                  double ratio =
                      Math.sqrt(area(mesh, cell)) / Math.min(0.1, 0.002 + 0.07 * centre.length());
                  return ratio < 1.5 && ratio > 1 / 1.5;
                })
            .count();
    assertTrue(within >= 0.9 * mesh.cellCount(), within + " of " + mesh.cellCount());
  }

  @Test
  void edgesAndFacesGetTheirOwnSizes() {
    QuadMesh plate = mesh(PLATE, "edge-size @holes=0.02", "size 0.1");
    assertEquals(0.4 * Math.PI / 0.02, edge(plate, "hole").length, 16);
    QuadMesh pair = mesh(twoMaterials(), "face-size steel=0.04", "size 0.15");
    assertEquals(0.5 / 0.04 / 0.04, face(pair, "steel").length, 110);
    assertTrue(face(pair, "brass").length < 0.6 * face(pair, "steel").length);
  }

  @Test
  void aMesherThatIgnoresASizeIsAskedAgainAndThenReported() {
    List<Double> asked = new ArrayList<>();
    Mesher deaf =
        (request, progress) -> {
          asked.add(request.size().at(0, 0));
          return new MeshResult(
              new QuadMesh(2, new double[] {0, 0, 1, 0, 1, 1, 0, 1}, new int[] {0, 1, 2, 3}),
              "deaf");
        };
    Settings settings =
        Settings.DEFAULTS.with("size", "1").with("refine", "false").with("edge-size", "left=0.5");
    MeshResult result = PlanarMeshing.run(rectangle(1, 1).build(), settings, deaf, Progress.NONE);
    assertEquals(List.of(0.5, 0.25, 0.125), asked);
    assertTrue(
        result.warnings().get(0).startsWith("--edge-size left=0.5: the cells there are 2.0 times"));
  }

  @Test
  void fixedCountsAreExactAndMayProgress() {
    QuadMesh mesh = mesh(PLATE, "edge-cells hole=20", "edge-cells bottom=15,1.1", "cells 200");
    assertEquals(20, edge(mesh, "hole").length);
    int[] bottom = edge(mesh, "bottom");
    assertEquals(15, bottom.length);
    for (int i = 1; i < bottom.length; i++) {
      assertEquals(
          1.1, along(mesh, bottom[i]).length() / along(mesh, bottom[i - 1]).length(), 1e-6);
    }
  }

  @Test
  void aCountCoversAWholePolylineOfMoreSegments() {
    assertEquals(
        60, edge(mesh(naca(true, 2), "edge-cells airfoil=60", "cells 200"), "airfoil").length);
  }

  @ParameterizedTest
  @ValueSource(strings = {"growth 1.3", "boundary-layer @outer=0.01,1.2,2"})
  void pinsAndTheEndsOfCutsBecomeNodes(String option) {
    QuadMesh mesh = mesh(PLATE, "pin 0.333,-0.01", "cut 1.41,0,1.57,1", "cells 200", option);
    assertEquals(1, nodesAt(mesh, 0.333, 0));
    assertEquals(1, nodesAt(mesh, 1.41, 0));
    assertEquals(1, nodesAt(mesh, 1.57, 1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          size 0                        | --size must be a positive number
          size 1e-5                     | past the limit of 20,000,000
          cells 900000000               | past the limit of 20,000,000
          edge-size top=1e-9            | past the limit
          point-size 1,1=1e-5,1         | past the limit
          method best                   | --method must be one of
          growth 1                      | --growth must be from 1.01 to 10
          edge-size lid=0.1             | there is no edge 'lid'; use 'bottom', 'right'
          edge-size top                 | EDGES=H
          edge-size top=0,1             | EDGES=H
          face-size @0.6,0.5=0.1        | no face holds the point (0.6, 0.5)
          edge-cells top=2.5            | N must be a whole number
          edge-cells top=500,2          | under a millionth
          boundary-layer top=0.1,1.2    | EDGES=FIRST,GROWTH,COUNT
          boundary-layer top=0.1,0.5,3  | GROWTH must be from 1 to 3
          crack top                     | runs along the boundary
          embed 5,5                     | outside the domain
          embed 5,5,6,6                 | no part of the line
          periodic left=top             | no shift or turn
          periodic left=left            | different parts
          mirror-axis x=1               | not symmetric
          pin 1                         | a point X,Y
          cut 0.4,0.5,0.8,0.5           | through the domain
          """)
  void badOptionsAreRefusedWithTheirCause(String option, String cause) {
    String message = assertThrows(InputException.class, () -> run(PLATE, option)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void aMeshThatMissesTheDomainNeverLeaves() {
    QuadMesh tooSmall =
        new QuadMesh(2, new double[] {0, 0, 1, 0, 1, 1, 0, 1}, new int[] {0, 1, 2, 3});
    Mesher careless = (request, progress) -> new MeshResult(tooSmall, "careless");
    assertThrows(
        MeshingException.class,
        () -> PlanarMeshing.run(PLATE, Settings.DEFAULTS, careless, Progress.NONE));
  }

  @Test
  void cancellingStopsTheRun() {
    assertThrows(
        CancellationException.class,
        () -> Pipeline.run(Model.planar(PLATE), Settings.DEFAULTS, () -> true));
  }
}
