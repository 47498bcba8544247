package org.quadrille.quadmesh.internal.field;

import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.Triangulation;
import org.quadrille.optimization.internal.Doubles;
import org.quadrille.optimization.internal.Ints;
import org.quadrille.optimization.internal.SparseCholesky;

/**
 * The weights with which a field's turn across each side counts, and the turn that is free there. A
 * conformal grid whose cells have size h turns at the rate of the gradient of log h, a quarter turn
 * round; measuring turns against that puts singular points where the size field needs them.
 */
public final class DualGraph {
  private final Sites sites;
  private final double[] weights;
  private final double[] drift;
  private final double[] headings;
  private final SparseCholesky laplacian;

  /** The grading, from 0 to 1, is how closely fields should follow the size field. */
  public DualGraph(Sites sites, double grading) {
    this.sites = sites;
    Triangulation mesh = sites.mesh();
    weights = new double[mesh.corners().length];
    drift = new double[weights.length];
    headings = new double[weights.length];
    double[] diagonal = new double[mesh.triangleCount()];
    Ints pairs = new Ints();
    Doubles values = new Doubles();
    for (int side = 0; side < weights.length; side++) {
      int other = sites.beyond(side);
      double distance =
          Math.max(
              0.15,
              Math.min(
                  6, other < 0 ? height(mesh, side) : height(mesh, side) + height(mesh, other)));
      weights[side] = 1 / distance;
      drift[side] =
          grading * distance * Math.log(sites.size(sites.at(side)) / sites.size(sites.atEnd(side)));
      headings[side] = other < 0 ? mesh.along(side).angle() : 0;
      diagonal[side / 3] += weights[side];
      if (other > side) {
        pairs.addAll(side / 3, other / 3);
        values.add(-weights[side]);
      }
    }
    laplacian = new SparseCholesky(diagonal, pairs.toArray(), values.toArray());
  }

  /** The distance from a side to its triangle's circumcentre, over the side's length. */
  private static double height(Triangulation mesh, int side) {
    Vec2 a = mesh.along(Triangulation.next(side));
    Vec2 b = mesh.along(Triangulation.previous(side));
    return -a.dot(b) / Math.max(Double.MIN_NORMAL, 2 * a.cross(b));
  }

  Sites sites() {
    return sites;
  }

  double weight(int side) {
    return weights[side];
  }

  /** The turn that costs nothing on leaving a triangle through this side. */
  double drift(int side) {
    return drift[side];
  }

  /** The direction of a wall. */
  double heading(int side) {
    return headings[side];
  }

  /** The graph's Laplace operator, with zero beyond the walls. */
  SparseCholesky laplacian() {
    return laplacian;
  }
}
