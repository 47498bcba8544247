package org.quadrille.pipeline.internal.layers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.quadrille.geometry.Arc;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.SizeField;
import org.quadrille.mesh.internal.sizing.ConeField;
import org.quadrille.mesh.internal.sizing.Source;
import org.quadrille.pipeline.internal.Sizes;
import org.quadrille.pipeline.internal.plan.Halves;
import org.quadrille.pipeline.internal.plan.Piece;
import org.quadrille.pipeline.internal.plan.Plan;
import org.quadrille.pipeline.internal.plan.Tables;
import org.quadrille.pipeline.internal.plan.Tags;

/** The domain that a collar leaves, as a request for any mesher. Each front is one of its edges. */
final class Core {
  final MeshRequest request;

  /** By edge of the core, the front that it is. */
  final Map<Integer, Front> fronts = new HashMap<>();

  /** By edge of the core, the fan whose rim it is. */
  final Map<Integer, Corner> fans = new HashMap<>();

  private final Collar collar;
  private final Halves halves;
  private final List<Piece> pieces;
  private final List<Vec2> pinned = new ArrayList<>();
  private final List<Source> sources = new ArrayList<>();

  /** Turns the plan into that of the core. */
  Core(Collar collar, Plan plan, MeshRequest whole) {
    this.collar = collar;
    halves = collar.walls.halves;
    pieces = plan.pieces();
    pieces.clear();
    Joints joints = collar.walls.joints;
    for (int index = 0; index < halves.count() / 2; index++) {
      if (!joints.isLayered(2 * index) && !joints.isLayered(2 * index + 1)) {
        pieces.add(collar.remainder(index));
      }
    }
    double slope = Sizes.slope(whole.settings());
    for (Front front : collar.fronts.values()) {
      addFront(front);
      addSizes(front, whole.size(), slope);
    }
    collar.corners.forEach(this::addFan);
    plan.points()
        .keySet()
        .removeIf(
            point ->
                IntStream.range(0, halves.count())
                    .anyMatch(half -> halves.start(half).equals(point)));
    double slack = 2 * plan.tolerances().gap();
    whole.pinned().forEach(point -> pinned.add(moved(point, slack)));
    List<Line> cuts =
        whole.cuts().stream()
            .map(cut -> new Line(moved(cut.start(), slack), moved(cut.end(), slack)))
            .toList();
    SizeField size = sources.isEmpty() ? whole.size() : new ConeField(whole.size(), sources);
    request =
        plan.request(Sizes.towardsFixedNodes(size, plan, slope), whole.settings(), pinned, cuts);
  }

  /** The arc lengths of a wall's fixed nodes between its blocks. Empty if its nodes are free. */
  private double[] fixedPlaces(Front front) {
    Piece rest = collar.remainder(front.wall.half / 2);
    return Arrays.stream((front.wall.half % 2 == 0 ? rest : rest.reversed()).nodes())
        .map(front::place)
        .toArray();
  }

  private void addFront(Front front) {
    int half = front.wall.half;
    Piece piece =
        new Piece(
                front.curve(),
                front.tops[0],
                front.tops[front.last()],
                halves.face(half),
                Piece.OUTSIDE)
            .named(List.of(Tags.of("front " + half)));
    double span = front.places[front.last()] - front.places[0];
    double[] shares =
        Arrays.stream(fixedPlaces(front))
            .map(s -> piece.ruler().place((s - front.places[0]) / span) / piece.length())
            .toArray();
    if (piece.from().equals(piece.to()) && !halves.continues(half, BoundaryLayers.CORNER)) {
      pinned.add(piece.from());
    }
    fronts.put(pieces.size(), front);
    int twin = collar.walls.joints.twin(half);
    boolean matched = twin >= 0 && !halves.piece(half).has(Tags.COUNTED);
    pieces.add(
        piece
            .withNodes(shares)
            .named(matched ? List.of(Tags.TWIN + Math.min(half, twin)) : List.of()));
  }

  /** The sizes on the front that give the wall the sizes asked for. */
  private void addSizes(Front front, SizeField size, double slope) {
    for (int i = 0; i < front.last() && !halves.piece(front.wall.half).isFixed(); i++) {
      double stretch =
          front.tops[i].distance(front.tops[i + 1]) / (front.places[i + 1] - front.places[i]);
      double wanted = size.at(front.feet[i].towards(front.feet[i + 1], 0.5)) * Math.max(1, stretch);
      Vec2 middle = front.tops[i].towards(front.tops[i + 1], 0.5);
      if (wanted < size.at(middle)) {
        sources.add(new Source(middle, wanted, slope));
      }
    }
  }

  private void addFan(int half, Corner corner) {
    if (corner.kind() == Joints.Kind.FAN) {
      Vec2 from = Corner.top(corner.before());
      Vec2 to = Corner.top(corner.after());
      Arc rim = Arc.between(from, to, -halves.angle(half) / 3);
      fans.put(pieces.size(), corner);
      pieces.add(
          new Piece(rim, from, to, halves.face(half), Piece.OUTSIDE)
              .named(List.of(Tags.of("fan " + half)))
              .withNodes(Tables.progression(corner.grid().length - 1, 1)));
    }
  }

  /** Where a pinned vertex, or the end of a cut, comes to lie. */
  private Vec2 moved(Vec2 point, double slack) {
    return collar.corners.entrySet().stream()
        .filter(entry -> halves.start(entry.getKey()).distance(point) <= slack)
        .map(entry -> Corner.top(entry.getValue().after()))
        .findFirst()
        .orElse(point);
  }
}
