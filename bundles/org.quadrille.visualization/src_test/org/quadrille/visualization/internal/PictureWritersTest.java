package org.quadrille.visualization.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Vec2;
import org.quadrille.io.Outputs;
import org.quadrille.mesh.Figure;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Settings;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** SVG and PNG files are well formed, show the mesh, and stay small. */
class PictureWritersTest {
  @TempDir Path folder;

  private Path write(String name, MeshResult result, Settings settings) {
    Path file = folder.resolve(name);
    try (Outputs outputs = new Outputs()) {
      outputs.add(file, "", result, settings);
      outputs.commit();
    }
    return file;
  }

  private Document svg(MeshResult result, Settings settings) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(write("mesh.svg", result, settings).toFile());
  }

  /** The area that relative path data encloses. */
  private static double area(String data) {
    Vec2 pen = Vec2.ZERO;
    double twice = 0;
    for (String subpath : data.substring(1).split("m")) {
      double[] steps =
          Arrays.stream(subpath.replace("-", " -").trim().split(" +"))
              .mapToDouble(Double::parseDouble)
              .toArray();
      for (int i = 0; i < steps.length; i += 2) {
        Vec2 step = new Vec2(steps[i], steps[i + 1]);
        twice += i == 0 ? 0 : pen.cross(step);
        pen = pen.plus(step);
      }
    }
    return Math.abs(twice / 2);
  }

  @Test
  void coloursOfAnSvgCoverTheMeshExactlyOnce() throws Exception {
    QuadMesh grid = Samples.grid(20);
    Random random = new Random(1);
    double[] shaken =
        Arrays.stream(grid.coordinates())
            .map(x -> x == 0 || x == 1 ? x : x + 0.02 * random.nextDouble())
            .toArray();
    NodeList paths =
        svg(
                new MeshResult(grid.withCoordinates(2, shaken), "test"),
                Settings.DEFAULTS.with("overlay", "quality"))
            .getElementsByTagName("path");
    double covered =
        IntStream.range(0, paths.getLength())
            .mapToDouble(i -> area(((Element) paths.item(i)).getAttribute("d")))
            .sum();
    assertTrue(paths.getLength() > 5 && paths.getLength() <= 51);
    assertEquals(1, covered / Math.pow(10 * (1200 - 2 * Picture.MARGIN), 2), 1e-4);
  }

  @Test
  void svgMarksSingularVerticesAndShowsStagesWhoseTitlesStayText() throws Exception {
    String title = "<a href=\"x\">100% & 'more'";
    MeshResult result =
        new MeshResult(Samples.triangle(), "test")
            .withFigure(new Figure("patches", title, List.of(new double[] {3, 0, 3, 1.7})));
    Document document = svg(result, Settings.DEFAULTS);
    assertEquals(1, document.getElementsByTagName("circle").getLength());
    assertTrue(document.getDocumentElement().getTextContent().contains(title));
    assertFalse(
        svg(result, Settings.DEFAULTS.with("stages", "false"))
            .getDocumentElement()
            .getTextContent()
            .contains(title));
  }

  @Test
  void largeMeshesGiveSmallFilesAndAWindowIsDrawnInLinesAgain() throws Exception {
    assertTrue(
        Files.size(write("lines.svg", new MeshResult(Samples.grid(200), "test"), Settings.DEFAULTS))
            < 30_000);
    MeshResult large = new MeshResult(Samples.grid(300), "test");
    assertEquals(1, svg(large, Settings.DEFAULTS).getElementsByTagName("image").getLength());
    assertEquals(
        0,
        svg(large, Settings.DEFAULTS.with("window", "0,0,0.1,0.1"))
            .getElementsByTagName("image")
            .getLength());
  }

  @Test
  void pngDecodesToTheRaster() throws IOException {
    MeshResult result = new MeshResult(Samples.triangle(), "test");
    Settings settings = Settings.DEFAULTS.with("pixels", "600").with("overlay", "+block-colours");
    BufferedImage image = ImageIO.read(write("mesh.png", result, settings).toFile());
    Picture picture = Picture.of(result, settings);
    View view = picture.view();
    assertEquals(view.height() + Picture.FOOTER, image.getHeight());
    assertArrayEquals(
        Raster.of(picture.scene(), view, picture.overlays(), Colours.PAPER).pixels(),
        image.getRGB(0, 0, 600, view.height(), null, 0, 600));
  }

  @Test
  void bytesDoNotDependOnTheLocale() throws IOException {
    MeshResult result = new MeshResult(Samples.triangle(), "test");
    byte[] plain = Files.readAllBytes(write("a.svg", result, Settings.DEFAULTS));
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("ar-EG"));
      assertArrayEquals(plain, Files.readAllBytes(write("b.svg", result, Settings.DEFAULTS)));
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "overlay|glow|choose from quality",
        "pixels|90000|from 600 to 8000",
        "window|0,0,1|X,Y,X,Y",
        "window|0,0,0,1|X,Y,X,Y",
        "window|a,b,c,d|X,Y,X,Y"
      })
  void badOptionsAreRefused(String key, String value, String cause) {
    MeshResult result = new MeshResult(Samples.triangle(), "test");
    String message =
        assertThrows(
                InputException.class,
                () -> write("bad.png", result, Settings.DEFAULTS.with(key, value)))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }
}
