package org.quadrille.quadmesh.internal;

import java.util.List;
import org.quadrille.mesh.Figure;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.Mesher;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.internal.Draft;
import org.quadrille.mesh.internal.layout.Layout;
import org.quadrille.progress.Progress;

/**
 * A mesher that cuts the domain into patches. Where cells stay folded it refines and tries again.
 */
abstract class LayoutMesher implements Mesher {
  private static final int ATTEMPTS = 4;

  /** A method asked for by name keeps its own singular vertices where it can. */
  private static final double PRICE = 20;

  private final String id;

  LayoutMesher(String id) {
    this.id = id;
  }

  /** Adds this method's cuts, and returns pictures of how it found them. */
  abstract List<Figure> cut(Layout layout, Progress progress);

  @Override
  public MeshResult mesh(MeshRequest request, Progress progress) {
    Job job = new Job(request);
    for (int attempt = 1; ; attempt++) {
      try {
        progress.report("cutting into patches", 0.1);
        Layout layout = new Layout(job.outline());
        List<Figure> figures = cut(layout, progress);
        progress.report("filling patches", 0.3);
        Draft draft = Stages.draft(job, layout, PRICE, progress);
        progress.report("smoothing", 0.6);
        MeshResult result =
            new MeshResult(Stages.finish(job, draft, progress), id).withFigure(layout.figure());
        for (Figure figure : figures) {
          result = result.withFigure(figure);
        }
        return result;
      } catch (Stuck stuck) {
        if (attempt == ATTEMPTS || stuck.places().isEmpty()) {
          throw new MeshingException(
              "the " + id + " method found no valid mesh: " + stuck.getMessage());
        }
        job = job.refinedAt(stuck.places());
      }
    }
  }
}
