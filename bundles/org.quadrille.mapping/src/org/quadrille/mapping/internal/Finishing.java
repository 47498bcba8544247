package org.quadrille.mapping.internal;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrille.geometry.Vec2;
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
  public static QuadMesh smooth(
      QuadMesh mesh, List<Side> sides, MeshRequest request, Progress progress) {
    boolean even = request.settings().has(GridSize.PARAMETER);
    SizeField size =
        even
            ? SizeField.uniform(Math.sqrt(request.domain().area() / mesh.cellCount()))
            : request.size();
    List<Vec2> pinned =
        Stream.concat(request.pinned().stream(), sides.stream().map(side -> side.point(0)))
            .toList();
    QuadMesh smoothed =
        Smoothing.improve(
            mesh,
            new MeshRequest(
                request.domain(),
                size,
                request.settings(),
                request.fixedNodes(),
                pinned,
                List.of()),
            progress);
    Quality quality = Quality.of(smoothed);
    if (quality.inverted() > 0) {
      throw new MeshingException(
          "a cell stays invalid at " + smoothed.point(smoothed.corner(quality.worstCell(), 0)));
    }
    return smoothed;
  }

  /** Makes an attempt with even nodes and, if that fails, one with more nodes where sides bend. */
  public static <T> T withRetry(MeshRequest request, Function<Boolean, T> attempt) {
    try {
      return attempt.apply(false);
    } catch (MeshingException even) {
      if (Candidacy.applies(request)) {
        throw even;
      }
    }
    try {
      return attempt.apply(true);
    } catch (MeshingException e) {
      throw new MeshingException(e.getMessage() + "; try a finer grid, or --method auto");
    }
  }

  public static int invalidCells(QuadMesh mesh) {
    return (int)
        IntStream.range(0, mesh.cellCount())
            .filter(cell -> !(Quality.scaledJacobian(mesh, cell) > 0))
            .count();
  }

  /** The result, with the corners that were chosen. */
  public static MeshResult result(
      QuadMesh mesh, String method, List<Side> sides, MeshRequest request) {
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
