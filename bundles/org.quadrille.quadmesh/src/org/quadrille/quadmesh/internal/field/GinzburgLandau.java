package org.quadrille.quadmesh.internal.field;

import java.util.Arrays;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.Triangulation;
import org.quadrille.optimization.internal.Doubles;
import org.quadrille.optimization.internal.Ints;
import org.quadrille.optimization.internal.Lbfgs;
import org.quadrille.optimization.internal.Objective;
import org.quadrille.progress.Progress;

/**
 * The energy of a cross field held as one vector a triangle, at four times the cross's angle: its
 * roughness, its misfit at the walls, and a penalty on lengths other than 1. Vectors shrink to zero
 * where the field is singular, so those points move freely as the energy falls.
 */
final class GinzburgLandau implements Objective {
  private final int[] ends;
  private final double[] terms;
  private final double[] areas;
  private final double[] scales;
  private double stiffness;

  GinzburgLandau(DualGraph graph) {
    Sites sites = graph.sites();
    Triangulation mesh = sites.mesh();
    Ints pairs = new Ints();
    Doubles values = new Doubles();
    areas = new double[mesh.triangleCount()];
    scales = new double[areas.length];
    for (int side = 0; side < 3 * areas.length; side++) {
      int other = sites.beyond(side);
      scales[side / 3] += graph.weight(side);
      areas[side / 3] += mesh.area(side / 3) / (3 * Math.pow(sites.size(sites.at(side)), 2));
      if (other < side) {
        pairs.addAll(side / 3, other < 0 ? -1 : other / 3);
        Vec2 turn = Vec2.polar(4 * (graph.heading(side) - graph.drift(side)));
        values.add(graph.weight(side));
        values.add(turn.x(), turn.y());
      }
    }
    Arrays.setAll(scales, t -> 1 / Math.sqrt(scales[t]));
    ends = pairs.toArray();
    terms = values.toArray();
  }

  /** The cross's angle in each triangle, found with an ever firmer hold on the vectors' length. */
  double[] angles(Progress progress) {
    double[] x = new double[2 * areas.length];
    int iterations = (int) Math.min(160, 70 + Math.sqrt(areas.length) / 2);
    // A singular point's core must be small beside the face, or it drifts to the middle.
    double firmest = Math.max(0.08, 50.0 / areas.length);
    for (double next : new double[] {0, firmest / 5, firmest}) {
      stiffen(next);
      Lbfgs.minimise(this, x, iterations, 1e-5, progress);
    }
    double[] angles = new double[areas.length];
    Arrays.setAll(angles, t -> Math.atan2(x[2 * t + 1], x[2 * t]) / 4);
    return angles;
  }

  void stiffen(double value) {
    stiffness = value;
  }

  @Override
  public double evaluate(double[] x, double[] gradient) {
    double sum = 0;
    for (int t = 0; t < areas.length; t++) {
      double squared = scales[t] * scales[t];
      double excess = squared * (x[2 * t] * x[2 * t] + x[2 * t + 1] * x[2 * t + 1]) - 1;
      double force = stiffness * areas[t] * excess;
      sum += force * excess;
      gradient[2 * t] = 4 * force * squared * x[2 * t];
      gradient[2 * t + 1] = 4 * force * squared * x[2 * t + 1];
    }
    for (int i = 0; i < ends.length / 2; i++) {
      sum += term(i, x, gradient);
    }
    return sum;
  }

  private double term(int i, double[] x, double[] gradient) {
    int own = ends[2 * i];
    int other = ends[2 * i + 1];
    double weight = terms[3 * i];
    double cos = terms[3 * i + 1];
    double sin = terms[3 * i + 2];
    double u = other < 0 ? 1 : scales[other] * x[2 * other];
    double v = other < 0 ? 0 : scales[other] * x[2 * other + 1];
    double dx = scales[own] * x[2 * own] - (cos * u - sin * v);
    double dy = scales[own] * x[2 * own + 1] - (sin * u + cos * v);
    gradient[2 * own] += 2 * weight * scales[own] * dx;
    gradient[2 * own + 1] += 2 * weight * scales[own] * dy;
    if (other >= 0) {
      gradient[2 * other] -= 2 * weight * scales[other] * (cos * dx + sin * dy);
      gradient[2 * other + 1] -= 2 * weight * scales[other] * (cos * dy - sin * dx);
    }
    return weight * (dx * dx + dy * dy);
  }
}
