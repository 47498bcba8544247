package org.quadrille.model.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Model;
import org.quadrille.geometry.NurbsSurface;
import org.quadrille.geometry.Vec2;
import org.quadrille.io.Imported;
import org.quadrille.io.internal.Decimals;
import org.quadrille.mesh.Settings;
import org.quadrille.model.sketch.Cut;
import org.quadrille.model.sketch.Document;
import org.quadrille.model.sketch.Element;
import org.quadrille.model.sketch.Setting;
import org.quadrille.model.sketch.Sketch;
import org.quadrille.model.sketch.Surface;
import org.quadrille.model.sketch.Vertex;
import org.quadrille.pipeline.internal.Options;

/**
 * Turns a document into what the pipeline meshes. The workbench and the command line both come this
 * way, which is why they make the same mesh.
 */
public final class Assembly {
  private final Map<String, List<String>> values = new HashMap<>();
  private final List<Model.Part> parts = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  private Assembly() {}

  /** Throws {@link InputException} if a sketch is empty, open or crosses itself. */
  public static Imported of(Document document) {
    Assembly assembly = new Assembly();
    document.getSettings().forEach(setting -> assembly.add(setting.getKey(), setting.getValue()));
    document.getSketches().forEach(assembly::add);
    List<NurbsSurface> patches = document.getPatches().stream().map(Surfaces::exact).toList();
    return Imported.of(new Model(assembly.parts, patches))
        .withSettings(new Settings(assembly.values))
        .withWarnings(assembly.warnings);
  }

  private void add(Sketch sketch) {
    Areas areas = Areas.of(sketch);
    Domain domain =
        areas
            .domain()
            .orElseThrow(
                () -> areas.fault().orElse(new InputException("the sketch has no outline")));
    Surface surface = sketch.getSurface();
    parts.add(new Model.Part(domain, surface == null ? null : Surfaces.exact(surface)));
    warnings.addAll(areas.warnings());
    Arrangement arrangement = areas.arrangement().orElseThrow();
    for (int edge : arrangement.keptEdges(areas.all())) {
      Curve curve = arrangement.domain().edges().get(edge).curve();
      arrangement.sourcesOf(edge).forEach(source -> addLocal(source, "edge@", curve.point(0.5)));
    }
    sketch.getRegions().stream()
        .filter(region -> !region.isHole())
        .forEach(region -> addLocal(region, "@", Shapes.at(region)));
    for (Vertex vertex : sketch.getVertices()) {
      addLocal(vertex, "", Shapes.at(vertex));
      if (vertex.isPinned()) {
        add(Options.PIN.key(), text(Shapes.at(vertex)));
      }
    }
    for (Cut cut : sketch.getCuts()) {
      add(Options.CUT.key(), text(Shapes.at(cut.getStart())) + "," + text(Shapes.at(cut.getEnd())));
    }
  }

  /** Puts the element's place in front of each of its own settings. */
  private void addLocal(Element element, String selector, Vec2 place) {
    for (Setting setting : element.getSettings()) {
      add(
          setting.getKey(),
          selector + text(place) + (setting.getValue().isEmpty() ? "" : "=" + setting.getValue()));
    }
  }

  private void add(String key, String value) {
    values.computeIfAbsent(key, absent -> new ArrayList<>()).add(value);
  }

  private static String text(Vec2 point) {
    return Decimals.of(point.x()) + "," + Decimals.of(point.y());
  }
}
