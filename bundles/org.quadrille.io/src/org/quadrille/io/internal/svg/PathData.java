package org.quadrille.io.internal.svg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.quadrille.geometry.Affine;
import org.quadrille.geometry.Arc;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.CurveEdits;
import org.quadrille.geometry.internal.Segments;
import org.quadrille.io.internal.Limit;

/**
 * Turns path data into exact curves. Numbers are read as doubles, which Batik's parser would not.
 */
final class PathData {
  /**
   * A subpath that ends this near its start, for the size of its shape, only missed it by rounding.
   */
  private static final double ROUNDING = 1e-4;

  /** A chain of curves, and whether it was closed by Z. */
  record Subpath(List<Curve> curves, boolean closed) {}

  private final Scanner in;
  private final List<Subpath> subpaths = new ArrayList<>();
  private List<Curve> curves = new ArrayList<>();
  private Vec2 current = Vec2.ZERO;
  private Vec2 start = Vec2.ZERO;
  private Vec2 control = Vec2.ZERO;
  private char previous = 'Z';

  private PathData(String data) {
    in = new Scanner(data);
  }

  static List<Subpath> parse(String data) {
    PathData path = new PathData(data);
    char command = 'Z';
    while (path.in.peek() != 0) {
      if (Character.isLetter(path.in.peek()) || command == 'Z' || command == 'z') {
        command = path.in.oneOf("MmLlHhVvCcSsQqTtAaZz", "a path command");
      } else if (path.previous == 'M') {
        command = command == 'm' ? 'l' : 'L';
      }
      path.run(
          Character.toUpperCase(command),
          Character.isLowerCase(command) ? path.current : Vec2.ZERO);
      path.previous = Character.toUpperCase(command);
    }
    path.finish(false);
    return path.subpaths;
  }

  /** The curves of subpaths, with those closed that ask for it, or all. */
  static List<Curve> curves(List<Subpath> subpaths, boolean closeAll) {
    double slack = ROUNDING * size(subpaths.stream().flatMap(subpath -> subpath.curves().stream()));
    List<Curve> curves = new ArrayList<>();
    for (Subpath subpath : subpaths) {
      List<Curve> chain = subpath.curves();
      curves.addAll(
          closeAll || subpath.closed()
              ? closed(chain, Math.min(slack, size(chain.stream()) / 100))
              : chain);
    }
    return curves;
  }

  private static double size(Stream<Curve> curves) {
    return curves
        .map(c -> Box.of(c.polyline(Double.POSITIVE_INFINITY)))
        .reduce(Box.EMPTY, Box::union)
        .diagonal();
  }

  /** The chain, brought back to its start by a line unless it is within the slack. */
  private static List<Curve> closed(List<Curve> chain, double slack) {
    Vec2 first = chain.get(0).start();
    List<Curve> all = new ArrayList<>(chain);

    while (all.size() > 2
        && all.get(all.size() - 1) instanceof Line line
        && line.length() < slack
        && line.start().distance(first) < slack) {
      all.remove(all.size() - 1);
    }
    Curve last = all.get(all.size() - 1);
    if (last.end().distance(first) > slack) {
      all.add(new Line(last.end(), first));
    } else {
      Vec2 joint = first.towards(last.end(), 0.5);
      all.set(all.size() - 1, CurveEdits.withEnds(last, last.start(), joint, 0));
      all.set(0, CurveEdits.withEnds(all.get(0), joint, all.get(0).end(), 0));
    }
    return all;
  }

  private void run(char command, Vec2 origin) {
    switch (command) {
      case 'M' -> {
        finish(false);
        start = origin.plus(in.point());
        current = start;
      }
      case 'L' -> bezier(origin.plus(in.point()));
      case 'H' -> bezier(new Vec2(origin.x() + in.number(), current.y()));
      case 'V' -> bezier(new Vec2(current.x(), origin.y() + in.number()));
      case 'C' -> bezier(origin.plus(in.point()), origin.plus(in.point()), origin.plus(in.point()));
      case 'S' -> bezier(reflected("CS"), origin.plus(in.point()), origin.plus(in.point()));
      case 'Q' -> bezier(origin.plus(in.point()), origin.plus(in.point()));
      case 'T' -> bezier(reflected("QT"), origin.plus(in.point()));
      case 'A' ->
          arc(in.point(), Math.toRadians(in.number()), flag(), flag(), origin.plus(in.point()));
      default -> {
        finish(true);
        current = start;
      }
    }
  }

  private boolean flag() {
    return in.oneOf("01", "a flag, 0 or 1,") == '1';
  }

  private Vec2 reflected(String after) {
    return after.indexOf(previous) < 0 ? current : control.towards(current, 2);
  }

  /** Adds a curve from the current point. Editors often write a straight one with handles. */
  private void bezier(Vec2... rest) {
    List<Vec2> points = Stream.concat(Stream.of(current), Arrays.stream(rest)).toList();
    Vec2 end = rest[rest.length - 1];
    if (!points.stream()
        .allMatch(p -> Segments.distance(p, current, end) <= 1e-12 * current.distance(end))) {
      curves.add(rest.length == 1 ? new Line(current, end) : Nurbs.bezier(points));
    } else if (current.distance(end) > 0) {
      curves.add(new Line(current, end));
    }
    Limit.ENTITIES.check(curves.size() + subpaths.size());
    control = points.get(points.size() - 2);
    current = end;
  }

  /** On the axes that make the ellipse a unit circle, the chord fixes the sweep. */
  private void arc(Vec2 radii, double rotation, boolean large, boolean positive, Vec2 end) {
    Affine toUser =
        Affine.scaling(Math.abs(radii.x()), Math.abs(radii.y())).then(Affine.rotation(rotation));
    Vec2 chord = toUser.inverse().applyLinear(end.minus(current));
    if (!(chord.length() > 1e-6 || large && chord.length() > 0) || radii.x() * radii.y() == 0) {
      bezier(end);
      return;
    }
    double small = chord.length() > 2 - 1e-14 ? Math.PI : 2 * Math.asin(chord.length() / 2);
    double sweep = (large ? 2 * Math.PI - small : small) * (positive ? 1 : -1);
    curves.add(
        Arc.between(Vec2.ZERO, chord, sweep).transformed(toUser.then(Affine.translation(current))));
    current = end;
  }

  private void finish(boolean closed) {
    if (!curves.isEmpty()) {
      subpaths.add(new Subpath(curves, closed));
      curves = new ArrayList<>();
    }
  }
}
