package org.quadrille.pipeline.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.quadrille.geometry.Tolerances;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.Quadrature;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.Settings;
import org.quadrille.pipeline.internal.plan.Piece;
import org.quadrille.pipeline.internal.plan.Plan;

/** Finds and checks an outline's axes of symmetry. */
final class Axes {
  private static final Vec2 DOWN = new Vec2(0, -1);
  private static final Vec2 RIGHT = new Vec2(1, 0);
  private static final int MOST_GUESSES = 200;

  private Axes() {}

  /** The axes that the settings ask for: none, one, or two at right angles. */
  static List<Axis> of(Plan plan, Settings settings) {
    List<Axis> axes = new ArrayList<>();
    for (Entry entry : Entry.all(settings, Options.MIRROR_AXIS)) {
      Axis axis = parse(entry);
      asymmetry(plan, axis)
          .ifPresent(
              point -> {
                throw entry.fault(
                    "the outline is not symmetric about this line: " + point + " has no image",
                    point);
              });
      if (axes.stream()
          .anyMatch(other -> Math.abs(other.direction().dot(axis.direction())) > 1e-9)) {
        throw entry.fault("there can be two axes at most, at right angles");
      }
      axes.add(axis);
    }
    return axes.isEmpty() && settings.flag(Options.MIRROR) ? find(plan) : axes;
  }

  private static Axis parse(Entry entry) {
    double[] numbers = Entry.numbers(entry.value());
    if (numbers.length == 1 && entry.subject().matches("[xy]")) {
      return entry.subject().equals("x")
          ? new Axis(new Vec2(numbers[0], 0), DOWN)
          : new Axis(new Vec2(0, numbers[0]), RIGHT);
    }
    List<Vec2> points = entry.points(entry.text(), 2, "x=X, y=Y or two points X,Y,X,Y");
    return new Axis(points.get(0), points.get(1).minus(points.get(0)).unit());
  }

  /** Every axis passes through the centroid, and through a vertex or the middle of an edge. */
  private static List<Axis> find(Plan plan) {
    Vec2 exact = centroid(plan.pieces());
    Vec2 centre = new Vec2(tidy(exact.x(), plan.tolerances()), tidy(exact.y(), plan.tolerances()));
    Stream<Vec2> arms =
        plan.pieces().stream()
            .flatMap(piece -> Stream.of(piece.from(), centroid(List.of(piece))))
            .map(point -> point.minus(centre))
            .filter(arm -> arm.length() > plan.tolerances().gap())
            .limit(MOST_GUESSES);
    Axis first =
        Stream.concat(
                Stream.of(
                    RIGHT,
                    DOWN,
                    principalDirection(plan, centre),
                    principalDirection(plan, centre).left()),
                arms.map(Vec2::unit))
            .map(direction -> new Axis(centre, direction))
            .filter(axis -> asymmetry(plan, axis).isEmpty())
            .findFirst()
            .orElseThrow(
                () -> new MeshingException("--mirror: the outline has no axis of symmetry"));
    Axis second = new Axis(centre, first.direction().left().times(-1));
    return asymmetry(plan, second).isEmpty() ? List.of(first, second) : List.of(first);
  }

  private static Vec2 principalDirection(Plan plan, Vec2 centre) {
    double difference =
        integral(
            plan.pieces(), p -> Math.pow(p.x() - centre.x(), 2) - Math.pow(p.y() - centre.y(), 2));
    double product = integral(plan.pieces(), p -> (p.x() - centre.x()) * (p.y() - centre.y()));
    return Vec2.polar(Math.atan2(2 * product, difference) / 2);
  }

  /** The round number that a computed one stands for, so that x = 0 mirrors x to exactly -x. */
  private static double tidy(double value, Tolerances tolerances) {
    int digits = 6 - (int) Math.floor(Math.log10(tolerances.size()));
    double round = BigDecimal.valueOf(value).setScale(digits, RoundingMode.HALF_EVEN).doubleValue();
    return Math.abs(round - value) < 10 * tolerances.coincident() ? round : value;
  }

  /** The centre of mass of some pieces, taken as wires. */
  static Vec2 centroid(List<Piece> pieces) {
    Vec2 origin = pieces.get(0).from();
    double length = integral(pieces, point -> 1);
    return origin.plus(
        new Vec2(
                integral(pieces, p -> p.x() - origin.x()),
                integral(pieces, p -> p.y() - origin.y()))
            .times(1 / length));
  }

  private static double integral(List<Piece> pieces, ToDoubleFunction<Vec2> function) {
    return pieces.stream()
        .map(Piece::curve)
        .mapToDouble(
            curve ->
                Quadrature.along(
                    curve,
                    t -> function.applyAsDouble(curve.point(t)) * curve.derivative(t).length()))
        .sum();
  }

  /** A point of the plan whose mirror image is not in the plan. */
  private static Optional<Vec2> asymmetry(Plan plan, Axis axis) {
    double slack = plan.tolerances().onCurve();
    Stream<Vec2> onPieces =
        plan.pieces().stream()
            .flatMap(
                piece ->
                    DoubleStream.concat(
                            DoubleStream.of(0.37),
                            Arrays.stream(piece.curve().flatten(1e-2 * piece.length())))
                        .mapToObj(piece.curve()::point));
    Set<Vec2> points = plan.points().keySet();
    return Stream.concat(
            onPieces.filter(point -> plan.nearest(axis.reflect(point), slack).isEmpty()).limit(1),
            points.stream()
                .filter(
                    point ->
                        points.stream()
                            .noneMatch(other -> other.distance(axis.reflect(point)) <= slack)))
        .findFirst();
  }
}
