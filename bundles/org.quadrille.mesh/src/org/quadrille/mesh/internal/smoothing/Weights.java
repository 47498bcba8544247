package org.quadrille.mesh.internal.smoothing;

/**
 * The terms of the energy at a corner whose edges a and b, in units of their target lengths, have
 * cross product d and squared cotangent t.
 *
 * @param shape of (|a|² + |b|²) / 2d, the condition number
 * @param size of (d² + 1) / 2d and, for swollen cells, of half the square of its excess over 1
 * @param angle of t
 * @param angle2 of t²
 * @param angle4 of t⁴
 * @param outline of the squared area between a boundary edge and its curve
 * @param epsilon if positive, χ(d, ε) replaces d in the denominators, and angles are left out
 */
public record Weights(
    double shape,
    double size,
    double angle,
    double angle2,
    double angle4,
    double outline,
    double epsilon) {
  /** No angle terms: on a badly sheared mesh they give up some cells to square the others. */
  public static final Weights SHAPE = new Weights(1, 0.05, 0, 0, 0, 4, 0);

  /** Evens out shape and size. It converges fast, so it comes first. */
  public static final Weights EVEN = new Weights(1, 0.15, 0.5, 0, 0, 4, 0);

  /** Trades some evenness for right angles. */
  public static final Weights SQUARE = new Weights(0.22, 0.06, 1, 1.5, 0, 6, 0);

  public static Weights untangling(double epsilon) {
    return new Weights(0.8, 0.2, 0, 0, 0, 4, epsilon);
  }
}
