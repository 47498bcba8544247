package org.quadrille.pipeline.internal;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.quadrille.geometry.Domain;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.Mesher;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.Verifier;
import org.quadrille.pipeline.internal.plan.Tags;
import org.quadrille.progress.Progress;

/** A mesher whose every mesh has passed the verifier, so that the stage round it can trust it. */
public record Verified(Mesher inner) implements Mesher {
  @Override
  public MeshResult mesh(MeshRequest request, Progress progress) {
    MeshResult result = inner.mesh(request, progress);
    require(result, request);
    return result;
  }

  /** Of the fixed nodes only the user's counts are checked: layers add nodes to periodic edges. */
  public static void require(MeshResult result, MeshRequest request) {
    Domain domain = request.domain();
    Map<Integer, double[]> counted = new TreeMap<>(request.fixedNodes());
    counted.keySet().removeIf(edge -> !domain.edges().get(edge).names().contains(Tags.COUNTED));
    MeshRequest promise =
        new MeshRequest(
            domain, request.size(), request.settings(), counted, request.pinned(), request.cuts());
    require(result, Verifier.faults(result.mesh(), promise));
  }

  /** Throws {@link MeshingException} if a result has faults. */
  static void require(MeshResult result, List<String> faults) {
    if (!faults.isEmpty()) {
      throw new MeshingException(
          "method '" + result.method() + "' gave no valid mesh: " + String.join("; ", faults));
    }
  }
}
