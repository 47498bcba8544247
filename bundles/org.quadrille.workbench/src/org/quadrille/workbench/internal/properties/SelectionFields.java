package org.quadrille.workbench.internal.properties;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.quadrille.geometry.InputException;
import org.quadrille.mesh.Parameter;
import org.quadrille.model.internal.Area;
import org.quadrille.model.internal.Clips;
import org.quadrille.model.internal.Names;
import org.quadrille.model.internal.Stored;
import org.quadrille.model.sketch.Edge;
import org.quadrille.model.sketch.Element;
import org.quadrille.model.sketch.Named;
import org.quadrille.model.sketch.Region;
import org.quadrille.model.sketch.Setting;
import org.quadrille.model.sketch.Vertex;
import org.quadrille.pipeline.internal.Options;
import org.quadrille.workbench.internal.Numbers;
import org.quadrille.workbench.internal.canvas.SketchViewer;
import org.quadrille.workbench.internal.session.Session;

/** The rows for what is selected. Where several elements are, a change applies to them all. */
final class SelectionFields {
  private static final String NO_PARTNER = "(none)";

  private final Session session;
  private final List<Field> fields = new ArrayList<>();

  private SelectionFields(Session session) {
    this.session = session;
  }

  static List<Field> of(SketchViewer viewer) {
    SelectionFields rows = new SelectionFields(viewer.session());
    List<Object> all = viewer.selected(Object.class);
    List<Edge> edges = Clips.only(Edge.class, all);
    List<Area> areas = Clips.only(Area.class, all);
    List<Vertex> vertices = Clips.only(Vertex.class, all);
    if (!edges.isEmpty()) {
      rows.addNames(edges.stream().<List<String>>map(Edge::getNames).toList(), () -> edges);
    }
    if (all.size() == 1) {
      rows.fields.addAll(GeometryFields.of(all.get(0)));
    }
    if (!edges.isEmpty()) {
      rows.addEdgeSizes(edges);
      rows.addEdgeRoles(edges);
    } else if (!areas.isEmpty()) {
      rows.addAreas(areas);
    } else if (!vertices.isEmpty()) {
      rows.addVertices(vertices);
    }
    return rows.fields;
  }

  private void addNames(List<List<String>> names, Supplier<List<? extends Named>> elements) {
    boolean same = names.stream().allMatch(names.get(0)::equals);
    fields.add(
        Field.text(
            "Name",
            "The group in the exported mesh. Put ; between several names.",
            same ? "" : "differs",
            () -> same ? String.join("; ", names.get(0)) : "",
            text ->
                Names.give(
                    session.document(),
                    elements.get(),
                    Stream.of(text.split(";"))
                        .map(String::strip)
                        .filter(name -> !name.isEmpty())
                        .toList())));
  }

  private void addEdgeSizes(List<Edge> edges) {
    LocalOption cells = new LocalOption(Options.EDGE_CELLS, edges, "", "");
    LocalOption layers = new LocalOption(Options.BOUNDARY_LAYER, edges, "", "1.2", "5");
    fields.addAll(
        List.of(
            Field.heading("Cells"),
            new LocalOption(Options.EDGE_SIZE, edges, "")
                .number(0, "Cell size", "The length of cells along the edge."),
            cells.count(0, "Cell count", "Exactly this many cells along each selected edge."),
            cells.number(
                1,
                "Ratio",
                "With a cell count, each cell is this many times as long as the one before."),
            Field.heading("Boundary layers"),
            layers.number(
                0,
                "First height",
                "The thickness of the layer at the wall. Clear it for no layers."),
            layers.number(1, "Growth", "Each layer is this many times as thick as the one before."),
            layers.count(2, "Layers", "The number of layers.")));
  }

  private void addEdgeRoles(List<Edge> edges) {
    String crack = Options.CRACK.key();
    fields.add(Field.heading("Role"));
    fields.add(
        Field.flag(
            "Embedded in a face",
            "Cells follow the edge, but it bounds nothing and its ends may be free.",
            () -> edges.stream().allMatch(Edge::isEmbedded),
            on -> edges.forEach(edge -> edge.setEmbedded(on))));
    fields.add(
        Field.flag(
            "Crack",
            "The two sides get nodes of their own.",
            () -> edges.stream().noneMatch(edge -> Stored.get(edge.getSettings(), crack).isEmpty()),
            on -> {
              for (Edge edge : edges) {
                Stored.set(edge.getSettings(), crack, on ? List.of("") : List.of());
                edge.setEmbedded(
                    edge.isEmbedded()
                        || on
                            && session.areas().all().stream()
                                .noneMatch(area -> area.edges().contains(edge)));
              }
            }));
    addPartner(edges.get(0).getNames());
  }

  /** Periodic pairs are of groups, so they are kept by name in the document's settings. */
  private void addPartner(List<String> names) {
    List<Setting> stored = session.document().getSettings();
    String key = Options.PERIODIC.key();
    List<String> choices = new ArrayList<>(List.of(NO_PARTNER));
    Names.of(session.document(), Edge.class).stream()
        .filter(name -> !names.contains(name))
        .forEach(choices::add);
    Function<String, List<String>> pairs =
        other ->
            names.stream().flatMap(own -> Stream.of(other + "=" + own, own + "=" + other)).toList();
    fields.add(
        new Field(
            "Periodic with",
            "The named edges whose nodes these must match. Name both sides first.",
            Parameter.Kind.CHOICE,
            choices,
            "",
            () ->
                choices.stream()
                    .filter(
                        other -> !Collections.disjoint(Stored.get(stored, key), pairs.apply(other)))
                    .findFirst()
                    .orElse(NO_PARTNER),
            partner -> {
              List<String> rules = new ArrayList<>(Stored.get(stored, key));
              choices.forEach(other -> rules.removeAll(pairs.apply(other)));
              if (!partner.equals(NO_PARTNER)) {
                rules.add(
                    pairs.apply(partner).stream()
                        .findFirst()
                        .orElseThrow(() -> new InputException("give this edge a name first")));
              }
              Stored.set(stored, key, rules);
            }));
  }

  private void addAreas(List<Area> areas) {
    Supplier<List<Region>> regions =
        () -> areas.stream().map(area -> area.mark(session.sketch())).toList();
    addNames(areas.stream().map(Area::names).toList(), regions::get);
    fields.add(
        Field.flag(
            "Hole",
            "A hole is left without cells.",
            () -> areas.stream().allMatch(Area::isHole),
            on -> regions.get().forEach(region -> region.setHole(on))));
    fields.add(
        Field.fact("Area", () -> Numbers.rounded(areas.stream().mapToDouble(Area::size).sum(), 8)));
    fields.add(
        new LocalOption(
                Options.FACE_SIZE,
                areas.stream().<Optional<? extends Element>>map(Area::region).toList(),
                regions::get,
                "")
            .number(0, "Cell size", "The length of cells in the face."));
  }

  private void addVertices(List<Vertex> vertices) {
    LocalOption size = new LocalOption(Options.POINT_SIZE, vertices, "", "");
    fields.addAll(
        List.of(
            Field.flag(
                "Pinned corner",
                "Blocks must have a corner here.",
                () -> vertices.stream().allMatch(Vertex::isPinned),
                on -> vertices.forEach(vertex -> vertex.setPinned(on))),
            Field.heading("Cells"),
            size.number(0, "Cell size", "The length of cells at the point."),
            size.number(1, "Within", "The size holds up to this distance from the point.")));
  }
}
