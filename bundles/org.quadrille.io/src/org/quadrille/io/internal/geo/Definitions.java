package org.quadrille.io.internal.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.quadrille.geometry.Arc;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.Vec2;
import org.quadrille.io.internal.Decimals;
import org.quadrille.io.internal.Limit;

/** Statements that define an entity: Point(1) = {0, 0, 0} and the like. */
final class Definitions {
  private static final int ANY = Integer.MAX_VALUE;
  private static final Set<String> KEYWORDS =
      Set.of(
          "Point",
          "Line",
          "Curve",
          "Circle",
          "Ellipse",
          "Ellipsis",
          "Spline",
          "CatmullRom",
          "BSpline",
          "Bezier",
          "Nurbs",
          "Wire",
          "Line Loop",
          "Curve Loop",
          "Surface",
          "Plane Surface",
          "Ruled Surface",
          "Disk",
          "Rectangle");

  private final Tokens tokens;
  private final Expressions expressions;
  private final GeoModel model;

  Definitions(Tokens tokens, Expressions expressions, GeoModel model) {
    this.tokens = tokens;
    this.expressions = expressions;
    this.model = model;
  }

  /** Runs the definition that comes next, if one does. */
  boolean run() {
    int words = tokens.peek(1).equals("(") ? 1 : 2;
    String keyword = words == 1 ? tokens.peek() : tokens.peek() + " " + tokens.peek(1);
    if (!KEYWORDS.contains(keyword)) {
      return false;
    }
    tokens.position += words;
    tokens.expect("(");
    double number = expressions.number();
    if (!(number >= 0 && number < 2e9)) {
      throw new InputException(Decimals.of(number) + " is not a tag");
    }
    tokens.expect(")", "=");
    double[] values = expressions.list();
    if (!Arrays.stream(values).allMatch(Double::isFinite)) {
      throw new InputException(
          "a value of " + keyword + " " + (int) number + " is infinite or not a number");
    }
    define(keyword, (int) number, values);
    tokens.expect(";");
    return true;
  }

  private void define(String keyword, int tag, double[] values) {
    switch (keyword) {
      case "Point" -> point(tag, Functions.counted(keyword, values, 3, 5));
      case "Wire", "Line Loop", "Curve Loop" -> {
        if (model.loops.put(tag, values) != null) {
          throw new InputException("curve loop " + tag + " is defined twice");
        }
      }
      case "Surface", "Plane Surface", "Ruled Surface" ->
          surface(tag, Functions.counted(keyword, values, 1, ANY));
      case "Disk" -> disk(tag, Functions.counted(keyword, values, 4, 5));
      case "Rectangle" -> rectangle(tag, Functions.counted(keyword, values, 5, 6));
      default -> {
        if (keyword.equals("Circle") && values.length > 3) {
          conic(tag, Functions.counted(keyword, values, 4, 6), 3);
        } else if (keyword.startsWith("Ellips") && values.length > 4) {
          conic(tag, Functions.counted(keyword, values, 5, 7), 4);
        } else {
          curve(keyword, tag, values);
        }
      }
    }
  }

  private void point(int tag, double[] values) {
    Entity point = new Entity(0);
    point.position = new Vec2(values[0], values[1]);
    point.z = values[2];
    model.add(point, tag);
    if (values.length > 3) {
      model.ignored.add("mesh sizes at points");
    }
  }

  private void curve(String keyword, int tag, double[] values) {
    Entity curve = new Entity(1);
    curve.parts = model.get(0, Functions.counted(keyword, values, 2, ANY));
    boolean closed = curve.first() == curve.last() && values.length > 2;
    boolean openCascade = model.openCascade;
    curve.keyword = keyword;
    switch (keyword) {
      case "Circle" -> {
        Functions.counted(keyword, values, 3);
        curve.recipe = points -> GmshCurves.circle(points, openCascade);
      }
      case "Ellipse", "Ellipsis" -> {
        Functions.counted(keyword, values, 3, 4);
        curve.recipe = points -> GmshCurves.ellipse(points, openCascade);
      }
      case "Spline", "CatmullRom" ->
          curve.recipe = points -> GmshCurves.spline(points, closed, openCascade);
      case "BSpline" -> curve.recipe = points -> GmshCurves.bspline(points, closed, openCascade);
      case "Bezier" -> {
        Limit.DEGREE.check(values.length - 1L);
        curve.recipe = Nurbs::bezier;
      }
      case "Nurbs" -> curve.recipe = nurbs(values.length);
      default -> curve.recipe = GmshCurves::polyline;
    }
    if (tokens.accept("Plane")) {
      double[] normal = Functions.counted("Plane", expressions.braced(), 3);
      curve.recipe = points -> GmshCurves.circle(points, normal[2] < 0);
    }
    model.add(curve, tag);
  }

