package org.quadrille.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.io.TempDir;
import org.quadrille.geometry.Affine;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.QuadMesh.Group;
import org.quadrille.mesh.Settings;
import org.quadrille.optimization.internal.Ints;

/** Files in a temporary folder, and the ways in which the tests read, write and check them. */
abstract class FormatTest {
  static final double PI = Math.PI;
  static final Path EXAMPLES = Path.of("../../examples");
  static final String ODD_NAME = "in \"let\" <a&b> вход";

  @TempDir Path folder;

  static Settings settings(String... keysAndValues) {
    Settings settings = Settings.DEFAULTS;
    for (int i = 0; i < keysAndValues.length; i += 2) {
      settings = settings.with(keysAndValues[i], keysAndValues[i + 1]);
    }
    return settings;
  }

  Path file(String name, byte[] content) {
    try {
      return Files.write(folder.resolve(name), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path file(String name, String text) {
    return file(name, text.getBytes(StandardCharsets.UTF_8));
  }

  static Imported read(Path file, String... options) {
    return Formats.read(file, Content.GEOMETRY, "", settings(options));
  }

  static Imported readMesh(Path file) {
    return Formats.read(file, Content.MESH, "", Settings.DEFAULTS);
  }

  Domain domain(String name, String text, String... options) {
    return read(file(name, text), options).model().domain();
  }

  void assertArea(double expected, String name, String text, String... options) {
    assertEquals(expected, domain(name, text, options).area(), 1e-6 * expected, text);
  }

  void assertRefused(String cause, String name, String text, String... options) {
    String message =
        assertThrows(InputException.class, () -> domain(name, text, options)).getMessage();
    assertTrue(message.startsWith(folder.resolve(name) + ": ") && message.contains(cause), message);
  }

  static Set<String> edgeNames(Domain domain) {
    return domain.edges().stream()
        .flatMap(edge -> edge.names().stream())
        .collect(Collectors.toSet());
  }

  static List<String> faceNames(Domain domain) {
    return domain.faces().stream().flatMap(face -> face.names().stream()).sorted().toList();
  }

  List<String> write(String name, QuadMesh mesh, String... options) {
    try (Outputs outputs = new Outputs()) {
      List<String> warnings =
          outputs.add(folder.resolve(name), "", new MeshResult(mesh, "test"), settings(options));
      outputs.commit();
      return warnings;
    }
  }

  /** Six cells by two on a quarter of a ring, with names that overlap and that leave cells out. */
  static QuadMesh ring(int order) {
    int row = 2 * order + 1;
    double[] xy = new double[2 * row * (6 * order + 1)];
    for (int node = 0; node < xy.length / 2; node++) {
      Vec2 point = Vec2.polar(PI / 12 * (node / row) / order).times(1 + 0.5 * (node % row) / order);
      xy[2 * node] = point.x();
      xy[2 * node + 1] = point.y();
    }
    Ints corners = new Ints();
    Ints lattice = new Ints();
    for (int cell = 0; cell < 12; cell++) {
      int first = order * (cell / 2 * row + cell % 2);
      corners.addAll(first, first + order, first + order * row + order, first + order * row);
      for (int k = 0; k < (order + 1) * (order + 1); k++) {
        lattice.add(first + k / (order + 1) * row + k % (order + 1));
      }
    }
    int[] start = IntStream.range(0, row).toArray();
    int[] end = Arrays.stream(start).map(node -> node + 6 * order * row).toArray();
    return new QuadMesh(2, xy, corners.toArray())
        .withLattice(order, lattice.toArray())
        .withGroups(
            List.of(new Group("steel", new int[] {0, 1, 2, 3})),
            List.of(
                new Group(ODD_NAME, new int[] {0, 4}),
                new Group("outlet", new int[] {42, 46}),
                new Group("7", new int[] {5, 13, 4}),
                new Group("seam", new int[] {10, 14})))
        .withPeriodicities(
            List.of(
                new QuadMesh.Periodicity(ODD_NAME, "outlet", Affine.rotation(PI / 2), start, end)));
  }

  /** Runs another program in the folder. Without it the test is skipped, or in CI it fails. */
  String run(String... command) throws IOException, InterruptedException {
    Path log = folder.resolve("output.log");
    Process process;
    try {
      process =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
    } catch (IOException e) {
      Assumptions.assumeTrue(System.getenv("CI") != null, command[0] + " is not installed");
      throw e;
    }
    boolean ended = process.waitFor(5, TimeUnit.MINUTES);
    process.destroyForcibly();
    String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    Assumptions.assumeTrue(
        System.getenv("CI") != null || !output.contains("ModuleNotFoundError"), output);
    assertTrue(ended && process.exitValue() == 0, output);
    return output;
  }
}
