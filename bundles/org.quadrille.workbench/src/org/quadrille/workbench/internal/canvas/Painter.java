package org.quadrille.workbench.internal.canvas;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.widgets.Display;
import org.quadrille.geometry.Vec2;

/**
 * Collects shapes in model coordinates and paints them with one path an ink, which keeps an outline
 * of many thousand edges quick.
 */
public final class Painter {
  /** Shapes are cut off this many pixels outside the view, since native coordinates overflow. */
  private static final int MARGIN = 30;

  private static final int MAX_LABELS = 60;

  private final Viewport view;
  private final Map<Ink, Path> paths = new EnumMap<>(Ink.class);
  private final Map<String, Vec2> labels = new LinkedHashMap<>();

  Painter(Viewport view) {
    this.view = view;
  }

  public Viewport view() {
    return view;
  }

  public void curve(Trace trace, Ink ink) {
    if (view.shows(trace.bounds())) {
      chain(List.of(trace), ink);
    }
  }

  /** Joined curves. With an ink that fills they are a loop, and loops within loops are holes. */
  public void chain(List<Trace> traces, Ink ink) {
    List<Vec2> pixels = new ArrayList<>();
    traces.forEach(trace -> trace.appendTo(pixels, view));
    add(pixels, ink);
  }

  public void polyline(List<Vec2> points, Ink ink) {
    add(points.stream().map(view::toScreen).toList(), ink);
  }

  /** A disc or a ring whose radius is in pixels. */
  public void dot(Vec2 at, float radius, Ink ink) {
    if (view.shows(at)) {
      Vec2 pixel = view.toScreen(at);
      Path path = path(ink);
      path.moveTo((float) pixel.x() + radius, (float) pixel.y());
      path.addArc(
          (float) pixel.x() - radius, (float) pixel.y() - radius, 2 * radius, 2 * radius, 0, 360);
    }
  }

  /** Writes a text beside the first point in view for which it is given. */
  public void label(String text, Vec2 at) {
    if (labels.size() < MAX_LABELS && view.shows(at)) {
      labels.putIfAbsent(text, view.toScreen(at));
    }
  }

  private Path path(Ink ink) {
    return paths.computeIfAbsent(ink, absent -> new Path(Display.getCurrent()));
  }

  private void add(List<Vec2> pixels, Ink ink) {
    List<Vec2> kept = pixels;
    kept = clip(kept, pixel -> pixel.x() + MARGIN);
    kept = clip(kept, pixel -> pixel.y() + MARGIN);
    kept = clip(kept, pixel -> view.width() + MARGIN - pixel.x());
    kept = clip(kept, pixel -> view.height() + MARGIN - pixel.y());
    if (kept.size() > 1) {
      Path path = path(ink);
      path.moveTo((float) kept.get(0).x(), (float) kept.get(0).y());
      kept.stream().skip(1).forEach(pixel -> path.lineTo((float) pixel.x(), (float) pixel.y()));
    }
  }

  /** Sutherland and Hodgman's step: what lies outside a half-plane is laid along its border. */
  private static List<Vec2> clip(List<Vec2> points, ToDoubleFunction<Vec2> inside) {
    List<Vec2> kept = new ArrayList<>(points.size());
    double before = 0;
    for (int i = 0; i < points.size(); i++) {
      double depth = inside.applyAsDouble(points.get(i));
      if (i > 0 && before < 0 != depth < 0) {
        kept.add(points.get(i - 1).towards(points.get(i), before / (before - depth)));
      }
      if (depth >= 0) {
        kept.add(points.get(i));
      }
      before = depth;
    }
    return kept;
  }

  /** Paints what was collected, and frees it. */
  void flush(Graphics graphics) {
    graphics.pushState();
    graphics.setAntialias(SWT.ON);

    graphics.setLineJoin(SWT.JOIN_ROUND);
    paths.forEach(
        (ink, path) -> {
          ink.apply(graphics);
          // Faces have holes, but dots that overlap must not cancel.
          graphics.setFillRule(
              ink.compareTo(Ink.HANDLE) < 0 ? SWT.FILL_EVEN_ODD : SWT.FILL_WINDING);
          if (ink.fills()) {
            graphics.fillPath(path);
          } else {
            graphics.drawPath(path);
          }
          path.dispose();
        });
    paths.clear();
    flushLabels(graphics);
    graphics.popState();
  }

  private void flushLabels(Graphics graphics) {
    List<Rectangle> taken = new ArrayList<>();
    labels.forEach(
        (text, pixel) -> {
          Dimension size = FigureUtilities.getStringExtents(text, graphics.getFont());
          Rectangle box =
              new Rectangle(
                  (int) pixel.x() + 6,
                  (int) pixel.y() - size.height - 6,
                  size.width + 8,
                  size.height);
          if (taken.stream().noneMatch(box::intersects)) {
            taken.add(box);
            graphics.setAlpha(225);
            graphics.setBackgroundColor(Ink.HANDLE.colour());
            graphics.fillRoundRectangle(box, 6, 6);
            graphics.setAlpha(255);
            graphics.setForegroundColor(Ink.NAMED_EDGE.colour());
            graphics.drawString(text, box.x + 4, box.y);
          }
        });
    labels.clear();
  }
}
