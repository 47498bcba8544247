package org.quadrille.io.internal.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.geometry.Affine;
import org.quadrille.geometry.Arc;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.Vec2;
import org.quadrille.io.internal.Interpolation;
import org.quadrille.io.internal.Limit;
import org.quadrille.io.internal.Outlines;
import org.quadrille.optimization.internal.Doubles;

/** The exact curves of DXF entities, as seen from above. */
final class EntityCurves {
  private static final double TURN = 2 * Math.PI;
  private static final int CLOSED = 1;
  private static final int IN_SPACE = 8;
  private static final int POLYGON_MESH = 16 | 64;
  private static final int SPLINE_FRAME = 16;

  private EntityCurves() {}

  static boolean isCurve(Item entity) {
    return switch (entity.type) {
      case "LINE", "ARC", "CIRCLE", "ELLIPSE", "LWPOLYLINE", "SPLINE" -> true;
      case "POLYLINE" -> !entity.flag(POLYGON_MESH);
      default -> false;
    };
  }

  static List<Curve> of(Item entity) {
    return switch (entity.type) {
      case "LINE" -> List.of(new Line(entity.point(10), entity.point(11)));
      case "ELLIPSE" -> List.of(ellipse(entity));
      case "SPLINE" -> List.of(spline(entity));
      default -> {
        Affine plane =
            entity.type.equals("POLYLINE") && entity.flag(IN_SPACE)
                ? Affine.IDENTITY
                : objectPlane(entity);
        List<Curve> curves =
            entity.type.endsWith("POLYLINE") ? polyline(entity) : List.of(arc(entity));
        yield curves.stream().map(curve -> curve.transformed(plane)).toList();
      }
    };
  }

  /** The map from an entity's own coordinates. With the extrusion flipped, its x runs backwards. */
  static Affine objectPlane(Item entity) {
    double z = entity.number(230, entity.has(210) ? 0 : 1);
    if (entity.pointOrZero(210).length() > 1e-4 * Math.abs(z)) {
      throw new InputException("it does not lie in the xy plane");
    }
    return z < 0 ? Affine.scaling(-1, 1) : Affine.IDENTITY;
  }

  private static Curve arc(Item entity) {
    double radius = Math.abs(entity.number(40));
    if (entity.type.equals("CIRCLE")) {
      return Arc.circle(entity.point(10), radius);
    }
    double start = Math.toRadians(entity.number(50));
    return Arc.circular(
        entity.point(10), radius, start, sweep(Math.toRadians(entity.number(51)) - start));
  }

  private static Curve ellipse(Item entity) {
    Vec2 major = entity.point(11);
    Vec2 minor = major.left().times(entity.number(40) * objectPlane(entity).determinant());
    double start = entity.number(41, 0);
    double turn = entity.number(42, TURN) - start;
    return new Arc(entity.point(10), major, minor, start, turn == 0 ? TURN : sweep(turn));
  }

  /** The anticlockwise sweep. A whole turn that was rounded up must not wrap round to nothing. */
  private static double sweep(double difference) {
    double sweep = difference - TURN * Math.floor(difference / TURN);
    return Math.abs(difference) > 1 && sweep < 1e-4 || sweep > TURN - 1e-9 && difference > 0
        ? TURN
        : sweep;
  }

  private static List<Curve> polyline(Item entity) {
    List<Vec2> points =
        new ArrayList<>(entity.type.equals("POLYLINE") ? List.of() : entity.points(10));
    Doubles bulges = new Doubles();
    for (Item vertex : entity.children) {
      if (!vertex.flag(SPLINE_FRAME)) {
        points.add(vertex.point(10));
        bulges.add(vertex.number(42, 0));
      }
    }
    for (int i = 0; i < entity.size() && !entity.type.equals("POLYLINE"); i++) {
      if (entity.code(i) == 10) {
        bulges.add(0);
      } else if (entity.code(i) == 42 && bulges.size() > 0) {
        bulges.set(bulges.size() - 1, entity.numberAt(i));
      }
    }
    List<Curve> curves = new ArrayList<>();
    for (int i = 0; i < points.size() - (entity.flag(CLOSED) ? 0 : 1); i++) {
      Vec2 from = points.get(i);
      Vec2 to = points.get((i + 1) % points.size());
      if (from.distance(to) > 0) {
        curves.add(
            Math.abs(bulges.get(i)) < 1e-6
                ? new Line(from, to)
                : Arc.between(from, to, 4 * Math.atan(bulges.get(i))));
      }
    }
    return curves;
  }

  private static Curve spline(Item entity) {
    List<Vec2> points = entity.points(10);
    if (points.isEmpty()) {
      return fitted(entity);
    }
    int degree = (int) entity.number(71, 3);
    Limit.DEGREE.check(degree);
    double[] weights =
        entity.has(41)
            ? entity.numbers(41)
            : DoubleStream.generate(() -> 1).limit(points.size()).toArray();
    double[] knots = entity.numbers(40);
    if (knots.length == 0 && degree > 0) {
      knots =
          IntStream.rangeClosed(-degree, points.size())
              .mapToDouble(i -> Math.max(0, Math.min(points.size() - degree, i)))
              .toArray();
    }
    Nurbs spline = new Nurbs(degree, knots, points, weights);
    if (!entity.flag(CLOSED)
        || spline.start().distance(spline.end()) < 1e-3 * spline.bounds().diagonal()) {
      return spline;
    }
    // Some programs mark a spline as closed and leave it to the reader to wrap its points round.
    int n = points.size();
    return new Nurbs(
        degree,
        IntStream.rangeClosed(0, n + 2 * degree).asDoubleStream().toArray(),
        IntStream.range(0, n + degree).mapToObj(i -> points.get(i % n)).toList(),
        IntStream.range(0, n + degree).mapToDouble(i -> weights[i % n]).toArray());
  }

  /** A spline given only by fit points: cubic, by chord length, with any end tangents given. */
  private static Curve fitted(Item entity) {
    List<Curve> chords = Outlines.polyline(entity.points(11), entity.flag(CLOSED));
    if (chords.isEmpty()) {
      throw new InputException("it has neither control points nor two fit points");
    }
    List<Vec2> points = new ArrayList<>(chords.stream().map(Curve::start).toList());
    if (entity.flag(CLOSED)) {
      return Interpolation.closed(points);
    }
    points.add(chords.get(chords.size() - 1).end());
    return Interpolation.through(
        points, Interpolation.chordLengths(points), tangent(entity, 12), tangent(entity, 13));
  }

  private static @Nullable Vec2 tangent(Item entity, int code) {
    return entity.pointOrZero(code).length() == 0 ? null : entity.pointOrZero(code).unit();
  }
}
