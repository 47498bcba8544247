package org.quadrille.quadmesh.internal;

import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.Mesher;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.internal.Draft;
import org.quadrille.progress.Progress;

/**
 * A mesher that cuts the domain into patches. Where cells stay folded it refines and tries again.
 */
abstract class LayoutMesher implements Mesher {
  private static final int ATTEMPTS = 4;

  abstract Candidate candidate(Job job);

  @Override
  public MeshResult mesh(MeshRequest request, Progress progress) {
    Job job = new Job(request);
    for (int attempt = 1; ; attempt++) {
      Candidate candidate = candidate(job);
      try {
        progress.report("laying out blocks", 0.1);
        Candidate.Product product = candidate.maker().apply(progress);
        progress.report("smoothing", 0.6);
        Draft draft = Stages.repair(job, product.draft(), progress);
        return job.annotate(product.describe().apply(Stages.finish(job, draft, progress)));
      } catch (Stuck stuck) {
        if (attempt == ATTEMPTS || stuck.places().isEmpty()) {
          throw new MeshingException(
              "the " + candidate.method() + " method found no valid mesh: " + stuck.getMessage());
        }
        job = job.refinedAt(stuck.places());
      }
    }
  }
}
