package org.quadrille.io.internal.cells;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.quadrille.io.Exporter;
import org.quadrille.io.Target;
import org.quadrille.io.internal.LegalNames;
import org.quadrille.io.internal.Meshes;
import org.quadrille.io.internal.Partition;
import org.quadrille.io.internal.TextOutput;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Settings;

/** Writes Wavefront OBJ: faces, and a line for each named side, in groups that carry the names. */
public final class ObjWriter implements Exporter {
  @Override
  public void write(MeshResult result, Target target, Settings settings) throws IOException {
    QuadMesh mesh = Meshes.straight(result.mesh(), target);
    try (TextOutput out = new TextOutput(target.open())) {
      for (int node = 0; node < mesh.nodeCount(); node++) {
        out.put("v ").position(mesh, node, ' ').end();
      }
      writeElements(out, mesh, legal(target).renamed(mesh.faceGroups()), true);
      writeElements(out, mesh, legal(target).renamed(mesh.edgeGroups()), false);
    }
  }

  private static LegalNames legal(Target target) {
    return new LegalNames(
            target, name -> LegalNames.oneLine(name).replaceAll("[\\h#\\\\;,]+", "_"), 255, false)
        .reserving("default");
  }

  private static void writeElements(
      TextOutput out, QuadMesh mesh, List<QuadMesh.Group> groups, boolean cells) {
    for (Partition part : Partition.of((cells ? 1 : 4) * mesh.cellCount(), groups, cells)) {
      if (part.groups().length > 0) {
        out.put("g ")
            .line(
                Arrays.stream(part.groups())
                    .mapToObj(i -> groups.get(i).name())
                    .collect(Collectors.joining(" ")));
      }
      for (int member : part.members()) {
        out.put(cells ? 'f' : 'l');
        for (int k = 0; k < (cells ? 4 : 2); k++) {
          out.put(' ').put(1 + (cells ? mesh.corner(member, k) : mesh.sideNode(member, k)));
        }
        out.end();
      }
    }
  }
}
