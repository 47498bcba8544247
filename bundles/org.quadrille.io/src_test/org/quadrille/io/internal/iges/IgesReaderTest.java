package org.quadrille.io.internal.iges;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Model;
import org.quadrille.geometry.Vec3;
import org.quadrille.geometry.internal.SurfacePoints;
import org.quadrille.io.Content;
import org.quadrille.io.Formats;
import org.quadrille.mesh.Settings;

class IgesReaderTest {
  /** The bilinear surface (2u, 3v, uv), as directory entry 1. */
  private static final String SADDLE =
      "128,1,1,1,1,0,0,1,0,0,0,0,1,1,0,0,1,1,1,1,1,1,0,0,0,2,0,0,0,3,0,2.D0,3,1,0,1,0,1";

  @TempDir Path folder;

  /** Entity i is directory entry 2i + 1. A prefix "N>" gives it the matrix N. */
  private static String iges(String... entities) {
    List<String> directory = new ArrayList<>();
    List<String> data = new ArrayList<>();
    for (String entity : entities) {
      String[] parts = entity.split(">");
      String text = parts[parts.length - 1] + ";";
      String type = text.substring(0, 3);
      String[] lines = text.split("(?<=\\G.{64})");
      directory.add(
          "%8s%8s%32s%8s%8s00000000"
              .formatted(type, data.size() + 1, "", parts.length > 1 ? parts[0] : "", ""));
      directory.add("%8s%16s%8s".formatted(type, "", lines.length));
      data.addAll(List.of(lines));
    }
    StringBuilder file =
        new StringBuilder("%-72sS      1\n%-72sG      1\n".formatted("test", "1H,,1H;,4Htest;"));
    directory.forEach(line -> file.append("%-72sD      1\n".formatted(line)));
    data.forEach(line -> file.append("%-72sP      1\n".formatted(line)));
    return file + "%-72sT      1\n".formatted("");
  }

  private Model read(byte[] bytes) throws IOException {
    return Formats.read(
            Files.write(folder.resolve("part.IGS"), bytes), Content.GEOMETRY, "", Settings.DEFAULTS)
        .model();
  }

  private Model read(String... entities) throws IOException {
    return read(iges(entities).getBytes(StandardCharsets.US_ASCII));
  }

  private static String[] holed() {
    return new String[] {
      SADDLE,
      "100,0,.5,.5,.7,.5,.7,.5",
      "142,0,1,3,0,1",
      "124,0,-1,0,10,1,0,0,0,0,0,1,0",
      "7>144,1,0,1,0,5"
    };
  }

  @Test
  void aTrimmedSurfaceHasItsHoleAndItsPlace() throws IOException {
    List<Model.Part> parts = read(holed()).parts();
    assertEquals(1, parts.size());
    assertEquals(1 - Math.PI * 0.04, parts.get(0).domain().area(), 1e-9);
    assertEquals(new Vec3(7, 2, 1), parts.get(0).surface().evaluate(1, 1).point());
  }

  @Test
  void aBoundedSurfaceMayHaveReversedCurvesAndSmallGaps() throws IOException {
    Model model =
        read(
            SADDLE,
            "110,0,0,0,1,0,0",
            "126,1,1,0,0,1,0,0,0,1,1,1,1,0,1,0,1,1e-5,0,0,1",
            "110,0,1,0,0,0,0",
            "141,1,1,1,3,0,1,1,3,0,2,1,5,0,1,1,7",
            "143,1,1,1,9");
    assertEquals(0.5, model.parts().get(0).domain().area(), 1e-4);
  }

  @Test
  void curvesInSpaceAloneAreProjectedOntoTheSurface() throws IOException {
    Model model =
        read(
            SADDLE,
            "110,0,0,0,1,0,0",
            "110,1,0,0,1,3,.5",
            "110,1,3,.5,0,3,0",
            "110,0,3,0,0,0,0",
            "102,4,3,5,7,9",
            "142,0,1,0,11,2",
            "144,1,1,0,13");
    assertEquals(0.5, model.parts().get(0).domain().area(), 1e-5);
  }

