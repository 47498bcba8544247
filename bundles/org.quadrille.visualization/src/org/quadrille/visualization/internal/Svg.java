package org.quadrille.visualization.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** SVG markup, built element by element. */
final class Svg {
  private final StringBuilder text = new StringBuilder();

  /** Adds a line. Each %s takes an argument: doubles get six digits, and all else is as it is. */
  void add(String format, Object... arguments) {
    Object[] shown = arguments.clone();
    for (int i = 0; i < shown.length; i++) {
      if (shown[i] instanceof Double number) {
        shown[i] = new BigDecimal(number, new MathContext(6)).stripTrailingZeros().toPlainString();
      }
    }
    text.append(String.format(Locale.ROOT, format.replace('\'', '"'), shown)).append('\n');
  }

  /** Adds words, which stay text whatever characters they hold. */
  void label(String words, double x, double y, String anchor) {
    String escaped =
        words
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replace("   ", " \u00b7 ")
            .replaceAll("\\p{Cntrl}", " ");
    add("<text x='%s' y='%s' text-anchor='%s'>%s</text>", x, y, anchor, escaped);
  }

  /** The attributes that give a property, such as fill, an 0xAARRGGBB colour. */
  static String paint(String property, int colour) {
    String solid = String.format(Locale.ROOT, "%s=\"#%06x\"", property, colour & 0xffffff);
    return colour >>> 24 == 255
        ? solid
        : String.format(
            Locale.ROOT, "%s %s-opacity=\"%.2f\"", solid, property, (colour >>> 24) / 255.0);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
