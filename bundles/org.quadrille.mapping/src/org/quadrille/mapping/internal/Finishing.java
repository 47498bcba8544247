package org.quadrille.mapping.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.quadrille.mapping.internal.sides.GridSize;
import org.quadrille.mapping.internal.sides.Side;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Quality;
import org.quadrille.mesh.SizeField;
import org.quadrille.mesh.Smoothing;
import org.quadrille.progress.Progress;

/** The last steps that all three structured methods take. */
public final class Finishing {
  private Finishing() {}

  /**
   * Untangles and smooths a mesh toward the request's sizes, or toward even ones for a given grid.
   */
  public static QuadMesh smooth(QuadMesh mesh, MeshRequest request, Progress progress) {
    boolean even = request.settings().has(GridSize.PARAMETER);
    SizeField size =
        even
            ? SizeField.uniform(Math.sqrt(request.domain().area() / mesh.cellCount()))
            : request.size();
    return Smoothing.improve(mesh, request.withSize(size), progress);
  }

  public static int invalidCells(QuadMesh mesh) {
    return (int)
        IntStream.range(0, mesh.cellCount())
            .filter(cell -> !(Quality.scaledJacobian(mesh, cell) > 0))
            .count();
  }

  /** The result for a mesh whose cells are all valid. Otherwise it throws. */
  public static MeshResult result(
      QuadMesh mesh, String method, List<Side> sides, MeshRequest request) {
    int invalid = invalidCells(mesh);
    if (invalid > 0) {
      throw new MeshingException(
          invalid
              + " cells of the "
              + method
              + " grid stay invalid, the worst at "
              + mesh.point(mesh.corner(Quality.of(mesh).worstCell(), 0))
              + "; try a finer grid, or --method auto");
    }
    MeshResult result =
        new MeshResult(mesh, method)
            .withFact(
                "corners",
                sides.stream().map(side -> List.of(side.point(0).x(), side.point(0).y())).toList());
    return request.cuts().isEmpty()
        ? result
        : result.withWarning("--method " + method + " does not follow cuts");
  }
}
