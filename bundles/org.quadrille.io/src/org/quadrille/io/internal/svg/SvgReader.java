package org.quadrille.io.internal.svg;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.DomainBuilder;
import org.quadrille.geometry.DomainBuilder.FillRule;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Line;
import org.quadrille.io.Imported;
import org.quadrille.io.Importer;
import org.quadrille.io.Source;
import org.quadrille.io.internal.Outlines;
import org.quadrille.io.internal.Xml;
import org.quadrille.io.internal.svg.Scene.Shape;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.Settings;

/**
 * Reads what an SVG drawing fills or, if it fills nothing, what its strokes enclose. Filled shapes
 * merge, but a named one is a face of its own, and lies over those painted before it.
 */
public final class SvgReader implements Importer {
  private static final Parameter SHAPES =
      new Parameter(
          "shapes",
          "SVG shapes",
          "Take an SVG drawing's filled areas, or the outlines of all its shapes by nesting.",
          Parameter.Kind.CHOICE,
          "auto",
          List.of("auto", "filled", "outlines"));

  @Override
  public List<Parameter> parameters() {
    return Outlines.parameters(SHAPES);
  }

  @Override
  public Imported read(Source source, Settings settings) throws IOException {
    Scene scene = new Scene(Xml.read(source));
    List<String> warnings = new ArrayList<>();
    List<Shape> shapes = new ArrayList<>(scene.shapes);
    shapes.removeIf(shape -> !isFilled(shape) && !Styles.paints(shape.style(), "stroke"));
    if (shapes.size() > 1 && isBackground(shapes.get(0), scene.page)) {
      shapes.remove(0);
      scene.skipped.put("white background", 1);
    }
    if (shapes.isEmpty()) {
      throw new InputException(
          "there is no visible shape"
              + (scene.skipped.containsKey("text") ? "; convert text to paths first" : ""));
    }
    List<Shape> filled = shapes.stream().filter(SvgReader::isFilled).toList();
    DomainBuilder builder = new DomainBuilder();
    if (settings.text(SHAPES).equals("outlines")
        || settings.text(SHAPES).equals("auto") && filled.isEmpty()) {
      shapes.forEach(
          shape ->
              curves(shape, isFilled(shape))
                  .forEach(curve -> builder.outline(curve, shape.names())));
    } else {
      fill(filled, builder);
      if (filled.size() < shapes.size()) {
        warnings.add(
            "skipped "
                + (shapes.size() - filled.size())
                + " shapes with no fill; --shapes outlines reads them");
      }
      if (filled.stream().skip(1).anyMatch(SvgReader::isWhite)) {
        warnings.add(
            "white shapes count as material; --shapes outlines makes those inside others holes");
      }
    }
    if (!scene.skipped.isEmpty()) {
      warnings.add("skipped " + Outlines.tally(scene.skipped));
    }
    return Outlines.build(builder, settings).withWarnings(warnings);
  }

  private static void fill(List<Shape> shapes, DomainBuilder builder) {
    for (Shape shape : shapes) {
      boolean evenOdd = "evenodd".equals(shape.style().get("fill-rule"));
      builder.region(
          curves(shape, true), evenOdd ? FillRule.EVEN_ODD : FillRule.NON_ZERO, List.of());
    }
    builder.combine(covering -> Optional.of(shapes.get(covering.get(covering.size() - 1)).names()));
  }

  private static List<Curve> curves(Shape shape, boolean closeAll) {
    return PathData.curves(shape.subpaths(), closeAll);
  }

  /** A lone straight line has a fill by default, but no area. */
  private static boolean isFilled(Shape shape) {
    return Styles.paints(shape.style(), "fill")
        && shape.subpaths().stream()
            .anyMatch(s -> s.curves().size() > 1 || !(s.curves().get(0) instanceof Line));
  }

  private static boolean isWhite(Shape shape) {
    return shape
        .style()
        .getOrDefault("fill", "")
        .replace(" ", "")
        .matches("(?i)white|#fff(fff)?|rgb\\((255,255,255|100%,100%,100%)\\)");
  }

  private static boolean isBackground(Shape shape, Box page) {
    List<Curve> curves = curves(shape, true);
    if (!isWhite(shape) || curves.size() != 4) {
      return false;
    }
    Box box = curves.stream().map(Curve::bounds).reduce(Box.EMPTY, Box::union);
    return box.width() >= 0.99 * page.width() && box.height() >= 0.99 * page.height();
  }
}
