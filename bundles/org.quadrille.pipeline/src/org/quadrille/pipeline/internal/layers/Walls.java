package org.quadrille.pipeline.internal.layers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.quadrille.mesh.SizeField;
import org.quadrille.pipeline.internal.plan.Halves;
import org.quadrille.pipeline.internal.plan.Piece;

/** All layered walls, with the ties that keep their layers equal where they meet. */
final class Walls {
  /** Below this sine a corner's block would reach too far along its walls. */
  private static final double LEAST_SINE = 0.05;

  final Joints joints;
  final Halves halves;
  private final Map<Integer, Wall> byHalf = new TreeMap<>();
  private final List<Tie> ties = new ArrayList<>();

  /** A wall's first or last sample, whose heights are seen along a line so much longer. */
  record End(Wall wall, int sample, double stretch) {
    double thickness() {
      return stretch * wall.thickness[sample];
    }

    double first() {
      return stretch * wall.first[sample];
    }
  }

  /** Two ends whose layers share a line of nodes. */
  private record Tie(End one, End other) {}

  Walls(Joints joints, Function<Piece, Optional<Layers>> asked, double most, SizeField size) {
    this.joints = joints;
    halves = joints.halves;
    int[] layered = Arrays.stream(halves.inside()).filter(joints::isLayered).toArray();
    double thickest =
        Arrays.stream(layered)
            .mapToObj(half -> asked.apply(halves.piece(half)))
            .flatMap(Optional::stream)
            .mapToDouble(Layers::thickness)
            .max()
            .orElse(0);
    for (int half : layered) {
      Optional<Layers> own = asked.apply(halves.piece(half));
      byHalf.put(
          half,
          new Wall(
              halves,
              half,
              joints.count(half),
              own,
              own.isPresent() ? most : Math.min(most, thickest),
              size));
    }
    Arrays.stream(halves.inside()).forEach(this::tie);
    level();
  }

  Collection<Wall> all() {
    return byHalf.values();
  }

  Wall of(int half) {
    return Objects.requireNonNull(byHalf.get(half));
  }

  /** The end of the layers that run onto the start of a half. */
  End ontoStart(int half) {
    Wall wall = of(halves.previous(half));
    return new End(wall, wall.last(), stretch(half));
  }

  /** The end of the layers that run onto the end of a half. */
  End ontoEnd(int half) {
    return new End(of(halves.next(half)), 0, stretch(halves.next(half)));
  }

  /** Lowers thicknesses and first heights until they are smooth and tied ends agree. */
  void level() {
    boolean changed = true;
    for (int round = 0; changed && round < 10 * ties.size() + 1; round++) {
      all().forEach(Wall::limitSlopes);
      changed = false;
      for (Tie tie : ties) {
        changed |= lower(tie.one(), tie.other()) | lower(tie.other(), tie.one());
      }
    }
  }

  private static boolean lower(End end, End to) {
    boolean higher =
        end.thickness() > to.thickness() * (1 + 1e-12) || end.first() > to.first() * (1 + 1e-12);
    if (higher) {
      end.wall().thickness[end.sample()] =
          Math.min(end.thickness(), to.thickness()) / end.stretch();
      end.wall().first[end.sample()] = Math.min(end.first(), to.first()) / end.stretch();
    }
    return higher;
  }

  private void tie(int half) {
    Joints.Kind kind = joints.kind(half);
    if (kind == Joints.Kind.MITRE || kind == Joints.Kind.FAN) {
      Wall before = of(halves.previous(half));
      ties.add(new Tie(new End(before, before.last(), 1), new End(of(half), 0, 1)));
    }
    if (joints.twin(half) >= 0 && joints.isCutAtStart(half)) {
      ties.add(new Tie(ontoStart(half), ontoEnd(joints.twin(half))));
    }
  }

  private double stretch(int half) {
    return 1 / Math.max(LEAST_SINE, Math.sin(halves.angle(half)));
  }
}
