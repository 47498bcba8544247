package org.quadrille.polyquad.internal;

import java.util.Arrays;
import org.quadrille.geometry.Vec2;
import org.quadrille.optimization.internal.Objective;

/**
 * How far a sheet's triangles are from rigid: δ = ½ conformal + ½ area distortion (Bai, equations
 * 2.5 to 2.7), which is 1 at rest and infinite at a fold.
 */
final class Distortion {
  /** The air only has to stay unfolded, so it yields to the region. */
  private static final double AIR = 0.03;

  private final Sheet sheet;
  private final double[] inverses;

  Distortion(Sheet sheet) {
    this.sheet = sheet;
    inverses = new double[4 * sheet.triangleCount()];
    for (int t = 0; t < sheet.triangleCount(); t++) {
      Vec2 a = sheet.along(sheet.rest(t), 3 * t);
      Vec2 b = sheet.along(sheet.rest(t), 3 * t + 2).times(-1);
      double det = a.cross(b);
      System.arraycopy(
          new double[] {b.y() / det, -b.x() / det, -a.y() / det, a.x() / det},
          0,
          inverses,
          4 * t,
          4);
    }
  }

  /** The sum of exp(δ − 1) over the region, which spreads the distortion evenly. */
  Objective rigid() {
    return (xy, gradient) -> sum(xy, gradient, 0, true);
  }

  /** The sum of δ, made finite at folds by ε as in equation 5.2, so that it pushes them out. */
  Objective untangling(double epsilon) {
    return (xy, gradient) -> sum(xy, gradient, epsilon, false);
  }

  /** A positive stand-in for a determinant, which tends to its positive part with ε. */
  static double positive(double det, double epsilon) {
    double root = Math.sqrt(epsilon * epsilon + det * det);
    return det > 0 ? (det + root) / 2 : epsilon * epsilon / (2 * (root - det));
  }

  private double sum(double[] xy, double[] gradient, double epsilon, boolean exponential) {
    Arrays.fill(gradient, 0);
    double sum = 0;
    for (int t = 0; t < sheet.triangleCount() && sum < Double.POSITIVE_INFINITY; t++) {
      sum += triangle(t, xy, gradient, epsilon, exponential && t < sheet.solid());
    }
    return sum;
  }

  private double triangle(
      int t, double[] xy, double[] gradient, double epsilon, boolean exponential) {
    int p = 2 * sheet.corners()[3 * t];
    int q = 2 * sheet.corners()[3 * t + 1];
    int r = 2 * sheet.corners()[3 * t + 2];
    double m00 = inverses[4 * t];
    double m01 = inverses[4 * t + 1];
    double m10 = inverses[4 * t + 2];
    double m11 = inverses[4 * t + 3];
    double a = (xy[q] - xy[p]) * m00 + (xy[r] - xy[p]) * m10;
    double b = (xy[q] - xy[p]) * m01 + (xy[r] - xy[p]) * m11;
    double c = (xy[q + 1] - xy[p + 1]) * m00 + (xy[r + 1] - xy[p + 1]) * m10;
    double d = (xy[q + 1] - xy[p + 1]) * m01 + (xy[r + 1] - xy[p + 1]) * m11;
    double det = a * d - b * c;
    double chi = epsilon == 0 ? det : positive(det, epsilon);
    if (!(chi > 0)) {
      return Double.POSITIVE_INFINITY;
    }
    double delta = (a * a + b * b + c * c + d * d + det * det + 1) / (4 * chi);
    double weight = exponential ? Math.exp(delta - 1) : t < sheet.solid() ? 1 : AIR;
    double byNorm = weight / (2 * chi);
    double byDet = byNorm * det - weight * delta / (2 * chi - det);
    double da = byNorm * a + byDet * d;
    double db = byNorm * b - byDet * c;
    double dc = byNorm * c - byDet * b;
    double dd = byNorm * d + byDet * a;
    push(gradient, p, q, da * m00 + db * m01, dc * m00 + dd * m01);
    push(gradient, p, r, da * m10 + db * m11, dc * m10 + dd * m11);
    return exponential ? weight : weight * delta;
  }

  /** Adds the gradient by the vector between two points, given as offsets into the coordinates. */
  static void push(double[] gradient, int from, int to, double x, double y) {
    gradient[to] += x;
    gradient[to + 1] += y;
    gradient[from] -= x;
    gradient[from + 1] -= y;
  }
}
