package org.quadrille.io.internal;

import org.quadrille.geometry.InputException;

/** Reads decimal numbers, and nothing else that Java would take for one. */
public final class Numbers {
  private Numbers() {}

  /** The finite value of a word, or NaN. Fortran's exponent letter and a true minus are allowed. */
  public static double parse(String word) {
    String plain = word.replace('\u2212', '-').replace('D', 'e').replace('d', 'e');
    boolean digits = false;
    for (int i = 0; i < plain.length(); i++) {
      char c = plain.charAt(i);
      digits |= c >= '0' && c <= '9';
      if ((c < '0' || c > '9') && "+-.eE".indexOf(c) < 0) {
        return Double.NaN;
      }
    }
    try {
      double value = digits ? Double.parseDouble(plain) : Double.NaN;
      return Double.isFinite(value) ? value : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** The same, with a decimal comma or a decimal point. */
  public static double parseEither(String word) {
    return parse(word.replace(',', '.'));
  }

  /** The fault for a word that should have been a number. */
  public static InputException expected(int line, String what, String word) {
    return Failures.onLine(line, "expected " + what + ", not " + Failures.quoted(word));
  }
}
