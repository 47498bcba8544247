package org.quadrille.pipeline.internal.layers;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.SegmentIndex;
import org.quadrille.geometry.internal.Segments;
import org.quadrille.mesh.SizeField;
import org.quadrille.optimization.internal.Doubles;
import org.quadrille.pipeline.internal.plan.Halves;
import org.quadrille.pipeline.internal.plan.Ruler;
import org.quadrille.pipeline.internal.plan.Tables;

/** Finds where a collar folds, or runs into itself or into the rest of the outline. */
final class Collisions {
  /**
   * Of two layers that collide, one that is under this share of the other's thickness is spared.
   */
  private static final double RIVAL = 0.8;

  private final Collar collar;
  private final Doubles ends = new Doubles();
  private final List<List<Spot>> owners = new ArrayList<>();
  private final List<Patch> patches = new ArrayList<>();
  private final Set<Spot> blamed = new LinkedHashSet<>();

  /** A sample of a wall. */
  record Spot(Wall wall, int sample) {}

  /** A quadrilateral of the collar, anticlockwise, with the samples whose thickness shapes it. */
  private record Patch(List<Vec2> corners, List<Spot> owners) {}

  private Collisions(Collar collar) {
    this.collar = collar;
  }

  /** The samples that must be thinner for the collar to be sound. Lays the collar out if it can. */
  static Set<Spot> of(Collar collar, Collection<Vec2> points, SizeField size) {
    Collisions collisions = new Collisions(collar);
    collisions.checkDepths();
    if (collisions.blamed.isEmpty()) {
      collar.build(size);
      collar.fronts.values().forEach(collisions::add);
      collar.corners.forEach(collisions::add);
      collisions.addBarePieces();
      points.forEach(point -> collisions.segment(point, point, List.of()));
      collisions.search();
    }
    return collisions.blamed;
  }

  private void checkDepths() {
    Halves halves = collar.walls.halves;
    for (int half = 0; half < halves.count(); half++) {
      double own = collar.depth(half);
      double other = collar.depth(half ^ 1);
      if (own + other > 0.99 * halves.piece(half).length() && own >= 0.9 * other) {
        collar.arriving(half).ifPresent(end -> blamed.add(new Spot(end.wall(), end.sample())));
      }
    }
  }

  private void add(Front front) {
    for (int i = 0; i < front.last(); i++) {
      List<Spot> spots = new ArrayList<>(under(front, i));
      spots.addAll(under(front, i + 1));
      segment(front.feet[i], front.feet[i + 1], List.of());
      segment(front.tops[i], front.tops[i + 1], spots);
      segment(front.feet[i], front.tops[i], under(front, i));
      patches.add(
          new Patch(
              List.of(front.feet[i], front.feet[i + 1], front.tops[i + 1], front.tops[i]), spots));
    }
    segment(front.feet[front.last()], front.tops[front.last()], under(front, front.last()));
  }

  private void add(int half, Corner corner) {
    Vec2[][] grid = corner.grid();
    List<Spot> spots = at(half);
    for (int j = 1; j < grid.length; j++) {
      Vec2 before = Corner.top(grid[j - 1]);
      if (corner.kind() == Joints.Kind.FAN) {
        segment(before, Corner.top(grid[j]), spots);
        patches.add(new Patch(List.of(grid[0][0], Corner.top(grid[j]), before), spots));
        continue;
      }
      for (int i = 1; i < grid[j].length; i++) {
        if (!isConvex(List.of(grid[j - 1][i - 1], grid[j - 1][i], grid[j][i], grid[j][i - 1]))) {
          blamed.addAll(spots);
        }
      }
    }
    if (corner.kind() == Joints.Kind.BLOCK && grid.length > 1 && grid[0].length > 1) {
      Vec2[] far = grid[grid.length - 1];
      patches.add(
          new Patch(List.of(grid[0][0], Corner.top(grid[0]), Corner.top(far), far[0]), spots));
    }
  }

