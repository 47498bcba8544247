package org.quadrille.visualization.internal;

import java.io.IOException;
import java.util.List;
import org.quadrille.io.Exporter;
import org.quadrille.io.Target;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.Settings;
import org.quadrille.visualization.Legend;

/** Writes a picture of a mesh as PNG. */
public final class PngWriter implements Exporter {
  @Override
  public List<Parameter> parameters() {
    return Picture.PARAMETERS;
  }

  @Override
  public void write(MeshResult result, Target target, Settings settings) throws IOException {
    Picture picture = Picture.of(result, settings);
    View view = picture.view();
    int[] drawing = Raster.of(picture.scene(), view, picture.overlays(), Colours.PAPER).pixels();
    Image image = new Image(view.width(), view.height() + Picture.FOOTER, Colours.PAPER);
    System.arraycopy(drawing, 0, image.pixels, 0, drawing.length);
    List<String> caption = picture.caption();
    for (int i = 0; i < caption.size(); i++) {
      Lettering.write(image, caption.get(i), Picture.MARGIN, view.height() + 22 + 18 * i, 0);
    }
    picture.legend().ifPresent(legend -> legend(image, legend, picture.barLeft(), view.height()));
    Png.write(image, target.open());
  }

  private static void legend(Image image, Legend legend, int left, int top) {
    Lettering.write(image, legend.title(), left, top + 15, 0);
    for (int y = 0; y < Picture.BAR_HEIGHT; y++) {
      for (int x = 0; x < Picture.BAR_WIDTH; x++) {
        image.pixels[(top + 20 + y) * image.width + left + x] =
            legend.colours().at(x / (Picture.BAR_WIDTH - 1.0));
      }
    }
    List<String> labels = legend.labels();
    for (int i = 0; i < labels.size(); i++) {
      double x = left + Picture.BAR_WIDTH * i / Math.max(1.0, labels.size() - 1);
      Lettering.write(image, labels.get(i), x, top + 45, 0.5);
    }
  }
}
