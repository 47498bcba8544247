package org.quadrille.model.internal;

import org.quadrille.geometry.Arc;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Vec2;
import org.quadrille.model.sketch.Bow;

/** Circular arcs as the user gives them. */
public final class Arcs {
  private Arcs() {}

  /** The arc from a start to an end through a third point, or a line if the three are in a row. */
  public static Curve through(Vec2 start, Vec2 end, Vec2 between) {
    double sweep = sweep(start, end, between);
    return sweep == 0 ? new Line(start, end) : Arc.between(start, end, sweep);
  }

  /** The sweep of the arc through a point, or 0 if the three points are in a row. */
  public static double sweep(Vec2 start, Vec2 end, Vec2 between) {
    double sweep = 2 * between.minus(start).angleTo(end.minus(between));
    return Math.abs(sweep) < Shapes.LEAST_SWEEP || Math.abs(sweep) > 2 * Math.PI - 1e-4 ? 0 : sweep;
  }

  public static double radius(Bow bow) {
    return chord(bow) / 2 / Math.abs(Math.sin(bow.getSweep() / 2));
  }

  /** Keeps the ends, the side, and whether the arc is more than half a circle. */
  public static void setRadius(Bow bow, double radius) {
    if (2 * radius < chord(bow) * (1 - 1e-9)) {
      throw new InputException("the radius must be at least half the distance between the ends");
    }
    double minor = 2 * Math.asin(Math.min(1, chord(bow) / 2 / radius));
    bow.setSweep(
        Math.copySign(
            Math.abs(bow.getSweep()) > Math.PI ? 2 * Math.PI - minor : minor, bow.getSweep()));
  }

  private static double chord(Bow bow) {
    return Shapes.at(bow.getStart()).distance(Shapes.at(bow.getEnd()));
  }
}
