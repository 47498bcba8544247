package org.quadrille.polyquad.internal;

import org.quadrille.geometry.Vec2;

/**
 * The N directions that sides may take. Turning them by a phase stands in for turning the region.
 * Labels go on counting past N, so that they keep the turns of a loop.
 */
record Compass(int directions, double phase) {
  double step() {
    return 2 * Math.PI / directions;
  }

  double heading(int label) {
    return phase + label * step();
  }

  Vec2 tangent(int label) {
    return Vec2.polar(heading(label));
  }

  /** The label nearest to a heading: the thesis's operator A. */
  int label(double heading) {
    return (int) Math.round((heading - phase) / step());
  }

  Compass turned(double angle) {
    return new Compass(directions, phase + angle);
  }
}
