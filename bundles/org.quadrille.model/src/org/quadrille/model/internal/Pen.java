package org.quadrille.model.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.util.InternalEList;
import org.quadrille.geometry.Arc;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.Vec2;
import org.quadrille.model.sketch.Bow;
import org.quadrille.model.sketch.Circle;
import org.quadrille.model.sketch.Conic;
import org.quadrille.model.sketch.Cut;
import org.quadrille.model.sketch.Edge;
import org.quadrille.model.sketch.Sketch;
import org.quadrille.model.sketch.SketchFactory;
import org.quadrille.model.sketch.Span;
import org.quadrille.model.sketch.Spline;
import org.quadrille.model.sketch.Vertex;

/** Adds exact curves to a sketch. Ends at the same coordinates share a vertex. */
public final class Pen {
  private static final SketchFactory FACTORY = SketchFactory.eINSTANCE;

  private final Sketch sketch;
  private final Map<Vec2, Vertex> vertices = new HashMap<>();

  public Pen(Sketch sketch) {
    this.sketch = sketch;
    sketch.getVertices().forEach(vertex -> vertices.putIfAbsent(key(Shapes.at(vertex)), vertex));
  }

  /** The vertex at a place, made if there is none. */
  public Vertex vertex(Vec2 at) {
    return vertices.computeIfAbsent(
        key(at),
        absent -> {
          Vertex vertex = Shapes.place(FACTORY.createVertex(), at);
          append(sketch.getVertices(), vertex);
          return vertex;
        });
  }

  private static Vec2 key(Vec2 at) {
    // Adding zero turns -0.0 into 0.0.
    return at.plus(Vec2.ZERO);
  }

  /** Adds a curve between its own ends. */
  public Edge draw(Curve curve) {
    return draw(curve, curve.start(), curve.end());
  }

  /** Adds a curve whose computed ends may lie a rounding error off the given ones. */
  public Edge draw(Curve curve, Vec2 start, Vec2 end) {
    Edge edge;
    if (curve instanceof Arc arc && isWhole(arc)) {
      edge = circle(arc);
    } else {
      Span span = span(curve);
      span.setStart(vertex(start));
      span.setEnd(vertex(end));
      edge = span;
    }
    append(sketch.getEdges(), edge);
    return edge;
  }

  public Cut cut(Vec2 start, Vec2 end) {
    Cut cut = FACTORY.createCut();
    cut.setStart(vertex(start));
    cut.setEnd(vertex(end));
    sketch.getCuts().add(cut);
    return cut;
  }

  static boolean isWhole(Arc arc) {
    return Math.abs(arc.sweep()) > 2 * Math.PI - 1e-9;
  }

  /** An edge with the curve's shape and no ends yet. */
  static Span span(Curve curve) {
    if (curve instanceof Arc arc) {
      Bow bow = FACTORY.createBow();
      shape(bow, arc);
      bow.setSweep(turn(arc));
      return bow;
    }
    return curve instanceof Nurbs nurbs ? spline(nurbs) : FACTORY.createSegment();
  }

  private static Spline spline(Nurbs nurbs) {
    Spline spline = FACTORY.createSpline();
    List<Vec2> points = nurbs.controlPoints();
    for (Vec2 point : points.subList(1, points.size() - 1)) {
      append(spline.getControls(), Shapes.place(FACTORY.createControl(), point));
    }
    if (points.size() > nurbs.degree() + 1) {
      spline.getKnots().addAll(Shapes.list(nurbs.knots()));
    }
    if (nurbs.isRational()) {
      spline.getWeights().addAll(Shapes.list(nurbs.weights()));
    }
    return spline;
  }

  private Circle circle(Arc arc) {
    Circle circle = FACTORY.createCircle();
    circle.setRadius(shape(circle, arc));
    circle.setCentre(vertex(arc.centre()));
    circle.setClockwise(turn(arc) < 0);
    Vec2 start =
        arc.u().times(Math.cos(arc.startAngle())).plus(arc.v().times(Math.sin(arc.startAngle())));
    circle.setStartAngle(Shapes.stretch(circle).inverse().applyLinear(start).angle());
    return circle;
  }

  /** The sweep, positive if anticlockwise in the plane whichever way the arc's axes turn. */
  private static double turn(Arc arc) {
    return arc.sweep() * Math.signum(arc.u().cross(arc.v()));
  }

  /** Sets the ratio and tilt from the arc's principal axes, and returns the major radius. */
  private static double shape(Conic conic, Arc arc) {
    Vec2 x = new Vec2(arc.u().x(), arc.v().x());
    Vec2 y = new Vec2(arc.u().y(), arc.v().y());
    Vec2 skew = new Vec2(x.dot(x) - y.dot(y), 2 * x.dot(y));
    if (skew.length() <= 1e-12 * x.dot(x)) {
      return arc.u().length();
    }
    double squared = (x.dot(x) + y.dot(y) + skew.length()) / 2;
    conic.setTilt(skew.angle() / 2);
    conic.setRatio(Math.abs(x.cross(y)) / squared);
    return Math.sqrt(squared);
  }

  /** Adds without EMF's search for a duplicate, which is quadratic over a long outline. */
  private static <T> void append(List<T> list, T fresh) {
    ((InternalEList<T>) list).addUnique(fresh);
  }
}
