package org.quadrille.pipeline;

import java.util.List;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Model;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.Meshers;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.Settings;
import org.quadrille.mesh.SizeField;
import org.quadrille.pipeline.internal.Options;
import org.quadrille.progress.Progress;

/** Meshes a model as the command line and the workbench do. */
public final class Pipeline {
  private Pipeline() {}

  /** The options that hold for every mesher. The chosen mesher may declare more. */
  public static List<Parameter> parameters() {
    return Options.all();
  }

  /** Meshes the model with the chosen method. */
  public static MeshResult run(Model model, Settings settings, Progress progress) {
    Domain domain = model.domain();
    double size =
        settings.has(Options.SIZE)
            ? settings.number(Options.SIZE)
            : Math.sqrt(domain.area() / settings.integer(Options.CELLS));
    return Meshers.get(settings.text(Options.method()))
        .mesh(new MeshRequest(domain, SizeField.uniform(size), settings), progress);
  }
}
