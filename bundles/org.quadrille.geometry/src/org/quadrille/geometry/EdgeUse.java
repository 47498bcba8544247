package org.quadrille.geometry;

/** An edge of a domain, by index, as a loop runs along it. */
public record EdgeUse(int edge, boolean forward) {
  public EdgeUse reversed() {
    return new EdgeUse(edge, !forward);
  }
}
