package org.quadrille.pipeline.internal.matching;

import java.util.List;
import java.util.stream.Stream;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.Mesher;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.Quality;
import org.quadrille.pipeline.internal.PeriodicPair;
import org.quadrille.pipeline.internal.Verified;
import org.quadrille.pipeline.internal.plan.Plan;
import org.quadrille.pipeline.internal.plan.Tags;
import org.quadrille.progress.Progress;

/**
 * Meshes a domain whose periodic edges, or whose fronts on the two sides of a wall, must match.
 * Their fixed nodes would force singular vertices into the layout, so they are first set free and
 * the mesh is balanced afterwards. Only if that spoils it are the fixed nodes used.
 */
public record Matching(List<PeriodicPair> pairs, Mesher inner) implements Mesher {
  /** A balanced mesh is taken at once if its worst cell keeps this share of its quality. */
  private static final double KEPT_QUALITY = 0.8;

  /** Below this worst cell the fixed nodes are always worth a try. */
  private static final double POOR = 0.3;

  @Override
  public MeshResult mesh(MeshRequest request, Progress progress) {
    Plan plan = Plan.of(request);
    List<Match> matches = Match.all(plan, pairs);
    if (matches.isEmpty()) {
      return inner.mesh(request, progress);
    }
    for (int index :
        matches.stream().flatMap(match -> Stream.of(match.one(), match.other())).toList()) {
      plan.pieces()
          .set(
              index,
              plan.pieces()
                  .get(index)
                  .withNodes(new double[0])
                  .named(List.of(Tags.of("matched " + index))));
    }
    MeshRequest free =
        plan.request(request.size(), request.settings(), request.pinned(), request.cuts());
    MeshResult loose;
    MeshResult balanced;
    try {
      loose = inner.mesh(free, progress);
      balanced =
          loose
              .withMesh(Balancing.balanced(loose.mesh(), plan, free, matches, progress))
              .withPatches(List.of());
      Verified.require(balanced, free);
    } catch (MeshingException e) {
      return inner.mesh(request, progress);
    }
    return worst(balanced) >= Math.max(POOR, KEPT_QUALITY * worst(loose))
        ? balanced
        : betterOf(balanced, request, progress);
  }

  private MeshResult betterOf(MeshResult balanced, MeshRequest request, Progress progress) {
    try {
      MeshResult fixed = inner.mesh(request, progress);
      return worst(fixed) > worst(balanced) ? fixed : balanced;
    } catch (MeshingException e) {
      return balanced;
    }
  }

  private static double worst(MeshResult result) {
    return Quality.of(result.mesh()).minScaledJacobian();
  }
}
