package org.quadrille.workbench.internal.session;

import java.util.Locale;
import org.quadrille.io.Imported;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Quality;
import org.quadrille.mesh.Settings;
import org.quadrille.model.internal.Assembly;
import org.quadrille.model.sketch.Document;
import org.quadrille.pipeline.Pipeline;
import org.quadrille.progress.Progress;
import org.quadrille.visualization.Scene;
import org.quadrille.workbench.internal.Numbers;

/**
 * A mesh, with what the views show of it already worked out.
 *
 * @param settings those it was made with, which exporters read too
 */
public record Meshed(Scene scene, Quality quality, int blocks, Settings settings) {
  /** Meshes a document exactly as the command line does. */
  static Meshed of(Document document, Progress progress) {
    Imported input = Assembly.of(document);
    return of(Pipeline.run(input.model(), input.settings(), progress), input.settings(), progress);
  }

  static Meshed of(MeshResult result, Settings settings, Progress progress) {
    Scene scene = new Scene(result);
    progress.checkCancelled();
    scene.quality();
    Quality quality = Quality.of(result.mesh());
    progress.checkCancelled();
    return new Meshed(scene, quality, scene.blocks().count(), settings);
  }

  public QuadMesh mesh() {
    return scene.mesh();
  }

  public MeshResult result() {
    return scene.result();
  }

  /** One line for the editor's status. */
  public String summary() {
    return Numbers.count(mesh().cellCount(), "cell", "cells")
        + ", "
        + Numbers.count(blocks, "block", "blocks")
        + ", "
        + Numbers.count(quality.singular(), "singular vertex", "singular vertices")
        + String.format(Locale.ROOT, ", worst cell %.2f", quality.minScaledJacobian());
  }
}
