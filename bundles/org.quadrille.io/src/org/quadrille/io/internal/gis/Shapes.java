package org.quadrille.io.internal.gis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.DomainBuilder;
import org.quadrille.geometry.DomainBuilder.FillRule;
import org.quadrille.geometry.Vec2;
import org.quadrille.io.Imported;
import org.quadrille.io.internal.Limit;
import org.quadrille.io.internal.Outlines;
import org.quadrille.mesh.Settings;

/** Polygons and lines from a GIS file. Lines bound faces only in a file that has no polygons. */
final class Shapes {
  private final DomainBuilder builder = new DomainBuilder();
  private final List<Curve> lines = new ArrayList<>();
  private final List<List<String>> lineNames = new ArrayList<>();
  private final List<Vec2> points = new ArrayList<>();
  private int polygons;
  private long curves;

  /** Adds a polygon by the curves of all its rings. */
  void polygon(List<Curve> rings, List<String> names) {
    curves += rings.size();
    Limit.ENTITIES.check(curves);
    polygons++;
    builder.region(rings, FillRule.SIMPLE, names);
  }

  void line(List<Curve> chain, List<String> names) {
    lines.addAll(chain);
    lineNames.addAll(Collections.nCopies(chain.size(), names));
    Limit.ENTITIES.check(lines.size());
  }

  void point(Vec2 point) {
    points.add(point);
  }

  Imported build(Settings settings) {
    boolean embed =
        settings.has(Outlines.OPEN_CURVES) && settings.text(Outlines.OPEN_CURVES).equals("embed");
    for (int i = 0; i < lines.size(); i++) {
      if (polygons == 0) {
        builder.outline(lines.get(i), lineNames.get(i));
      } else if (embed) {
        builder.embedded(lines.get(i), lineNames.get(i));
      }
    }
    if (embed) {
      points.forEach(builder::point);
    }
    if (polygons == 1) {
      builder.gap(0);
    }
    boolean skipped = !embed && (!points.isEmpty() || polygons > 0 && !lines.isEmpty());
    return Outlines.build(builder, settings)
        .withWarnings(
            skipped
                ? List.of("skipped lines or points; --open-curves embed keeps them")
                : List.of());
  }
}
