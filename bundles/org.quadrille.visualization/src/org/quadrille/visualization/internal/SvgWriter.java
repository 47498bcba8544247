package org.quadrille.visualization.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.quadrille.io.Exporter;
import org.quadrille.io.Target;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.Settings;
import org.quadrille.visualization.Legend;
import org.quadrille.visualization.Overlay;

/**
 * Writes a picture of a mesh as SVG, with the stages of meshing beneath it. A surface, or a mesh of
 * more cells than a viewer can draw at ease, is embedded as an image.
 */
public final class SvgWriter implements Exporter {
  private static final int MOST_DRAWN_CELLS = 60_000;
  private static final int BAR_STEPS = 10;
  private static final Parameter STAGES =
      new Parameter(
          "stages",
          "Stages",
          "Draw the stages of meshing under the mesh.",
          Parameter.Kind.FLAG,
          "true");

  @Override
  public List<Parameter> parameters() {
    return Stream.concat(Picture.PARAMETERS.stream(), Stream.of(STAGES)).toList();
  }

  @Override
  public void write(MeshResult result, Target target, Settings settings) throws IOException {
    Picture picture = Picture.of(result, settings);
    boolean stages = settings.flag(STAGES) && result.mesh().dimension() == 2;
    StagePanels panels = new StagePanels(picture, stages ? result.figures() : List.of());
    int width = picture.view().width();
    int footer = picture.view().height();
    int height = footer + Picture.FOOTER + panels.height();
    Svg svg = new Svg();
    svg.add(
        "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink'"
            + " width='%1$s' height='%2$s' viewBox='0 0 %1$s %2$s' font-family='sans-serif'"
            + " font-size='13' %3$s stroke-linejoin='round' stroke-linecap='round'>",
        width, height, Svg.paint("fill", Colours.INK));
    svg.add("<rect width='%s' height='%s' fill='#fff'/>", width, height);
    drawMesh(svg, picture);
    List<String> caption = picture.caption();
    for (int i = 0; i < caption.size(); i++) {
      svg.label(caption.get(i), Picture.MARGIN, footer + 22 + 18 * i, "start");
    }
    picture.legend().ifPresent(legend -> drawLegend(svg, legend, picture.barLeft(), footer));
    panels.draw(svg, footer + Picture.FOOTER);
    svg.add("</svg>");
    target.open().write(svg.toString().getBytes(StandardCharsets.UTF_8));
  }

  private static void drawMesh(Svg svg, Picture picture) throws IOException {
    View view = picture.view();
    BitSet shown = SvgCanvas.cellsIn(picture.scene().mesh(), view, MOST_DRAWN_CELLS + 1);
    if (picture.scene().mesh().dimension() == 3 || shown.cardinality() > MOST_DRAWN_CELLS) {
      ByteArrayOutputStream png = new ByteArrayOutputStream();
      Png.write(Raster.of(picture.scene(), view, picture.overlays(), Colours.PAPER).image(), png);
      svg.add(
          "<image width='%s' height='%s' xlink:href='data:image/png;base64,%s'/>",
          view.width(), view.height(), Base64.getEncoder().encodeToString(png.toByteArray()));
      return;
    }
    SvgCanvas canvas = new SvgCanvas(picture.scene(), view, shown, svg);
    svg.add("<svg width='%s' height='%s'>", view.width(), view.height());
    svg.add("<g transform='%s' fill='none'>", canvas.transform());
    // Without a ground, the paper would show in the seams between colours.
    if (picture.overlays().contains("mesh")) {
      canvas.fillCells(cell -> Colours.PLAIN);
    }
    for (Overlay overlay : Overlays.stack(picture.scene(), picture.overlays())) {
      overlay.draw(picture.scene(), canvas);
    }
    svg.add("</g></svg>");
  }

  private static void drawLegend(Svg svg, Legend legend, int left, int top) {
    svg.label(legend.title(), left, top + 15, "start");
    svg.add("<linearGradient id='legend'>");
    for (int i = 0; i <= BAR_STEPS; i++) {
      double share = (double) i / BAR_STEPS;
      svg.add("<stop offset='%s' %s/>", share, Svg.paint("stop-color", legend.colours().at(share)));
    }
    svg.add("</linearGradient>");
    svg.add(
        "<rect x='%s' y='%s' width='%s' height='%s' fill='url(#legend)'/>",
        left, top + 20, Picture.BAR_WIDTH, Picture.BAR_HEIGHT);
    List<String> labels = legend.labels();
    for (int i = 0; i < labels.size(); i++) {
      double x = left + Picture.BAR_WIDTH * i / Math.max(1.0, labels.size() - 1);
      svg.label(labels.get(i), x, top + 45, "middle");
    }
  }
}
