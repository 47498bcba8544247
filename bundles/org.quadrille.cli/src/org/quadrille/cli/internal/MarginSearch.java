package org.quadrille.cli.internal;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Vec2;
import org.quadrille.mapping.internal.Shape;
import org.quadrille.mapping.internal.certificate.Certificate;
import org.quadrille.mapping.internal.coons.Margin;
import org.quadrille.mapping.internal.sides.Grids;
import org.quadrille.mapping.internal.sides.Points;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.Settings;

/** The options of {@code certify} that ask how far a shape can change before its map folds. */
final class MarginSearch {
  private static final Parameter MOVE =
      text(
          "move",
          "Move",
          "X,Y: find how far the nearest control point can move before the map folds.");
  private static final Parameter DIRECTION =
      text(
          "direction",
          "Direction",
          "DX,DY: the direction for --move. By default the worst of 32 is found.");
  private static final Parameter MORPH =
      text(
          "morph",
          "Morph",
          "FILE: find how far the shape can blend into another with as many control points.");
  private static final Parameter VARY =
      text(
          "vary",
          "Vary",
          "NAME=FROM,TO: find the value of a .geo file's constant at which the map folds.");
  static final List<Parameter> PARAMETERS = List.of(MOVE, DIRECTION, MORPH, VARY);

  private static final int DIRECTIONS = 32;

  /** A bisection ends close to a double root, where a deep search would only waste time. */
  private static final int MAX_DEPTH = 16;

  private final Invocation call;
  private final Settings settings;
  private final List<Shape> shapes;
  private final int depth;
  private final Map<String, Object> found = new LinkedHashMap<>();

  MarginSearch(Invocation call, List<Shape> shapes, int depth) {
    this.call = call;
    this.shapes = shapes;
    this.depth = Math.min(depth, MAX_DEPTH);
    settings = call.settings();
  }

  private static Parameter text(String key, String label, String description) {
    return new Parameter(key, label, description, Parameter.Kind.TEXT, "");
  }

  /** Adds the margin, if one was asked for, to both forms of the output. */
  void run(Map<String, Object> facts, List<String> lines) {
    long asked = Stream.of(MOVE, MORPH, VARY).filter(settings::has).count();
    if (settings.has(DIRECTION) && !settings.has(MOVE)) {
      throw new InputException("--direction needs --move");
    }
    if (asked > 1 || asked == 1 && shapes.size() > 1) {
      throw new InputException(
          "a margin search takes one map, and one of --move, --morph and --vary");
    }
    if (asked == 1) {
      lines.add("  " + (settings.has(MOVE) ? move() : settings.has(MORPH) ? morph() : vary()));
      facts.put("margin", found);
    }
  }

  private String move() {
    Shape shape = shapes.get(0);
    Vec2 near = Points.parse(MOVE, settings.text(MOVE)).get(0);
    Vec2 point = Collections.min(shape.points(), Comparator.comparingDouble(near::distance));
    List<Vec2> directions =
        settings.has(DIRECTION)
            ? List.of(Points.parse(DIRECTION, settings.text(DIRECTION)).get(0).unit())
            : IntStream.range(0, DIRECTIONS)
                .mapToObj(k -> Vec2.polar(2 * Math.PI * k / DIRECTIONS))
                .toList();
    if (directions.get(0).length() == 0) {
      throw DIRECTION.refuse(settings.text(DIRECTION), "a vector that is not zero");
    }
    Function<Vec2, DoubleFunction<Certificate>> family =
        direction ->
            distance -> shape.moved(point, point.plus(direction.times(distance))).certify(depth);
    Vec2 worst = directions.get(0);
    Margin margin =
        Margin.search(
            family.apply(worst), 0, 2 * Box.of(Grids.coordinates(shape.points())).diagonal());
    for (Vec2 direction : directions) {
      // The Jacobian is affine in one point, so a direction that is safe this far is safe on the
      // way.
      if (!family.apply(direction).apply(margin.regular()).isRegular()) {
        margin = Margin.search(family.apply(direction), 0, margin.regular());
        worst = direction;
      }
    }
    found.put("point", List.of(point.x(), point.y()));
    found.put("direction", List.of(worst.x(), worst.y()));
    return report("moving the control point " + point + " along " + worst, "distance", margin);
  }

  private String morph() {
    Path file = Invocation.path(settings.text(MORPH));
    Shape shape = shapes.get(0);
    Shape other = CertifyCommand.read(file, settings, call::warn).get(0);
    if (other.points().size() != shape.points().size()) {
      throw new InputException(
          file
              + ": has "
              + other.points().size()
              + " control points, but --morph needs "
              + shape.points().size());
    }
    return report(
        "blending into " + file,
        "share",
        Margin.search(share -> shape.towards(other, share).certify(depth), 0, 1));
  }

  private String vary() {
    String[] parts = settings.text(VARY).split("=", 2);
    if (parts.length != 2 || !parts[1].matches("[^,]+,[^,]+")) {
      throw VARY.refuse(settings.text(VARY), "NAME=FROM,TO");
    }
    Vec2 range = Points.parse(VARY, parts[1]).get(0);
    List<String> others = settings.values().getOrDefault("define", List.of());
    DoubleFunction<Certificate> family =
        value -> {
          String[] defined =
              Stream.concat(others.stream(), Stream.of(parts[0] + "=" + value))
                  .toArray(String[]::new);
          return CertifyCommand.read(call.input(), settings.with("define", defined), warning -> {})
              .get(0)
              .certify(depth);
        };
    return report("varying " + parts[0], "value", Margin.search(family, range.x(), range.y()));
  }

  private String report(String change, String quantity, Margin margin) {
    found.put("regularUpTo", margin.regular());
    found.put("limitFound", margin.isFound());
    String safe =
        String.format(
            Locale.ROOT, "%s: regular up to a %s of %.6g", change, quantity, margin.regular());
    if (!margin.isFound()) {
      return safe + ", where the search ends";
    }
    found.put("failsAt", margin.failing());
    found.put("beyond", margin.beyond().facts());
    return safe + System.lineSeparator() + "  just beyond, it is " + margin.beyond().summary();
  }
}
