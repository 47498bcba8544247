package org.quadrille.io.internal.dxf;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrille.geometry.Arc;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Edge;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.internal.CurveEdits;
import org.quadrille.io.Target;
import org.quadrille.io.internal.Approximation;
import org.quadrille.io.internal.LegalNames;
import org.quadrille.io.internal.OutlineWriter;
import org.quadrille.io.internal.TextOutput;
import org.quadrille.mesh.Parameter;

/**
 * Writes every edge as an exact entity of an AutoCAD 2000 drawing, on the layer of its first name.
 */
public final class DxfWriter extends OutlineWriter {
  @Override
  public List<Parameter> parameters() {
    return List.of();
  }

  @Override
  protected void write(Domain domain, Approximation approximation, TextOutput out, Target target) {
    List<String> names =
        Stream.concat(Stream.of("0"), domain.edges().stream().map(DxfWriter::firstName))
            .distinct()
            .toList();
    List<String> legal =
        new LegalNames(
                target,
                name -> LegalNames.oneLine(name).replaceAll("[<>/\\\\\":;?*|=`,]", "_"),
                255,
                true)
            .of(names);
    Map<String, String> layers = new HashMap<>();
    IntStream.range(0, names.size()).forEach(i -> layers.put(names.get(i), legal.get(i)));
    DxfOutput dxf = new DxfOutput(out);
    dxf.begin(legal, domain.edges().size());
    for (Edge edge : domain.edges()) {
      String layer = layers.getOrDefault(firstName(edge), "0");
      if (edge.curve() instanceof Line line) {
        dxf.entity("LINE", layer, "AcDbLine").point(10, line.start()).point(11, line.end());
      } else if (edge.curve() instanceof Arc arc) {
        writeArc(
            dxf, layer, anticlockwise(CurveEdits.onPrincipalAxes(arc)), edge.from() == edge.to());
      } else {
        writeSpline(dxf.entity("SPLINE", layer, "AcDbSpline"), edge.curve().toNurbs());
      }
    }
    dxf.end();
    long uses =
        domain.faces().stream().flatMap(face -> face.loops().stream()).mapToLong(List::size).sum();
    if (uses != domain.edges().size()) {
      target.warn(
          "DXF holds curves but no faces; a face inside another reads back as a hole, and an embedded curve as an open one");
    }
  }

  private static String firstName(Edge edge) {
    return edge.names().isEmpty() ? "0" : edge.names().get(0);
  }

  private static Arc anticlockwise(Arc arc) {
    Arc upright =
        arc.u().cross(arc.v()) > 0
            ? arc
            : new Arc(arc.centre(), arc.u(), arc.v().times(-1), -arc.startAngle(), -arc.sweep());
    return upright.sweep() > 0 ? upright : upright.reversed();
  }

  private static void writeArc(DxfOutput dxf, String layer, Arc arc, boolean closed) {
    if (!CurveEdits.isCircular(arc)) {
      double start = closed ? 0 : wrapped(arc.startAngle());
      dxf.entity("ELLIPSE", layer, "AcDbEllipse").point(10, arc.centre()).point(11, arc.u());
      dxf.number(40, arc.v().length() / arc.u().length()).number(41, start);
      dxf.number(42, closed ? 2 * Math.PI : wrapped(start + arc.sweep()));
      return;
    }
    dxf.entity(closed ? "CIRCLE" : "ARC", layer, "AcDbCircle")
        .point(10, arc.centre())
        .number(40, arc.u().length());
    if (!closed) {
      double start = arc.u().angle() + arc.startAngle();
      dxf.text(100, "AcDbArc")
          .number(50, Math.toDegrees(wrapped(start)))
          .number(51, Math.toDegrees(wrapped(start + arc.sweep())));
    }
  }

  private static double wrapped(double angle) {
    return angle - 2 * Math.PI * Math.floor(angle / (2 * Math.PI));
  }

  private static void writeSpline(DxfOutput dxf, Nurbs spline) {
    dxf.number(210, 0)
        .number(220, 0)
        .number(230, 1)
        .number(70, spline.isRational() ? 12 : 8)
        .number(71, spline.degree());
    dxf.number(72, spline.knots().length).number(73, spline.controlPoints().size()).number(74, 0);
    Arrays.stream(spline.knots()).forEach(knot -> dxf.number(40, knot));
    if (spline.isRational()) {
      Arrays.stream(spline.weights()).forEach(weight -> dxf.number(41, weight));
    }
    spline.controlPoints().forEach(point -> dxf.point(10, point));
  }
}
