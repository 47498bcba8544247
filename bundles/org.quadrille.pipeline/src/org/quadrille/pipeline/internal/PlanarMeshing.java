package org.quadrille.pipeline.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.InputException;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.Mesher;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Settings;
import org.quadrille.mesh.Verifier;
import org.quadrille.mesh.internal.Binding;
import org.quadrille.pipeline.internal.plan.Tags;
import org.quadrille.progress.Progress;

/** Takes a planar domain through every stage, and times each. */
public final class PlanarMeshing {
  private static final int MOST_RETRIES = 2;
  private static final double RETRIED_SHORTFALL = 1.25;
  private static final double REPORTED_SHORTFALL = 1.5;

  private final Domain domain;
  private final Settings settings;
  private final Mesher mesher;
  private final Progress progress;
  private final Map<String, Double> seconds = new LinkedHashMap<>();

  /** A verified mesh of straight cells, and how it meets the user's sizes. */
  private record Attempt(Preparation job, MeshResult result, List<Shortfall> shortfalls) {
    double worst() {
      return shortfalls.stream().mapToDouble(Shortfall::ratio).max().orElse(1);
    }
  }

  private PlanarMeshing(Domain domain, Settings settings, Mesher mesher, Progress progress) {
    this.domain = domain;
    this.settings = settings;
    this.mesher = mesher;
    this.progress = progress;
  }

  /** The verified, named mesh. */
  public static MeshResult run(Domain domain, Settings settings, Mesher mesher, Progress progress) {
    return new PlanarMeshing(domain, settings, mesher, progress).run();
  }

  private MeshResult run() {
    int order = CurvedCells.order(settings);
    Attempt best = bestAttempt();
    MeshResult result = best.result();
    if (order > 1) {
      result =
          timed(
              "curving",
              0.93,
              () -> CurvedCells.raise(best.result(), best.job().named, order, progress));
    }
    if (!best.job().cracks.isEmpty()) {
      result = result.withMesh(Cracks.split(result.mesh(), best.job().cracks));
      Verified.require(result, Verifier.faults(result.mesh()));
    }
    for (Shortfall shortfall : best.shortfalls()) {
      result =
          shortfall.ratio() > REPORTED_SHORTFALL ? result.withWarning(shortfall.warning()) : result;
    }
    for (Map.Entry<String, Double> stage : seconds.entrySet()) {
      result = result.withSeconds(stage.getKey(), stage.getValue());
    }
    return result;
  }

  private Attempt bestAttempt() {
    Settings asked = settings;
    Attempt last = attempt(asked);
    Attempt best = last;
    for (int retry = 0; retry < MOST_RETRIES && last.worst() > RETRIED_SHORTFALL; retry++) {
      for (Shortfall shortfall : last.shortfalls()) {
        asked = shortfall.ratio() > RETRIED_SHORTFALL ? shortfall.insisting(asked) : asked;
      }
      try {
        last = attempt(asked);
      } catch (MeshingException | InputException e) {
        // The user did not ask for these sizes, so their failure is not the user's concern.
        return best;
      }
      best = last.worst() < 0.95 * best.worst() ? last : best;
    }
    return best;
  }

  private Attempt attempt(Settings asked) {
    Preparation job = timed("sizing", 0, () -> new Preparation(domain, asked));
    MeshResult meshed =
        timed("meshing", 0.02, () -> job.around(mesher).mesh(job.request, progress));
    MeshResult result = timed("verifying", 0.9, () -> finished(meshed, job));
    return new Attempt(job, result, Shortfall.all(result.mesh(), job.named, settings));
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
    seconds.merge(stage, (System.nanoTime() - start) * 1e-9, Double::sum);
    return outcome;
  }
}
