package org.quadrille.workbench.internal.canvas;

import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.eclipse.draw2d.Graphics;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Canvas;
import org.quadrille.geometry.Vec3;
import org.quadrille.visualization.Legend;
import org.quadrille.visualization.Scene;
import org.quadrille.visualization.internal.Overlays;
import org.quadrille.visualization.internal.Raster;
import org.quadrille.visualization.internal.View;

/**
 * The mesh as one image, rendered in the background. While the view moves, the last image is
 * shifted and scaled in its place, so the speed of panning does not depend on the mesh.
 */
final class MeshPicture {

  private final Latest<Frame> renderer;
  private @Nullable Request requested;
  private @Nullable Frame frame;
  private @Nullable Image image;

  /** Everything that decides the image. */
  record Request(Scene scene, View view, List<String> layers, BitSet cells) {}

  /** A finished image. */
  private record Frame(Request request, Raster raster, ImageData data, Optional<Legend> legend) {}

  MeshPicture(Canvas canvas) {
    renderer =
        new Latest<>(
            "Drawing the mesh",
            made -> {
              if (!canvas.isDisposed()) {
                dispose();
                frame = made;
                image = new Image(canvas.getDisplay(), made.data());
                canvas.redraw();
              }
            });
    canvas.addDisposeListener(event -> dispose());
  }

  void paint(Graphics graphics, Request request, boolean faded) {
    if (!request.equals(requested)) {
      requested = request;
      renderer.request(() -> render(request));
    }
    Frame last = frame;
    Image shown = image;
    if (last != null
        && shown != null
        && last.request().scene().mesh().dimension() == request.scene().mesh().dimension()) {
      graphics.pushState();
      graphics.setAlpha(faded ? 70 : 255);
      blit(graphics, shown, last.request().view(), request.view());
      graphics.popState();
    }
  }

  Optional<Legend> legend() {
    Frame last = frame;
    return last == null ? Optional.empty() : last.legend();
  }

  /** The cell of a scene under a pixel, or -1. */
  int cellAt(Scene scene, View view, int x, int y) {
    Frame last = frame;
    return last != null && last.request().scene() == scene && last.request().view().equals(view)
        ? last.raster().cellAt(x, y)
        : -1;
  }

  private static void blit(Graphics graphics, Image image, View was, View now) {
    if (was.equals(now) || !was.right().equals(now.right()) || !was.up().equals(now.up())) {
      graphics.drawImage(image, 0, 0);
      return;
    }
    Vec3 low = was.project(now.unproject(0, 0));
    Vec3 high = was.project(now.unproject(now.width(), now.height()));
    int x = (int) Math.max(0, low.x());
    int y = (int) Math.max(0, low.y());
    int width = (int) Math.min(was.width(), Math.ceil(high.x())) - x;
    int height = (int) Math.min(was.height(), Math.ceil(high.y())) - y;
    double factor = now.scale() / was.scale();
    if (width > 0 && height > 0 && factor < 100 && factor > 0.01) {
      Vec3 corner = now.project(was.unproject(x, y));
      graphics.drawImage(
          image,
          x,
          y,
          width,
          height,
          (int) Math.round(corner.x()),
          (int) Math.round(corner.y()),
          (int) Math.ceil(width * factor),
          (int) Math.ceil(height * factor));
    }
  }

  private static Frame render(Request request) {
    View view = request.view();
    Raster raster = Raster.of(request.scene(), view, request.layers(), 0);
    if (!request.cells().isEmpty()) {
      raster.highlight(request.cells(), Ink.SELECTED_CELLS);
    }
    int[] pixels = raster.pixels();
    ImageData data =
        new ImageData(view.width(), view.height(), 32, new PaletteData(0xff0000, 0xff00, 0xff));
    ByteBuffer.wrap(data.data).asIntBuffer().put(pixels);
    data.alphaData = new byte[pixels.length];
    for (int i = 0; i < pixels.length; i++) {
      data.alphaData[i] = (byte) (pixels[i] >>> 24);
    }
    return new Frame(request, raster, data, Overlays.legend(request.scene(), request.layers()));
  }

  private void dispose() {
    Image old = image;
    if (old != null) {
      old.dispose();
    }
  }
}
