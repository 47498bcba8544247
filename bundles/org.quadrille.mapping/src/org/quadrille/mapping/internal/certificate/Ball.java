package org.quadrille.mapping.internal.certificate;

/**
 * A real number that is known to lie within a radius of a double. Every operation keeps that so.
 */
public record Ball(double centre, double radius) implements Scalar<Ball> {
  /** Twice the relative error of one rounding. */
  private static final double ROUNDING = 0x1p-52;

  /** Covers the rounding of the radius's own arithmetic. */
  private static final double SLACK = 1 + 0x1p-48;

  public static Ball of(double exact) {
    return new Ball(exact, 0);
  }

  @Override
  public Ball plus(Ball other) {
    return rounded(centre + other.centre, radius + other.radius);
  }

  @Override
  public Ball minus(Ball other) {
    return rounded(centre - other.centre, radius + other.radius);
  }

  @Override
  public Ball times(Ball other) {
    double spread =
        Math.abs(centre) * other.radius + radius * (Math.abs(other.centre) + other.radius);
    return rounded(centre * other.centre, spread);
  }

  @Override
  public Ball over(Ball other) {
    double quotient = centre / other.centre;
    double least = Math.max(0, Math.abs(other.centre) - other.radius);
    return rounded(quotient, (radius + Math.abs(quotient) * other.radius) / least);
  }

  /** A double that is not above the number. */
  public double lower() {
    return radius == 0 ? centre : Math.nextDown(centre - radius);
  }

  /** A double that is not below the number. */
  public double upper() {
    return radius == 0 ? centre : Math.nextUp(centre + radius);
  }

  /** A double that is not below the length of a vector. */
  public static double length(Ball x, Ball y) {
    return Math.nextUp(Math.sqrt(x.times(x).plus(y.times(y)).upper()));
  }

  /**
   * The last term covers underflow, and is large enough to keep radii out of the slow subnormals.
   */
  private static Ball rounded(double centre, double spread) {
    return new Ball(centre, (spread + ROUNDING * Math.abs(centre)) * SLACK + 1e-150);
  }
}
