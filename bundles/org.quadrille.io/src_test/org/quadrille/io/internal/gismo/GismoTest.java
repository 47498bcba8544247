package org.quadrille.io.internal.gismo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadrille.geometry.Arc;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Model;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.PatchSides;
import org.quadrille.io.Content;
import org.quadrille.io.Formats;
import org.quadrille.io.Outputs;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Settings;

class GismoTest {
  @TempDir Path folder;

  private static String curve(String points) {
    return "<Geometry type='BSpline'><Basis type='BSplineBasis'><KnotVector degree='1'>0 0 1 1</KnotVector></Basis>\n<coefs geoDim='2'>"
        + points
        + "</coefs></Geometry>\n";
  }

  private static String patch(int dimension, String points) {
    String basis =
        "<Basis type='BSplineBasis' index='%d'><KnotVector degree='1'>0 0 1 1</KnotVector></Basis>";
    return "<Geometry type='TensorBSpline2'><Basis type='TensorBSplineBasis2'>"
        + basis.formatted(0)
        + basis.formatted(1)
        + "</Basis><coefs geoDim='"
        + dimension
        + "'>"
        + points
        + "</coefs></Geometry>";
  }

  private static Model read(Path file) {
    return Formats.read(file, Content.GEOMETRY, "", Settings.DEFAULTS).model();
  }

  private Model read(String content) throws IOException {
    return read(Files.writeString(folder.resolve("in.xml"), "<xml>" + content + "</xml>"));
  }

  private Path write(Model model) {
    Path file = folder.resolve("out.xml");
    try (Outputs outputs = new Outputs()) {
      outputs.add(file, "", model, Settings.DEFAULTS);
      outputs.commit();
    }
    return file;
  }

  @Test
  void looseCurvesInAnyDirectionMakeARegion() throws IOException {
    Domain domain =
        read(curve("0 0 2 0") + curve("0 1 2 1") + curve("0 0 0 1") + curve("2 0 4/2 1")).domain();
    assertEquals(4, domain.edges().size());
    assertEquals(2, domain.area(), 1e-12);
  }

  @Test
  void aPlanarDomainWithARationalHoleSurvivesWritingAndReading() {
    Domain plate =
        Domain.ofLoops(
            List.of(
                PatchSides.rectangle(new Box(-2, -2, 2, 2)), List.of(Arc.circle(Vec2.ZERO, 1))));
    assertEquals(16 - Math.PI, read(write(Model.planar(plate))).domain().area(), 1e-7);
  }

  @Test
  void patchesKeepTheirNetsAndAreWrittenWithTheirInterface() throws IOException {
    // The second patch is turned a quarter: its north side runs down the first one's east side.
    Model model = read(patch(2, "0 0 1 0 0 1 1 1") + patch(2, "2 0 2 1 1 0 1 1"));
    assertEquals(1, model.domain().faces().size());
    assertEquals(2, model.domain().area(), 1e-12);
    Path file = write(model);
    assertTrue(Files.readString(file).contains("<interfaces>0 2 1 4 1 0 0 1\n"));
    assertEquals(
        model.patches().get(1).controlPoints(), read(file).patches().get(1).controlPoints());
  }

  @Test
  void aMeshIsWrittenAsThePatchesOfItsBlocksWithItsNames() throws IOException {
    double[] xy = {0, 0, 1, 0, 2, 0, 0, 1, 1, 1, 2, 1};
    QuadMesh mesh =
        new QuadMesh(2, xy, new int[] {0, 1, 4, 3, 1, 2, 5, 4})
            .withGroups(List.of(), List.of(new QuadMesh.Group("a<\"b\"", new int[] {0})));
    Path file = folder.resolve("blocks.xml");
    try (Outputs outputs = new Outputs()) {
      outputs.add(file, "", new MeshResult(mesh, "test"), Settings.DEFAULTS);
      outputs.commit();
    }
    assertEquals(2, read(file).patches().size());
    assertTrue(Files.readString(file).contains("<boundary name=\"a&lt;&quot;b&quot;\">0 3\n"));
  }

  @Test
  void aPatchInSpaceIsASurface() throws IOException {
    assertFalse(read(patch(3, "0 0 0 1 0 0 0 1 0 1 1 1")).isPlanar());
  }

  @Test
  void faultsNameTheLineAndTheCause() {
    Map.of(
            "line 2: 'x' is not a number",
            curve("0 0 x 0"),
            "line 1: a spline of degree 1 cannot have 3",
            curve("0 0 1 0 2 0"),
            "line 1: geometry of type 'THBSpline2'",
            "<Geometry type='THBSpline2'/>",
            "holds no <Geometry>",
            "<Matrix/>")
        .forEach(
            (cause, content) -> {
              String message = assertThrows(InputException.class, () -> read(content)).getMessage();
              assertTrue(message.contains(cause), message);
            });
  }

  @Test
  void aDamagedFileGivesAModelOrAClearError() throws IOException {
    Random random = new Random(10);
    int refused = 0;
    for (int trial = 0; trial < 300; trial++) {
      char[] text = patch(2, "0 0 1 0 0 1 1 1").toCharArray();
      int at = random.nextInt(text.length);
      while (trial % 4 > 0 && !Character.isDigit(text[at])) {
        at = random.nextInt(text.length);
      }
      text[at] = "0129- ./<".charAt(random.nextInt(9));
      try {
        assertTrue(read(new String(text)).domain().area() > 0);
      } catch (InputException e) {
        refused++;
      }
    }
    assertTrue(refused > 50);
  }
}
