package org.quadrille.io.internal.gismo;

import java.io.IOException;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Model;
import org.quadrille.io.GeometryExporter;
import org.quadrille.io.Target;
import org.quadrille.mapping.internal.curved.MultiPatch;
import org.quadrille.mesh.Settings;

/** Writes geometry as G+Smo XML: its patches if it has any, and otherwise a PlanarDomain a face. */
public final class GismoWriter implements GeometryExporter {
  @Override
  public void write(Model model, Target target, Settings settings) throws IOException {
    if (!model.patches().isEmpty()) {
      GismoText.write(target, text -> text.multiPatch(MultiPatch.of(model.patches())));
      return;
    }
    Domain domain = model.domain();
    if (domain.edges().stream().anyMatch(edge -> !edge.names().isEmpty())
        || domain.faces().stream()
            .anyMatch(
                face ->
                    face.names().size()
                            + face.embeddedEdges().size()
                            + face.embeddedVertices().size()
                        > 0)) {
      target.warn("a G+Smo PlanarDomain keeps no names, and no embedded curves or points");
    }
    GismoText.write(
        target,
        text -> {
          for (int id = 0; id < domain.faces().size(); id++) {
            text.planarDomain(
                id,
                domain.faces().get(id).loops().stream()
                    .map(loop -> loop.stream().map(domain::curve).toList())
                    .toList());
          }
        });
  }
}
