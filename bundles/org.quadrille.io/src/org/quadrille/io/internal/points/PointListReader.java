package org.quadrille.io.internal.points;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.DomainBuilder;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Vec2;
import org.quadrille.io.Imported;
import org.quadrille.io.Importer;
import org.quadrille.io.Source;
import org.quadrille.io.internal.Failures;
import org.quadrille.io.internal.Interpolation;
import org.quadrille.io.internal.Numbers;
import org.quadrille.io.internal.Outlines;
import org.quadrille.io.internal.points.Table.Row;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.Settings;

/**
 * Reads an outline from a table of x and y. A loop ends where it returns to its first point, where
 * a column named loop, ring or part changes, or at the end of the file.
 */
public final class PointListReader implements Importer {
  static final Parameter SPLINE =
      new Parameter(
          "spline",
          "Fit a spline",
          "Join the points of an airfoil or a point list by a cubic spline.",
          Parameter.Kind.FLAG,
          "false");

  private static final double CORNER = Math.toRadians(50);
  private static final String UNIT = "([\\W_].*)?";

  @Override
  public List<Parameter> parameters() {
    return Outlines.parameters(SPLINE);
  }

  @Override
  public Imported read(Source source, Settings settings) throws IOException {
    Table table = new Table(source.text());
    int first = firstData(table.rows, table.spaced);
    Row header = first > 0 ? table.rows.get(first - 1) : new Row(0, List.of());
    List<Row> data =
        table.rows.stream().skip(first).filter(row -> !row.cells().equals(header.cells())).toList();
    int[] columns = {
      column(header, "x|lon|long|lng|longitude|east|easting"),
      column(header, "y|lat|latitude|north|northing")
    };
    boolean named = columns[0] >= 0 && columns[1] >= 0;
    if (named) {
      refuseLongRows(header, data);
    } else {
      columns = unnamedColumns(data);
    }
    List<Vec2> points = table.points(data, columns[0], columns[1]);
    DomainBuilder builder = new DomainBuilder().gap(0);
    int loopColumn = named ? column(header, "loop|ring|part|contour") : -1;
    for (int start = 0, i = 1; i <= points.size(); i++) {
      if (i == points.size()
          || i - start > 3
              && points.get(i - 1).equals(points.get(start))
              && !points.get(i).equals(points.get(start))
          || loopColumn >= 0
              && !data.get(i).cell(loopColumn).equals(data.get(start).cell(loopColumn))) {
        loop(points.subList(start, i), settings.flag(SPLINE))
            .forEach(curve -> builder.outline(curve, List.of()));
        start = i;
      }
    }
    return Outlines.build(builder, settings);
  }

  /** The first row below a header that names x and y, or else the first that looks like data. */
  private static int firstData(List<Row> rows, boolean spaced) {
    for (int i = 0; i < Math.min(rows.size() - 1, 50); i++) {
      if (column(rows.get(i), "x") >= 0
          && column(rows.get(i), "y") >= 0
          && rows.get(i + 1).numbers() > 0) {
        return i + 1;
      }
    }
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      Row last = rows.get(rows.size() - 1);
      boolean title =
          spaced && last.isNumber(0) && row.cell(0).matches("(?i)(?!nan|inf)\\p{L}{2}.*");
      boolean likeLast = row.cells().size() == last.cells().size() && !title;
      if (row.numbers() > 0 && likeLast
          || row.numbers() >= 2 && row.numbers() == row.cells().size()) {
        return i;
      }
    }
    throw new InputException("there is no row with an x and a y");
  }

  private static int column(Row header, String names) {
    Pattern pattern = Pattern.compile("(?i)(.*[_:.])?(" + names + ")" + UNIT);
    return IntStream.range(0, header.cells().size())
        .filter(i -> header.cell(i).length() < 40 && pattern.matcher(header.cell(i)).matches())
        .map(
            i ->
                i
                    - (int)
                        header.cells().stream()
                            .limit(i)
                            .filter(cell -> cell.matches("[(\\[].*[)\\]]"))
                            .count())
        .findFirst()
        .orElse(-1);
  }

  private static void refuseLongRows(Row header, List<Row> data) {
    for (Row row : data) {
      if (row.cells().size() > header.cells().size()) {
        throw Failures.onLine(
            row.line(),
            "there are more columns than the header has; with decimal commas, separate columns by semicolons");
      }
    }
  }

  /** Two columns of numbers, with perhaps a running number before them and a constant z after. */
  private static int[] unnamedColumns(List<Row> data) {
    Row first = data.get(0);
    List<Integer> columns = new ArrayList<>();
    for (int i = 0; i < first.cells().size(); i++) {
      int column = i;
      if (2 * data.stream().filter(row -> row.isNumber(column)).count() > data.size()) {
        columns.add(column);
      }
    }
    int last = columns.size() - 1;
    if (last > 1
        && data.stream()
            .allMatch(row -> row.cell(columns.get(last)).equals(first.cell(columns.get(last))))) {
      columns.remove(last);
    }
    if (columns.size() > 2 && counts(data, columns.get(0))) {
      columns.remove(0);
    }
    for (Row row : data) {
      if (columns.size() != 2
          || row.cells().size() > first.cells().size() && row.numbers() > first.numbers()) {
        throw Failures.onLine(
            row.line(),
            "cannot tell which columns are x and y; add a header that names them and, with decimal commas, separate columns by semicolons");
      }
    }
    return new int[] {columns.get(0), columns.get(1)};
  }

  private static boolean counts(List<Row> data, int column) {
    double start = Numbers.parse(data.get(0).cell(column));
    return IntStream.range(0, data.size())
        .allMatch(i -> Numbers.parse(data.get(i).cell(column)) == start + i);
  }

  /** The closed polygon, or splines from each of its corners to the next. */
  private static List<Curve> loop(List<Vec2> points, boolean spline) {
    List<Curve> sides = Outlines.polyline(points, true);
    int n = sides.size();
    if (!spline || n < 3) {
      return sides;
    }
    int[] corners =
        IntStream.range(0, n)
            .filter(
                i ->
                    Math.abs(
                            sides
                                .get((i + n - 1) % n)
                                .derivative(0)
                                .angleTo(sides.get(i).derivative(0)))
                        > CORNER)
            .toArray();
    if (corners.length == 0) {
      return List.of(Interpolation.closed(sides.stream().map(Curve::start).toList()));
    }
    List<Curve> curves = new ArrayList<>();
    for (int k = 0; k < corners.length; k++) {
      int end = k + 1 < corners.length ? corners[k + 1] : corners[0] + n;
      List<Vec2> run =
          IntStream.rangeClosed(corners[k], end).mapToObj(i -> sides.get(i % n).start()).toList();
      curves.add(run.size() == 2 ? sides.get(corners[k]) : Interpolation.through(run));
    }
    return curves;
  }
}
