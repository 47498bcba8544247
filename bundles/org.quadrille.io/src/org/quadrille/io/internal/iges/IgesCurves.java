package org.quadrille.io.internal.iges;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.quadrille.geometry.Arc;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.Vec3;
import org.quadrille.geometry.internal.PatchSides;
import org.quadrille.io.internal.Limit;

/**
 * Reads lines (110), arcs (100), ellipses (104), polylines (106), splines (126) and chains (102).
 */
final class IgesCurves {
  static final Set<Integer> TYPES = Set.of(100, 102, 104, 106, 110, 126);

  private final IgesFile file;
  private long visited;

  IgesCurves(IgesFile file) {
    this.file = file;
  }

  /** The simple curves of an entity, in order and in place. */
  List<SpaceCurve> read(Entity entity) {
    return read(entity, 0);
  }

  private List<SpaceCurve> read(Entity entity, int depth) {
    if (depth > Limit.NESTING.value()) {
      throw entity.fault("composite curves contain each other");
    }
    Limit.ENTITIES.check(++visited);
    List<SpaceCurve> curves =
        switch (entity.type()) {
          case 100 -> List.of(arc(entity));
          case 102 ->
              IntStream.range(0, entity.count(1))
                  .boxed()
                  .flatMap(i -> read(file.pointed(entity, 2 + i), depth + 1).stream())
                  .toList();
          case 104 -> List.of(ellipse(entity));
          case 106 -> polyline(entity);
          case 110 -> List.of(line(entity.point(1), entity.point(4)));
          case 116, 132 -> List.of();
          case 126 -> List.of(spline(entity));
          default ->
              throw entity.fault(
                  "this kind of curve is not supported; export the model with B-spline curves");
        };
    UnaryOperator<Vec3> placement = file.placement(entity);
    return curves.stream().map(curve -> curve.transformed(placement)).toList();
  }

  private static SpaceCurve line(Vec3 start, Vec3 end) {
    return new SpaceCurve(view -> new Line(view.apply(start), view.apply(end)), 0, 1);
  }

  private static List<SpaceCurve> polyline(Entity entity) {
    int count = entity.count(2);
    List<Vec3> points =
        entity.integer(1) == 1
            ? IntStream.range(0, count)
                .mapToObj(
                    i -> new Vec3(entity.real(4 + 2 * i), entity.real(5 + 2 * i), entity.real(3)))
                .toList()
            : IntStream.range(0, count)
                .mapToObj(i -> entity.point(3 + (entity.integer(1) == 2 ? 3 : 6) * i))
                .toList();
    return IntStream.range(1, count).mapToObj(i -> line(points.get(i - 1), points.get(i))).toList();
  }

  private static SpaceCurve arc(Entity entity) {
    Vec2 centre = new Vec2(entity.real(2), entity.real(3));
    Vec2 start = new Vec2(entity.real(4), entity.real(5)).minus(centre);
    Vec2 end = new Vec2(entity.real(6), entity.real(7)).minus(centre);
    return conic(
        new Vec3(centre.x(), centre.y(), entity.real(1)),
        start.length(),
        start.length(),
        start,
        end);
  }

  private static SpaceCurve ellipse(Entity entity) {
    double a = Math.sqrt(-entity.real(6) / entity.real(1));
    double b = Math.sqrt(-entity.real(6) / entity.real(3));
    double stray =
        Math.abs(entity.real(2)) * a * b
            + Math.abs(entity.real(4)) * a
            + Math.abs(entity.real(5)) * b;
    if (!(a * b > 0 && stray <= 1e-7 * Math.abs(entity.real(6)))) {
      throw entity.fault("of the conics, only an ellipse in standard position is supported");
    }
    return conic(
        new Vec3(0, 0, entity.real(7)),
        a,
        b,
        new Vec2(entity.real(8) / a, entity.real(9) / b),
        new Vec2(entity.real(10) / a, entity.real(11) / b));
  }

  /** Anticlockwise from one direction to another, and all the way round if they are the same. */
  private static SpaceCurve conic(Vec3 centre, double a, double b, Vec2 start, Vec2 end) {
    double turn = start.angleTo(end);
    double sweep = turn > 1e-9 ? turn : turn + 2 * Math.PI;
    double first = start.angle();
    return new SpaceCurve(
        view -> {
          Vec2 middle = view.apply(centre);
          Vec2 u = view.apply(centre.plus(new Vec3(a, 0, 0))).minus(middle);
          return new Arc(
              middle, u, view.apply(centre.plus(new Vec3(0, b, 0))).minus(middle), first, sweep);
        },
        first,
        first + sweep);
  }

  private static SpaceCurve spline(Entity entity) {
    int count = entity.count(1) + 1;
    int degree = entity.count(2);
    double[] knots = entity.reals(7, count + degree + 1);
    double[] weights = entity.reals(7 + knots.length, count);
    List<Vec3> points = entity.points(7 + knots.length + count, count);
    double[] used = entity.reals(7 + knots.length + 4 * count, 2);
    entity.located(
        () -> {
          Limit.DEGREE.check(degree);
          return new Nurbs(degree, knots, points.stream().map(PatchSides::flat).toList(), weights);
        });
    double width = knots[count] - knots[degree];
    double low = (used[0] - knots[degree]) / width;
    double high = (used[1] - knots[degree]) / width;
    double from = low < 1e-7 ? 0 : low;
    double to = high > 1 - 1e-7 ? 1 : high;
    if (from >= to) {
      throw entity.fault("its range of parameters is empty");
    }
    return new SpaceCurve(
        view ->
            new Nurbs(degree, knots, points.stream().map(view).toList(), weights).part(from, to),
        used[0],
        used[1]);
  }
}
