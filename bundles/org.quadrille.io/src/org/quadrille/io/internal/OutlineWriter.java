package org.quadrille.io.internal;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Model;
import org.quadrille.io.GeometryExporter;
import org.quadrille.io.Target;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Settings;
import org.quadrille.optimization.internal.Ints;

/** A writer of a planar domain that may have to approximate some curves. */
public abstract class OutlineWriter implements GeometryExporter {
  /** Writes the domain. */
  protected abstract void write(
      Domain domain, Approximation approximation, TextOutput out, Target target);

  @Override
  public List<Parameter> parameters() {
    return List.of(Approximation.TOLERANCE);
  }

  @Override
  public void write(Model model, Target target, Settings settings) throws IOException {
    Approximation approximation = new Approximation(model.domain(), target, settings);
    try (TextOutput out = new TextOutput(target.open())) {
      write(model.domain(), approximation, out, target);
    }
  }

  /** For each name, the indices of the items that have it. */
  protected static <T> List<QuadMesh.Group> groups(List<T> items, Function<T, List<String>> names) {
    Map<String, Ints> members = new LinkedHashMap<>();
    for (int i = 0; i < items.size(); i++) {
      for (String name : names.apply(items.get(i))) {
        members.computeIfAbsent(name, key -> new Ints()).add(i);
      }
    }
    return members.entrySet().stream()
        .map(e -> new QuadMesh.Group(e.getKey(), e.getValue().toArray()))
        .toList();
  }
}
