package org.quadrille.io.internal.gmsh;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.quadrille.io.Exporter;
import org.quadrille.io.Target;
import org.quadrille.io.internal.Partition;
import org.quadrille.io.internal.TextOutput;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Settings;

/** Writes Gmsh's format 2.2 as text. As in Gmsh, an element is repeated for each of its groups. */
public final class Msh2Writer implements Exporter {
  @Override
  public List<Parameter> parameters() {
    return MshLayout.PARAMETERS;
  }

  @Override
  public void write(MeshResult result, Target target, Settings settings) throws IOException {
    QuadMesh mesh = result.mesh();
    MshLayout layout = new MshLayout(mesh, target, settings);
    if (layout.entities(2).stream().anyMatch(surface -> surface.groups().length > 1)) {
      target.warn(
          "cells with several names are listed once for each, which some solvers take for overlap");
    }
    try (TextOutput out = new TextOutput(target.open())) {
      out.line("$MeshFormat\n2.2 0 8\n$EndMeshFormat");
      layout.writeNames(out);
      out.line("$Nodes").row(mesh.nodeCount());
      for (int node = 0; node < mesh.nodeCount(); node++) {
        out.put(node + 1).put(' ').position(mesh, node, ' ').end();
      }
      out.line("$EndNodes");
      writeElements(out, layout);
      layout.writePeriodic(out, "Affine");
    }
  }

  private static void writeElements(TextOutput out, MshLayout layout) {
    out.line("$Elements");
    out.row(
        Stream.of(1, 2)
            .flatMap(dimension -> layout.entities(dimension).stream())
            .mapToLong(
                entity -> (long) entity.members().length * Math.max(1, entity.groups().length))
            .sum());
    long number = 0;
    for (int dimension = 1; dimension <= 2; dimension++) {
      int tag = 0;
      for (Partition entity : layout.entities(dimension)) {
        tag++;
        int[] physicals =
            entity.groups().length == 0
                ? new int[1]
                : Arrays.stream(entity.groups()).map(layout::tag).toArray();
        for (int member : entity.members()) {
          for (int physical : physicals) {
            out.put(++number).put(' ').put(layout.elementType(dimension)).put(" 2 ").put(physical);
            layout.writeNodes(out.put(' ').put(tag), dimension, member);
          }
        }
      }
    }
    out.line("$EndElements");
  }
}
