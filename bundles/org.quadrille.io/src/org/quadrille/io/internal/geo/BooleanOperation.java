package org.quadrille.io.internal.geo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.DomainBuilder;
import org.quadrille.geometry.DomainBuilder.FillRule;
import org.quadrille.geometry.DomainBuilder.OpenCurves;
import org.quadrille.geometry.Edge;
import org.quadrille.geometry.EdgeUse;
import org.quadrille.geometry.Face;
import org.quadrille.geometry.InputException;

/**
 * One of OpenCASCADE's boolean operations on surfaces. Where no curve is cut, the result is
 * numbered as Gmsh numbers it. Otherwise Gmsh's numbers follow no published rule.
 */
final class BooleanOperation {
  private final GeoModel model;
  private final String keyword;
  private final List<Entity> surfaces;
  private final List<Entity> others;
  private final int objects;
  private final List<Entity> sources = new ArrayList<>();
  private final Map<Integer, Entity> curves = new HashMap<>();
  private final Map<Integer, Entity> points = new HashMap<>();
  private final Domain domain;

  BooleanOperation(GeoModel model, String keyword, List<Entity> object, List<Entity> tool) {
    this.model = model;
    this.keyword = keyword;
    List<Entity> all = Stream.concat(object.stream(), tool.stream()).toList();
    surfaces = all.stream().filter(entity -> entity.dimension == 2).toList();
    others = all.stream().filter(entity -> entity.dimension < 2).toList();
    objects = (int) object.stream().filter(entity -> entity.dimension == 2).count();
    if (surfaces.isEmpty() || !others.isEmpty() && !keyword.equals("BooleanFragments")) {
      throw new InputException(keyword + " is read for surfaces only");
    }
    domain = compute();
  }

  /** Puts the result in the model in place of the doomed operands, under a tag unless that is 0. */
  List<Entity> run(List<Entity> doomed, int tag) {
    if (tag > 0 && domain.faces().size() > 1) {
      throw new InputException(
          keyword + " gives " + domain.faces().size() + " surfaces, which cannot share one tag");
    }
    boolean uncut =
        IntStream.range(0, domain.edges().size()).allMatch(edge -> whole(edge).isPresent());
    List<Entity> tools = surfaces.subList(objects, surfaces.size());
    boolean toolsStay = uncut && tag == 0 && keyword.equals("BooleanDifference");
    model.delete(
        toolsStay ? doomed.stream().filter(e -> !tools.contains(e)).toList() : doomed, true);
    List<Entity> result = domain.faces().stream().map(this::surface).toList();
    model.delete(toolsStay ? doomed.stream().filter(tools::contains).toList() : List.of(), false);
    number(result, tag);
    model.delete(toolsStay ? doomed : List.of(), true);
    if (!uncut) {
      model.renumbered.addAll(curves.values());
    }
    return result;
  }

  private Domain compute() {
    DomainBuilder builder = regions();
    others.stream()
        .filter(e -> e.dimension == 1)
        .forEach(curve -> builder.embedded(curve.curve(), source(curve)));
    Domain first = builder.build();
    if (others.isEmpty()) {
      return first;
    }
    // The parts of the curves that lie inside may now split the surfaces.
    DomainBuilder again = regions().openCurves(OpenCurves.EMBED);
    first.faces().stream()
        .flatMap(face -> face.embeddedEdges().stream())
        .map(first.edges()::get)
        .forEach(edge -> again.outline(edge.curve(), edge.names()));
    others.stream().filter(e -> e.dimension == 0).forEach(point -> again.point(point.position));
    return again.build();
  }

  private DomainBuilder regions() {
    DomainBuilder builder = new DomainBuilder().gap(0).combine(this::keep);
    for (Entity surface : surfaces) {
      builder.region(
          surface.parts.stream().map(Entity::curve).toList(),
          surface.parts.stream().map(this::source).toList(),
          FillRule.SIMPLE,
          List.of());
    }
    return builder;
  }

