package org.quadrille.quadmesh.internal;

import java.util.function.Function;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.internal.Draft;
import org.quadrille.progress.Progress;

/** Lets a mesher of another bundle lay a large mesh out coarse, and subdivides what it makes. */
public final class CoarseToFine {
  private CoarseToFine() {}

  /** The mesher gets a request whose cuts have become embedded edges, and gives a valid mesh. */
  public static MeshResult mesh(
      MeshRequest request, Function<MeshRequest, MeshResult> mesher, Progress progress) {
    Job job = new Job(request);
    MeshResult coarse = job.annotate(mesher.apply(job.request().withSize(job.outline().size())));
    if (job.factor() == 1) {
      return coarse;
    }
    progress.report("refining and smoothing", 0.8);
    try {
      Draft draft = Draft.of(coarse.mesh(), job.tracks(), job.request());
      return coarse.withMesh(Stages.finish(job, draft, progress));
    } catch (Stuck stuck) {
      throw new MeshingException(
          "the " + coarse.method() + " method found no valid mesh: " + stuck.getMessage());
    }
  }
}
