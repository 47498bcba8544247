package org.quadrille.io.internal.points;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrille.geometry.Vec2;
import org.quadrille.io.internal.Failures;
import org.quadrille.io.internal.Limit;
import org.quadrille.io.internal.Numbers;

/**
 * Rows of numbers as people and spreadsheets save them: with any common delimiter, quotes, decimal
 * commas, blank rows, comments, and titles or a header above.
 */
final class Table {
  private static final char SPACES = ' ';
  private static final Pattern SPACE = Pattern.compile("\\h+");
  private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|[A-Z/0]+[!?])");
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?\\d{1,3}(?:([.,'\u2019\\h])\\d{3})(?:\\1\\d{3})*+([.,]\\d*)?");
  private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  /** The cells of one line of the file. */
  record Row(int line, List<String> cells) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    boolean isNumber(int column) {
      return !Double.isNaN(value(cell(column)));
    }

    int numbers() {
      return (int) IntStream.range(0, cells.size()).filter(this::isNumber).count();
    }
  }

  final List<Row> rows = new ArrayList<>();

  /** Whether spaces part the cells, and so also the words of a title. */
  final boolean spaced;

  private int commas;
  private int points;

  Table(String text) {
    List<String> lines = text.lines().toList();
    Limit.ENTITIES.check(lines.size());
    char delimiter = delimiter(lines);
    spaced = delimiter == SPACES;
    for (int i = 0; i < lines.size(); i++) {
      List<String> cells = split(lines.get(i), delimiter);
      if (!cells.isEmpty()) {
        rows.add(new Row(i + 1, cells));
      }
    }
  }

  /** The points in two columns of some rows. */
  List<Vec2> points(List<Row> data, int x, int y) {
    for (Row row : data) {
      noteMark(row.cell(x));
      noteMark(row.cell(y));
    }
    return data.stream().map(row -> new Vec2(number(row, x), number(row, y))).toList();
  }

  /** Counts the decimal marks that cannot be thousands separators. */
  private void noteMark(String cell) {
    int comma = cell.lastIndexOf(',');
    int point = cell.lastIndexOf('.');
    if (comma != point && !AMBIGUOUS.matcher(cell).matches()) {
      boolean repeated = cell.indexOf(comma > point ? ',' : '.') < Math.max(comma, point);
      commas += comma > point != repeated ? 1 : 0;
      points += comma > point == repeated ? 1 : 0;
    }
  }

  private double number(Row row, int column) {
    String cell = row.cell(column);
    if (!row.isNumber(column)) {
      throw cell.isEmpty()
          ? Failures.onLine(row.line(), "a coordinate is missing")
          : Numbers.expected(row.line(), "a number", cell);
    }
    if (AMBIGUOUS.matcher(cell).matches() && (cell.contains(",") ? points : commas) > 0) {
      throw Failures.onLine(
          row.line(),
          Failures.quoted(cell)
              + " is ambiguous, as other numbers have the other decimal mark; save the file without thousands separators");
    }
    return value(cell);
  }

  private static double value(String cell) {
    if (cell.endsWith(",")) {
      return Double.NaN;
    }
    double plain = Numbers.parseEither(cell);
    if (!Double.isNaN(plain)) {
      return plain;
    }
    Matcher grouped = GROUPED.matcher(cell);
    return grouped.matches() && !String.valueOf(grouped.group(2)).startsWith(grouped.group(1))
        ? Numbers.parseEither(cell.replace(grouped.group(1), ""))
        : Double.NaN;
  }

  /** The delimiter that makes most rows hold two numbers or more; of equals, the first. */
  private static char delimiter(List<String> lines) {
    char best = SPACES;
    long most = 0;
    for (char delimiter : new char[] {';', '\t', '|', SPACES, ','}) {
      long score = 0;
      for (String line : lines.subList(0, Math.min(lines.size(), 500))) {
        score += new Row(0, split(line, delimiter)).numbers() >= 2 ? 1 : 0;
      }
      if (score > most) {
        most = score;
        best = delimiter;
      }
    }
    return best;
  }

  private static List<String> split(String line, char delimiter) {
    String start = line.stripLeading();
    // A comment that names the columns is a header.
    boolean comment =
        Stream.of("#", "//", "%", "!").anyMatch(start::startsWith)
            && !SPREADSHEET_ERROR.matcher(start).lookingAt();
    if (comment && !start.matches("(?i)\\W+x\\W+y(\\W+z)?\\W*")) {
      return List.of();
    }
    String text = comment ? start.replaceFirst("^\\W+", "") : line;
    return cells(
        delimiter == SPACES ? SPACE.matcher(text).replaceAll(" ").strip() : text, delimiter);
  }

  private static List<String> cells(String text, char delimiter) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    for (char c : (text + delimiter).toCharArray()) {
      if (c == '"') {
        quoted = !quoted;
      } else if (c == delimiter && !quoted) {
        cells.add(cell.toString().replace('\u00A0', ' ').strip());
        cell.setLength(0);
      } else if (c == '#' && !quoted && new Row(0, cells).numbers() > 0) {
        cells.add(cell.toString().strip());
        break;
      } else {
        cell.append(c);
      }
    }
    if (quoted) {
      cells.add(cell.toString());
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }
}