  @Test
  void aTubeBoundedByTwoRimsIsClosedAlongItsSeamAndAnglesAreConverted() throws IOException {
    String turn = String.valueOf(2 * Math.PI);
    Model.Part tube =
        read(
                "110,0,0,0,0,0,1",
                "110,2,0,0,2,0,5",
                "120,1,3,0," + turn,
                "110,.2,0,0,.2," + turn + ",0",
                "110,.8,0,0,.8," + turn + ",0",
                "100,0,.5,1,.6,1,.6,1",
                "142,0,5,7,0,1",
                "142,0,5,9,0,1",
                "142,0,5,11,0,1",
                "144,5,1,2,13,15,17")
            .parts()
            .get(0);
    Domain domain = tube.domain();
    Curve hole = domain.curve(domain.faces().get(0).loops().get(1).get(0));
    for (double t : new double[] {0.1, 0.4, 0.8}) {
      Vec3 point = SurfacePoints.at(tube.surface(), hole.point(t));
      assertEquals(
          0.1, Math.hypot(point.z() / 5 - 0.5, Math.atan2(point.y(), point.x()) - 1), 1e-5);
    }
    assertEquals(0.6, domain.bounds().width(), 1e-9);
  }

  @Test
  void planesExtrusionsAndBareCurvesAreRead() throws IOException {
    assertEquals(
        4 * Math.PI,
        read("108,0,0,2,6,0", "100,3,0,0,2,0,2,0", "142,0,1,0,3,2", "144,1,1,0,5")
            .parts()
            .get(0)
            .domain()
            .area(),
        1e-6);
    assertEquals(
        new Vec3(4, 0, 2),
        read("110,1,0,0,4,0,0", "122,1,1,0,2").parts().get(0).surface().evaluate(1, 1).point());
    assertEquals(2 * Math.PI, read("104,1,0,4,0,0,-4,0,2,0,2,0").domain().area(), 1e-6);
  }

  @Test
  void lineEndsAndEncodingsMakeNoDifference() throws IOException {
    String text = iges(holed());
    Domain plain = read(holed()).parts().get(0).domain();
    for (byte[] bytes :
        List.of(
            text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_8),
            text.replace("\n", "").getBytes(StandardCharsets.UTF_8),
            ("\uFEFF" + text).getBytes(StandardCharsets.UTF_8),
            text.getBytes(StandardCharsets.UTF_16))) {
      assertEquals(plain, read(bytes).parts().get(0).domain());
    }
  }

  @Test
  void faultsNameTheLineAndTheCause() {
    Map.of(
            "does not exist", new String[] {"144,9,0,0,0"},
            "contain each other", new String[] {"102,1,1"},
            "is open at",
                new String[] {SADDLE, "100,0,.5,.5,.9,.5,.1,.5", "142,0,1,3,0,1", "144,1,1,0,5"},
            "not supported", new String[] {"118,0,0,0,0"})
        .forEach(
            (cause, entities) -> {
              String message =
                  assertThrows(InputException.class, () -> read(entities)).getMessage();
              assertTrue(message.contains("line ") && message.contains(cause), message);
            });
  }

  @Test
  void aDamagedFileGivesAModelOrAClearError() throws IOException {
    Random random = new Random(9);
    int refused = 0;
    for (int trial = 0; trial < 400; trial++) {
      byte[] bytes = iges(holed()).getBytes(StandardCharsets.US_ASCII);
      for (int changed = 0; changed < 2; ) {
        int at = random.nextInt(bytes.length);
        changed += bytes[at] == ' ' ? 0 : 1;
        bytes[at] =
            bytes[at] == ' ' ? bytes[at] : (byte) "0123456789-,;. \nD".charAt(random.nextInt(17));
      }
      try {
        assertFalse(read(bytes).parts().isEmpty());
      } catch (InputException e) {
        refused++;
      }
    }
    assertTrue(refused > 50);
  }
}
