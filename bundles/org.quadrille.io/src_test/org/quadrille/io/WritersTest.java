package org.quadrille.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Vec2;
import org.quadrille.io.internal.Decimals;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Quality;
import org.quadrille.mesh.Settings;

class WritersTest extends FormatTest {
  /** Each group as the places of its cells' or sides' nodes, which survive renumbering. */
  private static Set<String> shape(QuadMesh mesh) {
    Set<String> shape = new TreeSet<>();
    int row = mesh.order() + 1;
    IntFunction<String> cell =
        c ->
            IntStream.range(0, row * row)
                .map(k -> mesh.node(c, k % row, k / row))
                .mapToObj(n -> mesh.x(n) + "," + mesh.y(n) + "," + mesh.z(n))
                .toList()
                .toString();
    IntStream.range(0, mesh.cellCount()).mapToObj(cell).forEach(shape::add);
    mesh.faceGroups().stream()
        .filter(g -> g.name().equals("steel"))
        .forEach(g -> Arrays.stream(g.members()).forEach(c -> shape.add("steel" + cell.apply(c))));
    mesh.edgeGroups()
        .forEach(
            g ->
                Arrays.stream(g.members())
                    .forEach(
                        s -> shape.add(g.name().replace('"', '\'') + s % 4 + cell.apply(s / 4))));
    return shape;
  }

  @Test
  void gmshFilesReadBackExactlyAtEveryOrder() {
    for (int order = 1; order <= 6; order++) {
      for (String name : List.of("a.msh", "a.msh2")) {
        assertEquals(1, write(name, ring(order)).size());
        QuadMesh back = readMesh(folder.resolve(name)).mesh();
        assertEquals(shape(ring(order)), shape(back));
        assertArrayEquals(
            ring(order).periodicities().get(0).copyNodes(),
            back.periodicities().get(0).copyNodes());
      }
    }
  }

  @Test
  void gmshRewritesThemInEveryFormWithoutLoss() throws Exception {
    write("a.msh", ring(4));
    write("a.msh2", ring(4));
    for (String format : List.of("msh2", "msh4")) {
      String log =
          run(
              "gmsh",
              "a." + format.replace("4", ""),
              "-save",
              "-bin",
              "-format",
              format,
              "-o",
              "b.msh");
      assertFalse(log.contains("Error"), log);
      assertEquals(shape(ring(4)), shape(readMesh(folder.resolve("b.msh")).mesh()));
    }
  }

  @Test
  void gmshsCurvedCellsAreReadInTheRightOrder() throws Exception {
    file(
        "a.geo",
        "SetFactory(\"OpenCASCADE\"); Rectangle(1) = {0, 0, 0, -2, 1}; Transfinite Curve{:} = 2; Transfinite Surface{1}; Recombine Surface{1};\n");
    for (String options :
        List.of("5;", "2;Mesh.SecondOrderIncomplete=1;", "3;Mesh.SecondOrderIncomplete=1;")) {
      run("gmsh", "-2", "a.geo", "-string", "Mesh.ElementOrder=" + options);
      QuadMesh mesh = readMesh(folder.resolve("a.msh")).mesh();
      int order = options.charAt(0) - '0';
      assertEquals(1, Quality.scaledJacobian(mesh, 0), 1e-9);
      Vec2 origin = mesh.point(mesh.corner(0, 0));
      for (int k = 0; k < (order + 1) * (order + 1); k++) {
        Vec2 expected =
            origin
                .towards(mesh.point(mesh.corner(0, 1)), k % (order + 1.0) / order)
                .plus(
                    mesh.point(mesh.corner(0, 3))
                        .minus(origin)
                        .times(k / (order + 1) / (double) order));
        assertEquals(
            0, expected.distance(mesh.point(mesh.node(0, k % (order + 1), k / (order + 1)))), 1e-9);
      }
    }
  }

  @Test
  void trianglesAreCounted() {
    Imported mixed =
        readMesh(
            file(
                "a.msh",
                "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n5\n1 0 0 0\n2 1 0 0\n3 1 1 0\n4 0 1 0\n90000000 2 0 0\n$EndNodes\n"
                    + "$Elements\n2\n1 3 0 1 2 3 4\n2 2 0 2 90000000 3\n$EndElements\n"));
    assertEquals(
        List.of(1, 1, 4),
        List.of(mixed.otherCells(), mixed.mesh().cellCount(), mixed.mesh().nodeCount()));
    assertEquals(1.5, read(folder.resolve("a.msh")).model().domain().area());
  }

  @Test
  void physicalNumbersAreKept() throws IOException {
    write("a.msh", ring(1), "edge-tag", "outlet=40");
    Formats.convert(
        folder.resolve("a.msh"), List.of(folder.resolve("b.msh")), "", Settings.DEFAULTS);
    assertTrue(Files.readString(folder.resolve("b.msh")).contains("1 40 \"outlet\"\n1 7 \"7\""));
  }

