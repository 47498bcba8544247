package org.quadrille.workbench.internal.canvas;

import org.eclipse.draw2d.Graphics;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;

/** How each kind of thing is drawn. Later inks cover earlier ones. */
public enum Ink {
  GRID(0xf1f3f6, 1),
  MAJOR_GRID(0xdfe4ea, 1),
  AXIS(0xb4bdc9, 1),
  FACE(0x7fa8dc, 0, 60),
  SELECTED_FACE(0xf5a23c, 0, 80),
  FOLDED_FACE(0xe5352b, 0, 130),
  PREVIEW_GRID(0x34557f, 1, 140),
  CONSTRUCTION(0x77818d, 1, 255, true),
  EDGE(0x1b2430, 2),
  NAMED_EDGE(0x0b5cad, 3),
  EMBEDDED_EDGE(0x6d3fa0, 2),
  CUT(0xb4570a, 2, 255, true),
  SELECTED_EDGE(0xff8a00, 4),
  DRAFT(0x0a84ff, 2),
  MARQUEE(0x0a84ff, 0, 40),
  HANDLE(0xffffff, 0),
  HANDLE_RIM(0x1b2430, 1),
  POINT(0x1b2430, 0),
  PIN(0xd2352b, 0),
  SELECTED_POINT(0xff8a00, 0),
  SIZE(0x14866d, 2),
  SNAP(0x12a150, 2),
  FAULT(0xe5140a, 3);

  /** The colour of selected cells, as 0xAARRGGBB. */
  public static final int SELECTED_CELLS = 0xffe0189c;

  private final int rgb;
  private final int width;
  private final int alpha;
  private final boolean dashed;

  Ink(int rgb, int width) {
    this(rgb, width, 255);
  }

  Ink(int rgb, int width, int alpha) {
    this(rgb, width, alpha, false);
  }

  /** A width of 0 fills. */
  Ink(int rgb, int width, int alpha, boolean dashed) {
    this.rgb = rgb;
    this.width = width;
    this.alpha = alpha;
    this.dashed = dashed;
  }

  /** The colour with these 24 bits. */
  public static Color colour(int rgb) {
    return new Color(rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255);
  }

  Color colour() {
    return colour(rgb);
  }

  boolean fills() {
    return width == 0;
  }

  void apply(Graphics graphics) {
    graphics.setForegroundColor(colour());
    graphics.setBackgroundColor(colour());
    graphics.setAlpha(alpha);
    graphics.setLineWidth(Math.max(1, width));
    graphics.setLineStyle(dashed ? SWT.LINE_DASH : SWT.LINE_SOLID);
    graphics.setLineCap(dashed ? SWT.CAP_FLAT : SWT.CAP_ROUND);
  }
}
