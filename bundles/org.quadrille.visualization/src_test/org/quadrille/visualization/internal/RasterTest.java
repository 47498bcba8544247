package org.quadrille.visualization.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.Vec3;
import org.quadrille.mesh.Figure;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.visualization.ColourMap;
import org.quadrille.visualization.Scene;

/** The rasteriser shows the right cell at each pixel, in the plane and in space. */
class RasterTest {
  private static int colourAt(Raster raster, View view, Vec3 point) {
    Vec3 pixel = view.project(point);
    return raster.pixels()[(int) pixel.y() * view.width() + (int) pixel.x()];
  }

  @ParameterizedTest
  @CsvSource({"7,1,0", "300,1,0", "300,1e-6,0", "40,1,1e6", "40,1e6,0"})
  void everyPixelShowsTheCellUnderItsCentre(int n, double size, double offset) {
    QuadMesh unit = Samples.grid(n);
    Scene scene =
        Samples.scene(
            unit.withCoordinates(
                2, Arrays.stream(unit.coordinates()).map(x -> offset + size * x).toArray()));
    for (double zoom : new double[] {1, 9.7, 1e4}) {
      View view = View.of(scene.mesh(), 121, 97, 5).zoomed(zoom, 41.3, 33.1).panned(0.1357, 0.2143);
      Raster raster = new Raster(scene, view, 0);
      for (int pixel = 0; pixel < 121 * 97; pixel++) {
        Vec3 point = view.unproject(pixel % 121 + 0.5, pixel / 121 + 0.5);
        int i = (int) Math.floor((point.x() - offset) / size * n);
        int j = (int) Math.floor((point.y() - offset) / size * n);
        assertEquals(
            Math.min(i, j) < 0 || Math.max(i, j) >= n ? -1 : j * n + i,
            raster.cellAt(pixel % 121, pixel / 121));
      }
    }
  }

  @Test
  void defaultLayersShowQualityLinesAndSingularVerticesOnAClearGround() {
    Scene scene = Samples.scene(Samples.triangle());
    View view = View.of(scene.mesh(), 200, 200, 10);
    Raster raster = Raster.of(scene, view, Overlays.defaults(), 0);
    assertEquals(0, raster.pixels()[0]);
    assertEquals(
        ColourMap.QUALITY.at(scene.quality()[0]), colourAt(raster, view, new Vec3(1.7, 1, 0)));
    assertNotEquals(
        colourAt(raster, view, new Vec3(2.5, 0.8, 0)), colourAt(raster, view, new Vec3(3, 0.8, 0)));
    assertEquals(0xffd7302f, colourAt(raster, view, new Vec3(3, 1.7, 0)));
  }

  @Test
  void foldedCellsHaveAColourOfTheirOwn() {
    Scene scene =
        Samples.scene(
            new QuadMesh(2, new double[] {0, 0, 1, 0, 0.3, 0.3, 0, 1}, new int[] {0, 1, 2, 3}));
    View view = View.of(scene.mesh(), 100, 100, 0);
    for (String overlay : List.of("quality", "jacobian")) {
      Raster raster = Raster.of(scene, view, List.of(overlay), 0);
      assertEquals(Colours.FOLDED, colourAt(raster, view, new Vec3(0.1, 0.1, 0)));
      assertEquals(0, colourAt(raster, view, new Vec3(0.45, 0.45, 0)));
    }
  }

  @Test
  void curvedCellsAreDrawnCurved() {
    double[] xy = Samples.grid(2).coordinates().clone();
    xy[3] = -0.3;
    QuadMesh mesh =
        new QuadMesh(2, xy, new int[] {0, 2, 8, 6}).withLattice(2, IntStream.range(0, 9).toArray());
    View view = View.of(mesh, 200, 200, 10);
    Raster raster = Raster.of(Samples.scene(mesh), view, List.of("mesh"), 0);
    assertEquals(Colours.PLAIN, colourAt(raster, view, new Vec3(0.25, -0.19, 0)));
    assertEquals(0, colourAt(raster, view, new Vec3(0.25, -0.26, 0)));
  }

  @Test
  void theNearerOfTwoSheetsHidesTheOtherUntilTheViewTurns() {
    double[] xyz = {0, 0, 1, 1, 0, 1, 1, 1, 1, 0, 1, 1, 0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0};
    Scene scene = Samples.scene(new QuadMesh(3, xyz, IntStream.range(0, 8).toArray()));
    View above = View.plan(Vec2.ZERO, 1, 100, 100).fitted(scene.mesh(), 10);
    Raster raster = new Raster(scene, above, 0);
    raster.dot(new Vec3(0.5, 0.5, 0), Colours.INK, 3);
    assertEquals(0, raster.cellAt(50, 50));
    assertEquals(0, raster.pixels()[50 * 100 + 50]);
    assertEquals(1, new Raster(scene, above.turned(Math.PI, 0), 0).cellAt(50, 50));
  }

  @Test
  void draggingTurnsTheNearSideWithThePointer() {
    View view = View.plan(Vec2.ZERO, 10, 100, 100);
    Vec3 near = new Vec3(0, 0, 1);
    assertTrue(view.turned(0.2, 0).project(near).x() > 50);
    assertTrue(view.turned(0, 0.2).project(near).y() > 50);
  }

  @Test
  void highlightChangesOnlyTheChosenCells() {
    Scene scene = Samples.scene(Samples.grid(2));
    View view = View.of(scene.mesh(), 100, 100, 0);
    Raster raster = Raster.of(scene, view, List.of("mesh"), 0);
    raster.highlight(BitSet.valueOf(new long[] {1}), 0xffff0000);
    assertNotEquals(Colours.PLAIN, colourAt(raster, view, new Vec3(0.25, 0.25, 0)));
    assertEquals(Colours.PLAIN, colourAt(raster, view, new Vec3(0.75, 0.75, 0)));
  }

  @Test
  void everyOverlayDrawsWhatItClaimsToHave() {
    MeshResult bare = new MeshResult(Samples.triangle(), "test");
    MeshResult full = bare;
    for (String id : List.of("medial-axis", "deformed", "control-net")) {
      full = full.withFigure(new Figure(id, id, List.of(new double[] {1, 1, 5, 1})));
    }
    assertTrue(Overlays.all().size() >= 9);
    for (MeshResult result : List.of(bare, full)) {
      Scene scene = new Scene(result);
      for (Overlays.Entry entry : Overlays.all()) {
        int[] pixels =
            Raster.of(scene, View.of(scene.mesh(), 80, 80, 4), List.of(entry.id()), 0).pixels();
        assertEquals(
            result == full || Overlays.get(entry.id()).appliesTo(scene),
            Arrays.stream(pixels).anyMatch(pixel -> pixel != 0),
            entry.id());
      }
    }
  }
}
