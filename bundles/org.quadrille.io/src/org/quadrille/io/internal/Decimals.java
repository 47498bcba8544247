package org.quadrille.io.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Doubles as decimal text that reads back exactly, made several times faster than by the JDK. */
public final class Decimals {
  /** The most bytes that one number takes. */
  static final int WIDTH = 32;

  private static final long[] FIVES = new long[28];
  private static final double[] TENS = new double[23];
  private static final long SEVENTEEN_DIGITS = 10_000_000_000_000_000L;

  static {
    Arrays.setAll(FIVES, i -> i == 0 ? 1 : 5 * FIVES[i - 1]);
    Arrays.setAll(TENS, i -> i == 0 ? 1 : 10 * TENS[i - 1]);
  }

  private Decimals() {}

  /** The value in at most 15 digits if they are exact, and otherwise in 17. */
  public static String of(double value) {
    byte[] text = new byte[WIDTH];
    return new String(text, 0, write(value, text, 0), StandardCharsets.US_ASCII);
  }

  /** The value with a decimal point, as exactly as a field of 16 to 20 characters allows. */
  public static String within(double value, int width) {
    String exact = pointed(of(value));
    double size = Math.abs(value);
    if (exact.length() <= width) {
      return exact;
    }
    if (size < 1e-2 || size > 1e9) {
      BigDecimal rounded = new BigDecimal(value, new MathContext(width - 7));
      int exponent = rounded.precision() - rounded.scale() - 1;
      return pointed(
          rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent);
    }
    // One place is kept free in case rounding carries.
    int places = width - 2 - exact.indexOf('.');
    byte[] text = new byte[WIDTH];
    return (value < 0 ? "-" : "")
        + new String(
            text, 0, digits(scaled(size, places), places, text, 0), StandardCharsets.US_ASCII);
  }

  private static String pointed(String number) {
    return number.indexOf('.') >= 0
        ? number
        : number.indexOf('e') >= 0 ? number.replace("e", ".e") : number + ".";
  }

  /** The value to three digits, for a message. */
  public static String rough(double value) {
    return Double.isFinite(value)
        ? of(new BigDecimal(value, new MathContext(3)).doubleValue())
        : String.valueOf(value);
  }

  /** Writes the text of {@link #of} at an index, and returns the index after it. */
  static int write(double value, byte[] text, int start) {
    int at = start;
    if (value < 0) {
      text[at++] = '-';
    }
    double size = Math.abs(value);
    if (size == 0) {
      return digits(0, 0, text, at);
    }
    if (!(size > 1e-9 && size < 1e14)) {
      byte[] slow = slowly(size).getBytes(StandardCharsets.US_ASCII);
      System.arraycopy(slow, 0, text, at, slow.length);
      return at + slow.length;
    }
    // 1233 / 4096 is log10(2), so this gives 17 or 18 digits.
    int places = 16 - (Math.getExponent(size) * 1233 >> 12);
    long scaled = scaled(size, places);
    if (scaled >= 10 * SEVENTEEN_DIGITS) {
      scaled = scaled(size, --places);
    }
    long shorter = (scaled + 50) / 100;
    int fewer = places - 2;
    for (; fewer > 0 && shorter % 10 == 0; fewer--) {
      shorter /= 10;
    }
    // Both operands are exact, so the quotient is the double that a reader would get.
    return fewer < TENS.length && shorter / TENS[fewer] == size
        ? digits(shorter, fewer, text, at)
        : digits(scaled, places, text, at);
  }

  /** Writes an integer that is not negative, with a point before its last so many digits. */
  static int digits(long number, int places, byte[] text, int start) {
    int count = 1;
    for (long power = 10; count < 19 && power <= number; power *= 10) {
      count++;
    }
    int end = start + Math.max(count, places + 1) + (places > 0 ? 1 : 0);
    int point = places > 0 ? end - places - 1 : -1;
    long rest = number;
    for (int at = end - 1; at >= start; at--) {
      if (at == point) {
        text[at] = '.';
      } else {
        text[at] = (byte) ('0' + rest % 10);
        rest /= 10;
      }
    }
    return end;
  }

  /** The integer nearest to size times 10^places, from an exact 128-bit product. */
  private static long scaled(double size, int places) {
    long mantissa = Double.doubleToRawLongBits(size) & (1L << 52) - 1 | 1L << 52;
    long high = Math.multiplyHigh(mantissa, FIVES[places]);
    long low = mantissa * FIVES[places];
    int shift = 52 - Math.getExponent(size) - places;
    return (high << 64 - shift | low >>> shift) + (low >>> shift - 1 & 1);
  }

  private static String slowly(double size) {
    if (!Double.isFinite(size)) {
      return String.valueOf(size);
    }
    BigDecimal shorter = new BigDecimal(size, new MathContext(15));
    BigDecimal exact =
        shorter.doubleValue() == size ? shorter : new BigDecimal(size, new MathContext(17));
    return exact.stripTrailingZeros().toString().replace('E', 'e');
  }
}
