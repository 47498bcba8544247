package org.quadrille.io.internal.gmsh;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.quadrille.io.Exporter;
import org.quadrille.io.Target;
import org.quadrille.io.internal.Partition;
import org.quadrille.io.internal.TextOutput;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Settings;

/** Writes Gmsh's format 4.1 as text, with physical names, curved cells and periodic pairs. */
public final class Msh4Writer implements Exporter {
  @Override
  public List<Parameter> parameters() {
    return MshLayout.PARAMETERS;
  }

  @Override
  public void write(MeshResult result, Target target, Settings settings) throws IOException {
    QuadMesh mesh = result.mesh();
    MshLayout layout = new MshLayout(mesh, target, settings);
    try (TextOutput out = new TextOutput(target.open())) {
      out.line("$MeshFormat\n4.1 0 8\n$EndMeshFormat");
      layout.writeNames(out);
      writeEntities(out, mesh, layout);
      writeNodes(out, mesh);
      writeElements(out, mesh, layout);
      layout.writePeriodic(out, "16");
    }
  }

  private static void writeEntities(TextOutput out, QuadMesh mesh, MshLayout layout) {
    out.line("$Entities").row(0, layout.entities(1).size(), layout.entities(2).size(), 0);
    for (int dimension = 1; dimension <= 2; dimension++) {
      int tag = 0;
      for (Partition entity : layout.entities(dimension)) {
        out.put(++tag);
        for (double bound : bounds(mesh, dimension, entity.members())) {
          out.put(' ').put(bound);
        }
        out.put(' ').put(entity.groups().length);
        for (int group : entity.groups()) {
          out.put(' ').put(layout.tag(group));
        }
        out.line(" 0");
      }
    }
    out.line("$EndEntities");
  }

  private static double[] bounds(QuadMesh mesh, int dimension, int[] members) {
    double[] box = new double[6];
    Arrays.fill(box, 0, mesh.dimension(), Double.POSITIVE_INFINITY);
    Arrays.fill(box, 3, 3 + mesh.dimension(), Double.NEGATIVE_INFINITY);
    for (int member : members) {
      for (int k = 0; k < 2 * dimension; k++) {
        int node = dimension == 1 ? mesh.corner(member / 4, member + k) : mesh.corner(member, k);
        for (int axis = 0; axis < mesh.dimension(); axis++) {
          double value = mesh.coordinates()[mesh.dimension() * node + axis];
          box[axis] = Math.min(box[axis], value);
          box[axis + 3] = Math.max(box[axis + 3], value);
        }
      }
    }
    return box;
  }

  /** One block, so that nodes have the same numbers and order as in every other format. */
  private static void writeNodes(TextOutput out, QuadMesh mesh) {
    int count = mesh.nodeCount();
    out.line("$Nodes").row(1, count, 1, count).row(2, 1, 0, count);
    for (int node = 0; node < count; node++) {
      out.put(node + 1).end();
    }
    for (int node = 0; node < count; node++) {
      out.position(mesh, node, ' ').end();
    }
    out.line("$EndNodes");
  }

  private static void writeElements(TextOutput out, QuadMesh mesh, MshLayout layout) {
    int lines = layout.entities(1).stream().mapToInt(curve -> curve.members().length).sum();
    int count = lines + mesh.cellCount();
    out.line("$Elements");
    out.row(layout.entities(1).size() + layout.entities(2).size(), count, 1, count);
    int lastLine = mesh.cellCount();
    for (int dimension = 1; dimension <= 2; dimension++) {
      int tag = 0;
      for (Partition entity : layout.entities(dimension)) {
        out.row(dimension, ++tag, layout.elementType(dimension), entity.members().length);
        for (int member : entity.members()) {
          layout.writeNodes(out.put(dimension == 1 ? ++lastLine : member + 1), dimension, member);
        }
      }
    }
    out.line("$EndElements");
  }
}
