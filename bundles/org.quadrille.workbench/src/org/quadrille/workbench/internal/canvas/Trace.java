package org.quadrille.workbench.internal.canvas;

import java.util.List;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Vec2;
import org.quadrille.model.internal.Shapes;

/** An exact curve, ready to be drawn at any zoom: only what is in view is divided finely. */
public final class Trace {
  private static final double FLATNESS_PIXELS = 0.15;
  private static final int MAX_DEPTH = 30;

  private final Curve curve;
  private final Box bounds;
  private final double[] coarse;

  public Trace(Curve curve) {
    this.curve = curve;
    bounds = curve.bounds();
    coarse = curve.flatten(1e-3 * bounds.diagonal());
  }

  public Curve curve() {
    return curve;
  }

  public Box bounds() {
    return bounds;
  }

  /** The distance to a point, or infinity if it is beyond the reach. */
  public double distance(Vec2 point, double reach) {
    double margin = reach + 1e-3 * bounds.diagonal();
    if (point.x() < bounds.minX() - margin
        || point.x() > bounds.maxX() + margin
        || point.y() < bounds.minY() - margin
        || point.y() > bounds.maxY() + margin) {
      return Double.POSITIVE_INFINITY;
    }
    double distance = curve.point(Shapes.nearest(curve, point)).distance(point);
    return distance <= reach ? distance : Double.POSITIVE_INFINITY;
  }

  /** Appends the curve's points on the screen. */
  void appendTo(List<Vec2> pixels, Viewport view) {
    Vec2 from = curve.start();
    pixels.add(view.toScreen(from));
    for (int i = 1; i < coarse.length; i++) {
      divide(coarse[i - 1], coarse[i], curve instanceof Line ? 0 : MAX_DEPTH, view, pixels);
    }
  }

  private void divide(double from, double to, int depth, Viewport view, List<Vec2> pixels) {
    Vec2 end = curve.point(to);
    if (depth > 0) {
      Vec2 start = curve.point(from);
      Vec2 middle = curve.point((from + to) / 2);
      double bulge = middle.distance(start.towards(end, 0.5));
      Vec2 reach = new Vec2(2 * bulge, 2 * bulge);
      Box box = Box.EMPTY.with(start).with(end).with(middle.plus(reach)).with(middle.minus(reach));
      if (bulge * view.scale() > FLATNESS_PIXELS && view.shows(box)) {
        divide(from, (from + to) / 2, depth - 1, view, pixels);
        divide((from + to) / 2, to, depth - 1, view, pixels);
        return;
      }
    }
    pixels.add(view.toScreen(end));
  }
}
