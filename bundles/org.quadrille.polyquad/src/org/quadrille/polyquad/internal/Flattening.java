package org.quadrille.polyquad.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.quadrille.geometry.Vec2;
import org.quadrille.optimization.internal.Objective;
import org.quadrille.progress.Progress;

/**
 * Puts every side of nearly aligned loops exactly on a line (Bai, section 2.2.2) and unfolds the
 * triangles. The lines may still shift meanwhile, where the thesis fixes the corners.
 */
final class Flattening {
  private static final int ROUNDS = 20;
  private static final int ITERATIONS = 60;
  private static final double LAMBDA = 100;

  private final Sheet sheet;
  private final Compass compass;
  private final double[] xy;
  private final Freedom freedom;
  private final Alignment forwards;

  /** The points p with normal · p = offset. Its unknown shifts it by the step. */
  private record Wall(Vec2 normal, double offset, int unknown, double step) {}

  /** Projects the coordinates in place. */
  Flattening(Sheet sheet, List<Labels> loops, Compass compass, double[] xy) {
    this.sheet = sheet;
    this.compass = compass;
    this.xy = xy;
    freedom = new Freedom(sheet);
    forwards = new Alignment(sheet, loops, compass, LAMBDA);
    for (Labels labels : loops) {
      Rim rim = labels.rim();
      List<Labels.Side> sides = labels.sides();
      List<Wall> walls = sides.stream().map(side -> fit(rim, side)).toList();
      for (int i = 0; i < sides.size(); i++) {
        Labels.Side side = sides.get(i);
        placeCorner(
            rim.vertex(side.from()), walls.get(Math.floorMod(i - 1, walls.size())), walls.get(i));
        for (int position = side.from() + 1; position < side.to(); position++) {
          placeOnWall(rim.vertex(position), walls.get(i));
        }
      }
    }
  }

  /** Equation 2.11, with distances measured along the normal. */
  private Wall fit(Rim rim, Labels.Side side) {
    Vec2 normal = compass.tangent(side.label()).left();
    double sum = 0;
    double stiffness = 0;
    for (int position = side.from(); position <= side.to(); position++) {
      sum += normal.dot(Sheet.point(xy, rim.vertex(position)));
      stiffness += Math.pow(freedom.scale(rim.vertex(position)), -2);
    }
    return new Wall(normal, sum / (side.length() + 1), freedom.add(), 1 / Math.sqrt(stiffness));
  }

  private void placeCorner(int point, Wall first, Wall second) {
    double det = first.normal().cross(second.normal());
    Vec2 byFirst = second.normal().left().times(-1 / det);
    Vec2 bySecond = first.normal().left().times(1 / det);
    move(point, byFirst.times(first.offset()).plus(bySecond.times(second.offset())));
    freedom.set(point, 0, first.unknown(), byFirst.times(first.step()));
    freedom.set(point, 1, second.unknown(), bySecond.times(second.step()));
  }

  private void placeOnWall(int point, Wall wall) {
    Vec2 here = Sheet.point(xy, point);
    move(point, here.plus(wall.normal().times(wall.offset() - wall.normal().dot(here))));
    freedom.set(point, 0, wall.unknown(), wall.normal().times(wall.step()));
    freedom.set(point, 1, 2 * point + 1, wall.normal().left().times(freedom.scale(point)));
  }

  private void move(int point, Vec2 to) {
    xy[2 * point] = to.x();
    xy[2 * point + 1] = to.y();
  }

  /** Unfolds by the schedule of Garanzha et al. (2021). Tells whether the region has no fold. */
  boolean untangle(Progress progress) {
    Distortion distortion = new Distortion(sheet);
    double least = leastGrowth(sheet.triangleCount());
    double epsilon = Math.sqrt(1e-4 + 0.04 * least * least);
    for (int round = 0; round < ROUNDS && least <= 0; round++) {
      Objective energy = forwards.plus(distortion.untangling(epsilon));
      double before = energy.evaluate(xy, new double[xy.length]);
      double after = freedom.minimise(energy, xy, ITERATIONS, progress);
      least = leastGrowth(sheet.triangleCount());
      double mu = Math.min(0.7, after / before) * Distortion.positive(least, epsilon);
      epsilon = 2 * Math.sqrt(mu * (mu - least));
    }
    if (least > 0) {
      freedom.minimise(forwards.plus(distortion.untangling(0)), xy, 2 * ITERATIONS, progress);
    }
    return leastGrowth(sheet.solid()) > 0;
  }

  private double leastGrowth(int triangles) {
    return IntStream.range(0, triangles).mapToDouble(t -> sheet.growth(xy, t)).min().orElseThrow();
  }
}
