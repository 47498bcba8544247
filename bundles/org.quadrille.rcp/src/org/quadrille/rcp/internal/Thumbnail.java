package org.quadrille.rcp.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.EdgeUse;
import org.quadrille.geometry.Face;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Vec2;
import org.quadrille.io.Content;
import org.quadrille.io.Formats;
import org.quadrille.mesh.Settings;
import org.quadrille.workbench.internal.Ui;
import org.quadrille.workbench.internal.canvas.Ink;
import org.quadrille.workbench.internal.canvas.Viewport;

/** A small picture of the outline in a file, which is read in the background. */
final class Thumbnail {
  private static final int WIDTH = 180;
  private static final int HEIGHT = 110;

  private Thumbnail() {}

  static Canvas create(Composite parent, Path file) {
    Canvas canvas = new Canvas(parent, SWT.NONE);
    canvas.setLayoutData(new GridData(WIDTH, HEIGHT));
    canvas.setCursor(parent.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    Job.createSystem(
            "Reading an example",
            (IProgressMonitor monitor) -> {
              try {
                Domain domain =
                    Formats.read(file, Content.GEOMETRY, "", Settings.DEFAULTS)
                        .model()
                        .parts()
                        .get(0)
                        .domain();
                Ui.later(
                    () -> {
                      if (!canvas.isDisposed()) {
                        canvas.addPaintListener(event -> paint(event.gc, domain));
                        canvas.redraw();
                      }
                    });
              } catch (InputException e) {
                Ui.log("The example " + file + " cannot be read", e);
              }
            })
        .schedule();
    return canvas;
  }

  private static void paint(GC gc, Domain domain) {
    Viewport view = new Viewport(Vec2.ZERO, 1, WIDTH, HEIGHT).fitted(domain.bounds());
    gc.setAntialias(SWT.ON);
    gc.setForeground(Ink.colour(0xdfe4ea));
    gc.drawRectangle(0, 0, WIDTH - 1, HEIGHT - 1);
    gc.setForeground(Ink.colour(0x2f5f9e));
    gc.setBackground(Ink.colour(0xcfe0f5));
    for (Face face : domain.faces()) {
      var path = new org.eclipse.swt.graphics.Path(gc.getDevice());
      for (List<EdgeUse> loop : face.loops()) {
        Vec2 start = view.toScreen(domain.curve(loop.get(0)).start());
        path.moveTo((float) start.x(), (float) start.y());
        loop.stream()
            .map(domain::curve)
            .flatMap(
                curve -> Arrays.stream(curve.flatten(0.1 / view.scale())).mapToObj(curve::point))
            .map(view::toScreen)
            .forEach(pixel -> path.lineTo((float) pixel.x(), (float) pixel.y()));
      }
      gc.fillPath(path);
      gc.drawPath(path);
      path.dispose();
    }
  }
}
