package org.quadrille.geometry.internal;

import java.math.BigDecimal;
import org.quadrille.geometry.Vec2;

/** Predicates and distances for straight segments. */
public final class Segments {
  private Segments() {}

  /** 1 if c lies left of the line from a to b, -1 if right, 0 if on it. Exact. */
  public static int side(double ax, double ay, double bx, double by, double cx, double cy) {
    double first = (bx - ax) * (cy - ay);
    double second = (by - ay) * (cx - ax);
    if (Math.abs(first - second) > 1e-14 * (Math.abs(first) + Math.abs(second))) {
      return first > second ? 1 : -1;
    }
    if (first == 0 && second == 0) {
      return 0;
    }
    // The same determinant with its first-order rounding errors put back.
    double ux = bx - ax;
    double uy = by - ay;
    double vx = cx - ax;
    double vy = cy - ay;
    double error =
        Math.fma(ux, vy, -first)
            - Math.fma(uy, vx, -second)
            + lost(bx, ax) * vy
            + ux * lost(cy, ay)
            - lost(by, ay) * vx
            - uy * lost(cx, ax);
    double refined = first - second + error;
    if (Math.abs(refined) > 1e-28 * (Math.abs(first) + Math.abs(second))) {
      return refined > 0 ? 1 : -1;
    }
    return Double.isFinite(refined)
        ? difference(bx, ax)
            .multiply(difference(cy, ay))
            .compareTo(difference(by, ay).multiply(difference(cx, ax)))
        : 0;
  }

  /** What rounding drops from a - b (Knuth's two-sum). */
  private static double lost(double a, double b) {
    double result = a - b;
    double virtual = a - result;
    return a - (result + virtual) + (virtual - b);
  }

  private static BigDecimal difference(double a, double b) {
    return new BigDecimal(a).subtract(new BigDecimal(b));
  }

  /** 1 if c lies left of the line from a to b, -1 if right, 0 if on it. Exact. */
  public static int side(Vec2 a, Vec2 b, Vec2 c) {
    return side(a.x(), a.y(), b.x(), b.y(), c.x(), c.y());
  }

  /** Whether the closed segments ab and cd share a point. */
  public static boolean meet(Vec2 a, Vec2 b, Vec2 c, Vec2 d) {
    boolean apart =
        Math.max(a.x(), b.x()) < Math.min(c.x(), d.x())
            || Math.max(c.x(), d.x()) < Math.min(a.x(), b.x())
            || Math.max(a.y(), b.y()) < Math.min(c.y(), d.y())
            || Math.max(c.y(), d.y()) < Math.min(a.y(), b.y());
    return !apart && side(a, b, c) * side(a, b, d) <= 0 && side(c, d, a) * side(c, d, b) <= 0;
  }

  /** The parameter, from 0 to 1, of the point of ab that is nearest to p. */
  public static double nearest(Vec2 p, Vec2 a, Vec2 b) {
    Vec2 along = b.minus(a);
    double squared = along.dot(along);
    return squared == 0 ? 0 : Math.max(0, Math.min(1, p.minus(a).dot(along) / squared));
  }

  public static double distance(Vec2 p, Vec2 a, Vec2 b) {
    return p.distance(a.towards(b, nearest(p, a, b)));
  }
}
