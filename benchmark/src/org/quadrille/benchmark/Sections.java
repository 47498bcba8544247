package org.quadrille.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The measurements. Each method prints one table. */
final class Sections {
  private static final int CELLS_A_HOLE = 200;

  private final Path scratch;
  private final Quadrille quadrille;
  private final boolean quick;
  private final int runs;

  Sections(Quadrille quadrille, boolean quick) {
    this.scratch = quadrille.scratch();
    this.quadrille = quadrille;
    this.quick = quick;
    this.runs = quick ? 1 : 3;
  }

  /** Cells a second beside Gmsh, which is given the mean edge length of Quadrille's mesh. */
  void gmsh(List<Path> inputs) throws IOException, InterruptedException {
    Gmsh gmsh = new Gmsh(scratch);
    Table table =
        new Table(
            "Beside Gmsh " + gmsh.version(),
            "Input | Cells | Seconds | MB | Gmsh cells | Gmsh seconds | Gmsh MB"
                + " | Ratio of cells a second | Seconds by stage",
            "%s | %,.0f | %.2f | %.0f | %,d | %.2f | %.0f | %.1f | %s");
    for (Path input : inputs) {
      Quadrille.Meshing ours = quadrille.mesh(runs, input, "--cells", quick ? 50_000 : 250_000);
      double cells = ours.number("cells");
      Gmsh.Meshing peer = gmsh.mesh(asGeo(input), ours.number("area"), cells);
      Timing us = ours.timing();
      Timing them = peer.timing();
      double ratio = cells / us.seconds() / (peer.cells() / them.seconds());
      table.row(
          input.getFileName(),
          cells,
          us.seconds(),
          us.megabytes(),
          peer.cells(),
          them.seconds(),
          them.megabytes(),
          ratio,
          ours.stages());
    }
  }

  /** What ten times the cells, the holes and the outline's vertices cost. */
  void growth(List<Path> inputs) throws IOException, InterruptedException {
    Table table =
        new Table(
            "Ten times the work",
            "Ten times the | Larger input | Cells | Seconds | Ratio of times | MB | Seconds by stage",
            "%s | %s | %,.0f → %,.0f | %.2f → %.2f | %.1f | %.0f | %s");
    for (Path input : inputs) {
      compare(table, "cells", input, 100_000, input, 1_000_000);
    }
    Path few = Shapes.perforated(scratch, 5, 2);
    Path many = Shapes.perforated(scratch, 10, 10);
    compare(table, "holes", few, 10 * CELLS_A_HOLE, many, 100 * CELLS_A_HOLE);
    Path coarse = Shapes.flower(scratch, 1_000);
    compare(table, "vertices", coarse, 5_000, Shapes.flower(scratch, 10_000), 5_000);
  }

  /** One of the structured maps, at a number of cells along each side of a block. */
  void map(String method, int grid, List<Path> inputs) throws IOException, InterruptedException {
    Table table =
        new Table(
            "--method " + method + " --grid " + grid,
            "Input | Cells | Worst scaled Jacobian | Seconds | MB",
            "%s | %,.0f | %.3f | %.2f | %.0f");
    for (Path input : inputs) {
      Quadrille.Meshing run = quadrille.mesh(runs, input, "--method", method, "--grid", grid);
      table.row(
          input.getFileName(),
          run.number("cells"),
          run.number("minScaledJacobian"),
          run.timing().seconds(),
          run.timing().megabytes());
    }
  }

  void certify(List<Path> inputs) throws IOException, InterruptedException {
    Table table = new Table("certify", "Input | Regular | Seconds | MB", "%s | %s | %.2f | %.0f");
    for (Path input : inputs) {
      Timing run = quadrille.run(2 * runs + 1, 1, List.of("certify", input));
      String regular = run.exitCode() == 0 ? "yes" : "no";
      table.row(input.getFileName(), regular, run.seconds(), run.megabytes());
    }
  }

  /** Default options: a call for each input, then one call for all. */
  void batch(List<Path> inputs) throws IOException, InterruptedException {
    Table table = new Table("Default options", "Input | Seconds | MB", "%s | %.2f | %.0f");
    double sum = 0;
    for (Path input : inputs) {
      Timing run = quadrille.mesh(runs, input).timing();
      table.row(input.getFileName(), run.seconds(), run.megabytes());
      sum += run.seconds();
    }
    List<Object> arguments = new ArrayList<>(List.of("mesh", "-o", scratch.resolve("{name}.msh")));
    arguments.addAll(inputs);
    Timing together = quadrille.run(runs, 0, arguments);
    String label =
        "all in one call (" + Math.round(100 * together.seconds() / sum) + "% of the sum)";
    table.row(label, together.seconds(), together.megabytes());
  }

  private void compare(Table table, String what, Path small, int few, Path large, int many)
      throws IOException, InterruptedException {
    Quadrille.Meshing less = quadrille.mesh(runs, small, "--cells", few);
    Quadrille.Meshing more = quadrille.mesh(runs, large, "--cells", many);
    double before = less.timing().seconds();
    double after = more.timing().seconds();
    table.row(
        what,
        large.getFileName(),
        less.number("cells"),
        more.number("cells"),
        before,
        after,
        after / before,
        more.timing().megabytes(),
        more.stages());
  }

  private Path asGeo(Path input) throws IOException, InterruptedException {
    if (input.toString().endsWith(".geo")) {
      return input;
    }
    Path geo = scratch.resolve("converted.geo");
    quadrille.run(1, 0, List.of("convert", input, "-o", geo));
    return geo;
  }
}
