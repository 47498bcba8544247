package org.quadrille.mesh.internal.outline;

/** A straight edge between two nodes that stands for a track from arc length start to end. */
public record Link(int from, int to, int track, double start, double end) {
  /** This link, ending at another node and place. */
  public Link upTo(int node, double s) {
    return new Link(from, node, track, start, s);
  }

  /** This link, starting at another node and place. */
  public Link onFrom(int node, double s) {
    return new Link(node, to, track, s, end);
  }

  /** The same stretch between other nodes. */
  public Link renumbered(int newFrom, int newTo) {
    return new Link(newFrom, newTo, track, start, end);
  }
}
