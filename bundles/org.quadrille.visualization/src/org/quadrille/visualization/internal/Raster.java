package org.quadrille.visualization.internal;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.quadrille.geometry.Vec3;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.visualization.Canvas;
import org.quadrille.visualization.Scene;

/** One frame of a scene, drawn in software. On a surface, hidden cells and lines are left out. */
public final class Raster implements Canvas {
  private final QuadMesh mesh;
  private final View view;
  private final CellBuffer buffer;
  private final Image image;

  /** A frame with nothing drawn yet but its background, which may be transparent. */
  public Raster(Scene scene, View view, int background) {
    this.mesh = scene.mesh();
    this.view = view;
    buffer = new CellBuffer(scene, view);
    image = new Image(view.width(), view.height(), background);
  }

  /** A frame with the named overlays drawn. */
  public static Raster of(Scene scene, View view, Collection<String> overlays, int background) {
    Raster raster = new Raster(scene, view, background);
    if (scene.mesh().dimension() == 3 || overlays.contains("mesh")) {
      raster.fillCells(cell -> Colours.PLAIN);
    }
    Overlays.stack(scene, overlays).forEach(overlay -> overlay.draw(scene, raster));
    return raster;
  }

  /** The pixels, row by row, as 0xAARRGGBB with channels that are not premultiplied. */
  public int[] pixels() {
    return image.pixels;
  }

  /** The cell that a pixel shows, or -1. */
  public int cellAt(int x, int y) {
    boolean inside = x >= 0 && y >= 0 && x < view.width() && y < view.height();
    return inside ? buffer.cells[y * view.width() + x] : -1;
  }

  /** Tints some cells. A few are outlined too, so that they show however small they are. */
  public void highlight(BitSet cells, int colour) {
    fillCells(cell -> cells.get(cell) ? colour & 0xffffff | 0x99000000 : 0);
    if (cells.cardinality() <= 5000) {
      int[] chosen = cells.stream().toArray();
      int[] sides = new int[4 * chosen.length];
      for (int i = 0; i < sides.length; i++) {
        sides[i] = 4 * chosen[i / 4] + i % 4;
      }
      strokeSides(sides, colour, 2);
    }
  }

  @Override
  public void fillCells(IntUnaryOperator colourOfCell) {
    int[] pixels = image.pixels;
    int last = -1;
    int colour = 0;
    for (int pixel = 0; pixel < pixels.length; pixel++) {
      int cell = buffer.cells[pixel];
      if (cell < 0) {
        continue;
      }
      if (cell != last) {
        last = cell;
        colour = colourOfCell.applyAsInt(cell);
        colour = buffer.light.length == 0 ? colour : Colours.lit(colour, buffer.light[pixel] & 255);
      }
      pixels[pixel] = colour >>> 24 == 255 ? colour : Colours.over(pixels[pixel], colour, 255);
    }
  }

  @Override
  public void strokeGrid(int colour) {
    int[] pixels = image.pixels;
    for (int pixel = 0; pixel < pixels.length; pixel++) {
      if (buffer.grid[pixel] != 0) {
        pixels[pixel] = Colours.over(pixels[pixel], colour, buffer.grid[pixel] & 255);
      }
    }
  }

  @Override
  public void strokeSides(int[] sides, int colour, double width) {
    for (int side : sides) {
      double pixels = Cells.length(mesh, side) * view.scale();
      int pieces = Cells.pieces(mesh, pixels);
      // A warped cell is scanned as a flat one, so its own sides may lie a little behind it.
      Image.Visibility visibility = inFront(3 * width + 0.1 * pixels / pieces);
      Vec3 from = view.project(Cells.along(mesh, side, 0));
      for (int i = 1; i <= pieces; i++) {
        Vec3 to = view.project(Cells.along(mesh, side, (double) i / pieces));
        image.trace(from, to, width / 2, visibility);
        from = to;
      }
    }
    image.paint(colour);
  }

  @Override
  public void strokeLines(List<double[]> polylines, int colour, double width) {
    Image.Visibility visibility = inFront(3 * width);
    for (double[] xy : polylines) {
      for (int i = 2; i + 1 < xy.length; i += 2) {
        Vec3 from = view.project(new Vec3(xy[i - 2], xy[i - 1], 0));
        image.trace(from, view.project(new Vec3(xy[i], xy[i + 1], 0)), width / 2, visibility);
      }
    }
    image.paint(colour);
  }

  @Override
  public void dot(Vec3 centre, int colour, double radius) {
    Vec3 at = view.project(centre);
    Image.Visibility visibility = inFront(4 * radius);
    image.trace(at, at, 1.25 * radius, visibility);
    image.paint(Colours.PAPER);
    image.trace(at, at, radius, visibility);
    image.paint(colour);
  }

  Image image() {
    return image;
  }

  private Image.Visibility inFront(double slack) {
    return (pixel, z) -> buffer.shows(pixel, z, slack);
  }
}
