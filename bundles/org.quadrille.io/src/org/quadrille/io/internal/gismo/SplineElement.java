package org.quadrille.io.internal.gismo;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.NurbsSurface;
import org.quadrille.geometry.Vec3;
import org.quadrille.geometry.internal.PatchSides;
import org.quadrille.io.internal.Failures;
import org.quadrille.io.internal.Limit;
import org.quadrille.io.internal.Xml;
import org.quadrille.optimization.internal.Doubles;

/** Reads the Geometry elements of a G+Smo file: B-spline and NURBS curves and tensor patches. */
final class SplineElement {
  private final Xml element;
  private final List<Xml> knotVectors = new ArrayList<>();
  private final List<Vec3> points = new ArrayList<>();
  private double[] weights = {};

  SplineElement(Xml element) {
    this.element = element;
    String type = element.attribute("type");
    if (!List.of(
            "BSpline", "Nurbs", "TensorBSpline1", "TensorNurbs1", "TensorBSpline2", "TensorNurbs2")
        .contains(type)) {
      throw Failures.onLine(
          element.line(),
          "geometry of type " + Failures.quoted(type) + " is not a spline curve or tensor patch");
    }
    collect(element);
    if (knotVectors.size() != (isPatch() ? 2 : 1) || points.isEmpty()) {
      throw Failures.onLine(
          element.line(),
          "a "
              + type
              + " needs <coefs> and "
              + (isPatch() ? "two knot vectors" : "one knot vector"));
    }
    if (weights.length == 0) {
      weights = points.stream().mapToDouble(point -> 1).toArray();
    }
  }

  boolean isPatch() {
    return element.attribute("type").endsWith("2");
  }

  List<Vec3> points() {
    return points;
  }

  Nurbs curve() {
    return located(
        () ->
            new Nurbs(
                degree(0),
                numbers(knotVectors.get(0)),
                points.stream().map(PatchSides::flat).toList(),
                weights));
  }

  NurbsSurface patch() {
    return located(
        () ->
            new NurbsSurface(
                degree(0),
                degree(1),
                numbers(knotVectors.get(0)),
                numbers(knotVectors.get(1)),
                points,
                weights));
  }

  private <T> T located(Supplier<T> construction) {
    try {
      return construction.get();
    } catch (InputException e) {
      String cause = String.valueOf(e.getMessage());
      throw cause.startsWith("line ") ? e : Failures.onLine(element.line(), cause);
    }
  }

  private void collect(Xml parent) {
    for (Xml child : parent.children()) {
      switch (child.name()) {
        case "KnotVector" ->
            knotVectors.add(parent.attribute("index").equals("0") ? 0 : knotVectors.size(), child);
        case "weights" -> weights = numbers(child);
        case "coefs" -> readPoints(child);
        default -> collect(child);
      }
    }
  }

  private void readPoints(Xml coefs) {
    int dimension = integer(coefs, "geoDim");
    double[] numbers = numbers(coefs);
    if (dimension < 2 || dimension > 3 || numbers.length % dimension != 0) {
      throw Failures.onLine(
          coefs.line(),
          numbers.length
              + " numbers with geoDim "
              + dimension
              + " are not points in 2 or 3 dimensions");
    }
    for (int i = 0; i < numbers.length; i += dimension) {
      points.add(new Vec3(numbers[i], numbers[i + 1], dimension == 3 ? numbers[i + 2] : 0));
    }
  }

  private int degree(int direction) {
    int degree = integer(knotVectors.get(direction), "degree");
    Limit.DEGREE.check(degree);
    return degree;
  }

  private static int integer(Xml element, String attribute) {
    String text = element.attribute(attribute).strip();
    if (!text.matches("\\d{1,6}")) {
      throw Failures.onLine(
          element.line(), "<" + element.name() + "> needs a whole number as its " + attribute);
    }
    return Integer.parseInt(text);
  }

  private static double[] numbers(Xml element) {
    Doubles numbers = new Doubles();
    String[] lines = element.text().toString().split("\n", -1);
    for (int line = 0; line < lines.length; line++) {
      for (String word : lines[line].strip().split("\\s+", -1)) {
        if (!word.isEmpty()) {
          numbers.add(number(word, element.line() + line));
        }
      }
    }
    return numbers.toArray();
  }

  /** G+Smo also writes fractions. */
  private static double number(String word, int line) {
    try {
      String[] parts = word.split("/", 2);
      double value =
          Double.parseDouble(parts[0]) / (parts.length == 2 ? Double.parseDouble(parts[1]) : 1);
      if (Math.abs(value) < 1e100) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw Failures.onLine(line, Failures.quoted(word) + " is not a number");
    }
    throw Failures.onLine(line, Failures.quoted(word) + " is not a number below 1e100");
  }
}
