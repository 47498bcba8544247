package org.quadrille.mapping.internal.certificate;

/** What decided a verdict. Numbers are those of Randrianarivony and Brunnett (2025). */
public enum Criterion {
  TRANSLATES("corollary-1", "Corollary 1 (opposite sides are translates)"),
  CONVEX_QUADRILATERAL("corollary-2", "Corollary 2 (a convex quadrilateral)"),
  WAVINESS("theorem-1", "Theorem 1 (bounds on the sides' waviness)"),
  CONTROL_POINTS("theorem-2", "Theorem 2 (bounds from control points)"),
  COEFFICIENTS("theorem-3", "Theorem 3 (the Jacobian's Bernstein coefficients)"),
  SUBDIVISION("theorem-4", "Theorem 4 (subdivision of the Jacobian)"),
  CORNER("corner", "a corner of 0° or 180°"),
  BOUNDARY("boundary", "the test of the boundary");

  private final String id;
  private final String title;

  Criterion(String id, String title) {
    this.id = id;
    this.title = title;
  }

  /** The name in JSON. */
  public String id() {
    return id;
  }

  /** The name in a sentence. */
  public String title() {
    return title;
  }
}
