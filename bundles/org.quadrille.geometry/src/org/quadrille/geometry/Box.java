package org.quadrille.geometry;

/** An axis-parallel bounding box. */
public record Box(double minX, double minY, double maxX, double maxY) {
  public static final Box EMPTY =
      new Box(
          Double.POSITIVE_INFINITY,
          Double.POSITIVE_INFINITY,
          Double.NEGATIVE_INFINITY,
          Double.NEGATIVE_INFINITY);

  /** The box round points given as x, y, x, y. */
  public static Box of(double[] xy) {
    Box box = EMPTY;
    for (int i = 0; i < xy.length; i += 2) {
      box = box.with(new Vec2(xy[i], xy[i + 1]));
    }
    return box;
  }

  public Box with(Vec2 point) {
    return union(new Box(point.x(), point.y(), point.x(), point.y()));
  }

  public Box union(Box other) {
    return new Box(
        Math.min(minX, other.minX),
        Math.min(minY, other.minY),
        Math.max(maxX, other.maxX),
        Math.max(maxY, other.maxY));
  }

  public boolean isEmpty() {
    return minX > maxX;
  }

  public double width() {
    return maxX - minX;
  }

  public double height() {
    return maxY - minY;
  }

  public double diagonal() {
    return isEmpty() ? 0 : Math.hypot(width(), height());
  }

  public Vec2 centre() {
    return new Vec2((minX + maxX) / 2, (minY + maxY) / 2);
  }
}
