package org.quadrille.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real solvers run on the meshes of the examples. A missing solver fails the test only in CI. */
class SolversTest {
  @TempDir Path folder;

  /** Kirsch's solution gives 3 for a small hole in a wide plate. */
  @Test
  void calculixFindsTheStressConcentrationAtAHole() throws Exception {
    Path mesh = folder.resolve("mesh.inp");
    Run.of(
            "mesh",
            "../../examples/plate_with_hole.geo",
            "-o",
            mesh,
            "--size",
            8,
            "--edge-size",
            "hole=0.3",
            "--order",
            2)
        .exits(0);
    List<String> lines = Files.readAllLines(mesh);
    String anchor = lines.get(lines.indexOf("*NSET, NSET=left") + 1).split(",")[0];
    Files.writeString(
        folder.resolve("job.inp"),
        """
        *INCLUDE, INPUT=mesh.inp
        *MATERIAL, NAME=steel
        *ELASTIC
        210000, 0.3
        *SOLID SECTION, ELSET=plate, MATERIAL=steel
        0.01
        *BOUNDARY
        left, 1, 1
        ANCHOR, 2, 2
        *STEP
        *STATIC
        *DSLOAD
        right, P, -1
        *EL FILE, OUTPUT=2D
        S
        *END STEP
        """
            .replace("ANCHOR", anchor));
    String log = solve("ccx", "job");
    assertFalse(log.contains("ERROR"), log);
    double peak =
        Files.readAllLines(folder.resolve("job.frd")).stream()
            .dropWhile(line -> !line.startsWith(" -4  STRESS"))
            .takeWhile(line -> !line.startsWith(" -3"))
            .filter(line -> line.startsWith(" -1"))
            .mapToDouble(line -> Double.parseDouble(line.substring(13, 25)))
            .max()
            .orElseThrow();
    assertEquals(3, peak, 0.09);
  }

  @Test
  void checkMeshPassesACylinderInAChannel() throws Exception {
    Path script =
        Files.writeString(
            folder.resolve("channel.geo"),
            Files.readString(Path.of("../../examples/cylinder_in_channel.geo"))
                + "Point(20) = {6, 1, 0}; Point(21) = {6, 3, 0}; Line(20) = {20, 21};\n"
                + "Curve{20} In Surface{1}; Physical Curve(\"probe line\") = {20};\n");
    Run.of("mesh", script, "-o", folder.resolve("case.foam"), "--cells", 600).exits(0);
    Path system = Files.createDirectory(folder.resolve("system"));
    String header = "FoamFile { version 2.0; format ascii; class dictionary; object settings; }\n";
    Files.writeString(system.resolve("controlDict"), header + "deltaT 1; writeInterval 1;\n");
    Files.writeString(
        system.resolve("fvSchemes"), header + "divSchemes {} gradSchemes {} laplacianSchemes {}\n");
    Files.writeString(system.resolve("fvSolution"), header);
    String log = solve("checkMesh", "-allTopology", "-allGeometry");
    for (String expected :
        List.of(
            "Mesh OK.",
            "2 solution (non-empty) directions",
            "cylinder_wall",
            "inlet",
            "probe_line",
            "fluid")) {
      assertTrue(log.contains(expected), expected + " is not in " + log);
    }
  }

  private String solve(String... command) throws IOException, InterruptedException {
    Path log = folder.resolve("solver.log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().putIfAbsent("WM_PROJECT_DIR", "/usr/share/openfoam");
    builder.environment().remove("PWD");
    Process process;
    try {
      process = builder.start();
    } catch (IOException e) {
      Assumptions.assumeTrue(System.getenv("CI") != null, command[0] + " is not installed");
      throw e;
    }
    boolean ended = process.waitFor(5, TimeUnit.MINUTES);
    process.destroyForcibly();
    assertTrue(ended && process.exitValue() == 0, Files.readString(log));
    return Files.readString(log);
  }
}
