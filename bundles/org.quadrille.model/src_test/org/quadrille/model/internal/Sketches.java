package org.quadrille.model.internal;

import java.util.ArrayList;
import java.util.List;
import org.quadrille.geometry.Arc;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Vec2;
import org.quadrille.model.sketch.Circle;
import org.quadrille.model.sketch.Document;
import org.quadrille.model.sketch.Edge;
import org.quadrille.model.sketch.Sketch;

/** Sketches for tests. */
final class Sketches {
  private Sketches() {}

  static Sketch sketch(Document document) {
    return document.getSketches().get(0);
  }

  static List<Edge> polygon(Sketch sketch, double... xy) {
    Pen pen = new Pen(sketch);
    List<Edge> edges = new ArrayList<>();
    for (int i = 0; i < xy.length; i += 2) {
      edges.add(
          pen.draw(
              new Line(
                  new Vec2(xy[i], xy[i + 1]),
                  new Vec2(xy[(i + 2) % xy.length], xy[(i + 3) % xy.length]))));
    }
    return edges;
  }

  static Circle circle(Sketch sketch, double x, double y, double radius) {
    return (Circle) new Pen(sketch).draw(Arc.circle(new Vec2(x, y), radius));
  }

  /** Ten by six, with a hole of radius 1 at (3, 3) as its last edge. */
  static Document plate() {
    Document document = Documents.empty();
    polygon(sketch(document), 0, 0, 10, 0, 10, 6, 0, 6);
    circle(sketch(document), 3, 3, 1);
    Documents.identify(document);
    return document;
  }

  static Domain domain(Document document) {
    return Assembly.of(document).model().domain();
  }
}
