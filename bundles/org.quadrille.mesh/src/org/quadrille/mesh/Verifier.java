package org.quadrille.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.quadrille.mesh.internal.Binding;
import org.quadrille.mesh.internal.BoundaryCheck;
import org.quadrille.mesh.internal.OutlineCheck;

/**
 * Decides whether a mesh is valid. In the plane, convex anticlockwise cells that conform, within a
 * boundary that does not cross itself, cover their region exactly once: that is the proof that the
 * mesh has no fold. Curved cells are judged by their corners here.
 */
public final class Verifier {
  private Verifier() {}

  /** The ways in which a mesh is invalid on its own, for people to read. Empty if it is valid. */
  public static List<String> faults(QuadMesh mesh) {
    return faults(mesh, new Topology(mesh));
  }

  /**
   * As {@link #faults(QuadMesh)}, and also whether a planar mesh has the domain's loops, faces,
   * corners and embedded parts, and the request's fixed nodes, with its nodes on the curves.
   */
  public static List<String> faults(QuadMesh mesh, MeshRequest request) {
    if (mesh.cellCount() == 0) {
      return faults(mesh);
    }
    Binding binding = Binding.of(mesh, request.domain());
    List<String> faults = faults(mesh, binding.topology());
    faults.addAll(OutlineCheck.faults(mesh, binding, request));
    return faults;
  }

  private static List<String> faults(QuadMesh mesh, Topology topology) {
    List<String> faults = new ArrayList<>();
    if (mesh.cellCount() == 0) {
      faults.add("the mesh has no quadrilaterals");
    }
    int[] inverted =
        IntStream.range(0, mesh.cellCount())
            .filter(cell -> !(Quality.scaledJacobian(mesh, cell) > 0))
            .toArray();
    if (inverted.length > 0) {
      faults.add(
          inverted.length
              + (inverted.length == 1 ? " cell is" : " cells are")
              + " inverted or not convex, the first at "
              + mesh.point(mesh.corner(inverted[0], 0)));
    }
    if (topology.overlappingSide() >= 0) {
      faults.add(
          "cells overlap along the edge at "
              + mesh.point(topology.from(topology.overlappingSide())));
    } else if (mesh.dimension() == 2) {
      BoundaryCheck.fault(mesh, topology).ifPresent(faults::add);
    }
    return faults;
  }
}
