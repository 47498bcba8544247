package org.quadrille.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs the common commands once, so that the launcher can record the classes that they load. The
 * argument is the folder of examples.
 */
public final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] args) throws IOException {
    Path scratch = Files.createTempDirectory("quadrille");
    String bracket = Path.of(args[0], "bracket.geo").toString();
    String mesh = scratch.resolve("mesh.msh").toString();
    String report = scratch.resolve("report.json").toString();
    String picture = scratch.resolve("mesh.svg").toString();
    run(
        "mesh",
        bracket,
        "--cells",
        "300",
        "--effort",
        "quick",
        "-o",
        mesh,
        "-o",
        picture,
        "--report",
        report);
    run("check", mesh);
    String vane = Path.of(args[0], "vane.geo").toString();
    run("certify", vane, "--json");
    run("mesh", vane, "--method", "bezier", "--grid", "4");
    for (String file : List.of(mesh, report, picture)) {
      Files.deleteIfExists(Path.of(file));
    }
    Files.delete(scratch);
    System.exit(0);
  }

  private static void run(String... args) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Main.run(List.of(args), new Terminal(nowhere, nowhere, false));
  }
}
