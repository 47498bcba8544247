package org.quadrille.io.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.DomainBuilder;
import org.quadrille.geometry.DomainBuilder.OpenCurves;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Model;
import org.quadrille.geometry.Vec2;
import org.quadrille.io.Imported;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.Parameter.Kind;
import org.quadrille.mesh.Settings;

/** The last step of every outline reader, and the options that steer it. */
public final class Outlines {
  public static final Parameter GAP =
      new Parameter(
          "gap",
          "Widest gap",
          "Close gaps in the outline up to this width, in the drawing's units.",
          Kind.NUMBER,
          "");
  public static final Parameter OPEN_CURVES =
      new Parameter(
          "open-curves",
          "Open curves",
          "What becomes of curves with a free end.",
          Kind.CHOICE,
          "",
          List.of("refuse", "embed", "skip"));
  private static final Parameter HOLE =
      new Parameter(
          "hole", "Holes", "X,Y: make the enclosed area round a point a hole.", Kind.LIST, "");
  private static final Parameter FACE =
      new Parameter(
          "face",
          "Faces",
          "X,Y[=NAME]: mesh the enclosed area round a point, even if it is a hole, and name it.",
          Kind.LIST,
          "");

  private Outlines() {}

  /** The shared options, after a reader's own. */
  public static List<Parameter> parameters(Parameter... own) {
    return Stream.concat(Arrays.stream(own), Stream.of(GAP, OPEN_CURVES, HOLE, FACE)).toList();
  }

  /** Builds the domain. What the user has set overrides what the reader has told the builder. */
  public static Imported build(DomainBuilder builder, Settings settings) {
    if (settings.has(GAP)) {
      if (settings.number(GAP) < 0) {
        throw GAP.refuse(settings.text(GAP), "a width of 0 or more");
      }
      builder.gap(settings.number(GAP));
    }
    if (settings.has(OPEN_CURVES)) {
      builder.openCurves(OpenCurves.valueOf(settings.text(OPEN_CURVES).toUpperCase(Locale.ROOT)));
    }
    for (String face : settings.list(FACE)) {
      String[] parts = face.split("=", 2);
      builder.nameFaceAt(point(FACE, parts[0]), parts.length > 1 ? parts[1] : "");
    }
    settings.list(HOLE).forEach(hole -> builder.holeAt(point(HOLE, hole)));
    return Imported.of(Model.planar(builder.build())).withWarnings(builder.warnings());
  }

  /** The segments between points in turn, leaving out those of no length. */
  public static List<Curve> polyline(List<Vec2> points, boolean closed) {
    Limit.ENTITIES.check(points.size());
    List<Curve> lines = new ArrayList<>();
    for (int i = 0; i < points.size() - (closed ? 0 : 1); i++) {
      Vec2 next = points.get((i + 1) % points.size());
      if (points.get(i).distance(next) != 0) {
        lines.add(new Line(points.get(i), next));
      }
    }
    return lines;
  }

  /** Counts by kind as a phrase, such as "3 TEXT, 1 HATCH". */
  public static String tally(Map<String, Integer> counts) {
    return counts.entrySet().stream()
        .map(entry -> entry.getValue() + " " + LegalNames.oneLine(entry.getKey()))
        .collect(Collectors.joining(", "));
  }

  private static Vec2 point(Parameter parameter, String text) {
    double[] xy =
        Arrays.stream(text.split(",")).map(String::trim).mapToDouble(Numbers::parse).toArray();
    if (xy.length != 2 || Double.isNaN(xy[0] + xy[1])) {
      throw parameter.refuse(text, "a point X,Y");
    }
    return new Vec2(xy[0], xy[1]);
  }
}
