package org.quadrille.io.internal.iges;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.Vec3;
import org.quadrille.geometry.internal.PatchSides;

/**
 * A curve in space, known by its exact image under any affine map into the plane.
 *
 * @param from the value of the file's parameter at the start
 */
record SpaceCurve(Function<Function<Vec3, Vec2>, Curve> image, double from, double to) {
  /** The x and y of the curve. */
  Curve flat() {
    return image.apply(PatchSides::flat);
  }

  SpaceCurve transformed(UnaryOperator<Vec3> map) {
    return new SpaceCurve(view -> image.apply(point -> view.apply(map.apply(point))), from, to);
  }

  /** The points of the curve, over the range 0 to 1. */
  DoubleFunction<Vec3> points() {
    Curve flat = flat();
    Curve heights = heights();
    return t -> lifted(flat.point(t), heights.point(t));
  }

  /** The control points that go with the knots and weights of {@link #flat} as a NURBS. */
  List<Vec3> controlPoints() {
    List<Vec2> flat = flat().toNurbs().controlPoints();
    List<Vec2> heights = heights().toNurbs().controlPoints();
    return IntStream.range(0, flat.size())
        .mapToObj(i -> lifted(flat.get(i), heights.get(i)))
        .toList();
  }

  private Curve heights() {
    return image.apply(point -> new Vec2(point.z(), 0));
  }

  private static Vec3 lifted(Vec2 flat, Vec2 height) {
    return new Vec3(flat.x(), flat.y(), height.x());
  }
}
