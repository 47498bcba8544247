package org.quadrille.pipeline;

import java.util.List;
import org.quadrille.geometry.Model;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.Mesher;
import org.quadrille.mesh.Meshers;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.Settings;
import org.quadrille.pipeline.internal.Options;
import org.quadrille.pipeline.internal.PlanarMeshing;
import org.quadrille.pipeline.internal.Verified;
import org.quadrille.pipeline.internal.surface.Surfaces;
import org.quadrille.progress.Progress;

/** Meshes a model as the command line and the workbench do. */
public final class Pipeline {
  private Pipeline() {}

  /** The options that hold for every mesher. The chosen mesher may declare more. */
  public static List<Parameter> parameters() {
    return Options.all();
  }

  /**
   * Meshes the model with the chosen method. The mesh is verified and has the model's names.
   *
   * @throws org.quadrille.geometry.InputException if a setting is bad or does not fit the model
   * @throws org.quadrille.mesh.MeshingException if no valid mesh comes of it
   * @throws java.util.concurrent.CancellationException if the progress handle cancels
   */
  public static MeshResult run(Model model, Settings settings, Progress progress) {
    Parameter method = Options.method();
    Mesher mesher =
        Meshers.get(settings.has(method) ? settings.text(method) : method.defaultValue());
    return model.isPlanar()
        ? PlanarMeshing.run(model.domain(), settings, mesher, progress)
        : Surfaces.mesh(model, settings, new Verified(mesher)::mesh, progress);
  }
}
