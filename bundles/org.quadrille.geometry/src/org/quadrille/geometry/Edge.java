package org.quadrille.geometry;

import java.util.List;

/** A curve between two vertices of a domain, given by index, with the names of its groups. */
public record Edge(Curve curve, int from, int to, List<String> names) {
  /** Copies the names. */
  public Edge {
    names = List.copyOf(names);
  }
}
