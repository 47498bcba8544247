package org.quadrille.mesh;

/** How lengths in a surface's parameter plane appear on the surface. */
@FunctionalInterface
public interface Metric {
  /** The first fundamental form at a point of the plane, as E, F and G. */
  double[] at(double u, double v);
}
