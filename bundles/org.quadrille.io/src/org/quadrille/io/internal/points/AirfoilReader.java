package org.quadrille.io.internal.points;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrille.geometry.Arc;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.DomainBuilder;
import org.quadrille.geometry.DomainBuilder.FillRule;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Vec2;
import org.quadrille.io.Imported;
import org.quadrille.io.Importer;
import org.quadrille.io.Source;
import org.quadrille.io.internal.Failures;
import org.quadrille.io.internal.Interpolation;
import org.quadrille.io.internal.Outlines;
import org.quadrille.io.internal.points.Table.Row;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.Settings;

/**
 * Reads airfoil coordinates. Selig's layout runs from the trailing edge round the nose and back.
 * Lednicer's gives two counts and then each surface from the nose. The counts are often wrong, so
 * the points themselves tell the layout. A row "999 999" parts the elements of a wing.
 */
public final class AirfoilReader implements Importer {
  private static final Parameter FARFIELD =
      new Parameter(
          "farfield",
          "Far field",
          "Mesh the flow round an airfoil, out to a circle with a radius of so many chords.",
          Parameter.Kind.NUMBER,
          "");
  private static final Vec2 SEPARATOR = new Vec2(999, 999);

  @Override
  public List<Parameter> parameters() {
    return Outlines.parameters(FARFIELD, PointListReader.SPLINE);
  }

  @Override
  public Imported read(Source source, Settings settings) throws IOException {
    Table table = new Table(source.text());
    List<String> warnings = new ArrayList<>();
    List<Row> data = data(table.rows, warnings);
    List<Vec2> points = table.points(data, 0, 1);
    List<Curve> curves = new ArrayList<>();
    for (int start = 0, i = 1; i <= points.size(); i++) {
      if (i == points.size() || points.get(i).equals(SEPARATOR)) {
        List<Vec2> section = section(points.subList(start, i), data.subList(start, i), warnings);
        curves.addAll(outline(section, settings.flag(PointListReader.SPLINE)));
        start = ++i;
      }
    }
    List<List<String>> names =
        new ArrayList<>(Collections.nCopies(curves.size(), List.of("airfoil")));
    boolean flow = settings.has(FARFIELD);
    if (flow) {
      curves.add(farField(curves, settings));
      names.add(List.of("farfield"));
    }
    DomainBuilder builder = new DomainBuilder().gap(0);
    builder.region(curves, names, FillRule.SIMPLE, List.of(flow ? "fluid" : "section"));
    return Outlines.build(builder, settings).withWarnings(warnings);
  }

  /** The rows between the titles above and any notes below. */
  private static List<Row> data(List<Row> rows, List<String> warnings) {
    int first = 0;
    while (first < rows.size() && isTitle(rows.get(first), first)) {
      first++;
    }
    int end = rows.size();
    while (end > first && !rows.get(end - 1).isNumber(0) && !rows.get(end - 1).isNumber(1)) {
      end--;
    }
    if (end - first < 3) {
      throw new InputException("an airfoil needs at least three rows with an x and a y");
    }
    if (end < rows.size()) {
      warnings.add("skipped the text from line " + rows.get(end).line() + " on");
    }
    for (Row row : rows.subList(first, end)) {
      if (row.numbers() > 2
          && !(row.numbers() == 3 && row.cell(2).equals(rows.get(end - 1).cell(2)))) {
        throw Failures.onLine(
            row.line(), "expected an x and a y, but there are " + row.numbers() + " numbers");
      }
    }
    return rows.subList(first, end);
  }

  private static boolean isTitle(Row row, int index) {
    boolean plotBounds = index == 1 && row.numbers() >= 4;
    boolean numberedName = index == 0 && !row.isNumber(1) && row.cell(0).matches("\\d{2,}");
    return !row.isNumber(0) && (index == 0 || !row.isNumber(1)) || plotBounds || numberedName;
  }

