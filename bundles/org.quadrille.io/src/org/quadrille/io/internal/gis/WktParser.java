package org.quadrille.io.internal.gis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quadrille.geometry.Arc;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Vec2;
import org.quadrille.io.internal.Failures;
import org.quadrille.io.internal.Limit;
import org.quadrille.io.internal.Numbers;
import org.quadrille.io.internal.Outlines;

/** A recursive-descent parser for well-known text. */
final class WktParser {
  private static final Pattern TOKEN = Pattern.compile("[(),;]|[^\\s\\h(),;\"]+");

  private final Shapes shapes = new Shapes();
  private final String text;
  private final Matcher tokens;
  private String token = "";
  private int position;

  WktParser(String text) {
    this.text = text;
    tokens = TOKEN.matcher(text);
  }

  Shapes parse() {
    advance();
    while (!token.isEmpty()) {
      if (token.startsWith("SRID=") || token.equals(";") || token.equals(",")) {
        advance();
      } else {
        geometry(0);
      }
    }
    return shapes;
  }

  private void geometry(int depth) {
    Limit.NESTING.check(depth);
    String type = type("");
    switch (type) {
      case "POLYGON", "CURVEPOLYGON", "TRIANGLE" -> polygon();
      case "MULTIPOLYGON", "MULTISURFACE", "POLYHEDRALSURFACE", "TIN" ->
          list(
              () -> {
                type("POLYGON");
                polygon();
              });
      case "LINESTRING", "LINEARRING", "CIRCULARSTRING", "COMPOUNDCURVE" ->
          shapes.line(chain(type), List.of());
      case "MULTILINESTRING", "MULTICURVE" ->
          list(() -> shapes.line(chain(type("LINESTRING")), List.of()));
      case "POINT", "MULTIPOINT" ->
          list(() -> (token.equals("(") ? points() : List.of(point())).forEach(shapes::point));
      case "GEOMETRYCOLLECTION" -> list(() -> geometry(depth + 1));
      default ->
          throw fault(
              "expected a geometry such as POLYGON, not "
                  + Failures.quoted(type.isEmpty() ? token : type));
    }
  }

  /** The type that comes next, without Z or M, or the default if a list follows at once. */
  private String type(String byDefault) {
    if (token.isEmpty() || !Character.isLetter(token.charAt(0)) || token.equals("EMPTY")) {
      return byDefault;
    }
    String type = token.replaceFirst("(ZM|Z|M)$", "");
    advance();
    if (token.matches("Z|M|ZM")) {
      advance();
    }
    return type;
  }

  private void polygon() {
    List<Curve> rings = new ArrayList<>();
    list(() -> rings.addAll(chain(type("LINESTRING"))));
    shapes.polygon(rings, List.of());
  }

  private List<Curve> chain(String type) {
    if (!type.equals("COMPOUNDCURVE")) {
      return simpleChain(type);
    }
    List<Curve> curves = new ArrayList<>();
    list(() -> curves.addAll(simpleChain(type("LINESTRING"))));
    return curves;
  }

  private List<Curve> simpleChain(String type) {
    if (type.equals("LINESTRING") || type.equals("LINEARRING")) {
      return Outlines.polyline(points(), false);
    }
    if (!type.equals("CIRCULARSTRING")) {
      throw fault("expected a curve, not " + Failures.quoted(type));
    }
    List<Vec2> points = points();
    if (points.size() % 2 == 0 && !points.isEmpty()) {
      throw fault("a CIRCULARSTRING needs an odd number of points");
    }
    List<Curve> arcs = new ArrayList<>();
    for (int i = 2; i < points.size(); i += 2) {
      arcs.add(arc(points.get(i - 2), points.get(i - 1), points.get(i)));
    }
    return arcs;
  }

  private static Curve arc(Vec2 start, Vec2 middle, Vec2 end) {
    if (start.distance(end) == 0) {
      Vec2 radius = start.minus(middle).times(0.5);
      return new Arc(middle.plus(radius), radius, radius.left(), 0, 2 * Math.PI);
    }
    double sweep = 2 * middle.minus(start).angleTo(end.minus(middle));
    return Math.abs(sweep) < 1e-6 ? new Line(start, end) : Arc.between(start, end, sweep);
  }

  private List<Vec2> points() {
    List<Vec2> points = new ArrayList<>();
    list(() -> points.add(point()));
    return points;
  }

  private Vec2 point() {
    Vec2 point = new Vec2(number(), number());
    for (int extra = 0;
        extra < 2 && (token.equals("NAN") || !Double.isNaN(Numbers.parse(token)));
        extra++) {
      advance();
    }
    return point;
  }

  private double number() {
    double value = Numbers.parse(token);
    if (Double.isNaN(value)) {
      throw unexpected("a coordinate");
    }
    advance();
    return value;
  }

  private void list(Runnable item) {
    if (!token.equals("EMPTY")) {
      if (!token.equals("(")) {
        throw unexpected("'('");
      }
      do {
        advance();
        item.run();
      } while (token.equals(","));
      if (!token.equals(")")) {
        throw unexpected("',' or ')'");
      }
    }
    advance();
  }

  private void advance() {
    boolean found = tokens.find();
    token = found ? tokens.group().toUpperCase(Locale.ROOT) : "";
    position = found ? tokens.start() : position;
  }

  private InputException unexpected(String what) {
    return fault(
        "expected "
            + what
            + ", not "
            + (token.isEmpty() ? "the end of the file" : Failures.quoted(token)));
  }

  private InputException fault(String cause) {
    long line = 1 + text.chars().limit(position).filter(c -> c == '\n').count();
    int column = position - text.lastIndexOf('\n', position);
    return new InputException("line " + line + ", column " + column + ": " + cause);
  }
}
