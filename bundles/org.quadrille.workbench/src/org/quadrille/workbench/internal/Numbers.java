package org.quadrille.workbench.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Pattern;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Vec2;

/** Numbers and points as the user reads and types them, the same in every locale. */
public final class Numbers {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  private Numbers() {}

  /** A number with all its digits. */
  public static String exact(double value) {
    return Double.isFinite(value) ? text(BigDecimal.valueOf(value)) : String.valueOf(value);
  }

  public static String exact(Vec2 point) {
    return exact(point.x()) + ", " + exact(point.y());
  }

  public static String rounded(double value, int digits) {
    return Double.isFinite(value)
        ? text(new BigDecimal(value, new MathContext(digits)))
        : exact(value);
  }

  private static String text(BigDecimal value) {
    BigDecimal bare = value.stripTrailingZeros();
    return Math.abs(bare.precision() - bare.scale() - 3) <= 7
        ? bare.toPlainString()
        : bare.toString().replace("E+", "e").replace('E', 'e');
  }

  /** A count with its noun, such as "1,200 cells". */
  public static String count(int count, String one, String many) {
    return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? one : many);
  }

  /** The multiple of a decimal step that is nearest to a value, free of binary rounding noise. */
  public static double multiple(double value, double step) {
    return new BigDecimal(Math.rint(value / step)).multiply(BigDecimal.valueOf(step)).doubleValue();
  }

  /** The sum as the user would work it out: 0.1 and 0.2 make 0.3. */
  public static Vec2 sum(Vec2 a, Vec2 b) {
    return new Vec2(sum(a.x(), b.x()), sum(a.y(), b.y()));
  }

  private static double sum(double a, double b) {
    return BigDecimal.valueOf(a).add(BigDecimal.valueOf(b)).doubleValue();
  }

  /** Throws {@link InputException} unless the text is a finite number. */
  public static double number(String text) {
    String bare = text.strip();
    if (!NUMBER.matcher(bare).matches() || Math.abs(Double.parseDouble(bare)) > 1e100) {
      throw new InputException("'" + bare + "' is not a number such as 2.5 or 1e-3");
    }
    return Double.parseDouble(bare);
  }

  /** Throws {@link InputException} unless the text is a number above zero. */
  public static double positive(String text) {
    double value = number(text);
    if (value <= 0) {
      throw new InputException("the value must be above zero");
    }
    return value;
  }

  /** Throws {@link InputException} unless the text is two numbers. */
  public static Vec2 point(String text) {
    String[] parts = text.strip().split("\\s*[,;\\s]\\s*", -1);
    if (parts.length != 2) {
      throw new InputException("type a point as x, y");
    }
    return new Vec2(number(parts[0]), number(parts[1]));
  }
}
