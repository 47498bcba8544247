package org.quadrille.visualization.internal;

import java.util.Arrays;
import org.quadrille.geometry.Vec3;
import org.quadrille.optimization.internal.Ints;

/** Pixels, row by row as 0xAARRGGBB, with an anti-aliasing pen. */
final class Image {
  final int width;
  final int height;
  final int[] pixels;
  private final byte[] coverage;
  private final Ints touched = new Ints();

  /** Decides whether the pen, at some height, reaches a pixel. */
  interface Visibility {
    Visibility ALWAYS = (pixel, z) -> true;

    boolean shows(int pixel, double z);
  }

  Image(int width, int height, int background) {
    this.width = width;
    this.height = height;
    pixels = new int[width * height];
    coverage = new byte[pixels.length];
    Arrays.fill(pixels, background);
  }

  /** Adds a segment with round ends to the shape that {@link #paint} will colour. */
  void trace(Vec3 from, Vec3 to, double radius, Visibility visibility) {
    double reach = radius + 0.5;
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double squared = Math.max(dx * dx + dy * dy, 1e-12);
    int lastRow = (int) Math.min(height - 1, Math.max(from.y(), to.y()) + reach);
    for (int row = (int) Math.max(0, Math.min(from.y(), to.y()) - reach); row <= lastRow; row++) {
      double py = row + 0.5 - from.y();
      double enters = dx * (dy == 0 ? 0 : clamp((py - reach) / dy));
      double leaves = dx * (dy == 0 ? 1 : clamp((py + reach) / dy));
      int first = (int) Math.max(0, from.x() + Math.min(enters, leaves) - reach);
      int last = (int) Math.min(width - 1, from.x() + Math.max(enters, leaves) + reach);
      for (int column = first; column <= last; column++) {
        double px = column + 0.5 - from.x();
        double t = clamp((px * dx + py * dy) / squared);
        double distance = Math.sqrt((px - t * dx) * (px - t * dx) + (py - t * dy) * (py - t * dy));
        int pixel = row * width + column;
        if (distance < reach && visibility.shows(pixel, from.z() + t * (to.z() - from.z()))) {
          cover(pixel, (int) (255 * Math.min(1, reach - distance)));
        }
      }
    }
  }

  /** Colours what has been traced, once, so that joints are no darker than the rest. */
  void paint(int colour) {
    while (!touched.isEmpty()) {
      int pixel = touched.pop();
      pixels[pixel] = Colours.over(pixels[pixel], colour, coverage[pixel] & 255);
      coverage[pixel] = 0;
    }
  }

  private void cover(int pixel, int amount) {
    int before = coverage[pixel] & 255;
    if (amount > before) {
      coverage[pixel] = (byte) amount;
      if (before == 0) {
        touched.add(pixel);
      }
    }
  }

  private static double clamp(double share) {
    return share < 0 ? 0 : share > 1 ? 1 : share;
  }
}