  private Function<List<Vec2>, Curve> nurbs(int count) {
    tokens.expect("Knots");
    double[] knots = expressions.list();
    tokens.expect("Order");
    expressions.number();
    Limit.DEGREE.check(knots.length - count - 1L);
    return points -> Nurbs.bspline(knots.length - count - 1, knots, points);
  }

  /**
   * OpenCASCADE's circle or ellipse by centre, radii and angles. The last radius is at an index.
   */
  private Entity conic(int tag, double[] v, int lastRadius) {
    if (v[3] <= 0 || v[lastRadius] <= 0) {
      throw new InputException("a radius must be positive");
    }
    int angles = v.length - lastRadius - 1;
    double start = angles == 2 ? v[lastRadius + 1] : 0;
    double sweep = angles == 0 ? 0 : (v[v.length - 1] - start) % (2 * Math.PI);
    boolean whole = Math.abs(Math.IEEEremainder(sweep, 2 * Math.PI)) < 1e-12;
    sweep = whole ? 2 * Math.PI : sweep < 0 ? sweep + 2 * Math.PI : sweep;
    Arc arc =
        new Arc(new Vec2(v[0], v[1]), new Vec2(v[3], 0), new Vec2(0, v[lastRadius]), start, sweep);
    Entity curve = new Entity(1).fixedTo(arc);
    Entity first = model.addPoint(arc.start(), v[2]);
    curve.parts = List.of(first, whole ? first : model.addPoint(arc.end(), v[2]));
    return model.add(curve, tag);
  }

  private void disk(int tag, double[] values) {
    primitive(tag, List.of(conic(model.nextTag(1), values, values.length - 1)));
  }

  private void rectangle(int tag, double[] v) {
    double radius = v.length > 5 ? Math.max(0, v[5]) : 0;
    if (2 * radius >= Math.min(Math.abs(v[3]), Math.abs(v[4]))) {
      throw new InputException(
          "the rectangle's sides must be longer than " + Decimals.of(2 * radius));
    }
    List<Vec2> corners =
        List.of(
            new Vec2(v[0], v[1]),
            new Vec2(v[0] + v[3], v[1]),
            new Vec2(v[0] + v[3], v[1] + v[4]),
            new Vec2(v[0], v[1] + v[4]));
    List<Entity> points = new ArrayList<>();
    for (int k = 0; k < 4; k++) {
      Vec2 next = corners.get((k + 1) % 4);
      Vec2 inset = next.minus(corners.get(k)).unit().times(radius);
      points.add(model.addPoint(corners.get(k).plus(inset), v[2]));
      if (radius > 0) {
        points.add(model.addPoint(next.minus(inset), v[2]));
      }
    }
    List<Entity> sides = new ArrayList<>();
    for (int k = 0; k < points.size(); k++) {
      Entity side = new Entity(1);
      side.parts = List.of(points.get(k), points.get((k + 1) % points.size()));
      if (radius > 0 && k % 2 == 1) {
        side.fixedTo(
            Arc.between(
                side.first().position,
                side.last().position,
                Math.copySign(Math.PI / 2, v[3] * v[4])));
      }
      sides.add(model.add(side));
    }
    primitive(tag, sides);
  }

  private void primitive(int tag, List<Entity> curves) {
    Entity surface = new Entity(2);
    surface.parts = curves;
    model.add(surface, tag);
  }

  private void surface(int tag, double[] loops) {
    Entity surface = new Entity(2);
    List<Entity> curves = new ArrayList<>();
    for (double loop : loops) {
      double[] members = model.loops.get((int) Math.abs(loop));
      if (members == null) {
        throw new InputException("there is no curve loop " + Decimals.of(Math.abs(loop)));
      }
      tokens.spend(members.length);
      for (double member : members) {
        surface.backwards.set(curves.size(), member < 0);
        curves.add(model.get(1, member));
      }
    }
    surface.parts = curves;
    model.add(surface, tag);
  }
}
