package org.quadrille.visualization.internal;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.quadrille.geometry.Vec3;

/** Capitals and digits in pen strokes, so that a PNG needs no font and is the same everywhere. */
final class Lettering {
  private static final double UNIT = 1.2;
  private static final double ADVANCE = 6.6 * UNIT;

  /** Each glyph, then its strokes as pairs of digits on a grid 4 wide and 8 high. */
  private static final String GLYPHS =
      """
      0 103041473818070110;1 162820 1030;2 0718384745010040;3 07183847453414 344341301001
      4 30380242;5 480805354441301001;6 4738180701103041443515 1504;7 084810
      8 14050718384745341403011030414334;9 0110304147381807041343;A 002840 1232
      B 00083847453404 3443413000;C 4738180701103041;D 00082846422000;E 48080040 0434
      F 480800 0434;G 47381807011030414424;H 0008 4048 0444;I 1838 2820 1030;J 484130100102
      K 0008 4803 1440;L 080040;M 0008234840;N 00084048;O 103041473818070110;P 00083847443303
      Q 103041473818070110 2240;R 00083847453404 2440;S 473818070514344341301001;T 0848 2820
      U 080110304148;V 082048;W 0810253048;X 0048 0840;Y 082448 2420;Z 08480040
      . 2020;, 2110;- 1434;+ 0444 2226;/ 1038;( 38262230;) 18262210
      """;

  private static final Map<Character, String[]> STROKES = new HashMap<>();

  static {
    for (String glyph : GLYPHS.split("[;\n]")) {
      STROKES.put(glyph.charAt(0), glyph.substring(2).split(" "));
    }
  }

  private Lettering() {}

  /** Writes text on a baseline; the anchor is 0 to start at x, 0.5 to centre and 1 to end there. */
  static void write(Image image, String text, double x, double y, double anchor) {
    double left = x - anchor * (text.length() * ADVANCE - 2.6 * UNIT);
    for (char letter : text.toUpperCase(Locale.ROOT).toCharArray()) {
      for (String stroke : STROKES.getOrDefault(letter, new String[0])) {
        for (int i = 2; i < stroke.length(); i += 2) {
          Vec3 from = point(stroke, i - 2, left, y);
          image.trace(from, point(stroke, i, left, y), 0.6, Image.Visibility.ALWAYS);
        }
      }
      left += ADVANCE;
    }
    image.paint(Colours.INK);
  }

  private static Vec3 point(String stroke, int index, double left, double baseline) {
    return new Vec3(
        left + UNIT * (stroke.charAt(index) - '0'),
        baseline - 0.5 - UNIT * (stroke.charAt(index + 1) - '0'),
        0);
  }
}
