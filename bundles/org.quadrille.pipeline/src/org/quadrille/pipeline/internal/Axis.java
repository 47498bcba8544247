package org.quadrille.pipeline.internal;

import org.quadrille.geometry.Vec2;

/** A mirror line through a point, along a unit vector. The half on its left is the one meshed. */
record Axis(Vec2 origin, Vec2 direction) {
  /** The distance of a point to the left of the line. */
  double offset(Vec2 point) {
    return direction.cross(point.minus(origin));
  }

  Vec2 reflect(Vec2 point) {
    return point.minus(direction.left().times(2 * offset(point)));
  }

  /** The nearest point of the line. */
  Vec2 foot(Vec2 point) {
    return point.minus(direction.left().times(offset(point)));
  }

  @Override
  public String toString() {
    return "the line through " + origin + " and " + origin.plus(direction);
  }
}
