package org.quadrille.io.internal.geo;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quadrille.geometry.Arc;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Edge;
import org.quadrille.geometry.EdgeUse;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.CurveEdits;
import org.quadrille.io.internal.Approximation;
import org.quadrille.io.internal.Decimals;
import org.quadrille.io.internal.TextOutput;
import org.quadrille.optimization.internal.Ints;

/** Writes a domain's points and curves as Gmsh statements, and remembers the tags of each edge. */
final class GeoCurves {
  private static final double QUARTER = Math.PI / 2;

  /** Gmsh finds an ellipse from the ends of an arc, which a short one fixes badly. */
  private static final double SHORTEST_ELLIPSE = 0.2;

  private final TextOutput out;
  private final Ints lastTags = new Ints();
  private int points;
  private int curves;

  GeoCurves(Domain domain, Approximation approximation, TextOutput out) {
    this.out = out;
    domain.vertices().forEach(this::point);
    lastTags.add(0);
    for (Edge edge : domain.edges()) {
      if (edge.curve() instanceof Arc arc
          && (CurveEdits.isCircular(arc) || Math.abs(arc.sweep()) > SHORTEST_ELLIPSE)) {
        writeArc(CurveEdits.onPrincipalAxes(arc), edge);
      } else {
        Nurbs spline = edge.curve().toNurbs();
        writeSpline(spline.isRational() ? approximation.cubic(spline) : spline, edge);
      }
      lastTags.add(curves);
    }
  }

  /** The signed tags of an edge's curves, in the order of its use. */
  IntStream tags(EdgeUse use) {
    int first = lastTags.get(use.edge()) + 1;
    int last = lastTags.get(use.edge() + 1);
    return use.forward()
        ? IntStream.rangeClosed(first, last)
        : IntStream.rangeClosed(-last, -first);
  }

  static String braced(IntStream tags) {
    return tags.mapToObj(Integer::toString).collect(Collectors.joining(", ", "{", "}"));
  }

  private void writeSpline(Nurbs spline, Edge edge) {
    List<Vec2> control = spline.controlPoints();
    int[] tags = new int[control.size()];
    Arrays.setAll(
        tags,
        i ->
            i == 0
                ? edge.from() + 1
                : i == tags.length - 1 ? edge.to() + 1 : point(control.get(i)));
    if (tags.length == spline.degree() + 1) {
      curve(tags.length == 2 ? "Line" : "Bezier", "", tags);
    } else {
      String knots =
          Arrays.stream(spline.knots()).mapToObj(Decimals::of).collect(Collectors.joining(", "));
      curve("Nurbs", " Knots {" + knots + "} Order " + spline.degree(), tags);
    }
  }

  /** Gmsh's arcs are less than a half turn, and an ellipse's ends may not mirror each other. */
  private void writeArc(Arc arc, Edge edge) {
    boolean circular = CurveEdits.isCircular(arc);
    double sweep = Math.abs(arc.sweep());
    double step = circular ? sweep / Math.ceil(sweep / 2.1) : QUARTER;
    double first =
        circular ? 0 : Math.IEEEremainder(-arc.startAngle() * Math.signum(arc.sweep()), QUARTER);
    double margin = Math.min(step, SHORTEST_ELLIPSE) / 4;
    int centre = point(arc.centre());
    int major = circular ? 0 : point(arc.centre().plus(arc.u()));
    Ints ends = new Ints();
    ends.add(edge.from() + 1);
    for (double angle = first; angle < sweep - margin; angle += step) {
      if (angle > margin) {
        ends.add(point(arc.point(angle / sweep)));
      }
    }
    ends.add(edge.to() + 1);
    for (int i = 1; i < ends.size(); i++) {
      if (circular) {
        curve("Circle", "", ends.get(i - 1), centre, ends.get(i));
      } else {
        curve("Ellipse", "", ends.get(i - 1), centre, major, ends.get(i));
      }
    }
  }

  private int point(Vec2 point) {
    out.put("Point(").put(++points).put(") = {").point(point, ", ").line(", 0};");
    return points;
  }

  private void curve(String keyword, String after, int... tags) {
    out.line(keyword + "(" + ++curves + ") = " + braced(Arrays.stream(tags)) + after + ";");
  }
}
