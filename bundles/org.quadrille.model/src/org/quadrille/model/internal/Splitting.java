package org.quadrille.model.internal;

import java.util.List;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Tolerances;
import org.quadrille.geometry.Vec2;
import org.quadrille.model.sketch.Bow;
import org.quadrille.model.sketch.Circle;
import org.quadrille.model.sketch.Edge;
import org.quadrille.model.sketch.Sketch;
import org.quadrille.model.sketch.Span;
import org.quadrille.model.sketch.Spline;
import org.quadrille.model.sketch.Vertex;

/** Divides an edge without changing its shape. The pieces keep its names and settings. */
public final class Splitting {
  private Splitting() {}

  /** The vertex at a place. A new one divides the edges that it lies on. */
  public static Vertex vertexAt(Sketch sketch, Vec2 at) {
    double near = tolerance(sketch, at);
    Vertex vertex =
        sketch.getVertices().stream()
            .filter(old -> Shapes.at(old).distance(at) <= near)
            .findFirst()
            .orElseGet(() -> new Pen(sketch).vertex(at));
    splitEdgesAt(vertex, near);
    return vertex;
  }

  /** Merges a vertex with another at the same place, or else divides the edges that it lies on. */
  public static void join(Vertex vertex) {
    Sketch sketch = (Sketch) vertex.eContainer();
    Vec2 at = Shapes.at(vertex);
    double near = tolerance(sketch, at);
    sketch.getVertices().stream()
        .filter(other -> other != vertex && Shapes.at(other).distance(at) <= near)
        .findFirst()
        .ifPresentOrElse(other -> Removal.merge(vertex, other), () -> splitEdgesAt(vertex, near));
  }

  private static double tolerance(Sketch sketch, Vec2 at) {
    return Tolerances.of(Shapes.bounds(sketch).with(at)).coincident();
  }

  private static void splitEdgesAt(Vertex vertex, double near) {
    Vec2 at = Shapes.at(vertex);
    for (Edge edge : List.copyOf(((Sketch) vertex.eContainer()).getEdges())) {
      Curve curve = Shapes.curve(edge);
      double t = Shapes.nearest(curve, at);
      boolean inner =
          edge instanceof Circle
              || curve.start().distance(at) > near && curve.end().distance(at) > near;
      if (inner && curve.point(t).distance(at) <= near) {
        split(edge, t, vertex);
      }
    }
  }

  /** A circle is split on the far side too, since an arc needs two ends. */
  private static void split(Edge edge, double t, Vertex vertex) {
    Sketch sketch = (Sketch) edge.eContainer();
    Curve curve = Shapes.curve(edge);
    if (edge instanceof Span span) {
      Vertex end = span.getEnd();
      Span rest = piece(edge, curve.part(t, 1), vertex, end);
      sketch.getEdges().add(sketch.getEdges().indexOf(edge) + 1, rest);
      // The first piece stays the same object, so that references to it hold.
      reshape(span, Pen.span(curve.part(0, t)));
      span.setEnd(vertex);
    } else {
      Vertex opposite = new Pen(sketch).vertex(curve.point(t + 0.5));
      sketch.getEdges().add(piece(edge, curve.part(t, t + 0.5), vertex, opposite));
      sketch.getEdges().add(piece(edge, curve.part(t + 0.5, t + 1), opposite, vertex));
      Removal.remove(sketch, List.of(edge));
    }
  }

  private static Span piece(Edge whole, Curve curve, Vertex start, Vertex end) {
    Span piece = Pen.span(curve);
    piece.setStart(start);
    piece.setEnd(end);
    piece.setEmbedded(whole.isEmbedded());
    piece.getNames().addAll(whole.getNames());
    piece.getSettings().addAll(EcoreUtil.copyAll(whole.getSettings()));
    return piece;
  }

  private static void reshape(Span span, Span shape) {
    if (span instanceof Bow bow && shape instanceof Bow other) {
      bow.setSweep(other.getSweep());
    } else if (span instanceof Spline spline && shape instanceof Spline other) {
      ECollections.setEList(spline.getControls(), List.copyOf(other.getControls()));
      ECollections.setEList(spline.getKnots(), other.getKnots());
      ECollections.setEList(spline.getWeights(), other.getWeights());
    }
  }
}
