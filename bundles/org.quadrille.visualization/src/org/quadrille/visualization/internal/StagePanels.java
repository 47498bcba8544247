package org.quadrille.visualization.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.quadrille.geometry.Box;
import org.quadrille.mesh.Figure;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.visualization.Scene;

/** Small drawings of the stages of meshing, each with the outline, in rows under an SVG picture. */
final class StagePanels {
  private static final int TITLE = 26;
  private static final int UNITS_PER_PIXEL = 10;

  private static final List<String> ORDER =
      List.of("triangulation", "deformed", "medial-axis", "patches");

  private final Scene scene;
  private final List<Figure> figures;
  private final int columns;
  private final int width;
  private final int height;

  StagePanels(Picture picture, List<Figure> figures) {
    this.scene = picture.scene();
    this.figures = figures.stream().sorted(Comparator.comparingInt(StagePanels::rank)).toList();
    View view = picture.view();
    columns = view.width() > 2 * view.height() ? 2 : Math.max(3, Math.min(4, figures.size()));
    width = (view.width() - Picture.MARGIN) / columns;
    height = Math.max(80, Math.min(2 * width, width * view.height() / view.width()));
  }

  int height() {
    return (figures.size() + columns - 1) / columns * (height + TITLE);
  }

  void draw(Svg svg, int top) {
    QuadMesh mesh = scene.mesh();
    List<double[]> outline =
        figures.isEmpty()
            ? List.of()
            : scene.topology().boundaryLoops().stream().map(this::polyline).toList();
    for (int i = 0; i < figures.size(); i++) {
      Figure figure = figures.get(i);
      Box box =
          figure.polylines().stream().map(Box::of).reduce(Box.of(mesh.coordinates()), Box::union);
      View view = View.of(box, width, height, Picture.MARGIN / 2.0);
      int x = Picture.MARGIN / 2 + i % columns * width;
      svg.add("<g transform='translate(%s %s)'>", x, top + i / columns * (height + TITLE));
      svg.add("<g transform='scale(%s)'>", 1.0 / UNITS_PER_PIXEL);
      svg.add(
          "<path %s stroke='#8593a3' stroke-width='7' d='%s'/>",
          Svg.paint("fill", Colours.PLAIN), data(outline, view));
      svg.add(
          "<path fill='none' stroke='#1f5fc4' stroke-width='%s' d='%s'/>",
          figure.id().equals("triangulation") ? 3 : 10, data(figure.polylines(), view));
      svg.add("</g>");
      svg.label(figure.title(), width / 2.0, height + 8, "middle");
      svg.add("</g>");
    }
  }

  /** The built-in stages come in the order in which they run, and all others after them. */
  private static int rank(Figure figure) {
    return ORDER.contains(figure.id()) ? ORDER.indexOf(figure.id()) : ORDER.size();
  }

  private double[] polyline(int[] loop) {
    double[] xy = new double[2 * loop.length + 2];
    double[] coordinates = scene.mesh().coordinates();
    Arrays.setAll(
        xy, i -> coordinates[2 * scene.topology().from(loop[i / 2 % loop.length]) + i % 2]);
    return xy;
  }

  private static String data(List<double[]> polylines, View view) {
    SvgPath path = new SvgPath(view, UNITS_PER_PIXEL);
    polylines.forEach(path::add);
    return path.data();
  }
}
