package org.quadrille.io.internal.solvers;

import java.io.IOException;
import java.util.List;
import org.quadrille.io.Exporter;
import org.quadrille.io.Target;
import org.quadrille.io.internal.LegalNames;
import org.quadrille.io.internal.Meshes;
import org.quadrille.io.internal.TextOutput;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.QuadMesh.Group;
import org.quadrille.mesh.Settings;
import org.quadrille.mesh.Topology;

/**
 * Writes SU2's native mesh, with a marker for each named edge and one for the rest of the boundary.
 */
public final class Su2Writer implements Exporter {
  @Override
  public void write(MeshResult result, Target target, Settings settings) throws IOException {
    QuadMesh mesh = Meshes.straight(Meshes.planar(result.mesh(), "SU2"), target);
    List<Group> markers =
        Meshes.patches(
            mesh,
            new Topology(mesh),
            new LegalNames(target, LegalNames::identifier, 99, false),
            target);
    if (mesh.faceGroups().size() > 1) {
      target.warn("SU2 has no names for faces, so they are written as one zone");
    }
    try (TextOutput out = new TextOutput(target.open())) {
      out.put("NDIME= 2\nNELEM= ").row(mesh.cellCount());
      for (int cell = 0; cell < mesh.cellCount(); cell++) {
        out.put("9 ")
            .row(
                mesh.corner(cell, 0),
                mesh.corner(cell, 1),
                mesh.corner(cell, 2),
                mesh.corner(cell, 3),
                cell);
      }
      out.put("NPOIN= ").row(mesh.nodeCount());
      for (int node = 0; node < mesh.nodeCount(); node++) {
        out.put(mesh.x(node)).put(' ').put(mesh.y(node)).put(' ').put(node).end();
      }
      out.put("NMARK= ").row(markers.size());
      for (Group marker : markers) {
        out.line("MARKER_TAG= " + marker.name()).put("MARKER_ELEMS= ").row(marker.members().length);
        for (int side : marker.members()) {
          out.put("3 ").row(mesh.sideNode(side, 0), mesh.sideNode(side, 1));
        }
      }
    }
  }
}
