package org.quadrille.model.internal;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.quadrille.geometry.Model;
import org.quadrille.io.Formats;
import org.quadrille.io.GeometryExporter;
import org.quadrille.io.Target;
import org.quadrille.mesh.Settings;

/**
 * The exporter of geometry as a {@code .quadrille} file, with every setting but those for reading.
 */
public final class DocumentWriter implements GeometryExporter {
  @Override
  public void write(Model model, Target target, Settings settings) throws IOException {
    Documents.checkReplaceable(target.path());
    Map<String, List<String>> kept = new HashMap<>(settings.values());
    Formats.importers()
        .forEach(format -> format.parameters().forEach(parameter -> kept.remove(parameter.key())));
    target.open().write(Documents.bytes(Tracing.of(model, new Settings(kept))));
  }
}
