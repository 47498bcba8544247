package org.quadrille.polyquad.internal;

import java.util.List;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.Mesher;
import org.quadrille.mesh.Parameter;
import org.quadrille.progress.Progress;

/** The PolyQuad deformation in front of the looping mesher. */
public final class PolyQuadLoopingMesher implements Mesher {
  @Override
  public List<Parameter> parameters() {
    return List.of(PolyQuad.DIRECTIONS, PolyQuad.KERNEL, PolyQuad.WIDEST);
  }

  @Override
  public MeshResult mesh(MeshRequest request, Progress progress) {
    return PolyQuad.mesh(request, "polyquad-looping", "looping", progress);
  }
}
