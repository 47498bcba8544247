package org.quadrille.visualization.internal;

/** The palette, and arithmetic on 0xAARRGGBB colours whose channels are not premultiplied. */
public final class Colours {
  public static final int PAPER = 0xffffffff;
  public static final int INK = 0xff1f2d3d;

  /** Cells that no overlay colours. */
  static final int PLAIN = 0xffeef3f8;

  /** Folded cells, in a colour that no map holds. */
  static final int FOLDED = 0xffe000c8;

  private Colours() {}

  /** The colour a share of the way from one to the other, channel by channel. */
  public static int mix(int from, int to, double share) {
    return weighted(from, to, (int) (256 * share + 0.5));
  }

  /** Paints a colour over another, with a coverage from 0 to 255. */
  static int over(int below, int above, int coverage) {
    int alpha = ((above >>> 24) * coverage + 127) / 255;
    if (alpha == 0) {
      return below;
    }
    if (below >>> 24 == 255) {
      return weighted(below, above, alpha + (alpha >> 7)) | 0xff000000;
    }
    int total = alpha + (below >>> 24) * (255 - alpha) / 255;
    return weighted(below, above, 256 * alpha / total) & 0xffffff | total << 24;
  }

  /** A colour in light from 0, black, to 255, full. */
  static int lit(int colour, int light) {
    return weighted(colour & 0xff000000, colour, light + 1);
  }

  private static int weighted(int from, int to, int weight) {
    int rest = 256 - weight;
    int redBlue = (from & 0xff00ff) * rest + (to & 0xff00ff) * weight >>> 8;
    int alphaGreen = (from >>> 8 & 0xff00ff) * rest + (to >>> 8 & 0xff00ff) * weight;
    return redBlue & 0xff00ff | alphaGreen & 0xff00ff00;
  }
}
