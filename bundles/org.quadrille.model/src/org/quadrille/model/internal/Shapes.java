package org.quadrille.model.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.quadrille.geometry.Affine;
import org.quadrille.geometry.Arc;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.Segments;
import org.quadrille.model.sketch.Bow;
import org.quadrille.model.sketch.Circle;
import org.quadrille.model.sketch.Conic;
import org.quadrille.model.sketch.Cut;
import org.quadrille.model.sketch.Edge;
import org.quadrille.model.sketch.Point;
import org.quadrille.model.sketch.Sketch;
import org.quadrille.model.sketch.Span;
import org.quadrille.model.sketch.Spline;
import org.quadrille.model.sketch.Vertex;

/** The exact geometry of a sketch's elements. */
public final class Shapes {
  /** An arc flatter than this has a centre too far away to compute with. */
  public static final double LEAST_SWEEP = 1e-7;

  private Shapes() {}

  public static Vec2 at(Point point) {
    return new Vec2(point.getX(), point.getY());
  }

  /** Moves a point and returns it. */
  public static <P extends Point> P place(P point, Vec2 at) {
    point.setX(at.x());
    point.setY(at.y());
    return point;
  }

  public static Curve curve(Edge edge) {
    if (edge instanceof Circle circle) {
      double sweep = circle.isClockwise() ? -2 * Math.PI : 2 * Math.PI;
      return Arc.circular(Vec2.ZERO, circle.getRadius(), circle.getStartAngle(), sweep)
          .transformed(stretch(circle).then(Affine.translation(at(circle.getCentre()))));
    }
    Vec2 start = at(((Span) edge).getStart());
    Vec2 end = at(((Span) edge).getEnd());
    if (edge instanceof Bow bow && !start.equals(end) && Math.abs(bow.getSweep()) >= LEAST_SWEEP) {
      Affine stretch = stretch(bow);
      return Arc.between(Vec2.ZERO, stretch.inverse().applyLinear(end.minus(start)), bow.getSweep())
          .transformed(stretch.then(Affine.translation(start)));
    }
    return edge instanceof Spline spline ? nurbs(spline) : new Line(start, end);
  }

  public static Line line(Cut cut) {
    return new Line(at(cut.getStart()), at(cut.getEnd()));
  }

  /** The linear map that takes a circle to the conic's shape. */
  public static Affine stretch(Conic conic) {
    return Affine.scaling(1, conic.getRatio()).then(Affine.rotation(conic.getTilt()));
  }

  /** All the control points of a spline, its ends included. */
  public static List<Vec2> polygon(Spline spline) {
    List<Vec2> points = new ArrayList<>(List.of(at(spline.getStart())));
    spline.getControls().forEach(control -> points.add(at(control)));
    points.add(at(spline.getEnd()));
    return points;
  }

  private static Nurbs nurbs(Spline spline) {
    List<Vec2> points = polygon(spline);
    double[] knots =
        spline.getKnots().isEmpty() ? Nurbs.bezier(points).knots() : array(spline.getKnots());
    int degree = knots.length - points.size() - 1;
    return spline.getWeights().isEmpty()
        ? Nurbs.bspline(degree, knots, points)
        : new Nurbs(degree, knots, points, array(spline.getWeights()));
  }

  /** The vertices that an element hangs on. */
  public static List<Vertex> vertices(EObject element) {
    if (element instanceof Span span) {
      return List.of(span.getStart(), span.getEnd());
    }
    if (element instanceof Cut cut) {
      return List.of(cut.getStart(), cut.getEnd());
    }
    return element instanceof Circle circle ? List.of(circle.getCentre()) : List.of();
  }

  /** The vertices that no edge or cut hangs on. */
  public static List<Vertex> loneVertices(Sketch sketch) {
    Set<Vertex> lone = new LinkedHashSet<>(sketch.getVertices());
    sketch.getEdges().forEach(edge -> vertices(edge).forEach(lone::remove));
    sketch.getCuts().forEach(cut -> vertices(cut).forEach(lone::remove));
    return List.copyOf(lone);
  }

  public static Box bounds(Sketch sketch) {
    Box box = Box.EMPTY;
    for (Edge edge : sketch.getEdges()) {
      box = box.union(curve(edge).bounds());
    }
    for (Vertex vertex : sketch.getVertices()) {
      box = box.with(at(vertex));
    }
    return box;
  }

  /** The parameter of a curve's nearest point. */
  public static double nearest(Curve curve, Vec2 point) {
    double[] samples = curve.flatten(1e-4 * curve.bounds().diagonal());
    double best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i < samples.length; i++) {
      Vec2 from = curve.point(samples[i - 1]);
      Vec2 to = curve.point(samples[i]);
      double distance = Segments.distance(point, from, to);
      if (distance < least) {
        least = distance;
        best = samples[i - 1] + Segments.nearest(point, from, to) * (samples[i] - samples[i - 1]);
      }
    }
    for (int step = 0; step < 8; step++) {
      Vec2 along = curve.derivative(best);
      Vec2 off = point.minus(curve.point(best));
      double next = Math.max(0, Math.min(1, best + off.dot(along) / along.dot(along)));
      if (!(curve.point(next).distance(point) < off.length())) {
        break;
      }
      best = next;
    }
    return best;
  }

  /** Throws {@link InputException} if the edge's numbers describe no curve. */
  public static void check(Edge edge) {
    if (edge instanceof Conic conic && conic.getRatio() <= 0) {
      throw new InputException("the ratio of the axes must be positive");
    }
    if (edge instanceof Circle circle && circle.getRadius() <= 0) {
      throw new InputException("the radius must be positive");
    }
    if (edge instanceof Bow bow && Math.abs(bow.getSweep()) >= 2 * Math.PI) {
      throw new InputException("an arc must sweep less than a whole turn");
    }
    curve(edge);
  }

  static double[] array(List<Double> numbers) {
    return numbers.stream().mapToDouble(Double::doubleValue).toArray();
  }

  static List<Double> list(double[] numbers) {
    return Arrays.stream(numbers).boxed().toList();
  }
}
