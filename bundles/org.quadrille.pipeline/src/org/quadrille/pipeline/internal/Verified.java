package org.quadrille.pipeline.internal;

import java.util.List;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.Mesher;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.Verifier;
import org.quadrille.progress.Progress;

/** A mesher whose every mesh has passed the verifier, so that the stage round it can trust it. */
public record Verified(Mesher inner) implements Mesher {
  @Override
  public MeshResult mesh(MeshRequest request, Progress progress) {
    MeshResult result = inner.mesh(request, progress);
    require(result, Verifier.faults(result.mesh(), request));
    return result;
  }

  /** Throws {@link MeshingException} if a result has faults. */
  static void require(MeshResult result, List<String> faults) {
    if (!faults.isEmpty()) {
      throw new MeshingException(
          "method '" + result.method() + "' gave no valid mesh: " + String.join("; ", faults));
    }
  }
}
