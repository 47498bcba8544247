package org.quadrille.mesh;

import java.util.List;
import org.quadrille.progress.Progress;

/**
 * A way to mesh a domain: the interface of the {@code org.quadrille.mesh.meshers} extension point.
 * One instance may serve several threads.
 */
public interface Mesher {
  /** The options that this mesher reads from the request's settings. */
  default List<Parameter> parameters() {
    return List.of();
  }

  /**
   * Meshes the domain with anticlockwise cells whose boundary nodes lie on its curves. The caller
   * verifies the mesh and gives it the domain's names.
   *
   * @throws MeshingException if this method finds no mesh
   */
  MeshResult mesh(MeshRequest request, Progress progress);
}
