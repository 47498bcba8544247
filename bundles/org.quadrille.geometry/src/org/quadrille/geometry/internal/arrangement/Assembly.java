package org.quadrille.geometry.internal.arrangement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Edge;
import org.quadrille.geometry.EdgeUse;
import org.quadrille.geometry.Face;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Vec2;
import org.quadrille.optimization.internal.Ints;

/** Makes the domain from filled cells. Edges keep the order and the direction of the input. */
final class Assembly {
  private final Drawing drawing;
  private final Network network;
  private final Cells faces;
  private final Ints origins = new Ints();
  private final Filling filling;
  private final List<Vec2> vertices = new ArrayList<>();
  private final int[] vertexNumbers;
  private final List<Edge> edges = new ArrayList<>();
  private final Map<Integer, List<Integer>> embeddedEdges = new HashMap<>();
  private final Map<Integer, List<Integer>> embeddedVertices = new HashMap<>();

  /** The places of curves and points that were left out, because they lie in no face. */
  final List<Vec2> strays = new ArrayList<>();

  Assembly(Drawing drawing, Network network, Cells cells) {
    this.drawing = drawing;
    this.network = network;
    filling = new Filling(drawing, cells);
    List<Piece> borders = new ArrayList<>();
    for (int i = 0; i < cells.pieces.size(); i++) {
      if (filling.isBorder(i)) {
        borders.add(cells.pieces.get(i));
        origins.add(i);
      }
    }
    faces = borders.size() == cells.pieces.size() ? cells : new Cells(borders, network.vertices);
    vertexNumbers = new int[network.vertices.count()];
    Arrays.fill(vertexNumbers, -1);
  }

  Domain domain() {
    faces.pieces.forEach(this::addEdge);
    embed();
    List<Face> made = new ArrayList<>();
    for (int cell = 1; cell < faces.count(); cell++) {
      Filling.Material material = material(cell);
      if (material != null) {
        refuseFlat(faces.loops.get(cell).get(0));
        made.add(
            new Face(
                material.names(),
                faces.loops.get(cell).stream().map(Assembly::uses).toList(),
                embeddedEdges.getOrDefault(cell, List.of()),
                embeddedVertices.getOrDefault(cell, List.of())));
      }
    }
    if (made.isEmpty()) {
      throw new InputException("the outline encloses no area");
    }
    return new Domain(vertices, edges, made);
  }

  private void refuseFlat(Loop loop) {
    if (loop.area < 0.01 * network.tolerance * loop.length) {
      Vec2 place = faces.pieces.get(loop.halves[0] / 2).curve.start();
      throw new InputException("the outline doubles back on itself at " + place, place);
    }
  }

  private void embed() {
    Set<Piece> borders = new HashSet<>(faces.pieces);
    for (Piece piece : network.pieces) {
      if (!borders.contains(piece)
          && (drawing.owns(Drawing.EMBEDDED, piece) || drawing.owns(Drawing.OUTLINE, piece))) {
        Vec2 middle = piece.curve.point(0.5);
        int cell = faces.locate(middle);
        if (material(cell) == null) {
          strays.add(middle);
        } else {
          embeddedEdges.computeIfAbsent(cell, c -> new ArrayList<>()).add(addEdge(piece));
        }
      }
    }
    for (Vec2 point : drawing.points) {
      int vertex = network.vertices.weld(point);
      if (vertexNumbers[vertex] < 0) {
        int cell = faces.locate(point);
        if (material(cell) == null) {
          strays.add(point);
        } else {
          embeddedVertices.computeIfAbsent(cell, c -> new ArrayList<>()).add(number(vertex));
        }
      }
    }
  }

  private Filling.@Nullable Material material(int cell) {
    if (cell == 0) {
      return null;
    }
    int half = faces.loops.get(cell).get(0).halves[0];
    return filling.leftOf(2 * origins.get(half / 2) + half % 2);
  }

  private int addEdge(Piece piece) {
    edges.add(new Edge(piece.curve, number(piece.from), number(piece.to), drawing.names(piece)));
    return edges.size() - 1;
  }

  private int number(int vertex) {
    if (vertexNumbers[vertex] < 0) {
      vertexNumbers[vertex] = vertices.size();
      vertices.add(network.vertices.get(vertex));
    }
    return vertexNumbers[vertex];
  }

  private static List<EdgeUse> uses(Loop loop) {
    return Arrays.stream(loop.halves)
        .mapToObj(half -> new EdgeUse(half / 2, half % 2 == 0))
        .toList();
  }
}
