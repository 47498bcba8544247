package org.quadrille.polyquad.internal;

import java.util.List;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.Mesher;
import org.quadrille.mesh.Parameter;
import org.quadrille.progress.Progress;

/** The PolyQuad deformation in front of any registered mesher, by default the medial one. */
public final class PolyQuadMesher implements Mesher {
  private static final Parameter INNER =
      new Parameter(
          "inner",
          "Inner method",
          "The method that meshes the deformed region.",
          Parameter.Kind.TEXT,
          "medial");

  @Override
  public List<Parameter> parameters() {
    return List.of(PolyQuad.DIRECTIONS, PolyQuad.KERNEL, PolyQuad.WIDEST, INNER);
  }

  @Override
  public MeshResult mesh(MeshRequest request, Progress progress) {
    // The inner method may call this one in turn, and must then get the default, not itself.
    MeshRequest passed = request.withSettings(request.settings().with(INNER.key()));
    return PolyQuad.mesh(passed, "polyquad", request.settings().text(INNER), progress);
  }
}
