package org.quadrille.quadmesh.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.progress.Progress;
import org.quadrille.quadmesh.internal.field.CrossField;
import org.quadrille.quadmesh.internal.field.DualGraph;
import org.quadrille.quadmesh.internal.field.Pruning;
import org.quadrille.quadmesh.internal.field.Sites;
import org.quadrille.quadmesh.internal.field.Tracer;

/**
 * The cross fields of one job. They share a triangulation, and those of one grading a first field.
 */
final class FieldPlans {
  private final Job job;
  private final Map<Double, CrossField> smoothest = new HashMap<>();
  private @Nullable Sites sites;

  /**
   * How to make a field and fill its layout.
   *
   * @param grading from 0 to 1, how closely singular points follow the size field
   * @param widest the widest cell angle, in degrees, that a corner of the outline may have
   * @param pointPrice the energy worth paying to remove a singular point
   * @param pairPrice the strain worth bearing to avoid adding a singular pair
   */
  record Plan(String name, double grading, double widest, double pointPrice, double pairPrice) {}

  FieldPlans(Job job) {
    this.job = job;
  }

  /** The balance runs from 0, for structure, to 1, for cell quality. */
  Candidate candidate(Plan plan, double balance) {
    double factor = Math.pow(4, 1 - 2 * balance);
    return Candidate.ofLayout(
        "field",
        plan.name(),
        job,
        plan.pairPrice() * factor,
        (layout, progress) -> {
          CrossField field = smoothest(plan.grading(), progress).copy();
          new Pruning(field, Math.toRadians(plan.widest()), progress)
              .prune(plan.pointPrice() * factor);
          Tracer.trace(field, layout, progress);
          return List.of(sites(progress).figure());
        });
  }

  private synchronized Sites sites(Progress progress) {
    Sites known = sites;
    if (known == null) {
      known = new Sites(job.outline(), job.request().size(), progress);
      sites = known;
    }
    return known;
  }

  private synchronized CrossField smoothest(double grading, Progress progress) {
    return smoothest.computeIfAbsent(
        grading, key -> CrossField.smoothest(new DualGraph(sites(progress), key), progress));
  }
}
