package org.quadrille.visualization.internal;

import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.Vec3;

/** The data of an SVG path, kept short: whole relative steps, with straight runs merged. */
final class SvgPath {
  private final StringBuilder data = new StringBuilder();
  private final View view;
  private final int unitsPerPixel;
  private long writtenX;
  private long writtenY;
  private Vec2 anchor = Vec2.ZERO;
  private Vec2 pen = Vec2.ZERO;

  /** The direction of the run from the anchor to the pen, which is not written yet; or zero. */
  private Vec2 heading = Vec2.ZERO;

  SvgPath(View view, int unitsPerPixel) {
    this.view = view;
    this.unitsPerPixel = unitsPerPixel;
  }

  void moveTo(Vec3 point) {
    flush();
    data.append('m');
    pen = units(point);
    writePen();
  }

  void lineTo(Vec3 point) {
    Vec2 next = units(point);
    if (Math.abs(heading.cross(next.minus(anchor))) > 0.4 || heading.dot(next.minus(pen)) <= 0) {
      flush();
      heading = next.minus(anchor).unit();
    }
    pen = next;
  }

  /** Adds a polyline given as x, y, x, y. */
  void add(double[] xy) {
    for (int i = 0; i + 1 < xy.length; i += 2) {
      Vec3 point = new Vec3(xy[i], xy[i + 1], 0);
      if (i == 0) {
        moveTo(point);
      } else {
        lineTo(point);
      }
    }
  }

  String data() {
    flush();
    return data.toString();
  }

  private Vec2 units(Vec3 point) {
    Vec3 pixel = view.project(point);
    return new Vec2(pixel.x() * unitsPerPixel, pixel.y() * unitsPerPixel);
  }

  private void flush() {
    if (heading.length() > 0) {
      writePen();
      heading = Vec2.ZERO;
    }
  }

  /** After a relative move, further pairs are relative lines and need no command. */
  private void writePen() {
    long x = Math.round(pen.x());
    long y = Math.round(pen.y());
    number(x - writtenX);
    number(y - writtenY);
    writtenX = x;
    writtenY = y;
    anchor = pen;
  }

  private void number(long value) {
    if (value >= 0 && data.charAt(data.length() - 1) != 'm') {
      data.append(' ');
    }
    data.append(value);
  }
}
