package org.quadrille.geometry;

/** The map (x, y) to (a x + c y + e, b x + d y + f). */
public record Affine(double a, double b, double c, double d, double e, double f) {
  public static final Affine IDENTITY = new Affine(1, 0, 0, 1, 0, 0);

  public static Affine translation(Vec2 by) {
    return new Affine(1, 0, 0, 1, by.x(), by.y());
  }

  public static Affine scaling(double x, double y) {
    return new Affine(x, 0, 0, y, 0, 0);
  }

  /** An anticlockwise turn about the origin, in radians. */
  public static Affine rotation(double angle) {
    return new Affine(Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle), 0, 0);
  }

  /** This map followed by the next. */
  public Affine then(Affine next) {
    return new Affine(
        next.a * a + next.c * b,
        next.b * a + next.d * b,
        next.a * c + next.c * d,
        next.b * c + next.d * d,
        next.a * e + next.c * f + next.e,
        next.b * e + next.d * f + next.f);
  }

  public Vec2 apply(Vec2 point) {
    return new Vec2(a * point.x() + c * point.y() + e, b * point.x() + d * point.y() + f);
  }

  /** Maps a direction: the translation is left out. */
  public Vec2 applyLinear(Vec2 vector) {
    return new Vec2(a * vector.x() + c * vector.y(), b * vector.x() + d * vector.y());
  }

  public double determinant() {
    return a * d - b * c;
  }

  public Affine inverse() {
    double det = determinant();
    return translation(new Vec2(-e, -f))
        .then(new Affine(d / det, -b / det, -c / det, a / det, 0, 0));
  }
}
