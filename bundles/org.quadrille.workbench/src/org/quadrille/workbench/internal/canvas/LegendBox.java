package org.quadrille.workbench.internal.canvas;

import java.util.List;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.quadrille.visualization.Legend;

/** Paints a colour bar in the upper right corner. */
final class LegendBox {
  private static final int BAR = 170;
  private static final int PAD = 10;

  private LegendBox() {}

  static void paint(Graphics graphics, Legend legend, int viewWidth) {
    Dimension title = FigureUtilities.getStringExtents(legend.title(), graphics.getFont());
    int width = Math.max(BAR, title.width);
    int height = 2 * title.height + 20;
    Rectangle box = new Rectangle(viewWidth - width - 2 * PAD - 8, 8, width + 2 * PAD, height);
    graphics.setBackgroundColor(Ink.HANDLE.colour());
    graphics.fillRectangle(box);
    graphics.setForegroundColor(Ink.MAJOR_GRID.colour());
    graphics.drawRectangle(box);
    int left = box.x + PAD;
    int top = box.y + title.height + 6;
    for (int i = 0; i < width; i++) {
      graphics.setBackgroundColor(Ink.colour(legend.colours().at(i / (width - 1.0))));
      graphics.fillRectangle(left + i, top, 1, 10);
    }
    graphics.setForegroundColor(Ink.EDGE.colour());
    graphics.drawString(legend.title(), left, box.y + 3);
    List<String> labels = legend.labels();
    for (int i = 0; i < labels.size(); i++) {
      int half = FigureUtilities.getStringExtents(labels.get(i), graphics.getFont()).width / 2;
      int tick = left + width * i / Math.max(1, labels.size() - 1);
      graphics.drawString(
          labels.get(i),
          Math.max(box.x + 2, Math.min(box.right() - 2 * half - 2, tick - half)),
          top + 12);
    }
  }
}
