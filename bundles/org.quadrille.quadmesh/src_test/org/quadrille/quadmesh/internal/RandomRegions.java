package org.quadrille.quadmesh.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.quadrille.geometry.Affine;
import org.quadrille.geometry.Arc;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.DomainBuilder;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.Vec2;

/**
 * Seeded random regions, as hard as real drawings get: curved and polygonal, with up to 50 holes,
 * slivers, 5° tips, near-touching loops, duplicate and collinear points, offsets of a million times
 * their size, and sizes from 1e-6 to 1e6.
 */
final class RandomRegions {

  private final SplittableRandom random;
  private final List<List<Curve>> loops = new ArrayList<>();
  private final List<Ring> shapes = new ArrayList<>();

  private RandomRegions(long seed) {
    random = new SplittableRandom(seed);
  }

  /** A region about two units across, round the origin. */
  static Domain plain(long seed) {
    return new RandomRegions(seed).build(false);
  }

  /** A region moved, scaled and perhaps mirrored. */
  static Domain placed(long seed) {
    return new RandomRegions(seed).build(true);
  }

  private Domain build(boolean place) {
    while (loops.isEmpty()) {
      List<Curve> outer = shape(random.nextInt(6));
      outer =
          transformed(
              outer,
              Affine.scaling(
                  1,
                  random.nextInt(8) == 0
                      ? random.nextDouble(0.02, 0.1)
                      : random.nextDouble(0.5, 1)));
      if (Ring.of(outer).isSimple()) {
        loops.add(outer);
        shapes.add(Ring.of(outer));
      }
    }
    int holes = random.nextInt(5) == 0 ? random.nextInt(10, 51) : random.nextInt(7);
    for (int attempt = 0; attempt < 30 * holes && loops.size() <= holes; attempt++) {
      tryHole(holes > 9 ? 0.1 : 0.3);
    }
    Affine map = place ? placement() : Affine.IDENTITY;
    DomainBuilder builder = new DomainBuilder();
    loops.forEach(
        loop -> transformed(loop, map).forEach(curve -> builder.outline(curve, List.of())));
    return builder.build();
  }

  private Affine placement() {
    double scale = Math.pow(10, random.nextDouble(-6, 6));
    Vec2 offset = Vec2.polar(random.nextDouble(7)).times(random.nextInt(4) == 0 ? 1e6 : 3);
    return Affine.rotation(random.nextInt(2) * random.nextDouble(7))
        .then(Affine.translation(offset))
        .then(Affine.scaling(random.nextBoolean() ? scale : -scale, scale));
  }

  private void tryHole(double largest) {
    double size = largest * Math.pow(10, random.nextDouble(-1.1, 0));
    double flatness =
        random.nextInt(10) == 0 ? 0.03 : random.nextInt(2) == 0 ? 1 : random.nextDouble(0.4, 1);
    Affine map =
        Affine.scaling(size, size * flatness)
            .then(Affine.rotation(random.nextDouble(7)))
            .then(Affine.translation(new Vec2(random.nextDouble(-1, 1), random.nextDouble(-1, 1))));
    List<Curve> hole = transformed(shape(random.nextInt(6)), map);
    if (!fits(hole, 0.01)) {
      return;
    }
    if (random.nextInt(8) == 0) {
      Vec2 gap = Ring.of(hole).gapTo(shapes.get(random.nextInt(shapes.size())), 10);
      List<Curve> near =
          transformed(
              hole,
              Affine.translation(
                  gap.minus(gap.unit().times(Math.pow(10, random.nextDouble(-3.5, -2.5))))));
      hole = fits(near, 2e-4) ? near : hole;
    }
    loops.add(hole);
    shapes.add(Ring.of(hole));
  }

  private boolean fits(List<Curve> hole, double clearance) {
    Ring ring = Ring.of(hole);
    return shapes.get(0).holds(ring)
        && ring.isSimple()
        && shapes.stream().allMatch(other -> ring.isClearOf(other, clearance) && !ring.holds(other))
        && shapes.stream().skip(1).noneMatch(other -> other.holds(ring));
  }

  private List<Curve> shape(int kind) {
    return switch (kind) {
      case 0 -> List.of(Arc.circle(Vec2.ZERO, 1));
      case 1 -> lines(List.of(new Vec2(-1, -1), new Vec2(1, -1), new Vec2(1, 1), new Vec2(-1, 1)));
      case 2 -> lines(star(random.nextInt(3, 16)));
      case 3 -> lines(withTip(star(random.nextInt(4, 10))));
      case 4 -> spline(star(random.nextInt(4, 14)));
      default -> arcs(star(random.nextInt(3, 10)));
    };
  }

  private List<Vec2> star(int count) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                Vec2.polar(2 * Math.PI * (i + random.nextDouble(0.6)) / count)
                    .times(random.nextDouble(0.45, 1.1)))
        .toList();
  }

  /** Adds a spike or a notch of five degrees to the last side. */
  private List<Vec2> withTip(List<Vec2> corners) {
    Vec2 from = corners.get(corners.size() - 1);
    Vec2 along = corners.get(0).minus(from).unit();
    Vec2 middle = from.towards(corners.get(0), 0.5);
    double height = random.nextBoolean() ? -0.6 : 0.3;
    Vec2 half = along.times(Math.abs(height) * Math.tan(Math.toRadians(2.5)));
    List<Vec2> result = new ArrayList<>(corners);
    result.addAll(
        List.of(middle.minus(half), middle.plus(along.left().times(height)), middle.plus(half)));
    return result;
  }

  private List<Curve> lines(List<Vec2> corners) {
    List<Curve> sides = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      Vec2 from = corners.get(i);
      Vec2 to = corners.get((i + 1) % corners.size());
      Vec2 between =
          random.nextInt(3) == 0 ? from : from.towards(to, random.nextDouble(0.05, 0.95));
      sides.addAll(
          random.nextInt(4) == 0
              ? List.of(new Line(from, between), new Line(between, to))
              : List.of(new Line(from, to)));
    }
    return sides;
  }

  private List<Curve> arcs(List<Vec2> corners) {
    return IntStream.range(0, corners.size())
        .<Curve>mapToObj(
            i ->
                Arc.between(
                    corners.get(i),
                    corners.get((i + 1) % corners.size()),
                    random.nextDouble(0.2, 1.5) * (random.nextInt(3) == 0 ? -0.6 : 1)))
        .toList();
  }

  private static List<Curve> spline(List<Vec2> controls) {
    List<Vec2> wrapped = new ArrayList<>(controls);
    wrapped.addAll(controls.subList(0, 3));
    return List.of(
        Nurbs.bspline(
            3, IntStream.range(0, wrapped.size() + 4).asDoubleStream().toArray(), wrapped));
  }

  private static List<Curve> transformed(List<Curve> curves, Affine map) {
    return curves.stream().map(curve -> curve.transformed(map)).toList();
  }
}
