package org.quadrille.io.internal.svg;

import java.util.Arrays;
import java.util.List;
import org.quadrille.geometry.Affine;
import org.quadrille.geometry.Arc;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.EdgeUse;
import org.quadrille.geometry.Face;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.CurveEdits;
import org.quadrille.io.Target;
import org.quadrille.io.internal.Approximation;
import org.quadrille.io.internal.Decimals;
import org.quadrille.io.internal.OutlineWriter;
import org.quadrille.io.internal.TextOutput;
import org.quadrille.io.internal.Xml;

/** Writes each face as a filled path, in the model's coordinates with y negated. */
public final class SvgWriter extends OutlineWriter {
  private static final Affine FLIP = Affine.scaling(1, -1);

  @Override
  protected void write(Domain domain, Approximation approximation, TextOutput out, Target target) {
    Approximation.warnOfEmbedded(domain, target);
    Box box = domain.bounds();
    double margin = box.diagonal() / 50;
    Vec2 size = new Vec2(box.width() + 2 * margin, box.height() + 2 * margin);
    double pixels = 800 / Math.max(size.x(), size.y());
    out.line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    out.put("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"").put(Math.ceil(pixels * size.x()));
    out.put("\" height=\"").put(Math.ceil(pixels * size.y())).put("\" viewBox=\"");
    out.point(new Vec2(box.minX() - margin, -box.maxY() - margin), " ").put(' ').point(size, " ");
    out.put("\"\n  fill=\"#dbe6f1\" fill-rule=\"evenodd\" stroke=\"#1f3a54\" stroke-width=\"");
    out.put(Decimals.rough(1.5 / pixels)).line("\">");
    for (Face face : domain.faces()) {
      out.put("<path ");
      if (!face.names().isEmpty()) {
        out.put("data-name=\"" + Xml.escaped(face.names().get(0)) + "\" ");
      }
      out.put("d=\"");
      for (List<EdgeUse> loop : face.loops()) {
        out.put("\nM ").point(FLIP.apply(domain.curve(loop.get(0)).start()), " ");
        loop.forEach(use -> writeCurve(out, domain.curve(use).transformed(FLIP), approximation));
        out.put(" Z");
      }
      out.line("\"/>");
    }
    out.line("</svg>");
  }

  private static void writeCurve(TextOutput out, Curve curve, Approximation approximation) {
    if (curve instanceof Arc arc) {
      writeArc(out, CurveEdits.onPrincipalAxes(arc));
      return;
    }
    Nurbs spline = curve.toNurbs();
    spline = spline.isRational() || spline.degree() > 3 ? approximation.cubic(curve) : spline;
    double[] breaks = Arrays.stream(spline.knots()).distinct().toArray();
    for (int i = 1; i < breaks.length; i++) {
      out.put(' ').put("LQC".charAt(spline.degree() - 1));
      spline.part(breaks[i - 1], breaks[i]).controlPoints().stream()
          .skip(1)
          .forEach(point -> out.put(' ').point(point, " "));
    }
  }

  /** In parts of at most a third of a turn, since the ends of a half turn barely fix its centre. */
  private static void writeArc(TextOutput out, Arc arc) {
    int parts = (int) Math.ceil(Math.abs(arc.sweep()) / 2.1);
    for (int i = 1; i <= parts; i++) {
      out.put(" A ").put(arc.u().length()).put(' ').put(arc.v().length()).put(' ');
      out.put(Math.toDegrees(arc.u().angle()))
          .put(arc.sweep() * arc.u().cross(arc.v()) > 0 ? " 0 1 " : " 0 0 ");
      out.point(arc.point((double) i / parts), " ");
    }
  }
}
