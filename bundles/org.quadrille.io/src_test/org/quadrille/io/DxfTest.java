package org.quadrille.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.quadrille.geometry.Domain;
import org.quadrille.mesh.Settings;

class DxfTest extends FormatTest {
  private static final String SQUARE =
      "0 LWPOLYLINE 8 rim 70 1 10 0 20 0 10 10 20 0 10 10 20 10 10 0 20 10 ";

  private static String dxf(String before, String entities) {
    return (before + "0 SECTION 2 ENTITIES " + entities + " 0 ENDSEC 0 EOF ")
        .replaceAll(" +", "\n");
  }

  private void expect(double area, String entities, String... options) {
    assertArea(area, "a.DXF", dxf("", entities), options);
  }

  @Test
  void entities() {
    expect(PI / 2, "0 ARC 10 0 20 0 40 1 50 270 51 90 0 LINE 10 0 20 1 11 0 21 -1");
    expect(2 * PI, "0 ELLIPSE 10 0 20 0 11 0 21 2 40 0.5 41 0 42 6.283186");
    expect(4 + PI / 2, "0 LWPOLYLINE 70 1 10 0 20 0 10 2 20 0 42 1 10 2 20 2 10 0 20 2");
    expect(
        PI, "0 POLYLINE 70 1 10 0 20 0 0 VERTEX 10 1 20 0 42 -1 0 VERTEX 10 3 20 0 42 -1 0 SEQEND");
    expect(
        PI / 4,
        "0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 10 1 20 0 41 1 10 1 20 1 41 0.70710678 10 0 20 1 41 1 0 LWPOLYLINE 10 0 20 1 10 0 20 0 10 1 20 0");
    expect(1.25, "0 SPLINE 71 3 11 0 21 0 11 1 21 1 11 2 21 0 0 LINE 10 0 20 0 11 2 21 0");
  }

  @Test
  void flippedExtrusionMirrorsX() {
    assertEquals(
        -3,
        domain("a.dxf", dxf("", "0 CIRCLE 10 3 20 0 40 1 210 0 220 0 230 -1"))
            .bounds()
            .centre()
            .x(),
        1e-3);
    assertRefused(
        "line 6: CIRCLE: it does not lie in the xy plane",
        "a.dxf",
        dxf("", "0 CIRCLE 10 3 20 0 40 1 210 1 220 0 230 0"));
  }

  @Test
  void blocksNestInArraysAndPassOnTheirLayer() {
    String blocks =
        "0 SECTION 2 BLOCKS 0 BLOCK 2 hole 10 1 20 1 0 CIRCLE 8 0 10 1 20 1 40 1 0 ENDBLK 0 BLOCK 2 row 0 INSERT 2 HOLE 41 0.5 42 0.5 70 3 44 2 0 ENDBLK 0 ENDSEC ";
    Domain domain =
        domain(
            "a.dxf", dxf(blocks, SQUARE + "0 INSERT 8 \\U+00D8 2 row 10 8 20 2 50 90 71 2 45 3"));
    assertEquals(100 - 1.5 * PI, domain.area(), 1e-6);
    assertEquals(Set.of("rim", "Ø"), edgeNames(domain));
    assertRefused("2,000,000 entities", "a.dxf", dxf(blocks, "0 INSERT 2 row 70 30000 71 30000"));
    assertRefused(
        "levels of nesting", "a.dxf", dxf(blocks.replace("HOLE", "row"), "0 INSERT 2 row"));
  }

  @Test
  void layersAreChosenAndWhatIsSkippedIsReported() {
    String entities =
        SQUARE
            + SQUARE
            + "0 CIRCLE 8 holes 10 5 20 5 40 1 0 TEXT 1 a 0 LINE 6 CENTER 10 -1 20 5 11 11 21 5";
    assertEquals(
        List.of("merged 4 duplicate curves", "skipped 1 TEXT, 1 centre lines"),
        read(file("a.dxf", dxf("", entities))).warnings());
    expect(100, entities, "layers", "RIM");
    assertRefused(
        "layers with curves are 0, holes, rim", "a.dxf", dxf("", entities), "layers", "x");
    assertArea(100, "a.dxf", dxf("0 SECTION 2 TABLES 0 LAYER 2 holes 62 -7 0 ENDSEC ", entities));
    expect(100, entities, "face", "5,5=plug");
  }

  @Test
  void theWidestGapCanBeSet() {
    String open = "0 LWPOLYLINE 10 0 20 0 10 10 20 0 10 10 20 10 10 0 20 10 10 0 20 ";
    assertRefused("a gap of 0.1 between (0, 0) and (0, 0.1)", "a.dxf", dxf("", open + "0.1"));
    expect(100, open + "0.1", "gap", "0.2");
    assertEquals(
        List.of("closed a gap in the outline; the widest was 0.01 at (0, 0)"),
        read(file("a.dxf", dxf("", open + "0.01"))).warnings());
    assertRefused("is open", "a.dxf", dxf("", open + "0.01"), "gap", "0.001");
  }

  @Test
  void theDeclaredCodePageIsUsed() {
    String text =
        dxf(
            "0 SECTION 2 HEADER 9 $DWGCODEPAGE 3 ANSI_1251 0 ENDSEC ",
            SQUARE.replace("rim", "край"));
    assertEquals(
        Set.of("край"),
        edgeNames(
            read(file("a.dxf", text.getBytes(Charset.forName("windows-1251")))).model().domain()));
  }

  @Test
  void aTruncatedFileIsRefused() {
    assertRefused(
        "ends inside its ENTITIES", "a.dxf", dxf("", SQUARE).replace("0\nENDSEC\n0\nEOF\n", ""));
  }

  @Test
  void ezdxfAcceptsWhatIsWrittenAndItsBinaryFilesAreRead() throws Exception {
    Path curves = Path.of("fixtures/gmsh/curves_occ.geo");
    Formats.convert(curves, List.of(folder.resolve("new.dxf")), "", Settings.DEFAULTS);
    Files.copy(EXAMPLES.resolve("gasket.dxf"), folder.resolve("old.dxf"));
    run(
        "/usr/bin/python3",
        "-c",
        """
        import ezdxf
        for name in ("new", "old"):
            drawing = ezdxf.readfile(name + ".dxf")
            audit = drawing.audit()
            assert not audit.errors and not audit.fixes
            drawing.saveas(name + "_binary.dxf", fmt="bin")
        """);
    assertEquals(
        read(curves).model().domain().area(),
        read(folder.resolve("new_binary.dxf")).model().domain().area(),
        1e-6);
    assertEquals(
        read(folder.resolve("old.dxf")).model(), read(folder.resolve("old_binary.dxf")).model());
  }
}
