package org.quadrille.io.internal.solvers;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.quadrille.geometry.InputException;
import org.quadrille.io.Exporter;
import org.quadrille.io.Target;
import org.quadrille.io.internal.Meshes;
import org.quadrille.io.internal.TextOutput;
import org.quadrille.mesh.Blocks;
import org.quadrille.mesh.Blocks.Block;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Settings;
import org.quadrille.mesh.Topology;

/**
 * Writes a formatted multi-block Plot3D grid, one point thick in k. The format has no names, so a
 * neutral map file beside it gives the boundaries and the joins between blocks.
 */
public final class Plot3dWriter implements Exporter {
  private static final int PER_LINE = 4;

  @Override
  public void write(MeshResult result, Target target, Settings settings) throws IOException {
    QuadMesh mesh = Meshes.straight(result.mesh(), target);
    Topology topology = new Topology(mesh);
    if (topology.overlappingSide() >= 0) {
      throw new InputException(
          "cells overlap or run in opposite senses, so the mesh has no blocks");
    }
    List<Block> blocks = Blocks.of(mesh).list();
    try (TextOutput out = new TextOutput(target.open())) {
      out.row(blocks.size());
      blocks.forEach(block -> out.row(block.columns() + 1, block.rows() + 1, 1));
      blocks.forEach(block -> writeBlock(out, mesh, block));
    }
    if (Files.isRegularFile(target.path()) || Files.notExists(target.path())) {
      String stem = String.valueOf(target.path().getFileName()).replaceFirst("\\.[^.]*$", "");
      try (TextOutput out =
          new TextOutput(target.open(target.path().resolveSibling(stem + ".nmf")))) {
        new NeutralMap(mesh, topology, blocks, target).write(out);
      }
    }
  }

  private static void writeBlock(TextOutput out, QuadMesh mesh, Block block) {
    int row = block.columns() + 1;
    int count = row * (block.rows() + 1);
    for (int axis = 0; axis < 3; axis++) {
      for (int k = 0; k < count; k++) {
        int node = block.node(mesh, k % row, k / row);
        out.put(axis == 0 ? mesh.x(node) : axis == 1 ? mesh.y(node) : mesh.z(node));
        out.put(k % PER_LINE == PER_LINE - 1 || k == count - 1 ? '\n' : ' ');
      }
    }
  }
}
