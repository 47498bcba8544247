package org.quadrille.quadmesh.internal;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.quadrille.mesh.Figure;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.Mesher;
import org.quadrille.mesh.Meshers;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Settings;
import org.quadrille.mesh.internal.Draft;
import org.quadrille.mesh.internal.layout.Layout;
import org.quadrille.progress.Progress;

/**
 * One way to mesh a job, for the automatic choice.
 *
 * @param variant how it differs from other candidates of the same method; may be empty
 */
record Candidate(String method, String variant, Function<Progress, Product> maker) {
  /** A coarse draft without folds, and the way from its finished mesh to a result. */
  record Product(Draft draft, Function<QuadMesh, MeshResult> describe) {}

  /** A candidate that cuts a layout, with the given price on singular pairs that counts add. */
  static Candidate ofLayout(
      String method,
      String variant,
      Job job,
      double price,
      BiFunction<Layout, Progress, List<Figure>> cutter) {
    return new Candidate(
        method,
        variant,
        progress -> {
          Layout layout = new Layout(job.outline());
          List<Figure> figures = cutter.apply(layout, progress);
          Draft draft = Stages.draft(job, layout, price, progress);
          return new Product(
              draft,
              mesh -> {
                MeshResult result = new MeshResult(mesh, method).withFigure(layout.figure());
                for (Figure figure : figures) {
                  result = result.withFigure(figure);
                }
                return result;
              });
        });
  }

  /** A candidate that calls a registered mesher at the job's coarse size. */
  static Candidate ofMesher(String method, String variant, Job job, Settings settings) {
    return new Candidate(
        method,
        variant,
        progress -> {
          Mesher mesher =
              Meshers.find(method).orElseThrow(() -> new MeshingException("it is not installed"));
          MeshResult result =
              mesher.mesh(
                  job.request().withSize(job.outline().size()).withSettings(settings), progress);
          Draft draft = Draft.of(result.mesh(), job.tracks(), job.request());
          return new Product(
              Stages.settle(draft, job.outline().size(), progress), result::withMesh);
        });
  }
}
