package org.quadrille.mapping.internal.net;

import org.quadrille.geometry.Vec2;

/**
 * One Bézier patch of a larger net.
 *
 * @param points the indices of its control points, with u running fastest
 * @param idealU the derivative along u that it should have, up to a rotation
 * @param weight its share of an energy
 */
public record Element(
    JacobianKernel kernel, int[] points, Vec2 idealU, Vec2 idealV, double weight) {
  /** The Jacobian that it should have. */
  double idealArea() {
    return idealU.cross(idealV);
  }
}
