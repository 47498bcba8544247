package org.quadrille.mesh;

import org.quadrille.geometry.Vec2;

/** The wanted edge length at each point of the plane. Positive everywhere, and thread-safe. */
@FunctionalInterface
public interface SizeField {
  double at(double x, double y);

  default double at(Vec2 point) {
    return at(point.x(), point.y());
  }

  static SizeField uniform(double size) {
    return (x, y) -> size;
  }

  default SizeField scaled(double factor) {
    return (x, y) -> factor * at(x, y);
  }
}
