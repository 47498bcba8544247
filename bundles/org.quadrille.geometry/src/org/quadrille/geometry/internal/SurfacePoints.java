package org.quadrille.geometry.internal;

import org.quadrille.geometry.Box;
import org.quadrille.geometry.NurbsSurface;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.Vec3;

/** Finds the parameters of the point of a surface that is nearest to a point in space. */
public final class SurfacePoints {
  private static final int MAX_STEPS = 20;
  private static final int SEEDS = 24;

  private SurfacePoints() {}

  public static Vec3 at(NurbsSurface surface, Vec2 parameters) {
    return surface.evaluate(parameters.x(), parameters.y()).point();
  }

  /** Searches the whole surface. */
  public static Vec2 nearest(NurbsSurface surface, Vec3 point) {
    Box range = surface.range();
    Vec2 best = range.centre();
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < SEEDS; i++) {
      for (int j = 0; j < SEEDS; j++) {
        Vec2 seed =
            new Vec2(
                range.minX() + range.width() * (i + 0.5) / SEEDS,
                range.minY() + range.height() * (j + 0.5) / SEEDS);
        double distance = at(surface, seed).minus(point).length();
        if (distance < least) {
          least = distance;
          best = seed;
        }
      }
    }
    return nearest(surface, point, best);
  }

  /** Takes Gauss-Newton steps from a guess, each halved until it comes closer. */
  public static Vec2 nearest(NurbsSurface surface, Vec3 point, Vec2 guess) {
    Box range = surface.range();
    Vec2 at = guess;
    NurbsSurface.Frame frame = surface.evaluate(at.x(), at.y());
    double share = 1;
    for (int step = 0; step < MAX_STEPS; step++) {
      Vec3 gap = point.minus(frame.point());
      Vec3 normal = frame.du().cross(frame.dv());
      Vec2 move =
          new Vec2(gap.cross(frame.dv()).dot(normal), frame.du().cross(gap).dot(normal))
              .times(share / normal.dot(normal));
      if (!(Math.abs(move.x()) / range.width() + Math.abs(move.y()) / range.height() > 1e-10)) {
        break;
      }
      Vec2 next =
          new Vec2(
              Math.max(range.minX(), Math.min(range.maxX(), at.x() + move.x())),
              Math.max(range.minY(), Math.min(range.maxY(), at.y() + move.y())));
      NurbsSurface.Frame there = surface.evaluate(next.x(), next.y());
      if (point.minus(there.point()).length() < gap.length()) {
        at = next;
        frame = there;
        share = 1;
      } else {
        share /= 2;
      }
    }
    return at;
  }
}
