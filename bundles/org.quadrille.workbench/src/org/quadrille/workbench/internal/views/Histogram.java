package org.quadrille.workbench.internal.views;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.quadrille.visualization.ColourMap;
import org.quadrille.workbench.internal.Numbers;
import org.quadrille.workbench.internal.canvas.Ink;

/**
 * Cells counted by scaled Jacobian. Bars grow with the root of the count, so the few bad cells
 * show.
 */
final class Histogram {
  private static final int BINS = 20;
  private static final int MARGIN = 10;

  private final Canvas canvas;
  private float[] values = {};
  private int[] counts = new int[BINS];
  private int chosen = -1;
  private BitSet chosenCells = new BitSet();

  /** A click gives the receiver a bar's cells. With Shift, it gives all worse ones too. */
  Histogram(Composite parent, Consumer<BitSet> receiver) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(
        SWT.MouseMove,
        event -> canvas.setToolTipText(values.length == 0 ? null : describe(binAt(event.x))));
    canvas.addListener(
        SWT.MouseDown,
        event -> {
          int bin = binAt(event.x);
          chosenCells = cells((event.stateMask & SWT.SHIFT) == 0 ? bin : 0, bin);
          chosen = bin;
          receiver.accept(chosenCells);
        });
  }

  Canvas control() {
    return canvas;
  }

  void show(float[] quality, BitSet selected) {
    if (quality != values) {
      values = quality;
      counts = new int[BINS];
      for (float value : quality) {
        counts[bin(value)]++;
      }
    }
    chosen = selected == chosenCells ? chosen : -1;
    canvas.redraw();
  }

  private static int bin(double value) {
    return Math.max(0, Math.min(BINS - 1, (int) (value * BINS)));
  }

  private int binAt(int x) {
    return bin((double) (x - MARGIN) / (canvas.getSize().x - 2 * MARGIN));
  }

  private int left(int bin) {
    return MARGIN + bin * (canvas.getSize().x - 2 * MARGIN) / BINS;
  }

  private BitSet cells(int from, int to) {
    BitSet cells = new BitSet();
    for (int cell = 0; cell < values.length; cell++) {
      cells.set(cell, bin(values[cell]) >= from && bin(values[cell]) <= to);
    }
    return cells;
  }

  private String describe(int bin) {
    String range =
        bin == 0 ? "below" : String.format(Locale.ROOT, "from %.2f to", (double) bin / BINS);
    return String.format(
        Locale.ROOT,
        "%s %s %.2f",
        Numbers.count(counts[bin], "cell", "cells"),
        range,
        (bin + 1.0) / BINS);
  }

  private void paint(GC gc) {
    if (values.length == 0) {
      return;
    }
    int line = gc.getFontMetrics().getHeight();
    int base = canvas.getSize().y - line - 4;
    double most = Arrays.stream(counts).max().orElse(1);
    gc.drawString(
        chosen < 0
            ? "Scaled Jacobian: click a bar"
            : Numbers.count(chosenCells.cardinality(), "cell", "cells") + " selected",
        MARGIN,
        2,
        true);
    for (int tick = 0; tick <= BINS; tick += BINS / 5) {
      String label = Numbers.rounded((double) tick / BINS, 2);
      gc.drawString(label, left(tick) - gc.stringExtent(label).x / 2, base + 3, true);
    }
    gc.drawLine(left(0), base, left(BINS), base);
    for (int bin = 0; bin < BINS; bin++) {
      if (counts[bin] > 0) {
        int height = Math.max(3, (int) ((base - 6) * Math.sqrt(counts[bin] / most)));
        int width = left(bin + 1) - left(bin) - 2;
        gc.setBackground(
            Ink.colour(
                bin == chosen ? Ink.SELECTED_CELLS : ColourMap.QUALITY.at((bin + 0.5) / BINS)));
        gc.fillRectangle(left(bin), base - height, width, height);
        gc.setForeground(Ink.colour(0x6b7785));
        gc.drawRectangle(left(bin), base - height, width, height);
      }
    }
  }
}
