package org.quadrille.geometry;

/** Every length tolerance, derived from the model's size and its distance from the origin. */
public record Tolerances(double size, double rounding) {
  public static Tolerances of(Box bounds) {
    double reach =
        Math.max(
            Math.max(Math.abs(bounds.minX()), Math.abs(bounds.maxX())),
            Math.max(Math.abs(bounds.minY()), Math.abs(bounds.maxY())));
    return new Tolerances(bounds.diagonal(), 16 * Math.ulp(reach));
  }

  /** Points nearer than this are one point: only arithmetic can have parted them. */
  public double coincident() {
    return Math.max(1e-9 * size, rounding);
  }

  /** The widest gap that is closed unasked: what drawings lose when saved with few digits. */
  public double gap() {
    return Math.max(1e-5 * size, rounding);
  }

  /** How far a boundary node may lie from its curve. It covers curves that end off a vertex. */
  public double onCurve() {
    return Math.max(1e-7 * size, 4 * rounding);
  }

  /** How far a polyline may stray when it stands in for a curve. */
  public double chord() {
    return Math.max(2e-6 * size, rounding);
  }
}