  /** One element's points in Selig's order. */
  private static List<Vec2> section(List<Vec2> all, List<Row> rows, List<String> warnings) {
    Vec2 counts = all.get(0);
    boolean counted =
        counts.x() >= 2 && counts.y() >= 2 && counts.x() % 1 == 0 && counts.y() % 1 == 0;
    int skip = counted && secondSurface(all.subList(1, all.size())) > 0 ? 1 : 0;
    List<Vec2> points = all.subList(skip, all.size());
    refuseOutliers(points, rows.subList(skip, rows.size()));
    int second = secondSurface(points);
    if (second < 0) {
      return points;
    }
    if (skip == 1 && (counts.x() != second || counts.y() != points.size() - second)) {
      warnings.add(
          "the counts on line "
              + rows.get(0).line()
              + " are wrong; the surfaces have "
              + second
              + " and "
              + (points.size() - second)
              + " points");
    }
    List<Vec2> ordered = new ArrayList<>(points.subList(0, second));
    Collections.reverse(ordered);
    ordered.addAll(points.subList(second, points.size()));
    return ordered;
  }

  /** Where x starts again from the nose, if it rises everywhere else; otherwise -1. */
  private static int secondSurface(List<Vec2> points) {
    if (points.size() < 5) {
      return -1;
    }
    double nose = points.get(0).x();
    double chord = points.get(points.size() - 1).x() - nose;
    int[] falls =
        IntStream.range(1, points.size())
            .filter(i -> points.get(i - 1).x() - points.get(i).x() > 0.05 * chord)
            .toArray();
    boolean twoRuns = chord > 0 && falls.length == 1 && falls[0] >= 2;
    return twoRuns && points.get(falls[0] - 1).x() - points.get(falls[0]).x() > 0.75 * chord
        ? falls[0]
        : -1;
  }

  /** A slipped decimal point would otherwise be meshed as a long spike. */
  private static void refuseOutliers(List<Vec2> points, List<Row> rows) {
    double[] xs = points.stream().mapToDouble(Vec2::x).sorted().toArray();
    double[] ys = points.stream().mapToDouble(Vec2::y).sorted().toArray();
    int tenth = xs.length / 10;
    int last = xs.length - 1 - tenth;
    Box most = new Box(xs[tenth], ys[tenth], xs[last], ys[last]);
    for (int i = 0; i < xs.length; i++) {
      if (points.get(i).distance(most.centre()) > 5 * most.diagonal()) {
        throw Failures.onLine(
            rows.get(i).line(), points.get(i) + " lies far from the rest of the section");
      }
    }
  }

  private static List<Curve> outline(List<Vec2> points, boolean spline) {
    List<Vec2> closed = new ArrayList<>(points);
    Vec2 first = points.get(0);
    // A formula's closed trailing edge is often open by a rounding error.
    if (first.distance(points.get(points.size() - 1))
        < 1e-7 * first.distance(points.get(points.size() / 2))) {
      closed.set(points.size() - 1, first);
    }
    List<Curve> sides = Outlines.polyline(closed, false);
    if (!spline || sides.size() < 3) {
      return Outlines.polyline(closed, true);
    }
    List<Vec2> distinct = Stream.concat(Stream.of(first), sides.stream().map(Curve::end)).toList();
    List<Curve> curves = new ArrayList<>(List.of(Interpolation.through(distinct)));
    curves.addAll(Outlines.polyline(List.of(closed.get(closed.size() - 1), first), false));
    return curves;
  }

  private static Arc farField(List<Curve> section, Settings settings) {
    Box box = section.stream().map(Curve::bounds).reduce(Box.EMPTY, Box::union);
    double radius = settings.number(FARFIELD) * box.width();
    if (!(radius > 0.6 * box.diagonal()) || settings.number(FARFIELD) > 1e4) {
      throw FARFIELD.refuse(
          settings.text(FARFIELD), "a radius in chords that clears the section, up to 10000");
    }
    return Arc.circle(box.centre(), radius);
  }
}
