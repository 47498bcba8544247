package org.quadrille.io.internal.gismo;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.NurbsSurface;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.PatchSides;
import org.quadrille.io.Target;
import org.quadrille.io.internal.TextOutput;
import org.quadrille.mapping.internal.curved.MultiPatch;

/** Writes the elements of a G+Smo file. */
final class GismoText {
  /** G+Smo's numbers for the bottom, right, top and left of a patch. */
  private static final int[] SIDE = {3, 2, 4, 1};

  private final TextOutput out;

  private GismoText(TextOutput out) {
    this.out = out;
  }

  /** Writes a whole file. */
  static void write(Target target, Consumer<GismoText> content) throws IOException {
    try (TextOutput out = new TextOutput(target.open())) {
      out.line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>").line("<xml>");
      content.accept(new GismoText(out));
      out.line("</xml>");
    }
  }

  void planarDomain(int id, List<List<Curve>> loops) {
    out.line(" <PlanarDomain id=\"" + id + "\">");
    for (int loop = 0; loop < loops.size(); loop++) {
      out.line(" <CurveLoop index=\"" + loop + "\">");
      for (int i = 0; i < loops.get(loop).size(); i++) {
        Nurbs curve = loops.get(loop).get(i).toNurbs();
        geometry(
            "%s",
            "index=\"" + i + "\"",
            curve.weights(),
            curve.controlPoints(),
            () -> basis("", curve.degree(), curve.knots()));
      }
      out.line(" </CurveLoop>");
    }
    out.line(" </PlanarDomain>");
  }

  void multiPatch(MultiPatch multi) {
    int count = multi.patches().size();
    for (int id = 0; id < count; id++) {
      NurbsSurface patch = multi.patches().get(id);
      geometry(
          "Tensor%s2",
          "id=\"" + id + "\"",
          patch.weights(),
          patch.controlPoints().stream().map(PatchSides::flat).toList(),
          () -> {
            out.line("  <Basis type=\"TensorBSplineBasis2\">");
            basis(" index=\"0\"", patch.degreeU(), patch.knotsU());
            basis(" index=\"1\"", patch.degreeV(), patch.knotsV());
            out.line("  </Basis>");
          });
    }
    out.line(" <MultiPatch parDim=\"2\" id=\"" + count + "\">");
    out.line("  <patches type=\"id_range\">0 " + (count - 1) + "</patches>");
    if (!multi.interfaces().isEmpty()) {
      out.put("  <interfaces>");
      multi.interfaces().forEach(this::joint);
      out.line("</interfaces>");
    }
    // Older versions of G+Smo read only the first list, so that one is complete.
    boundary("", multi.boundary());
    for (String name :
        multi.boundary().stream().flatMap(border -> border.names().stream()).distinct().toList()) {
      boundary(
          " name=\"" + escaped(name) + "\"",
          multi.boundary().stream().filter(border -> border.names().contains(name)).toList());
    }
    out.line(" </MultiPatch>");
  }

  /**
   * Both patches and sides, the direction that u and v each become, and whether each keeps its
   * sense.
   */
  private void joint(MultiPatch.Joint joint) {
    int first = SIDE[joint.side()];
    int second = SIDE[joint.otherSide()];
    int turned = (joint.side() + joint.otherSide()) % 2;
    int across = first % 2 == second % 2 ? 0 : 1;
    int along = joint.aligned() ? 1 : 0;
    boolean crossesU = first <= 2;
    out.row(
        joint.patch(),
        first,
        joint.otherPatch(),
        second,
        turned,
        1 - turned,
        crossesU ? across : along,
        crossesU ? along : across);
  }

  private void boundary(String attribute, List<MultiPatch.Border> borders) {
    out.put("  <boundary" + attribute + ">");
    borders.forEach(border -> out.row(border.patch(), SIDE[border.side()]));
    out.line("</boundary>");
  }

  private void geometry(
      String type, String key, double[] weights, List<Vec2> points, Runnable basis) {
    boolean rational = Arrays.stream(weights).anyMatch(weight -> weight != weights[0]);
    out.line(
        " <Geometry type=\""
            + type.replace("%s", rational ? "Nurbs" : "BSpline")
            + "\" "
            + key
            + ">");
    if (rational) {
      out.line("  <Basis type=\"" + type.replace("%s", "NurbsBasis") + "\">");
      basis.run();
      numbers("  <weights>", weights, "</weights>");
      out.line("  </Basis>");
    } else {
      basis.run();
    }
    out.put("  <coefs geoDim=\"2\">");
    points.forEach(point -> out.point(point, " ").end());
    out.line("</coefs>").line(" </Geometry>");
  }

  private void basis(String attribute, int degree, double[] knots) {
    out.line("   <Basis type=\"BSplineBasis\"" + attribute + ">");
    numbers("    <KnotVector degree=\"" + degree + "\">", knots, "</KnotVector>");
    out.line("   </Basis>");
  }

  private void numbers(String open, double[] numbers, String close) {
    out.put(open);
    for (int i = 0; i < numbers.length; i++) {
      out.put(i == 0 ? "" : " ").put(numbers[i]);
    }
    out.line(close);
  }

  private static String escaped(String name) {
    return name.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("[\\p{Cc}\\uFFFE\\uFFFF]", " ");
  }
}
