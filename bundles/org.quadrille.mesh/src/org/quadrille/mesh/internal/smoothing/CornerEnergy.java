package org.quadrille.mesh.internal.smoothing;

import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.Topology;
import org.quadrille.mesh.internal.Draft;

/** The sum of the {@link Weights} terms over every corner of a draft, by node position. */
final class CornerEnergy {
  /**
   * Past this t the angle terms grow only as its logarithm, or one sliver would outweigh a mesh.
   */
  private static final double HOPELESS = 6;

  private final int[] quads;
  private final double[] inverseLengths;
  private final boolean[] tip;
  private final double @Nullable [] frames;
  private double leastArea;

  /**
   * @param targets the wanted length of each cell's even sides and of its odd sides
   * @param frames for each node, an upper triangular map to true lengths, or null in the plane
   */
  CornerEnergy(Draft draft, double[] targets, double @Nullable [] frames) {
    quads = draft.quads();
    this.frames = frames;
    inverseLengths = new double[targets.length];
    for (int i = 0; i < targets.length; i++) {
      inverseLengths[i] = 1 / targets[i];
    }
    tip = Tips.of(draft);
  }

  /** The smallest d that the last evaluation met. */
  double leastArea() {
    return leastArea;
  }

  /**
   * For each node of a draft without folds, a move that changes the energy about as much as any
   * other node's does. Without these units, one stiff corner would stall the whole search.
   */
  double[] compliances(Draft draft, Weights weights) {
    double[] stiffness = new double[draft.nodeCount()];
    for (int side = 0; side < quads.length; side++) {
      Vec2 a = draft.point(quads[Topology.next(side)]).minus(draft.point(quads[side]));
      Vec2 b = draft.point(quads[Topology.previous(side)]).minus(draft.point(quads[side]));
      double p = inverseLengths[side >> 2 << 1 | side & 1];
      double q = inverseLengths[side >> 2 << 1 | ~side & 1];
      double d = Math.max(1e-12, a.cross(b) * p * q);
      double t = Math.pow(a.dot(b) * p * q / d, 2);
      double bending =
          (weights.shape() * (a.dot(a) * p * p + b.dot(b) * q * q) + weights.size() * (1 + d * d))
              / d
              * (1 + 2 * t);
      if (!tip[side]) {
        double capped = Math.min(t, HOPELESS);
        bending +=
            (1 + t)
                * (weights.angle() * (2 + 6 * capped)
                    + (1 + capped)
                        * capped
                        * (16 * weights.angle2() + 64 * weights.angle4() * capped * capped));
      }
      stiffness[quads[Topology.next(side)]] += bending / a.dot(a);
      stiffness[quads[Topology.previous(side)]] += bending / b.dot(b);
      stiffness[quads[side]] += bending / a.dot(a) + bending / b.dot(b);
    }
    for (int node = 0; node < stiffness.length; node++) {
      stiffness[node] = stiffness[node] > 0 ? 5 / Math.sqrt(stiffness[node]) : 0;
    }
    return stiffness;
  }

  /** Adds the gradient and returns the value, which is infinite at a fold unless ε is positive. */
  double evaluate(double[] xy, Weights weights, double[] gradient) {
    double sum = 0;
    leastArea = Double.POSITIVE_INFINITY;
    for (int side = 0; side < quads.length && sum < Double.POSITIVE_INFINITY; side++) {
      sum += corner(side, xy, weights, gradient);
    }
    return sum;
  }

  private double corner(int side, double[] xy, Weights weights, double[] gradient) {
    int node = 2 * quads[side];
    int ahead = 2 * quads[side & ~3 | side + 1 & 3];
    int behind = 2 * quads[side & ~3 | side + 3 & 3];
    int target = side >> 2 << 1 | side & 1;
    double p = inverseLengths[target];
    double q = inverseLengths[target ^ 1];
    double[] maps = frames;
    double m11 = maps == null ? 1 : maps[3 * quads[side]];
    double m12 = maps == null ? 0 : maps[3 * quads[side] + 1];
    double m22 = maps == null ? 1 : maps[3 * quads[side] + 2];
    double ay = (xy[ahead + 1] - xy[node + 1]) * p;
    double by = (xy[behind + 1] - xy[node + 1]) * q;
    double ax = m11 * (xy[ahead] - xy[node]) * p + m12 * ay;
    double bx = m11 * (xy[behind] - xy[node]) * q + m12 * by;
    ay *= m22;
    by *= m22;
    double d = ax * by - ay * bx;
    if (d < leastArea) {
      leastArea = d;
    }
    double inverse;
    double slope = 1;
    if (weights.epsilon() > 0) {
      double root = Math.sqrt(weights.epsilon() * weights.epsilon() + d * d);
      inverse = d > 0 ? 2 / (d + root) : 2 * (root - d) / (weights.epsilon() * weights.epsilon());
      slope = 1 / (inverse * root);
    } else if (d > 0) {
      inverse = 1 / d;
    } else {
      return Double.POSITIVE_INFINITY;
    }
    double byLength = weights.shape() * inverse;
    double value =
        0.5
            * (byLength * (ax * ax + ay * ay + bx * bx + by * by)
                + weights.size() * (d * d + 1) * inverse);
    double byArea = (weights.size() * d - value * slope) * inverse;
    if (weights.epsilon() == 0 && d > 1) {
      // Without this, a few cells would swell to mend one angle.
      double excess = 0.5 * (d + inverse) - 1;
      value += 0.5 * weights.size() * excess * excess;
      byArea += 0.5 * weights.size() * excess * (1 - inverse * inverse);
    }
    double byDot = 0;
    if (!tip[side]) {
      double cotangent = (ax * bx + ay * by) * inverse;
      double squared = cotangent * cotangent;
      double t = squared < HOPELESS ? squared : HOPELESS;
      double high = weights.angle4() * t * t;
      double rate = weights.angle() + t * (2 * weights.angle2() + 4 * high);
      value += t * (weights.angle() + t * (weights.angle2() + high));
      if (squared > HOPELESS) {
        value += rate * HOPELESS * Math.log(squared / HOPELESS);
        rate *= HOPELESS / squared;
      }
      byDot = 2 * cotangent * inverse * rate;
      byArea -= byDot * cotangent;
    }
    double gax = (byLength * ax + byArea * by + byDot * bx) * p;
    double gay = (byLength * ay - byArea * bx + byDot * by) * p * m22 + m12 * gax;
    double gbx = (byLength * bx - byArea * ay + byDot * ax) * q;
    double gby = (byLength * by + byArea * ax + byDot * ay) * q * m22 + m12 * gbx;
    gradient[ahead] += m11 * gax;
    gradient[ahead + 1] += gay;
    gradient[behind] += m11 * gbx;
    gradient[behind + 1] += gby;
    gradient[node] -= m11 * (gax + gbx);
    gradient[node + 1] -= gay + gby;
    // Less the value at a perfect corner, so that a relative tolerance measures real progress.
    return value - 0.98 * (weights.shape() + weights.size());
  }
}