  private void addBarePieces() {
    Halves halves = collar.walls.halves;
    for (int half = 0; half < halves.count(); half += 2) {
      if (!collar.walls.joints.isLayered(half) && !collar.walls.joints.isLayered(half + 1)) {
        Ruler ruler = halves.piece(half).ruler();
        double from = collar.depth(half);
        double to = ruler.length() - collar.depth(half + 1);
        Vec2 previous = Corner.top(collar.cut(half));
        for (int i = 1; i + 1 < ruler.places().length; i++) {
          if (ruler.places()[i] > from * 1.01
              && ruler.places()[i] < to - 0.01 * collar.depth(half + 1)) {
            segment(previous, ruler.points()[i], List.of());
            previous = ruler.points()[i];
          }
        }
        segment(previous, Corner.top(collar.cut(half + 1)), List.of());
      }
    }
  }

  /** The samples that shape one column of a front. */
  private List<Spot> under(Front front, int column) {
    Wall wall = front.wall;
    double s = front.places[column];
    List<Spot> spots =
        new ArrayList<>(List.of(new Spot(wall, (int) Math.round(Tables.index(wall.places, s)))));
    if (front.leans(0, s)) {
      spots.addAll(at(wall.half));
    }
    if (front.leans(1, s)) {
      spots.addAll(at(collar.walls.halves.next(wall.half)));
    }
    return spots;
  }

  /** The samples that shape the corner at the start of a half. */
  private List<Spot> at(int half) {
    Walls walls = collar.walls;
    return IntStream.of(0, 1)
        .filter(back -> walls.joints.isLayered(back == 0 ? half : walls.halves.previous(half)))
        .mapToObj(
            back -> {
              Wall wall = walls.of(back == 0 ? half : walls.halves.previous(half));
              return new Spot(wall, back * wall.last());
            })
        .toList();
  }

  private void segment(Vec2 from, Vec2 to, List<Spot> spots) {
    ends.add(from.x(), from.y());
    ends.add(to.x(), to.y());
    owners.add(spots);
  }

  private void search() {
    SegmentIndex index = new SegmentIndex(ends.toArray());
    for (int i = 0; i < owners.size(); i++) {
      List<Spot> spots = owners.get(i);
      Vec2 a = index.start(i);
      Vec2 b = index.end(i);
      if (!blamed.containsAll(spots)) {
        index.near(
            a,
            b,
            0,
            other ->
                blameIf(
                    thickness(spots) >= RIVAL * thickness(owners.get(other))
                        && cross(a, b, index.start(other), index.end(other)),
                    spots));
      }
    }
    for (Patch patch : patches) {
      blameIf(!isConvex(patch.corners()), patch.owners());
      if (!blamed.containsAll(patch.owners())) {
        // What is small enough to lie wholly between two columns crosses nothing.
        Box box = patch.corners().stream().reduce(Box.EMPTY, Box::with, Box::union);
        index.near(
            new Vec2(box.minX(), box.minY()),
            new Vec2(box.maxX(), box.maxY()),
            0,
            other ->
                blameIf(
                    owners.get(other).isEmpty() && holds(patch.corners(), index.start(other)),
                    patch.owners()));
      }
    }
  }

  private static double thickness(List<Spot> spots) {
    return spots.isEmpty() ? 0 : spots.get(0).wall().thickness[spots.get(0).sample()];
  }

  private void blameIf(boolean guilty, List<Spot> spots) {
    if (guilty) {
      blamed.addAll(spots);
    }
  }

  /** Ends that are meant to be one point may have been measured from opposite ends of a piece. */
  private static boolean cross(Vec2 a, Vec2 b, Vec2 c, Vec2 d) {
    return Segments.meet(a, b, c, d)
        && Math.min(Math.min(a.distance(c), a.distance(d)), Math.min(b.distance(c), b.distance(d)))
            > 1e-4 * Math.min(a.distance(b), c.distance(d));
  }

  private static boolean isConvex(List<Vec2> polygon) {
    int n = polygon.size();
    return IntStream.range(0, n)
        .allMatch(
            k ->
                Segments.side(polygon.get(k), polygon.get((k + 1) % n), polygon.get((k + 2) % n))
                    > 0);
  }

  private static boolean holds(List<Vec2> polygon, Vec2 point) {
    for (int k = 0; k < polygon.size(); k++) {
      Vec2 side = polygon.get((k + 1) % polygon.size()).minus(polygon.get(k));
      Vec2 arm = point.minus(polygon.get(k));
      if (side.cross(arm) <= 1e-6 * side.length() * arm.length()
          || arm.length() < 1e-4 * side.length()) {
        return false;
      }
    }
    return true;
  }
}
