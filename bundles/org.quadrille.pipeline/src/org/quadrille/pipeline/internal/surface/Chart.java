package org.quadrille.pipeline.internal.surface;

import java.util.List;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.Vec3;
import org.quadrille.mesh.SizeField;

/**
 * A sheet laid flat so that angles are kept: a good plane mesh of it is a good mesh of the sheet.
 */
interface Chart {
  Sheet sheet();

  /** The flat outline, with the outer loop first and the region on its left. */
  List<List<Rim>> loops();

  /** The point of the surface under a point of the plane. */
  Vec3 lift(Vec2 point);

  /**
   * The size in the plane that gives cells of a size in space.
   *
   * @param curved whether cells shrink where the surface bends sharply
   * @param growth the largest ratio of neighbouring cells' sizes
   */
  SizeField size(double length, boolean curved, double growth);

  /** The largest ratio of a length in the plane to its length in space. */
  double magnification();
}
