package org.quadrille.pipeline.internal.layers;

import java.util.Arrays;
import org.quadrille.geometry.Affine;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.SizeField;
import org.quadrille.pipeline.internal.plan.Piece;

/**
 * The layers at the start of a half, where it meets the half before.
 *
 * @param grid lines of nodes. A block's line j starts on the half before, j layers from the corner;
 *     a mitre has one line and a fan several, each from the corner outwards
 */
record Corner(Joints.Kind kind, Vec2[][] grid) {
  private static final int MOST_KITES = 3;

  /** A block is the sum of the nodes along its two sides: for straight walls, a parallelogram. */
  static Corner block(Vec2[] alongAfter, Vec2[] alongBefore) {
    Vec2[][] grid = new Vec2[alongBefore.length][alongAfter.length];
    grid[0] = alongAfter;
    for (int j = 1; j < grid.length; j++) {
      Vec2 foot = alongBefore[j];
      Arrays.setAll(grid[j], i -> i == 0 ? foot : foot.plus(alongAfter[i].minus(alongAfter[0])));
    }
    return new Corner(Joints.Kind.BLOCK, grid);
  }

  /**
   * A mitre, or a fan that takes the middle third of the angle, with heights from the wall after.
   */
  static Corner turn(Walls walls, int half, double scale, SizeField size) {
    Wall wall = walls.of(half);
    Joints.Kind kind = walls.joints.kind(half);
    Vec2 vertex = walls.halves.start(half);
    double angle = walls.halves.angle(half);
    double side = kind == Joints.Kind.FAN ? angle / 3 : angle / 2;
    double radius = scale * wall.thickness[0] / Math.sin(side);
    int cells =
        kind == Joints.Kind.FAN
            ? Math.min(
                2 * MOST_KITES, Piece.evenCount(side * radius / (size.at(vertex) + radius / 4)))
            : 0;
    double[] shares = Layers.shares(wall.first[0], wall.thickness[0], wall.count);
    Vec2[][] grid = new Vec2[cells + 1][];
    for (int j = 0; j <= cells; j++) {
      Vec2 ray =
          Affine.rotation(angle - side - side * j / Math.max(1, cells))
              .applyLinear(walls.halves.direction(half));
      grid[j] = Front.between(vertex, vertex.plus(ray.times(radius)), shares);
    }
    return new Corner(kind, grid);
  }

  /** The nodes from the wall before to its front. */
  Vec2[] before() {
    return grid[kind == Joints.Kind.BLOCK ? grid.length - 1 : 0];
  }

  /** The nodes from the wall after to its front. */
  Vec2[] after() {
    return kind == Joints.Kind.BLOCK
        ? Arrays.stream(grid).map(Corner::top).toArray(Vec2[]::new)
        : grid[grid.length - 1];
  }

  static Vec2 top(Vec2[] line) {
    return line[line.length - 1];
  }
}
