package org.quadrille.model.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.DomainBuilder;
import org.quadrille.geometry.EdgeUse;
import org.quadrille.geometry.Face;
import org.quadrille.geometry.Vec2;
import org.quadrille.model.sketch.Edge;
import org.quadrille.model.sketch.Sketch;
import org.quadrille.optimization.internal.DisjointSets;

/**
 * Every area that a sketch encloses, as the faces of a domain that remembers which of the sketch's
 * edges each of its own came from.
 */
record Arrangement(Domain domain, List<Edge> sources, List<String> warnings) {
  /** Throws {@link InputException} at a gap or a crossing. */
  static Arrangement of(Sketch sketch) {
    DomainBuilder builder = new DomainBuilder().fillHoles();
    List<Edge> sources = List.copyOf(sketch.getEdges());
    for (int i = 0; i < sources.size(); i++) {
      // The builder keeps names through splitting and merging, so an index passes as one.
      List<String> index = List.of(String.valueOf(i));
      Curve curve = Shapes.curve(sources.get(i));
      if (sources.get(i).isEmbedded()) {
        builder.embedded(curve, index);
      } else {
        builder.outline(curve, index);
      }
    }
    Shapes.loneVertices(sketch).forEach(vertex -> builder.point(Shapes.at(vertex)));
    Domain domain = builder.build();
    return new Arrangement(domain, sources, builder.warnings());
  }

  /** The sketch's edges along an edge of the domain. */
  Stream<Edge> sourcesOf(int edge) {
    return domain.edges().get(edge).names().stream()
        .map(index -> sources.get(Integer.parseInt(index)));
  }

  static IntStream edgesOf(Face face) {
    return IntStream.concat(
        face.loops().stream().flatMap(List::stream).mapToInt(EdgeUse::edge),
        face.embeddedEdges().stream().mapToInt(Integer::intValue));
  }

  /** One area for each face, in the same order, each knowing the area that it floats in. */
  List<Area> areas() {
    List<Area> areas = new ArrayList<>();
    Map<Set<Edge>, Integer> seen = new HashMap<>();
    DisjointSets clusters = new DisjointSets(domain.edges().size());
    for (Face face : domain.faces()) {
      List<EdgeUse> outer = face.loops().get(0);
      outer.forEach(use -> clusters.union(use.edge(), outer.get(0).edge()));
      Set<Edge> outline = collect(outer.stream().mapToInt(EdgeUse::edge));
      Area.Key key = new Area.Key(outline, seen.merge(outline, 1, Integer::sum));
      areas.add(
          new Area(
              key, collect(edgesOf(face)), new Enclosure(domain, face), () -> domain.area(face)));
    }
    Map<Integer, Area> around = new HashMap<>();
    for (int i = 0; i < areas.size(); i++) {
      Area area = areas.get(i);
      domain.faces().get(i).loops().stream()
          .skip(1)
          .flatMap(List::stream)
          .forEach(use -> around.put(clusters.find(use.edge()), area));
    }
    for (int i = 0; i < areas.size(); i++) {
      Area parent = around.get(clusters.find(domain.faces().get(i).loops().get(0).get(0).edge()));
      if (parent != null && parent.bounds().diagonal() > areas.get(i).bounds().diagonal()) {
        areas.get(i).setParent(parent);
      }
    }
    return areas;
  }

  private Set<Edge> collect(IntStream edges) {
    return edges
        .boxed()
        .flatMap(this::sourcesOf)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** The edges of the areas that are not holes, rising. */
  int[] keptEdges(List<Area> areas) {
    return IntStream.range(0, areas.size())
        .filter(i -> !areas.get(i).isHole())
        .flatMap(i -> edgesOf(domain.faces().get(i)))
        .distinct()
        .sorted()
        .toArray();
  }

  /** The places of what is embedded in holes. */
  Stream<Vec2> strays(List<Area> areas) {
    return IntStream.range(0, areas.size())
        .filter(i -> areas.get(i).isHole())
        .mapToObj(domain.faces()::get)
        .flatMap(
            face ->
                Stream.concat(
                    face.embeddedVertices().stream().map(domain.vertices()::get),
                    face.embeddedEdges().stream()
                        .map(edge -> domain.edges().get(edge).curve().point(0.5))));
  }

  /** The domain without the holes, and with the sketch's names. */
  Domain material(List<Area> areas) {
    int[] kept = keptEdges(areas);
    Map<Integer, Integer> vertices = new LinkedHashMap<>();
    IntUnaryOperator vertex = old -> vertices.computeIfAbsent(old, absent -> vertices.size());
    List<org.quadrille.geometry.Edge> edges = new ArrayList<>();
    for (int index : kept) {
      var edge = domain.edges().get(index);
      List<String> names =
          sourcesOf(index).flatMap(source -> source.getNames().stream()).distinct().toList();
      edges.add(
          new org.quadrille.geometry.Edge(
              edge.curve(), vertex.applyAsInt(edge.from()), vertex.applyAsInt(edge.to()), names));
    }
    List<Face> faces = new ArrayList<>();
    for (int i = 0; i < areas.size(); i++) {
      Face face = domain.faces().get(i);
      if (!areas.get(i).isHole()) {
        faces.add(
            new Face(
                areas.get(i).names(),
                face.loops().stream()
                    .map(
                        loop ->
                            loop.stream()
                                .map(
                                    use ->
                                        new EdgeUse(
                                            Arrays.binarySearch(kept, use.edge()), use.forward()))
                                .toList())
                    .toList(),
                face.embeddedEdges().stream().map(edge -> Arrays.binarySearch(kept, edge)).toList(),
                face.embeddedVertices().stream().map(vertex::applyAsInt).toList()));
      }
    }
    return new Domain(
        vertices.keySet().stream().map(domain.vertices()::get).toList(), edges, faces);
  }
}