  @Test
  void meshioReadsEveryFormatThatItKnows() throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                "/usr/bin/python3", Path.of("fixtures/read_back.py").toAbsolutePath().toString()));
    for (String name :
        List.of(
            "1.msh", "1.msh2", "1.vtu", "1.inp", "1.bdf", "1.su2", "1.obj", "2.bdf", "2.vtu",
            "3.msh", "3.vtu")) {
      write(name, ring(name.charAt(0) - '0'));
      command.add(name);
    }
    List<String> lines =
        run(command.toArray(String[]::new))
            .lines()
            .filter(line -> line.startsWith("read"))
            .toList();
    assertEquals(
        Collections.nCopies(11, "read 12 2.329371406"),
        lines.stream().map(line -> line.substring(0, 19)).toList());
    lines
        .subList(0, 4)
        .forEach(line -> assertTrue(line.contains("outlet") && line.contains("steel"), line));
    assertTrue(lines.get(2).contains("edge:in \"let\" <a&b> \\u0432"), lines.get(2));
  }

  @Test
  void solverNamesAreMadeLegalAndReported() throws IOException {
    assertEquals(
        List.of(
            "a.inp: the name '" + ODD_NAME + "' is written as 'in_let_a_b_'",
            "a.inp: the name '7' is written as 'g7'"),
        write("a.inp", ring(2), "element", "axisymmetric"));
    String text = Files.readString(folder.resolve("a.inp"));
    assertTrue(
        text.contains("TYPE=CAX8")
            && text.contains("*SURFACE, NAME=outlet, TYPE=ELEMENT\n11, S3\n12, S3\n"),
        text);
    assertThrows(InputException.class, () -> write("a.inp", ring(3)));
  }

  @Test
  void su2MarksEachSideOfTheBoundaryOnce() throws IOException {
    write("a.su2", ring(1));
    List<String> sides =
        Files.readAllLines(folder.resolve("a.su2")).stream()
            .filter(line -> line.matches("3 \\d+ \\d+"))
            .toList();
    assertEquals(List.of(18, 18), List.of(sides.size(), Set.copyOf(sides).size()));
  }

  @Test
  void plot3dBlocksAreJoinedInTheMap() throws IOException {
    write("a.xyz", ring(1));
    String[] words = Files.readString(folder.resolve("a.xyz")).split("\\s+");
    assertEquals("2 3 3 1 3 5 1", String.join(" ", Arrays.copyOf(words, 7)));
    assertEquals(7 + 3 * (9 + 15), words.length);
    List<String> map = Files.readAllLines(folder.resolve("a.nmf"));
    assertTrue(
        map.containsAll(
            List.of("'ONE_TO_ONE' 1 6 1 1 1 3 2 5 1 1 1 3 FALSE", "'outlet' 2 6 1 1 1 3")),
        map.toString());
  }

  @Test
  void surfaceMeshesKeepTheirHeight() {
    QuadMesh flat = ring(1);
    QuadMesh lifted =
        flat.withCoordinates(
            3,
            IntStream.range(0, flat.nodeCount())
                .boxed()
                .flatMapToDouble(
                    n -> Arrays.stream(new double[] {flat.x(n), flat.y(n), flat.x(n) / 3}))
                .toArray());
    for (String name : List.of("a.msh", "a.obj")) {
      write(name, lifted);
      assertArrayEquals(lifted.coordinates(), readMesh(folder.resolve(name)).mesh().coordinates());
    }
    assertThrows(InputException.class, () -> write("a.su2", lifted));
  }

  @Test
  void geometrySurvivesEveryConversion() {
    for (String name :
        List.of("curves_builtin.geo", "holes.geo", "neighbours.geo", "cut_curves.geo")) {
      Path source = Path.of("fixtures/gmsh", name);
      Domain domain = read(source).model().domain();
      for (String extension : List.of("geo", "dxf", "svg", "wkt", "geojson", "poly")) {
        Formats.convert(source, List.of(folder.resolve("a." + extension)), "", Settings.DEFAULTS);
        Domain back = read(folder.resolve("a." + extension)).model().domain();
        assertEquals(
            domain.area(),
            back.area(),
            (extension.matches("geo|dxf|svg") ? 1e-7 : 1e-4) * domain.area(),
            name + extension);
        assertEquals(domain.faces().size(), back.faces().size(), name + extension);
      }
    }
  }

  @Test
  void aFailureLeavesExistingFilesAsTheyWere() throws IOException {
    Path old = file("a.msh", "old");
    try (Outputs outputs = new Outputs()) {
      MeshResult result = new MeshResult(ring(3), "test");
      outputs.add(old, "", result, Settings.DEFAULTS);
      outputs.add(folder.resolve("case"), "openfoam", result, Settings.DEFAULTS);
      assertThrows(
          InputException.class,
          () -> outputs.add(folder.resolve("a.inp"), "", result, Settings.DEFAULTS));
      assertThrows(InputException.class, outputs::commit);
    }
    assertEquals("old", Files.readString(old));
    assertArrayEquals(new String[] {"a.msh"}, folder.toFile().list());
  }

  @Test
  void numbersReadBackExactlyOrFillTheirField() {
    assertEquals(
        List.of("0.1", "-250", "0", "1e-20"),
        Stream.of(0.1, -250.0, -0.0, 1e-20).map(Decimals::of).toList());
    Random random = new Random(1);
    for (int i = 0; i < 100_000; i++) {
      double scale = Math.pow(10, random.nextInt(40) - 20);
      double value =
          i % 4 == 0
              ? Math.nextDown(scale)
              : i % 4 == 1 ? Math.scalb(1.0, i % 131 - 60) : random.nextGaussian() * scale;
      assertEquals(value, Double.parseDouble(Decimals.of(value)));
      String field = Decimals.within(value, 16);
      assertTrue(field.length() <= 16 && field.contains("."), field);
      assertEquals(value, Double.parseDouble(field), 1e-8 * Math.abs(value));
    }
  }
}
