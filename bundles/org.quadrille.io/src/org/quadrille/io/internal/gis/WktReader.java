package org.quadrille.io.internal.gis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Model;
import org.quadrille.geometry.Vec2;
import org.quadrille.io.Imported;
import org.quadrille.io.Importer;
import org.quadrille.io.Source;
import org.quadrille.mesh.Settings;

/** Reads one polygon in well-known text. */
public final class WktReader implements Importer {
  @Override
  public Imported read(Source source, Settings settings) throws IOException {
    List<List<Line>> loops = new ArrayList<>();
    Matcher ring = Pattern.compile("\\(([^()]+)\\)").matcher(source.text());
    while (ring.find()) {
      List<Vec2> points = new ArrayList<>();
      for (String pair : ring.group(1).split(",")) {
        String[] xy = pair.trim().split("\\s+");
        points.add(new Vec2(Double.parseDouble(xy[0]), Double.parseDouble(xy[1])));
      }
      loops.add(
          IntStream.range(1, points.size())
              .mapToObj(i -> new Line(points.get(i - 1), points.get(i)))
              .toList());
    }
    return Imported.of(Model.planar(Domain.ofLoops(loops)));
  }
}
