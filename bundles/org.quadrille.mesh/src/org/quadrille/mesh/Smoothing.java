package org.quadrille.mesh;

import org.quadrille.geometry.InputException;
import org.quadrille.mesh.internal.Draft;
import org.quadrille.mesh.internal.outline.Tracks;
import org.quadrille.mesh.internal.smoothing.LooseMesh;
import org.quadrille.mesh.internal.smoothing.Passes;
import org.quadrille.mesh.internal.smoothing.Targets;
import org.quadrille.progress.Progress;

/**
 * Untangles and improves a planar mesh of straight cells by moving its nodes. Cells and groups are
 * kept. Each method throws {@link MeshingException} if a fold remains.
 */
public final class Smoothing {
  private Smoothing() {}

  /** Improves a mesh whose geometry is not known. The region that it covers does not change. */
  public static QuadMesh improve(QuadMesh mesh, Progress progress) {
    if (mesh.dimension() != 2 || mesh.order() != 1 || mesh.cellCount() == 0) {
      throw new InputException(
          "only a planar mesh of straight-sided quadrilaterals can be smoothed");
    }
    if (new Topology(mesh).overlappingSide() >= 0) {
      throw new MeshingException(
          "neighbouring cells run in opposite senses, which moving nodes cannot mend");
    }
    Draft draft = LooseMesh.draft(mesh);
    QuadMesh result = finish(mesh, draft, LooseMesh.targets(draft), progress);
    Quality before = Quality.of(mesh);
    return before.minScaledJacobian() > Quality.of(result).minScaledJacobian() + 1e-9
        ? mesh
        : result;
  }

  /** Improves a mesh of a domain. Boundary nodes are moved onto the curves and slide along them. */
  public static QuadMesh improve(QuadMesh mesh, MeshRequest request, Progress progress) {
    Draft draft = Draft.of(mesh, new Tracks(request.domain()), request);
    return finish(mesh, draft, Targets.squares(draft, request.size()), progress);
  }

  private static QuadMesh finish(QuadMesh mesh, Draft draft, Targets targets, Progress progress) {
    if (!Passes.all(draft, targets, progress)) {
      QuadMesh folded = draft.toMesh();
      throw new MeshingException(
          "the mesh cannot be untangled near " + draft.centre(Quality.of(folded).worstCell()));
    }
    return mesh.withCoordinates(2, draft.toMesh().coordinates());
  }
}
