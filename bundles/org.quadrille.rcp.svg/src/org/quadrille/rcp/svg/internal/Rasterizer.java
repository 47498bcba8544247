package org.quadrille.rcp.svg.internal;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import java.awt.Component;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.InputStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.internal.image.SVGRasterizer;

/**
 * Turns SVG icons into pixels. SWT's own fragment for this needs Java 21, and its last release for
 * Java 17 lacks the method with which this SWT draws the icon of a tab.
 */
@SuppressWarnings("restriction")
public final class Rasterizer implements SVGRasterizer {
  @Override
  public ImageData rasterizeSVG(InputStream stream, int percent) {
    SVGDocument svg = load(stream);
    return render(
        svg,
        Math.round(svg.size().width * percent / 100),
        Math.round(svg.size().height * percent / 100));
  }

  @Override
  public ImageData rasterizeSVG(InputStream stream, int width, int height) {
    return render(load(stream), width, height);
  }

  private static SVGDocument load(InputStream stream) {
    SVGDocument svg = new SVGLoader().load(stream, null, LoaderContext.createDefault());
    if (svg == null) {
      throw new SWTException(SWT.ERROR_INVALID_IMAGE);
    }
    return svg;
  }

  private static ImageData render(SVGDocument svg, int width, int height) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(width / svg.size().width, height / svg.size().height);
    svg.render((Component) null, graphics, null);
    graphics.dispose();
    ImageData data = new ImageData(width, height, 32, new PaletteData(0xff0000, 0xff00, 0xff));
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        data.setPixel(x, y, image.getRGB(x, y));
        data.setAlpha(x, y, image.getRGB(x, y) >>> 24);
      }
    }
    return data;
  }
}
