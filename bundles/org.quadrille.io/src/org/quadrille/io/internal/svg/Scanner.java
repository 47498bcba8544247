package org.quadrille.io.internal.svg;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Vec2;
import org.quadrille.io.internal.Failures;
import org.quadrille.io.internal.Numbers;

/** Reads the numbers and letters of an attribute, however tightly they are packed. */
final class Scanner {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");
  private static final Map<String, Double> UNITS =
      Map.of(
          "",
          1.0,
          "px",
          1.0,
          "in",
          96.0,
          "cm",
          96 / 2.54,
          "mm",
          96 / 25.4,
          "pt",
          96 / 72.0,
          "pc",
          16.0,
          "deg",
          1.0,
          "rad",
          180 / Math.PI,
          "turn",
          360.0);

  private final String text;
  private final Matcher numbers;
  private int at;

  Scanner(String text) {
    this.text = text;
    numbers = NUMBER.matcher(text);
  }

  /** The next character that is not a separator, or 0 at the end. */
  char peek() {
    while (at < text.length() && (text.charAt(at) <= ' ' || text.charAt(at) == ',')) {
      at++;
    }
    return at < text.length() ? text.charAt(at) : 0;
  }

  /** The next character, which must be one of these. */
  char oneOf(String characters, String what) {
    if (characters.indexOf(peek()) < 0) {
      throw expected(what);
    }
    return text.charAt(at++);
  }

  /** The letters that come next, if any. */
  String letters() {
    int start = at;
    while (at < text.length() && (Character.isLetter(text.charAt(at)) || text.charAt(at) == '%')) {
      at++;
    }
    return text.substring(start, at);
  }

  double number() {
    peek();
    double value =
        numbers.region(at, text.length()).lookingAt() ? Numbers.parse(numbers.group()) : Double.NaN;
    if (Double.isNaN(value)) {
      throw expected("a number");
    }
    at = numbers.end();
    return value;
  }

  Vec2 point() {
    return new Vec2(number(), number());
  }

  /** A length in user units, or an angle in degrees. A percentage is one of the whole given. */
  double measure(double whole) {
    double value = number();
    String unit = letters();
    double factor =
        unit.equals("%")
            ? whole / 100
            : UNITS.getOrDefault(unit.toLowerCase(Locale.ROOT), Double.NaN);
    if (Double.isNaN(factor)) {
      throw new InputException("the unit " + Failures.quoted(unit) + " has no known size here");
    }
    return value * factor;
  }

  InputException expected(String what) {
    String found = at < text.length() ? Failures.quoted(text.substring(at)) : "the end";
    return new InputException("expected " + what + " at character " + (at + 1) + ", not " + found);
  }
}
