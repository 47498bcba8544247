package org.quadrille.io.internal.poly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.DomainBuilder;
import org.quadrille.geometry.DomainBuilder.FillRule;
import org.quadrille.geometry.Edge;
import org.quadrille.geometry.Face;
import org.quadrille.geometry.Vec2;
import org.quadrille.io.Target;
import org.quadrille.io.internal.Approximation;
import org.quadrille.io.internal.Decimals;
import org.quadrille.io.internal.LegalNames;
import org.quadrille.io.internal.OutlineWriter;
import org.quadrille.io.internal.Outlines;
import org.quadrille.io.internal.TextOutput;

/** Writes Triangle's .poly. Names become numbered markers and regional attributes. */
public final class PolyWriter extends OutlineWriter {
  @Override
  protected void write(Domain domain, Approximation approximation, TextOutput out, Target target) {
    Map<String, String> markers =
        numbers(domain.edges().stream().map(Edge::names).toList(), out, target);
    Map<String, String> attributes =
        numbers(domain.faces().stream().map(Face::names).toList(), out, target);
    List<Vec2> vertices = new ArrayList<>(domain.vertices());
    List<String> segments = new ArrayList<>();
    for (int i = 0; i < domain.edges().size(); i++) {
      Edge edge = domain.edges().get(i);
      List<Vec2> points = approximation.polyline(domain, i);
      for (int k = 1, from = edge.from(); k < points.size(); k++) {
        int to = k == points.size() - 1 ? edge.to() : vertices.size();
        vertices.addAll(points.subList(k, Math.min(k + 1, points.size() - 1)));
        segments.add(from + 1 + " " + (to + 1) + " " + number(markers, edge.names()));
        from = to;
      }
    }
    writeRows(out, " 2 0 0", vertices.stream().map(PolyWriter::text).toList());
    writeRows(out, " 1", segments);
    writeSeeds(domain, approximation, attributes, out);
  }

  /** A point inside each hole, which may be a gap between faces, and one inside each named face. */
  private static void writeSeeds(
      Domain domain, Approximation approximation, Map<String, String> attributes, TextOutput out) {
    DomainBuilder builder = new DomainBuilder().gap(0).fillHoles();
    for (Face face : domain.faces()) {
      List<Curve> sides =
          approximation.rings(domain, face).stream()
              .flatMap(ring -> Outlines.polyline(ring, false).stream())
              .toList();
      builder.region(sides, FillRule.EVEN_ODD, List.of(number(attributes, face.names())));
    }
    Domain cells = builder.build();
    List<String> holes = new ArrayList<>();
    List<String> regions = new ArrayList<>();
    for (Face cell : cells.faces()) {
      String point = text(inside(approximation.rings(cells, cell)));
      if (cell.names().isEmpty()) {
        holes.add(point);
      } else if (!cell.names().get(0).equals("0")) {
        regions.add(point + " " + cell.names().get(0) + " -1");
      }
    }
    writeRows(out, "", holes);
    writeRows(out, "", regions);
  }

  private static Vec2 inside(List<List<Vec2>> rings) {
    GeometryFactory factory = new GeometryFactory();
    LinearRing[] all =
        rings.stream()
            .map(
                ring ->
                    factory.createLinearRing(
                        ring.stream()
                            .map(p -> new Coordinate(p.x(), p.y()))
                            .toArray(Coordinate[]::new)))
            .toArray(LinearRing[]::new);
    Coordinate point =
        factory
            .createPolygon(all[0], Arrays.copyOfRange(all, 1, all.length))
            .getInteriorPoint()
            .getCoordinate();
    return new Vec2(point.x, point.y);
  }

  /** A number for each first name. One that is a number already stays as it is. */
  private static Map<String, String> numbers(
      List<List<String>> names, TextOutput out, Target target) {
    Map<String, String> numbers = new LinkedHashMap<>();
    names.stream().flatMap(own -> own.stream().limit(1)).forEach(name -> numbers.put(name, name));
    int next = 1; // Triangle gives 1 to whatever is on the boundary and has no marker.
    for (Map.Entry<String, String> entry : numbers.entrySet()) {
      if (!entry.getKey().matches("-?[1-9]\\d{0,8}")) {
        do {
          entry.setValue(Integer.toString(++next));
        } while (numbers.containsKey(entry.getValue()));
        String change =
            "the name '" + LegalNames.oneLine(entry.getKey()) + "' is written as " + next;
        target.warn(change);
        out.line("# " + change);
      }
    }
    return numbers;
  }

  private static String number(Map<String, String> numbers, List<String> names) {
    return names.isEmpty() ? "0" : numbers.getOrDefault(names.get(0), "0");
  }

  private static String text(Vec2 point) {
    return Decimals.of(point.x()) + " " + Decimals.of(point.y());
  }

  private static void writeRows(TextOutput out, String afterCount, List<String> rows) {
    out.put(rows.size()).line(afterCount);
    for (int i = 0; i < rows.size(); i++) {
      out.put(i + 1).put(' ').line(rows.get(i));
    }
  }
}
