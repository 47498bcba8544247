package org.quadrille.io.internal.svg;

import java.util.ArrayList;
import java.util.List;
import org.quadrille.geometry.Arc;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Vec2;
import org.quadrille.io.internal.Failures;
import org.quadrille.io.internal.Xml;
import org.quadrille.io.internal.svg.PathData.Subpath;

/** The curves of a path or a basic shape, in its own coordinates. */
final class BasicShapes {
  private final Xml element;
  private final Vec2 viewport;

  BasicShapes(Xml element, Vec2 viewport) {
    this.element = element;
    this.viewport = viewport;
  }

  List<Subpath> subpaths() {
    String points = element.attribute("points");
    return switch (element.localName()) {
      case "path" ->
          PathData.parse(element.attribute("d").equals("none") ? "" : element.attribute("d"));
      case "polygon" -> PathData.parse(points.isBlank() ? "" : "M" + points + "Z");
      case "polyline" -> PathData.parse(points.isBlank() ? "" : "M" + points);
      case "line" ->
          List.of(
              new Subpath(
                  List.of(new Line(pair("x1", "y1", Vec2.ZERO), pair("x2", "y2", Vec2.ZERO))),
                  false));
      case "rect" -> rectangle(pair("x", "y", Vec2.ZERO), pair("width", "height", Vec2.ZERO));
      case "circle" ->
          ellipse(new Vec2(1, 1).times(length("r", viewport.length() / Math.sqrt(2), 0)));
      default -> ellipse(radii());
    };
  }

  /** Two lengths, of which the first is along x. */
  Vec2 pair(String x, String y, Vec2 byDefault) {
    return new Vec2(length(x, viewport.x(), byDefault.x()), length(y, viewport.y(), byDefault.y()));
  }

  private double length(String attribute, double whole, double byDefault) {
    String text = element.attribute(attribute);
    if (text.isBlank() || text.equals("auto")) {
      return byDefault;
    }
    Scanner in = new Scanner(text);
    double value = in.measure(whole);
    if (in.peek() != 0) {
      throw new InputException(attribute + " must be one length, not " + Failures.quoted(text));
    }
    return value;
  }

  /** Either radius stands in for the other. */
  private Vec2 radii() {
    Vec2 given = pair("rx", "ry", Vec2.ZERO);
    return pair("rx", "ry", new Vec2(given.y(), given.x()));
  }

  private List<Subpath> ellipse(Vec2 radii) {
    Arc arc =
        new Arc(
            pair("cx", "cy", Vec2.ZERO),
            new Vec2(radii.x(), 0),
            new Vec2(0, radii.y()),
            0,
            2 * Math.PI);
    return radii.x() > 0 && radii.y() > 0 ? List.of(new Subpath(List.of(arc), true)) : List.of();
  }

  private List<Subpath> rectangle(Vec2 corner, Vec2 size) {
    if (size.x() <= 0 || size.y() <= 0) {
      return List.of();
    }
    boolean round = radii().x() > 0 && radii().y() > 0;
    Vec2 u = new Vec2(round ? Math.min(radii().x(), size.x() / 2) : 0, 0);
    Vec2 v = new Vec2(0, round ? Math.min(radii().y(), size.y() / 2) : 0);
    Vec2 low = corner.plus(u).plus(v);
    Vec2 high = corner.plus(size).minus(u).minus(v);
    List<Vec2> centres =
        List.of(low, new Vec2(high.x(), low.y()), high, new Vec2(low.x(), high.y()));
    List<Vec2> outwards = List.of(v.times(-1), u, v, u.times(-1));
    List<Curve> curves = new ArrayList<>();
    for (int k = 0; k < 4; k++) {
      Vec2 next = centres.get((k + 1) % 4);
      if (next.distance(centres.get(k)) > 1e-12 * size.length()) {
        curves.add(new Line(centres.get(k).plus(outwards.get(k)), next.plus(outwards.get(k))));
      }
      if (round) {
        curves.add(new Arc(next, u, v, (k - 1) * Math.PI / 2, Math.PI / 2));
      }
    }
    return List.of(new Subpath(curves, true));
  }
}
