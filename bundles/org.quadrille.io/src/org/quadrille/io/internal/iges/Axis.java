package org.quadrille.io.internal.iges;

import org.quadrille.geometry.Arc;
import org.quadrille.geometry.Vec2;

/**
 * How one parameter of a surface in the file becomes that of its NURBS: unchanged for a B-spline,
 * scaled for a straight or spline generator, and from an angle for a circular one.
 *
 * @param sweep the angle of a circular generator, or 0
 * @param angular whether the file's parameter is itself an angle, and so may be off by whole turns
 */
record Axis(double from, double to, double sweep, boolean angular) {
  static final Axis UNCHANGED = new Axis(0, 1, 0, false);

  /** The NURBS parameter. It follows the spans of {@link Arc#toNurbs}. */
  double convert(double value) {
    double share = (value - from) / (to - from);
    if (sweep == 0) {
      return share;
    }
    int spans = (Arc.circular(Vec2.ZERO, 1, 0, sweep).toNurbs().controlPoints().size() - 1) / 2;
    double span = Math.max(0, Math.min(spans - 1, Math.floor(share * spans)));
    double quarter = sweep / spans / 4;
    return (span
            + 0.5
            + Math.tan((2 * (share * spans - span) - 1) * quarter) / Math.tan(quarter) / 2)
        / spans;
  }

  /** The same axis, shifted by whole turns to lie round a value. */
  Axis around(double value) {
    double shift = angular ? 2 * Math.PI * Math.rint((value - (from + to) / 2) / (2 * Math.PI)) : 0;
    return new Axis(from + shift, to + shift, sweep, angular);
  }
}
