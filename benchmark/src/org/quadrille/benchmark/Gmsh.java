package org.quadrille.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs the {@code gmsh} on the path in its full-quad mode, with output in a scratch folder. */
record Gmsh(Path scratch) {
  private static final String QUAD = "3";

  /** A timed run and the number of quadrilaterals that it wrote. */
  record Meshing(Timing timing, long cells) {}

  String version() throws IOException, InterruptedException {
    Timing.median(1, List.of("gmsh", "--version"), log());
    return Files.readString(log()).strip();
  }

  /**
   * Meshes a {@code .geo} file of a known area with about so many cells. At some sizes Gmsh 4.8
   * stops refining early and reports success, so a run that is far off is repeated at a nearby
   * size.
   */
  Meshing mesh(Path geo, double area, double cells) throws IOException, InterruptedException {
    for (double nudge : new double[] {1, 1.02, 0.98, 1.05, 0.95}) {
      Meshing run = meshAtSize(geo, nudge * Math.sqrt(area / cells));
      if (run.cells() > cells / 2) {
        return run;
      }
    }
    throw new IOException("Gmsh makes far too few cells on " + geo);
  }

  private Meshing meshAtSize(Path geo, double size) throws IOException, InterruptedException {
    Path script = scratch.resolve("peer.geo");
    Path mesh = scratch.resolve("peer.msh");
    Files.writeString(
        script,
        """
        Include "%s";
        Mesh.Algorithm = 6;
        Mesh.RecombineAll = 1;
        Mesh.RecombinationAlgorithm = 3;
        Mesh.MeshSizeFromPoints = 0;
        Mesh.MeshSizeMin = %2$s;
        Mesh.MeshSizeMax = %2$s;
        """
            .formatted(geo.toAbsolutePath(), size));
    String threads = String.valueOf(Runtime.getRuntime().availableProcessors());
    List<String> command =
        List.of("gmsh", "-2", "-nt", threads, "-format", "msh41", "-o", "" + mesh, "" + script);
    Timing timing = Timing.median(1, command, log());
    if (timing.exitCode() != 0) {
      throw new IOException("Gmsh failed on " + geo + " with exit code " + timing.exitCode());
    }
    return new Meshing(timing, quadsIn(mesh));
  }

  private Path log() {
    return scratch.resolve("gmsh.log");
  }

  private static long quadsIn(Path mesh) throws IOException {
    try (BufferedReader in = Files.newBufferedReader(mesh)) {
      if (in.lines().noneMatch("$Elements"::equals)) {
        throw new IOException("Gmsh wrote no elements");
      }
      long quads = 0;
      for (int blocks = Integer.parseInt(in.readLine().split(" ")[0]); blocks > 0; blocks--) {
        String[] header = in.readLine().split(" ");
        long count = Long.parseLong(header[3]);
        quads += header[2].equals(QUAD) ? count : 0;
        for (long i = 0; i < count; i++) {
          in.readLine();
        }
      }
      return quads;
    }
  }
}
