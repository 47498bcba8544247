package org.quadrille.visualization.internal;

import org.quadrille.geometry.Box;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.Vec3;
import org.quadrille.mesh.QuadMesh;

/**
 * A parallel projection onto a rectangle of pixels whose y runs down. The centre is the point of
 * the model at the rectangle's middle, and the scale is in pixels per unit.
 *
 * @param right the unit vector of the model that points right on the screen
 * @param up the unit vector that points up
 */
public record View(Vec3 centre, double scale, int width, int height, Vec3 right, Vec3 up) {
  /** The plane seen from above. */
  public static View plan(Vec2 centre, double scale, int width, int height) {
    return new View(
        new Vec3(centre.x(), centre.y(), 0),
        scale,
        width,
        height,
        new Vec3(1, 0, 0),
        new Vec3(0, 1, 0));
  }

  /** The plan view that shows all of a box, with a margin in pixels. */
  public static View of(Box box, int width, int height, double margin) {
    double scale =
        Math.min(
            Math.max(1, width - 2 * margin) / box.width(),
            Math.max(1, height - 2 * margin) / box.height());
    return box.diagonal() > 0
        ? plan(box.centre(), scale, width, height)
        : plan(box.isEmpty() ? Vec2.ZERO : box.centre(), 1, width, height);
  }

  /** The view that shows a whole mesh: from above if it is planar, or else obliquely. */
  public static View of(QuadMesh mesh, int width, int height, double margin) {
    View plan = plan(Vec2.ZERO, 1, width, height);
    if (mesh.dimension() == 2) {
      return plan.fitted(mesh, margin);
    }
    Vec3 right = new Vec3(0.84, 0.54, 0).unit();
    Vec3 up = new Vec3(-0.54, 0.84, 1.35).unit();
    return new View(Vec3.ZERO, 1, width, height, right, up).fitted(mesh, margin);
  }

  /** The view from the same direction that shows the whole mesh. */
  public View fitted(QuadMesh mesh, double margin) {
    Box across = extent(mesh, right, up);
    if (across.isEmpty()) {
      return this;
    }
    Vec3 middle =
        right
            .times(across.centre().x())
            .plus(up.times(across.centre().y()))
            .plus(toward().times(extent(mesh, toward(), up).centre().x()));
    return new View(middle, of(across, width, height, margin).scale, width, height, right, up);
  }

  /** The unit vector that points at the viewer. */
  public Vec3 toward() {
    return right.cross(up);
  }

  /** A point's pixel, and as z its height towards the viewer in pixels. */
  public Vec3 project(Vec3 point) {
    Vec3 offset = point.minus(centre).times(scale);
    return new Vec3(
        width / 2.0 + offset.dot(right), height / 2.0 - offset.dot(up), offset.dot(toward()));
  }

  /** The point of the model at a pixel, as far from the viewer as the centre. */
  public Vec3 unproject(double x, double y) {
    return centre
        .plus(right.times((x - width / 2.0) / scale))
        .plus(up.times((height / 2.0 - y) / scale));
  }

  /** The view after the picture is dragged by some pixels. */
  public View panned(double dx, double dy) {
    return new View(
        unproject(width / 2.0 - dx, height / 2.0 - dy), scale, width, height, right, up);
  }

  /** The view magnified about a pixel. */
  public View zoomed(double factor, double x, double y) {
    Vec3 fixed = unproject(x, y);
    Vec3 middle = fixed.plus(centre.minus(fixed).times(1 / factor));
    return new View(middle, scale * factor, width, height, right, up);
  }

  /** The view after the model's near side is turned to the right and down, in radians. */
  public View turned(double rightwards, double downwards) {
    Vec3 newRight = right.times(Math.cos(rightwards)).plus(toward().times(Math.sin(rightwards)));
    Vec3 newUp = up.times(Math.cos(downwards)).minus(newRight.cross(up).times(Math.sin(downwards)));
    return new View(centre, scale, width, height, newRight.unit(), newUp.unit());
  }

  public View resized(int newWidth, int newHeight) {
    return new View(centre, scale, newWidth, newHeight, right, up);
  }

  /** The box round a mesh's nodes along two directions. */
  static Box extent(QuadMesh mesh, Vec3 first, Vec3 second) {
    Box box = Box.EMPTY;
    for (int node = 0; node < mesh.nodeCount(); node++) {
      Vec3 point = Cells.point(mesh, node);
      box = box.with(new Vec2(point.dot(first), point.dot(second)));
    }
    return box;
  }
}
