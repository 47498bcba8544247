package org.quadrille.benchmark;

import java.util.Locale;

/** A Markdown table on standard output, printed row by row as the figures arrive. */
final class Table {
  private final String rowFormat;

  /** The headings and the format are both separated by {@code " | "}. */
  Table(String title, String headings, String rowFormat) {
    this.rowFormat = "| " + rowFormat + " |%n";
    String rule = "|---".repeat(headings.split("\\|").length) + "|";
    System.out.printf("%n## %s%n%n| %s |%n%s%n", title, headings, rule);
  }

  void row(Object... values) {
    System.out.printf(Locale.ROOT, rowFormat, values);
  }
}
