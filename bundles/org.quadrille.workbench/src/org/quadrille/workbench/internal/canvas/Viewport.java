package org.quadrille.workbench.internal.canvas;

import java.util.stream.IntStream;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.Vec2;
import org.quadrille.workbench.internal.Numbers;

/**
 * Maps the model to the screen in double precision, with y upwards. GEF's own zoom works in
 * integers, which cannot span models from 1e-6 to 1e6 across.
 *
 * @param scale pixels to a unit of the model
 */
public record Viewport(Vec2 centre, double scale, int width, int height) {
  /** The least distance between grid points, in pixels. */
  private static final int GRID_PIXELS = 9;

  public Vec2 toScreen(Vec2 point) {
    return new Vec2(
        width / 2.0 + (point.x() - centre.x()) * scale,
        height / 2.0 - (point.y() - centre.y()) * scale);
  }

  public Vec2 toModel(double x, double y) {
    return new Vec2(
        centre.x() + (x - width / 2.0) / scale, centre.y() - (y - height / 2.0) / scale);
  }

  /** Whether any of a box may be seen. */
  public boolean shows(Box box) {
    double margin = 20 / scale + 1e-3 * box.diagonal();
    double x = width / 2.0 / scale + margin;
    double y = height / 2.0 / scale + margin;
    return box.maxX() >= centre.x() - x
        && box.minX() <= centre.x() + x
        && box.maxY() >= centre.y() - y
        && box.minY() <= centre.y() + y;
  }

  public boolean shows(Vec2 point) {
    return shows(Box.EMPTY.with(point));
  }

  public Viewport resized(int newWidth, int newHeight) {
    return new Viewport(centre, scale, Math.max(1, newWidth), Math.max(1, newHeight));
  }

  public Viewport centred(Vec2 point) {
    return new Viewport(point, scale, width, height);
  }

  /** The view after the picture is dragged by some pixels. */
  public Viewport panned(double dx, double dy) {
    return centred(centre.plus(new Vec2(-dx / scale, dy / scale)));
  }

  /** Zooms so that what lies under a pixel stays there. A pixel never gets finer than a double. */
  public Viewport zoomed(double factor, double x, double y) {
    Vec2 fixed = toModel(x, y);
    double finest = Math.max(1e-15, 1e-14 * fixed.length());
    double next = Math.max(1e-12, Math.min(Math.max(scale, 1 / finest), scale * factor));
    return new Viewport(fixed.towards(centre, scale / next), next, width, height);
  }

  /** The view of a whole box, with a margin. */
  public Viewport fitted(Box box) {
    if (box.diagonal() == 0) {
      return box.isEmpty() ? fitted(new Box(0, 0, 100, 60)) : centred(box.centre());
    }
    return new Viewport(
        box.centre(), 0.86 * Math.min(width / box.width(), height / box.height()), width, height);
  }

  /** The spacing of the grid: 1, 2 or 5 times a power of ten. */
  public double gridStep() {
    int exponent = (int) Math.floor(Math.log10(GRID_PIXELS / scale));
    return IntStream.of(1, 2, 5, 10)
        .mapToDouble(digit -> Double.parseDouble(digit + "e" + exponent))
        .filter(step -> step * scale >= GRID_PIXELS - 1e-6)
        .findFirst()
        .orElseThrow();
  }

  /** A point with no more decimals than the screen can tell apart. */
  public Vec2 rounded(Vec2 point) {
    double step = Double.parseDouble("1e" + (int) Math.floor(-Math.log10(scale)));
    return new Vec2(Numbers.multiple(point.x(), step), Numbers.multiple(point.y(), step));
  }
}
