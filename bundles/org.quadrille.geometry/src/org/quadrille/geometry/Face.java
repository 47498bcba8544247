package org.quadrille.geometry;

import java.util.List;

/**
 * A connected region. The face lies to the left of every loop: the first runs anticlockwise and the
 * holes clockwise. Loops may touch at a vertex.
 *
 * @param embeddedEdges indices of edges inside the face that the mesh must follow
 * @param embeddedVertices indices of vertices inside the face that must be nodes
 */
public record Face(
    List<String> names,
    List<List<EdgeUse>> loops,
    List<Integer> embeddedEdges,
    List<Integer> embeddedVertices) {
  /** Copies the lists. */
  public Face {
    names = List.copyOf(names);
    loops = loops.stream().map(List::copyOf).toList();
    embeddedEdges = List.copyOf(embeddedEdges);
    embeddedVertices = List.copyOf(embeddedVertices);
  }

  /** A face with nothing embedded. */
  public Face(List<String> names, List<List<EdgeUse>> loops) {
    this(names, loops, List.of(), List.of());
  }
}
