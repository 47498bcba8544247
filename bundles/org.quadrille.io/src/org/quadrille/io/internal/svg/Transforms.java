package org.quadrille.io.internal.svg;

import org.quadrille.geometry.Affine;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Vec2;
import org.quadrille.io.internal.Failures;
import org.quadrille.io.internal.Xml;
import org.quadrille.optimization.internal.Doubles;

/** The maps that transform and viewBox attributes describe. */
final class Transforms {
  private Transforms() {}

  static Affine parse(String list) {
    Scanner in = new Scanner(list.strip().equals("none") ? "" : list);
    Affine map = Affine.IDENTITY;
    while (in.peek() != 0) {
      String name = in.letters();
      in.oneOf("(", "a transform");
      Doubles values = new Doubles();
      while (in.peek() != ')') {
        values.add(in.measure(Double.NaN));
      }
      in.oneOf(")", "')'");
      map = single(name, values.toArray()).then(map);
    }
    return map;
  }

  /** The element's view box, or that of the size given if it has none. */
  static Box viewBox(Xml element, Vec2 size) {
    if (element.attribute("viewBox").isBlank()) {
      return new Box(0, 0, size.x(), size.y());
    }
    Scanner in = new Scanner(element.attribute("viewBox"));
    Vec2 corner = in.point();
    return new Box(corner.x(), corner.y(), corner.x() + in.number(), corner.y() + in.number());
  }

  /** The map from the view box of an inner svg or a symbol to a viewport at the origin. */
  static Affine fit(Xml element, Vec2 size) {
    if (element.attribute("viewBox").isBlank()) {
      return Affine.IDENTITY;
    }
    Box box = viewBox(element, size);
    String aspect = element.attribute("preserveAspectRatio");
    double x = size.x() / box.width();
    double y = size.y() / box.height();
    if (!aspect.contains("none")) {
      x = aspect.contains("slice") ? Math.max(x, y) : Math.min(x, y);
      y = x;
    }
    double alongX = aspect.contains("xMin") ? 0 : aspect.contains("xMax") ? 1 : 0.5;
    double alongY = aspect.contains("YMin") ? 0 : aspect.contains("YMax") ? 1 : 0.5;
    return new Affine(
        x,
        0,
        0,
        y,
        alongX * (size.x() - x * box.width()) - x * box.minX(),
        alongY * (size.y() - y * box.height()) - y * box.minY());
  }

  private static Affine single(String name, double[] v) {
    return switch (name + v.length) {
      case "matrix6" -> new Affine(v[0], v[1], v[2], v[3], v[4], v[5]);
      case "translate1", "translateX1" -> Affine.translation(new Vec2(v[0], 0));
      case "translateY1" -> Affine.translation(new Vec2(0, v[0]));
      case "translate2" -> Affine.translation(new Vec2(v[0], v[1]));
      case "scale1", "scale2" -> Affine.scaling(v[0], v[v.length - 1]);
      case "rotate1" -> Affine.rotation(Math.toRadians(v[0]));
      case "rotate3" ->
          Affine.translation(new Vec2(-v[1], -v[2]))
              .then(Affine.rotation(Math.toRadians(v[0])))
              .then(Affine.translation(new Vec2(v[1], v[2])));
      case "skewX1" -> new Affine(1, 0, Math.tan(Math.toRadians(v[0])), 1, 0, 0);
      case "skewY1" -> new Affine(1, Math.tan(Math.toRadians(v[0])), 0, 1, 0, 0);
      default ->
          throw new InputException(
              "there is no transform " + Failures.quoted(name) + " with " + v.length + " values");
    };
  }
}