  /** The name by which a curve is traced through the builder. */
  private List<String> source(Entity curve) {
    sources.add(curve);
    return List.of(Integer.toString(sources.size() - 1));
  }

  /** The operands that a kept place comes from. */
  private Optional<List<String>> keep(List<Integer> covering) {
    boolean inObject = covering.get(0) < objects;
    boolean inTool = covering.get(covering.size() - 1) >= objects;
    List<String> names = covering.stream().map(String::valueOf).toList();
    return switch (keyword) {
      case "BooleanUnion" -> Optional.of(List.of("0"));
      case "BooleanDifference" -> Optional.of(names).filter(n -> inObject && !inTool);
      case "BooleanIntersection" -> Optional.of(names).filter(n -> inObject && inTool);
      default -> Optional.of(names);
    };
  }

  /** The operand's curve that an edge is, if it is all of one. */
  private Optional<Entity> whole(int index) {
    Edge edge = domain.edges().get(index);
    return edge.names().stream()
        .map(name -> sources.get(Integer.parseInt(name)))
        .filter(
            source ->
                Math.abs(source.curve().length() - edge.curve().length())
                    < 1e-7 * edge.curve().length())
        .findFirst();
  }

  private Entity surface(Face face) {
    Entity surface = new Entity(2);
    List<Entity> parts = new ArrayList<>();
    boolean rebuilt = face.loops().size() > 1 || keyword.equals("BooleanDifference");
    for (List<EdgeUse> loop : face.loops()) {
      int n = loop.size();
      // OpenCASCADE lists a rebuilt outer loop outwards from its first curve, both ways in turn.
      for (int i = 0; i < n; i++) {
        int place =
            parts.isEmpty() ? (rebuilt ? (i % 2 == 0 ? i / 2 : n - 1 - i / 2) : i) : (n - i) % n;
        curve(loop.get(place).edge());
      }
      for (EdgeUse use : loop) {
        surface.backwards.set(parts.size(), !use.forward());
        parts.add(curve(use.edge()));
      }
    }
    surface.parts = parts;
    face.embeddedEdges().forEach(edge -> surface.embedded.add(curve(edge)));
    face.embeddedVertices().forEach(vertex -> surface.embedded.add(point(vertex)));
    return surface;
  }

  private Entity curve(int index) {
    Entity known = curves.get(index);
    if (known != null) {
      return known;
    }
    Edge edge = domain.edges().get(index);
    Entity curve =
        whole(index)
            .filter(old -> model.find(1, old.tag).equals(Optional.of(old)))
            .orElseGet(() -> added(edge));
    curves.put(index, curve);
    return curve;
  }

  private Entity added(Edge edge) {
    Entity curve = new Entity(1).fixedTo(edge.curve());
    curve.parts = List.of(point(edge.from()), point(edge.to()));
    return model.add(curve);
  }

  private Entity point(int vertex) {
    return points.computeIfAbsent(
        vertex, v -> model.addPoint(domain.vertices().get(v), sources.get(0).first().z));
  }

  /** An operand that gives one surface passes its tag on, and the other surfaces get new ones. */
  private void number(List<Entity> result, int tag) {
    Map<String, Long> heirs =
        domain.faces().stream()
            .flatMap(face -> face.names().stream())
            .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    List<Entity> unnumbered = new ArrayList<>();
    for (int i = 0; i < result.size(); i++) {
      int inherited =
          domain.faces().get(i).names().stream()
              .filter(name -> heirs.getOrDefault(name, 0L) == 1)
              .mapToInt(name -> surfaces.get(Integer.parseInt(name)).tag)
              .filter(old -> model.find(2, old).isEmpty())
              .findFirst()
              .orElse(-1);
      if (tag > 0 || inherited >= 0) {
        model.add(result.get(i), tag > 0 ? tag : inherited);
      } else {
        unnumbered.add(result.get(i));
      }
    }
    unnumbered.forEach(model::add);
  }
}
