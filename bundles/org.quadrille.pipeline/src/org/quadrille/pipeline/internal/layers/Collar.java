package org.quadrille.pipeline.internal.layers;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.SizeField;
import org.quadrille.pipeline.internal.plan.Halves;
import org.quadrille.pipeline.internal.plan.Piece;
import org.quadrille.pipeline.internal.plan.Tables;
import org.quadrille.pipeline.internal.plan.Tags;

/** The shape of all layers at some multiple of their thickness: their corners and their fronts. */
final class Collar {
  final Walls walls;
  final Map<Integer, Corner> corners = new TreeMap<>();
  final Map<Integer, Front> fronts = new TreeMap<>();

  private final double scale;

  Collar(Walls walls, double scale) {
    this.walls = walls;
    this.scale = scale;
  }

  /** How much of the start of a half, which may lie outside, the layers of its neighbours take. */
  double depth(int half) {
    return arriving(half).map(end -> scale * end.thickness()).orElse(0.0);
  }

  /**
   * The end of the layers that run onto the start of a half. Both sides of a piece get the same.
   */
  Optional<Walls.End> arriving(int half) {
    if (walls.halves.face(half) != Piece.OUTSIDE) {
      return walls.joints.isCutAtStart(half)
          ? Optional.of(walls.ontoStart(half))
          : Optional.empty();
    }
    return walls.joints.isCutAtEnd(half ^ 1)
        ? Optional.of(walls.ontoEnd(half ^ 1))
        : Optional.empty();
  }

  /** The nodes that arriving layers put on the start of a half; just its vertex if none arrive. */
  Vec2[] cut(int half) {
    double[] shares =
        arriving(half)
            .map(end -> Layers.shares(end.first(), end.thickness(), end.wall().count))
            .orElse(new double[1]);
    double depth = depth(half);
    return Arrays.stream(shares)
        .mapToObj(share -> walls.halves.point(half, share * depth))
        .toArray(Vec2[]::new);
  }

  /** Lays out corners and fronts. The depths must fit their pieces. */
  Collar build(SizeField size) {
    Halves halves = walls.halves;
    for (int half : halves.inside()) {
      switch (walls.joints.kind(half)) {
        case BLOCK -> corners.put(half, Corner.block(cut(half), cut(halves.previous(half) ^ 1)));
        case MITRE, FAN -> corners.put(half, Corner.turn(walls, half, scale, size));
        default -> {}
      }
    }
    for (Wall wall : walls.all()) {
      Vec2[] start = startOf(wall);
      Vec2[] end = endOf(wall);
      fronts.put(
          wall.half,
          new Front(
              wall,
              new Front.Column(depth(wall.half), start[0], Corner.top(start)),
              new Front.Column(wall.length() - depth(wall.half ^ 1), end[0], Corner.top(end)),
              scale));
    }
    return this;
  }

  Vec2[] startOf(Wall wall) {
    return Objects.requireNonNull(corners.get(wall.half)).after();
  }

  Vec2[] endOf(Wall wall) {
    return Objects.requireNonNull(corners.get(walls.halves.next(wall.half))).before();
  }

  /** What the blocks leave of a piece. A count that the user fixed includes the blocks' cells. */
  Piece remainder(int index) {
    Piece piece = walls.halves.piece(2 * index);
    Vec2[] head = cut(2 * index);
    Vec2[] tail = cut(2 * index + 1);
    int taken = head.length + tail.length - 2;
    if (taken == 0) {
      return piece;
    }
    double from = depth(2 * index);
    double to = piece.length() - depth(2 * index + 1);
    Piece rest =
        piece.part(
            piece.ruler().parameter(from),
            piece.ruler().parameter(to),
            Corner.top(head),
            Corner.top(tail));
    if (!piece.isFixed()) {
      return rest;
    }
    double first = Tables.index(piece.nodes(), from / piece.length());
    double last = Tables.index(piece.nodes(), to / piece.length());
    int cells =
        piece.has(Tags.COUNTED) ? piece.nodes().length - 1 - taken : Piece.evenCount(last - first);
    if (cells < 1) {
      throw new InputException(
          "--edge-cells: the edge at "
              + piece.at(0.5)
              + " needs more cells than the "
              + taken
              + " boundary or wake layers that end on it",
          piece.at(0.5));
    }
    return rest.withNodes(piece.resampled(first, last, cells));
  }
}
