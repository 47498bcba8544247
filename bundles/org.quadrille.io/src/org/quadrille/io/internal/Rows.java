package org.quadrille.io.internal;

import java.util.Arrays;
import java.util.Iterator;
import java.util.regex.Pattern;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Vec2;

/** Reads a text line by line as words. Blank lines and comments after # are passed over. */
public final class Rows {
  private static final Pattern SEPARATORS = Pattern.compile("[\\h\\f;]+|,\\h+");

  private final Iterator<String> lines;
  private String[] words = {};
  private int line;

  public Rows(String text) {
    lines = text.lines().iterator();
  }

  /** Moves to the next row, if there is one. A backslash at the end continues a line. */
  public boolean next() {
    while (lines.hasNext()) {
      StringBuilder row = new StringBuilder(nextLine());
      while (!row.isEmpty() && row.charAt(row.length() - 1) == '\\' && lines.hasNext()) {
        row.setCharAt(row.length() - 1, ' ');
        row.append(nextLine());
      }
      words = SEPARATORS.splitAsStream(row).filter(word -> !word.isEmpty()).toArray(String[]::new);
      if (words.length == 1 && words[0].indexOf(',') >= 0) {
        words = words[0].split(",");
      }
      if (words.length > 0) {
        return true;
      }
    }
    return false;
  }

  /** Moves to a row that must be there. */
  public Rows require(String what) {
    if (!next()) {
      throw fault("the file ends where " + what + " should follow");
    }
    return this;
  }

  public int size() {
    return words.length;
  }

  /** A word of the row, or the empty string past its end. */
  public String word(int index) {
    return index < words.length ? words[index] : "";
  }

  /** The words from one on. */
  public String rest(int index) {
    return String.join(" ", Arrays.asList(words).subList(index, words.length));
  }

  public double number(int index, String what) {
    double value = Numbers.parseEither(word(index));
    if (Double.isNaN(value)) {
      throw index < words.length
          ? Numbers.expected(line, what, word(index))
          : fault(what + " is missing");
    }
    return value;
  }

  public int integer(int index, String what) {
    double value = number(index, what);
    if (value != (int) value) {
      throw Numbers.expected(line, what, word(index));
    }
    return (int) value;
  }

  /** A count that is not negative and within the limit on entities. */
  public int count(int index, String what) {
    int count = integer(index, what);
    if (count < 0) {
      throw Numbers.expected(line, what, word(index));
    }
    Limit.ENTITIES.check(count);
    return count;
  }

  /** The point whose x is at an index. */
  public Vec2 point(int index) {
    return new Vec2(number(index, "an x coordinate"), number(index + 1, "a y coordinate"));
  }

  public InputException fault(String cause) {
    return Failures.onLine(line, cause);
  }

  private String nextLine() {
    line++;
    String text = lines.next();
    int comment = text.indexOf('#');
    return (comment < 0 ? text : text.substring(0, comment)).strip();
  }
}
