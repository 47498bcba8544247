package org.quadrille.pipeline.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Edge;
import org.quadrille.geometry.EdgeUse;
import org.quadrille.geometry.Face;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.Segments;
import org.quadrille.mesh.MeshingException;

/** Traces the loops of a plan's faces. A face that has fallen apart becomes several. */
final class Faces {
  private final Plan plan;
  private final Map<Vec2, Integer> vertices = new LinkedHashMap<>();
  private final List<Part> parts = new ArrayList<>();

  /** A closed walk with a face of the plan on its left. */
  private record Walk(int face, List<EdgeUse> uses, double area) {}

  /** A face in the making. */
  private record Part(
      Walk outer, List<List<EdgeUse>> loops, List<Integer> edges, List<Integer> points) {}

  Faces(Plan plan) {
    this.plan = plan;
  }

  Domain domain() {
    List<Piece> pieces = plan.pieces();
    List<Edge> edges = new ArrayList<>();
    pieces.forEach(
        piece ->
            edges.add(
                new Edge(piece.curve(), vertex(piece.from()), vertex(piece.to()), piece.names())));
    List<Walk> walks = walks();
    walks.stream()
        .filter(walk -> walk.area() > 0)
        .sorted(Comparator.comparingInt(Walk::face))
        .forEach(
            walk ->
                parts.add(
                    new Part(
                        walk,
                        new ArrayList<>(List.of(walk.uses())),
                        new ArrayList<>(),
                        new ArrayList<>())));
    for (Walk walk : walks) {
      if (walk.area() <= 0) {
        around(walk.face(), pieces.get(walk.uses().get(0).edge()).at(0.5)).loops().add(walk.uses());
      }
    }
    for (int i = 0; i < pieces.size(); i++) {
      if (pieces.get(i).left() == pieces.get(i).right()) {
        around(pieces.get(i).left(), pieces.get(i).at(0.5)).edges().add(i);
      }
    }
    plan.points()
        .forEach(
            (point, face) -> {
              if (!vertices.containsKey(point)) {
                around(face, point).points().add(vertex(point));
              }
            });
    List<Face> faces =
        parts.stream()
            .map(
                part ->
                    new Face(
                        plan.faceNames().get(part.outer().face()),
                        part.loops(),
                        part.edges(),
                        part.points()))
            .toList();
    return new Domain(List.copyOf(vertices.keySet()), edges, faces);
  }

  /** How often a piece crosses the ray to the right of a point: upwards less downwards. */
  static int winding(Piece piece, Vec2 point) {
    Vec2[] samples = piece.ruler().points();
    int sum = 0;
    Vec2 a = piece.from();
    for (int i = 1; i < samples.length; i++) {
      Vec2 b = i == samples.length - 1 ? piece.to() : samples[i];
      int rise = b.y() > a.y() ? 1 : -1;
      sum +=
          a.y() > point.y() != b.y() > point.y() && Segments.side(a, b, point) == rise ? rise : 0;
      a = b;
    }
    return sum;
  }

  private int vertex(Vec2 point) {
    return vertices.computeIfAbsent(point, key -> vertices.size());
  }

  private List<Walk> walks() {
    List<Piece> pieces = plan.pieces();
    int[] borders =
        IntStream.range(0, pieces.size())
            .filter(i -> pieces.get(i).left() != pieces.get(i).right())
            .toArray();
    Halves halves = new Halves(Arrays.stream(borders).mapToObj(pieces::get).toList());
    List<Walk> walks = new ArrayList<>();
    for (List<Integer> loop : halves.loops(halves.inside())) {
      List<EdgeUse> uses =
          loop.stream().map(half -> new EdgeUse(borders[half / 2], half % 2 == 0)).toList();
      walks.add(new Walk(halves.face(loop.get(0)), uses, halves.area(loop)));
    }
    return walks;
  }

  /** The smallest part of a face whose outer loop goes round a point. */
  private Part around(int face, Vec2 point) {
    List<Part> own = parts.stream().filter(part -> part.outer().face() == face).toList();
    return own.stream()
        .filter(part -> own.size() == 1 || encloses(part.outer(), point))
        .min(Comparator.comparingDouble(part -> part.outer().area()))
        .orElseThrow(() -> new MeshingException("no face is left round " + point));
  }

  private boolean encloses(Walk walk, Vec2 point) {
    return walk.uses().stream()
            .mapToInt(
                use -> (use.forward() ? 1 : -1) * winding(plan.pieces().get(use.edge()), point))
            .sum()
        != 0;
  }
}
