package org.quadrille.geometry;

import java.util.List;
import org.quadrille.geometry.internal.Splines;

/**
 * A tensor-product NURBS surface, or with every z at 0 a planar patch. Parameters keep the range
 * that the knots give them. Control points run with u fastest.
 */
public final class NurbsSurface {
  private final int degreeU;
  private final int degreeV;
  private final double[] knotsU;
  private final double[] knotsV;
  private final List<Vec3> points;
  private final double[] weights;

  /** A point of the surface with the partial derivatives there. */
  public record Frame(Vec3 point, Vec3 du, Vec3 dv) {}

  /** Throws {@link InputException} if the counts do not fit or a weight is not positive. */
  public NurbsSurface(
      int degreeU,
      int degreeV,
      double[] knotsU,
      double[] knotsV,
      List<Vec3> points,
      double[] weights) {
    this.degreeU = degreeU;
    this.degreeV = degreeV;
    this.knotsU = knotsU.clone();
    this.knotsV = knotsV.clone();
    this.points = List.copyOf(points);
    this.weights = weights.clone();
    Splines.checkKnots(degreeU, knotsU, countU());
    Splines.checkKnots(degreeV, knotsV, countV());
    Splines.checkWeights(weights, points.size());
    if (points.size() != (long) countU() * countV()) {
      throw new InputException(
          "a surface's knots need "
              + countU()
              + " by "
              + countV()
              + " control points, not "
              + points.size());
    }
  }

  public int degreeU() {
    return degreeU;
  }

  public int degreeV() {
    return degreeV;
  }

  public double[] knotsU() {
    return knotsU.clone();
  }

  public double[] knotsV() {
    return knotsV.clone();
  }

  public int countU() {
    return knotsU.length - degreeU - 1;
  }

  public int countV() {
    return knotsV.length - degreeV - 1;
  }

  public List<Vec3> controlPoints() {
    return points;
  }

  public double[] weights() {
    return weights.clone();
  }

  /** The rectangle of parameters. */
  public Box range() {
    return new Box(knotsU[degreeU], knotsV[degreeV], knotsU[countU()], knotsV[countV()]);
  }

  public Frame evaluate(double u, double v) {
    int spanU = Splines.span(degreeU, knotsU, u);
    int spanV = Splines.span(degreeV, knotsV, v);
    double[][] alongU = Splines.basis(degreeU, knotsU, spanU, u);
    double[][] alongV = Splines.basis(degreeV, knotsV, spanV, v);
    double[][] sums = new double[3][4];
    for (int j = 0; j <= degreeV; j++) {
      for (int i = 0; i <= degreeU; i++) {
        int index = (spanV - degreeV + j) * countU() + spanU - degreeU + i;
        accumulate(sums[0], index, alongU[0][i] * alongV[0][j]);
        accumulate(sums[1], index, alongU[1][i] * alongV[0][j]);
        accumulate(sums[2], index, alongU[0][i] * alongV[1][j]);
      }
    }
    double weight = sums[0][3];
    Vec3 point = new Vec3(sums[0][0] / weight, sums[0][1] / weight, sums[0][2] / weight);
    return new Frame(
        point, quotientRule(sums[1], point, weight), quotientRule(sums[2], point, weight));
  }

  private void accumulate(double[] sum, int index, double basis) {
    Vec3 point = points.get(index);
    double weight = basis * weights[index];
    sum[0] += weight * point.x();
    sum[1] += weight * point.y();
    sum[2] += weight * point.z();
    sum[3] += weight;
  }

  private static Vec3 quotientRule(double[] slope, Vec3 point, double weight) {
    return new Vec3(slope[0], slope[1], slope[2]).minus(point.times(slope[3])).times(1 / weight);
  }
}
