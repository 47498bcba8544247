package org.quadrille.geometry.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.NurbsSurface;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.Vec3;

/** The boundary curves of a planar patch. */
public final class PatchSides {
  private PatchSides() {}

  /** The images of the least v, the greatest u, the greatest v and the least u, in that order. */
  public static List<Nurbs> of(NurbsSurface patch) {
    Box range = patch.range();
    return List.of(
        isoCurve(patch, true, range.minY()),
        isoCurve(patch, false, range.maxX()),
        isoCurve(patch, true, range.maxY()),
        isoCurve(patch, false, range.minX()));
  }

  /** The four sides of a rectangle of parameters, anticlockwise. */
  public static List<Curve> rectangle(Box box) {
    List<Vec2> corners =
        List.of(
            new Vec2(box.minX(), box.minY()),
            new Vec2(box.maxX(), box.minY()),
            new Vec2(box.maxX(), box.maxY()),
            new Vec2(box.minX(), box.maxY()));
    return IntStream.range(0, 4)
        .<Curve>mapToObj(k -> new Line(corners.get(k), corners.get((k + 1) % 4)))
        .toList();
  }

  /** A point without its z. */
  public static Vec2 flat(Vec3 point) {
    return new Vec2(point.x(), point.y());
  }

  private static Nurbs isoCurve(NurbsSurface patch, boolean alongU, double at) {
    int degree = alongU ? patch.degreeV() : patch.degreeU();
    double[] across = alongU ? patch.knotsV() : patch.knotsU();
    int span = Splines.span(degree, across, at);
    double[] basis = Splines.basis(degree, across, span, at)[0];
    double[] netWeights = patch.weights();
    double[] weights = new double[alongU ? patch.countU() : patch.countV()];
    List<Vec2> points = new ArrayList<>();
    for (int i = 0; i < weights.length; i++) {
      Vec2 point = Vec2.ZERO;
      double total = 0;
      for (int k = 0; k <= degree; k++) {
        int row = span - degree + k;
        int index = alongU ? row * patch.countU() + i : i * patch.countU() + row;
        // A running mean, which leaves the control points of a clamped patch untouched.
        double weight = basis[k] * netWeights[index];
        weights[i] += weight;
        total += basis[k];
        if (weight > 0) {
          point = point.towards(flat(patch.controlPoints().get(index)), weight / weights[i]);
        }
      }
      weights[i] /= total;
      points.add(point);
    }
    return alongU
        ? new Nurbs(patch.degreeU(), patch.knotsU(), points, weights)
        : new Nurbs(patch.degreeV(), patch.knotsV(), points, weights);
  }
}
