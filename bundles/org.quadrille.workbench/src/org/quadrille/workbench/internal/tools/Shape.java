package org.quadrille.workbench.internal.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.quadrille.geometry.Arc;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.Vec2;
import org.quadrille.model.internal.Arcs;
import org.quadrille.model.internal.Pen;
import org.quadrille.model.internal.Shapes;
import org.quadrille.model.internal.Splitting;
import org.quadrille.model.sketch.Element;
import org.quadrille.model.sketch.Sketch;
import org.quadrille.workbench.internal.Numbers;

/** What the drawing tools make, each from the points that the user gives in turn. */
enum Shape {
  LINE("Line", "segment", "start", "end"),
  POLYLINE("Polyline", "polyline", "start", "next point; the start closes it, Enter ends it"),
  ARC("Arc", "bow", "start", "end", "point on the arc"),
  CIRCLE("Circle", "circle", "centre", "point on the circle, or type the radius"),
  RECTANGLE("Rectangle", "rectangle", "corner", "opposite corner"),
  BEZIER("Bézier Curve", "spline", "start", "first control point", "second control point", "end"),
  POINT("Point", "vertex", "place that must be a node"),
  CUT("Cut", "cut", "start, on the outline", "end, on the outline");

  private final String label;
  private final String icon;
  private final List<String> steps;

  Shape(String label, String icon, String... steps) {
    this.label = label;
    this.icon = icon;
    this.steps = List.of(steps);
  }

  String label() {
    return label;
  }

  String icon() {
    return icon;
  }

  /** What to ask for after some points were given. */
  String prompt(int given) {
    return label + ": " + steps.get(Math.min(given, steps.size() - 1));
  }

  boolean isComplete(List<Vec2> points) {
    return this == POLYLINE
        ? points.size() > 3 && points.get(0).equals(points.get(points.size() - 1))
        : points.size() == steps.size();
  }

  /** The curves that the points describe so far. Empty if they would have no extent. */
  List<Curve> curves(List<Vec2> points) {
    if (points.stream().distinct().count() < 2) {
      return List.of();
    }
    Vec2 first = points.get(0);
    Vec2 second = points.get(1);
    return switch (this) {
      case ARC ->
          List.of(
              points.size() < 3
                  ? new Line(first, second)
                  : Arcs.through(first, second, points.get(2)));
      case CIRCLE -> List.of(Arc.circle(first, radius(first, second)));
      case RECTANGLE -> rectangle(Box.EMPTY.with(first).with(second));
      case BEZIER -> List.of(Nurbs.bezier(points));
      default -> lines(points);
    };
  }

  /** The distance between two points, without the noise of subtracting decimals. */
  static double radius(Vec2 centre, Vec2 rim) {
    return Numbers.sum(rim, centre.times(-1)).length();
  }

  private static List<Curve> rectangle(Box box) {
    Vec2 corner = new Vec2(box.minX(), box.minY());
    return box.width() == 0 || box.height() == 0
        ? List.of()
        : lines(
            List.of(
                corner,
                new Vec2(box.maxX(), box.minY()),
                new Vec2(box.maxX(), box.maxY()),
                new Vec2(box.minX(), box.maxY()),
                corner));
  }

  private static List<Curve> lines(List<Vec2> points) {
    return IntStream.range(1, points.size())
        .<Curve>mapToObj(i -> new Line(points.get(i - 1), points.get(i)))
        .toList();
  }

  /** Adds the shape to a sketch, joined to what its ends touch, and returns the new elements. */
  List<Element> addTo(Sketch sketch, List<Vec2> points) {
    if (this == POINT) {
      return List.of(Splitting.vertexAt(sketch, points.get(0)));
    }
    List<Element> added = new ArrayList<>();
    for (Curve curve : curves(points)) {
      // An arc's computed ends are only near the given ones.
      Vec2 start = this == ARC ? points.get(0) : curve.start();
      Vec2 end = this == ARC ? points.get(1) : curve.end();
      if (this != CIRCLE) {
        start = Shapes.at(Splitting.vertexAt(sketch, start));
        end = Shapes.at(Splitting.vertexAt(sketch, end));
      }
      Pen pen = new Pen(sketch);
      added.add(this == CUT ? pen.cut(start, end) : pen.draw(curve, start, end));
    }
    return added;
  }
}
