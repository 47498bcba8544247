package org.quadrille.pipeline.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.quadrille.geometry.Domain;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.Mesher;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Settings;
import org.quadrille.mesh.Verifier;
import org.quadrille.mesh.internal.Binding;
import org.quadrille.pipeline.internal.plan.Tags;
import org.quadrille.progress.Progress;

/** Takes a planar domain through every stage, and times each. */
public final class PlanarMeshing {
  private final Progress progress;
  private final Map<String, Double> seconds = new LinkedHashMap<>();

  private PlanarMeshing(Progress progress) {
    this.progress = progress;
  }

  /** The verified, named mesh. */
  public static MeshResult run(Domain domain, Settings settings, Mesher mesher, Progress progress) {
    return new PlanarMeshing(progress).run(domain, settings, mesher);
  }

  private MeshResult run(Domain domain, Settings settings, Mesher mesher) {
    int order = CurvedCells.order(settings);
    Preparation job = timed("sizing", 0, () -> new Preparation(domain, settings));
    MeshResult meshed =
        timed("meshing", 0.02, () -> job.around(mesher).mesh(job.request, progress));
    MeshResult straight = timed("verifying", 0.9, () -> finished(meshed, job));
    MeshResult result =
        order == 1
            ? straight
            : timed("curving", 0.93, () -> CurvedCells.raise(straight, job.named, order, progress));
    if (!job.cracks.isEmpty()) {
      result = result.withMesh(Cracks.split(result.mesh(), job.cracks));
      Verified.require(result, Verifier.faults(result.mesh()));
    }
    for (Map.Entry<String, Double> stage : seconds.entrySet()) {
      result = result.withSeconds(stage.getKey(), stage.getValue());
    }
    return result;
  }

  private static MeshResult finished(MeshResult result, Preparation job) {
    Verified.require(result, job.request);
    QuadMesh mesh = result.mesh();
    if (job.hasNames()) {
      mesh = Binding.of(mesh, job.named).named();
      mesh =
          mesh.withGroups(
              mesh.faceGroups(),
              mesh.edgeGroups().stream().filter(group -> !Tags.isTag(group.name())).toList());
    }
    if (!job.pairs.isEmpty()) {
      mesh = PeriodicNodes.paired(mesh, job.pairs);
      Verified.require(result, Verifier.faults(mesh));
    }
    return result.withMesh(mesh).withDomain(job.named);
  }

  private <T> T timed(String stage, double done, Supplier<T> work) {
    progress.checkCancelled();
    progress.report(stage, done);
    long start = System.nanoTime();
    T outcome = work.get();
    seconds.put(stage, (System.nanoTime() - start) * 1e-9);
    return outcome;
  }
}
