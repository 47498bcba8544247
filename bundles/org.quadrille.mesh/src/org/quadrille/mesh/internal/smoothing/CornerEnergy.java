package org.quadrille.mesh.internal.smoothing;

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
  private double leastArea;

  CornerEnergy(Draft draft, Targets targets) {
    quads = draft.quads();
    inverseLengths = new double[targets.lengths().length];
    for (int i = 0; i < inverseLengths.length; i++) {
      inverseLengths[i] = 1 / targets.lengths()[i];
    }
    tip = Tips.of(draft);
  }

  /** The smallest d that the last evaluation with a positive ε met. */
  double leastArea() {
    return leastArea;
  }

  /**
   * For each node of a draft without folds, a move that changes the energy about as much as any
   * other node's does. Without these units, one stiff corner would stall the whole search.
   */
  double[] compliances(double[] xy, Weights weights) {
    double[] stiffness = new double[xy.length / 2];
    for (int side = 0; side < quads.length; side++) {
      stiffen(side, xy, weights, stiffness);
    }
    for (int node = 0; node < stiffness.length; node++) {
      stiffness[node] = stiffness[node] > 0 ? 5 / Math.sqrt(stiffness[node]) : 0;
    }
    return stiffness;
  }

  private void stiffen(int side, double[] xy, Weights weights, double[] stiffness) {
    int node = quads[side];
    int ahead = quads[Topology.next(side)];
    int behind = quads[Topology.previous(side)];
    Vec2 a = new Vec2(xy[2 * ahead] - xy[2 * node], xy[2 * ahead + 1] - xy[2 * node + 1]);
    Vec2 b = new Vec2(xy[2 * behind] - xy[2 * node], xy[2 * behind + 1] - xy[2 * node + 1]);
    double p = inverseLengths[Targets.index(side)];
    double q = inverseLengths[Targets.index(side) ^ 1];
    double d = Math.max(1e-12, a.cross(b) * p * q);
    double cotangent = a.dot(b) * p * q / d;
    double t = cotangent * cotangent;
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
    stiffness[ahead] += bending / a.dot(a);
    stiffness[behind] += bending / b.dot(b);
    stiffness[node] += bending / a.dot(a) + bending / b.dot(b);
  }

  /** Adds the gradient and returns the value, which is infinite at a fold unless ε is positive. */
  double evaluate(double[] xy, Weights weights, double[] gradient) {
    leastArea = Double.POSITIVE_INFINITY;
    // Less nearly the value of a perfect mesh, so that a relative tolerance measures real progress.
    double sum = -0.98 * (weights.shape() + weights.size()) * quads.length;
    for (int cell = 0; 4 * cell < quads.length && sum < Double.POSITIVE_INFINITY; cell++) {
      sum += cell(cell, xy, weights, gradient);
    }
    return sum;
  }

  /** The hottest loop of all: each edge is carried to the next corner. */
  private double cell(int cell, double[] xy, Weights weights, double[] gradient) {
    double shape = weights.shape();
    double size = weights.size();
    double epsilon = weights.epsilon();
    double q = inverseLengths[2 * cell + 1];
    int behind = 2 * quads[4 * cell + 3];
    int node = 2 * quads[4 * cell];
    double bx = (xy[behind] - xy[node]) * q;
    double by = (xy[behind + 1] - xy[node + 1]) * q;
    double sum = 0;
    for (int k = 0; k < 4; k++) {
      int ahead = 2 * quads[4 * cell + (k + 1 & 3)];
      double p = inverseLengths[2 * cell + (k & 1)];
      double ax = (xy[ahead] - xy[node]) * p;
      double ay = (xy[ahead + 1] - xy[node + 1]) * p;
      double d = ax * by - ay * bx;
      double inverse = epsilon > 0 ? regularisedInverse(d, epsilon) : 1 / d;
      if (!(inverse > 0)) {
        return Double.POSITIVE_INFINITY;
      }
      double byLength = shape * inverse;
      double value =
          0.5 * (byLength * (ax * ax + ay * ay + bx * bx + by * by) + size * (d * d + 1) * inverse);
      double byArea;
      double byDot = 0;
      if (epsilon > 0) {
        byArea = size * d * inverse - value / (2 / inverse - d);
      } else {
        // Without the excess, a few cells would swell to mend one angle.
        double excess = d > 1 ? 0.5 * (d + inverse) - 1 : 0;
        byArea = (size * d - value) * inverse + 0.5 * size * excess * (1 - inverse * inverse);
        double cotangent = tip[4 * cell + k] ? 0 : (ax * bx + ay * by) * inverse;
        value += 0.5 * size * excess * excess + angleValue(cotangent * cotangent, weights);
        byDot = 2 * cotangent * inverse * angleRate(cotangent * cotangent, weights);
        byArea -= byDot * cotangent;
      }
      double gax = (byLength * ax + byArea * by + byDot * bx) * p;
      double gay = (byLength * ay - byArea * bx + byDot * by) * p;
      double gbx = (byLength * bx - byArea * ay + byDot * ax) * q;
      double gby = (byLength * by + byArea * ax + byDot * ay) * q;
      gradient[ahead] += gax;
      gradient[ahead + 1] += gay;
      gradient[behind] += gbx;
      gradient[behind + 1] += gby;
      gradient[node] -= gax + gbx;
      gradient[node + 1] -= gay + gby;
      sum += value;
      behind = node;
      node = ahead;
      bx = -ax;
      by = -ay;
      q = p;
    }
    return sum;
  }

  /** 1 / χ(d, ε), in a form that loses no digits for either sign of d. */
  private double regularisedInverse(double d, double epsilon) {
    leastArea = d < leastArea ? d : leastArea;
    double root = Math.sqrt(epsilon * epsilon + d * d);
    return d > 0 ? 2 / (d + root) : 2 * (root - d) / (epsilon * epsilon);
  }

  private static double angleValue(double t, Weights weights) {
    if (t > HOPELESS) {
      return angleValue(HOPELESS, weights)
          + angleRate(HOPELESS, weights) * HOPELESS * Math.log(t / HOPELESS);
    }
    return t * (weights.angle() + t * (weights.angle2() + weights.angle4() * t * t));
  }

  private static double angleRate(double t, Weights weights) {
    if (t > HOPELESS) {
      return angleRate(HOPELESS, weights) * HOPELESS / t;
    }
    return weights.angle() + t * (2 * weights.angle2() + 4 * weights.angle4() * t * t);
  }
}
