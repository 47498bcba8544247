package org.quadrille.model.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Face;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Model;
import org.quadrille.geometry.NurbsSurface;
import org.quadrille.geometry.Tolerances;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.BrokenOutline;
import org.quadrille.mesh.Settings;
import org.quadrille.model.sketch.Document;
import org.quadrille.model.sketch.Edge;
import org.quadrille.model.sketch.Named;
import org.quadrille.model.sketch.Region;
import org.quadrille.model.sketch.Sketch;
import org.quadrille.model.sketch.SketchFactory;

/** Turns imported geometry into a document that can be edited. */
public final class Tracing {
  private Tracing() {}

  public static Document of(Model model, Settings settings) {
    Document document = Documents.empty();
    document.getSketches().clear();
    for (Model.Part part : model.parts()) {
      Sketch sketch = sketch(part.domain());
      NurbsSurface surface = part.surface();
      sketch.setSurface(surface == null ? null : Surfaces.stored(surface));
      document.getSketches().add(sketch);
    }
    model.patches().forEach(patch -> document.getPatches().add(Surfaces.stored(patch)));
    settings.values().forEach((key, values) -> Stored.set(document.getSettings(), key, values));
    Documents.identify(document);
    return document;
  }

  /** The loose curves of a file whose outline was refused, if that is why reading failed. */
  public static Optional<Document> salvage(InputException failure) {
    return BrokenOutline.behind(failure)
        .map(
            broken -> {
              Document document = Documents.empty();
              Pen pen = new Pen(document.getSketches().get(0));
              Welder welder = new Welder(broken.curves());
              for (int i = 0; i < broken.curves().size(); i++) {
                Curve curve = broken.curves().get(i);
                name(
                    pen.draw(curve, welder.weld(curve.start()), welder.weld(curve.end())),
                    broken.names().get(i));
              }
              Documents.identify(document);
              return document;
            });
  }

  /** Gives ends that only rounding has parted the same coordinates, so that they move as one. */
  private static final class Welder {
    private final NavigableMap<Double, List<Vec2>> byX = new TreeMap<>();
    private final double near;

    Welder(List<Curve> curves) {
      near =
          Tolerances.of(curves.stream().map(Curve::bounds).reduce(Box.EMPTY, Box::union))
              .coincident();
    }

    Vec2 weld(Vec2 end) {
      Optional<Vec2> known =
          byX.subMap(end.x() - near, true, end.x() + near, true).values().stream()
              .flatMap(List::stream)
              .filter(other -> other.distance(end) <= near)
              .findFirst();
      if (known.isEmpty()) {
        byX.computeIfAbsent(end.x(), absent -> new ArrayList<>()).add(end);
      }
      return known.orElse(end);
    }
  }

  private static Sketch sketch(Domain domain) {
    Sketch sketch = SketchFactory.eINSTANCE.createSketch();
    Pen pen = new Pen(sketch);
    Set<Integer> embedded = new HashSet<>();
    for (Face face : domain.faces()) {
      embedded.addAll(face.embeddedEdges());
      face.embeddedVertices().forEach(vertex -> pen.vertex(domain.vertices().get(vertex)));
    }
    for (int i = 0; i < domain.edges().size(); i++) {
      var edge = domain.edges().get(i);
      Edge drawn =
          pen.draw(
              edge.curve(), domain.vertices().get(edge.from()), domain.vertices().get(edge.to()));
      drawn.setEmbedded(embedded.contains(i));
      name(drawn, edge.names());
    }
    markAreas(sketch, domain);
    return sketch;
  }

  /**
   * Adds a region wherever a face has names, or nesting alone would tell face from hole wrongly.
   */
  private static void markAreas(Sketch sketch, Domain domain) {
    List<Enclosure> faces =
        domain.faces().stream().map(face -> new Enclosure(domain, face)).toList();
    List<Area> outerFirst =
        Areas.of(sketch).all().stream()
            .sorted(Comparator.comparingDouble(area -> -area.bounds().diagonal()))
            .toList();
    for (Area area : outerFirst) {
      OptionalInt face =
          IntStream.range(0, faces.size())
              .filter(i -> faces.get(i).contains(area.inside()))
              .findFirst();
      List<String> names = face.isEmpty() ? List.of() : domain.faces().get(face.getAsInt()).names();
      if (face.isEmpty() != area.isHole() || !names.isEmpty()) {
        Region region = area.mark(sketch);
        region.setHole(face.isEmpty());
        name(region, names);
      }
    }
  }

  private static void name(Named element, List<String> names) {
    names.forEach(name -> element.getNames().add(Documents.storable(name)));
  }
}
