package org.quadrille.model.internal;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quadrille.geometry.Model;
import org.quadrille.io.GeometryExporter;
import org.quadrille.io.Target;
import org.quadrille.mesh.Meshers;
import org.quadrille.mesh.Settings;
import org.quadrille.pipeline.Pipeline;
import org.quadrille.pipeline.internal.Options;

/**
 * The exporter of geometry as a {@code .quadrille} file, with the settings that are for meshing.
 */
public final class DocumentWriter implements GeometryExporter {
  @Override
  public void write(Model model, Target target, Settings settings) throws IOException {
    Documents.checkReplaceable(target.path());
    Set<String> keys = new HashSet<>();
    Pipeline.parameters().forEach(parameter -> keys.add(parameter.key()));
    settings.values().getOrDefault(Options.METHOD, List.of()).stream()
        .flatMap(id -> Meshers.find(id).stream())
        .forEach(mesher -> mesher.parameters().forEach(parameter -> keys.add(parameter.key())));
    Map<String, List<String>> kept = new HashMap<>(settings.values());
    kept.keySet().retainAll(keys);
    target.open().write(Documents.bytes(Tracing.of(model, new Settings(kept))));
  }
}
