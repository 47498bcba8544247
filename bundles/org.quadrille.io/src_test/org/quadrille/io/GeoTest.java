package org.quadrille.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Face;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.Segments;
import org.quadrille.io.internal.Meshes;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Settings;

class GeoTest extends FormatTest {
  private static final String OCC = "SetFactory(\"OpenCASCADE\");\n";

  /** Gmsh's nodes lie on its curves, so they must lie on ours, under the same names. */
  @TestFactory
  Stream<DynamicTest> scriptsMeanWhatTheyMeanToGmsh() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("fixtures/gmsh"))) {
      return files.filter(file -> file.toString().endsWith(".geo")).sorted().toList().stream()
          .map(
              file ->
                  DynamicTest.dynamicTest(
                      file.getFileName().toString(), () -> compareWithGmsh(file)));
    }
  }

  @Test
  void gmshReadsTheScriptsThatAreWritten() throws Exception {
    for (String name : List.of("curves_builtin.geo", "holes.geo", "copies.geo")) {
      Formats.convert(
          Path.of("fixtures/gmsh", name), List.of(folder.resolve(name)), "", Settings.DEFAULTS);
      compareWithGmsh(folder.resolve(name));
    }
  }

  private void compareWithGmsh(Path script) throws Exception {
    run(
        "gmsh",
        "-2",
        "-clmax",
        "0.25",
        "-string",
        "Mesh.RecombineAll=1;Mesh.SubdivisionAlgorithm=1;",
        script.toAbsolutePath().toString(),
        "-o",
        "gmsh.msh");
    QuadMesh mesh = readMesh(folder.resolve("gmsh.msh")).mesh();
    Domain meshed = read(folder.resolve("gmsh.msh")).model().domain();
    Domain domain = read(script).model().domain();
    assertEquals(faceNames(meshed), faceNames(domain));
    for (Face face : meshed.faces()) {
      Face own =
          domain.faces().stream()
              .filter(f -> f.names().equals(face.names()))
              .findFirst()
              .orElseThrow();
      assertEquals(meshed.area(face), domain.area(own), 0.01 * meshed.area(face));
    }
    assertEquals(
        mesh.edgeGroups().stream().map(QuadMesh.Group::name).collect(Collectors.toSet()),
        edgeNames(domain));
    List<String> misses = new ArrayList<>();
    for (QuadMesh.Group group : mesh.edgeGroups()) {
      List<double[]> lines =
          domain.edges().stream()
              .filter(e -> e.names().contains(group.name()))
              .map(e -> e.curve().polyline(1e-6))
              .toList();
      double worst =
          Meshes.nodes(mesh, group).stream()
              .mapToDouble(node -> distance(mesh.point(node), lines))
              .max()
              .orElseThrow();
      if (worst > 1e-5) {
        misses.add(group.name() + " by " + worst);
      }
    }
    assertEquals(List.of(), misses, script.toString());
  }

  private static double distance(Vec2 point, List<double[]> polylines) {
    double least = Double.POSITIVE_INFINITY;
    for (double[] xy : polylines) {
      for (int i = 2; i < xy.length; i += 2) {
        least =
            Math.min(
                least,
                Segments.distance(
                    point, new Vec2(xy[i - 2], xy[i - 1]), new Vec2(xy[i], xy[i + 1])));
      }
    }
    return least;
  }

  @Test
  void variablesCanBeSetFromOutside() {
    String script = OCC + "r = 1; r = r * 2; Disk(1) = {0, 0, 0, r};";
    assertArea(4 * PI, "a.geo", script);
    assertArea(36 * PI, "a.geo", script, "define", "r=3");
    assertRefused("no variable q", "a.geo", script, "define", "q=3");
  }

  @Test
  void aCurveSplitsASurfaceIntoFragments() {
    Domain domain =
        domain(
            "a.geo",
            OCC
                + "Rectangle(1) = {0,0,0,2,1}; Point(8) = {1,-1,0}; Point(9) = {1,2,0}; Line(9) = {8,9};"
                + "BooleanFragments{Surface{1}; Delete;}{Curve{9}; Delete;}");
    assertEquals(List.of(1.0, 1.0), domain.faces().stream().map(domain::area).toList());
  }

  @Test
  void whatIsNotHonouredIsNamedAndNoCommandRuns() {
    Path trace = folder.resolve("trace");
    String script =
        OCC
            + "Disk(1) = {0,0,0,1}; Transfinite Curve{1} = 9; Mesh.Algorithm = 8; Field[1] = Box;\n"
            + "SystemCall \"touch "
            + trace
            + "\"; Printf(\"x\") > \""
            + trace
            + "\";";
    assertEquals(
        List.of(
            "these statements have no effect here: Transfinite Curve, Mesh.Algorithm, Field, SystemCall"),
        read(file("a.geo", script)).warnings());
    assertFalse(Files.exists(trace));
  }

  @Test
  void aNumberForACutCurveIsQueried() {
    String script =
        OCC
            + "Rectangle(1) = {0,0,0,2,2}; Disk(2) = {0,0,0,1}; BooleanDifference{Surface{1}; Delete;}{Surface{2}; Delete;} Physical Curve(\"a\") = {1};";
    assertTrue(read(file("a.geo", script)).warnings().get(0).startsWith("check the group 'a'"));
  }

  @Test
  void faultsGiveTheirLine() {
    assertRefused("line 2: 'Sphere'", "a.geo", OCC + "Sphere(1) = {0, 0, 0, 1};");
    assertRefused(
        "line 3: there is no point 2", "a.geo", "Point(1) = {0,0,0};\n\nLine(1) = {1, 2};");
    assertRefused("line 1: 'h' is not defined", "a.geo", "Point(1) = {0, h, 0};");
    assertRefused(
        "line 2: this leaves the xy plane",
        "a.geo",
        OCC + "Disk(1) = {0,0,0,1}; Extrude{0,0,1}{Surface{1};}");
    assertRefused(
        "line 2: curve 1: the arc's ends",
        "a.geo",
        "Point(1)={1,0,0}; Point(2)={0,0,0}; Point(3)={0,1.1,0};\nCircle(1)={1,2,3};");
  }

  @Test
  void endlessScriptsEnd() {
    assertRefused("steps of a script", "a.geo", "For i In {0:1e15} EndFor");
    assertRefused("levels of nesting", "a.geo", "Macro m Call m; Return Call m;");
    assertRefused("levels of nesting", "a.geo", "Include \"a.geo\";");
    assertRefused("levels of nesting", "a.geo", "a = " + "(".repeat(9999));
  }
}
