package org.quadrille.visualization.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.quadrille.geometry.Box;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.Parameter.Kind;
import org.quadrille.mesh.Settings;
import org.quadrille.visualization.Legend;
import org.quadrille.visualization.Scene;

/** What an SVG or PNG file shows: a view of some overlays, above a footer of figures and legend. */
record Picture(Scene scene, View view, List<String> overlays) {
  static final int MARGIN = 24;
  static final int FOOTER = 56;
  static final int BAR_WIDTH = 200;
  static final int BAR_HEIGHT = 10;

  private static final int NARROWEST = 600;
  private static final int WIDEST = 8000;
  private static final Parameter OVERLAY =
      new Parameter(
          "overlay",
          "Overlays",
          "The layers to draw, such as quality, mesh, blocks and singular. +ID adds to those four.",
          Kind.LIST,
          "");
  private static final Parameter PIXELS =
      new Parameter("pixels", "Pixels", "The picture's longer side.", Kind.INTEGER, "1200");
  private static final Parameter WINDOW =
      new Parameter("window", "Window", "X,Y,X,Y: draw only this rectangle.", Kind.TEXT, "");
  static final List<Parameter> PARAMETERS = List.of(OVERLAY, PIXELS, WINDOW);

  static Picture of(MeshResult result, Settings settings) {
    int pixels = settings.integer(PIXELS);
    if (pixels < NARROWEST || pixels > WIDEST) {
      throw PIXELS.refuse(settings.text(PIXELS), "from " + NARROWEST + " to " + WIDEST);
    }
    boolean whole = settings.text(WINDOW).isEmpty();
    View square = View.of(result.mesh(), pixels, pixels, MARGIN);
    Box box = whole ? View.extent(result.mesh(), square.right(), square.up()) : window(settings);
    int margin = whole ? MARGIN : 0;
    double scale = View.of(box, pixels, pixels, margin).scale();
    int width = Math.max(NARROWEST, (int) Math.round(box.width() * scale) + 2 * margin);
    int height = Math.max(1, (int) Math.round(box.height() * scale)) + 2 * margin;
    View view = whole ? square.resized(width, height) : View.of(box, width, height, 0);
    return new Picture(new Scene(result), view, overlays(settings));
  }

  Optional<Legend> legend() {
    return Overlays.legend(scene, overlays);
  }

  /** Where the legend's bar starts. */
  int barLeft() {
    return view.width() - MARGIN - BAR_WIDTH;
  }

  /** The mesh in figures, on two lines. */
  List<String> caption() {
    DoubleSummaryStatistics quality = new DoubleSummaryStatistics();
    for (float value : scene.quality()) {
      quality.accept(value);
    }
    return List.of(
        String.format(
            Locale.ROOT,
            "Cells %d   Blocks %d   Singular %d",
            quality.getCount(),
            scene.blocks().count(),
            scene.topology().singularCount()),
        String.format(
            Locale.ROOT, "Worst cell %.2f   Mean %.3f", quality.getMin(), quality.getAverage()));
  }

  private static List<String> overlays(Settings settings) {
    List<String> given =
        settings.list(OVERLAY).stream().flatMap(text -> Arrays.stream(text.split(","))).toList();
    List<String> ids = new ArrayList<>();
    if (given.stream().allMatch(id -> id.trim().startsWith("+"))) {
      ids.addAll(Overlays.defaults());
    }
    given.forEach(id -> ids.add(id.trim().replaceFirst("^\\+", "")));
    ids.forEach(Overlays::get);
    return ids;
  }

  private static Box window(Settings settings) {
    String text = settings.text(WINDOW);
    String expected = "two opposite corners of a rectangle, as X,Y,X,Y";
    try {
      double[] xy = Arrays.stream(text.split(",")).mapToDouble(Double::parseDouble).toArray();
      Box box = xy.length == 4 ? Box.of(xy) : Box.EMPTY;
      if (box.width() > 0 && box.height() > 0 && Double.isFinite(box.diagonal())) {
        return box;
      }
    } catch (NumberFormatException e) {
      throw WINDOW.refuse(text, expected);
    }
    throw WINDOW.refuse(text, expected);
  }
}
