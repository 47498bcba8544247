package org.quadrille.workbench.internal.canvas;

import java.util.List;
import org.quadrille.geometry.Vec2;

/** The grid behind the sketch, with every fifth line stronger. */
final class Grid {
  private Grid() {}

  static void draw(Painter painter) {
    Viewport view = painter.view();
    double step = view.gridStep();
    Vec2 low = view.toModel(0, view.height());
    Vec2 high = view.toModel(view.width(), 0);
    for (long i = (long) Math.ceil(low.x() / step); i <= (long) (high.x() / step); i++) {
      double x = view.toModel(Math.floor(view.toScreen(new Vec2(i * step, 0)).x()) + 0.5, 0).x();
      painter.polyline(List.of(new Vec2(x, low.y()), new Vec2(x, high.y())), ink(i));
    }
    for (long i = (long) Math.ceil(low.y() / step); i <= (long) (high.y() / step); i++) {
      double y = view.toModel(0, Math.floor(view.toScreen(new Vec2(0, i * step)).y()) + 0.5).y();
      painter.polyline(List.of(new Vec2(low.x(), y), new Vec2(high.x(), y)), ink(i));
    }
  }

  private static Ink ink(long line) {
    if (line == 0) {
      return Ink.AXIS;
    }
    return line % 5 == 0 ? Ink.MAJOR_GRID : Ink.GRID;
  }
}
