package org.quadrille.geometry.internal.arrangement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.geometry.DomainBuilder.FillRule;
import org.quadrille.optimization.internal.Ints;

/** Decides which cells are material, by nesting, fill rules and seeds, and gives them names. */
final class Filling {
  /** What a cell is. Neighbours that are equal become one face unless an outline parts them. */
  record Material(List<String> names, List<Integer> regions) {}

  private final Drawing drawing;
  private final Cells cells;
  private final @Nullable Material[] materials;

  /** Whether an odd number of outlines are round a cell, and its winding number in each region. */
  private record Cover(boolean nested, Map<Integer, Integer> windings) {}

  Filling(Drawing drawing, Cells cells) {
    this.drawing = drawing;
    this.cells = cells;
    materials = new @Nullable Material[cells.count()];
    List<Cover> covers = covers();
    for (int cell = 1; cell < materials.length; cell++) {
      materials[cell] = material(covers.get(cell));
    }
    for (Drawing.Seed seed : drawing.seeds) {
      int cell = cells.locate(seed.point());
      Material old = materials[cell];
      List<String> names = new ArrayList<>(old == null ? List.of() : old.names());
      seed.names().stream().filter(name -> !names.contains(name)).forEach(names::add);
      List<Integer> regions = old == null ? List.of() : old.regions();
      materials[cell] = cell > 0 && seed.solid() ? new Material(names, regions) : null;
    }
  }

  /** The material on the left of a half-edge, or null for none. */
  @Nullable
  Material leftOf(int half) {
    return materials[cells.left[half]];
  }

  /** Whether a piece parts a face from the void or from another face. */
  boolean isBorder(int piece) {
    Material one = leftOf(2 * piece);
    if (!Objects.equals(one, leftOf(2 * piece + 1))) {
      return true;
    }
    return one != null
        && cells.left[2 * piece] != cells.left[2 * piece + 1]
        && drawing.owns(Drawing.OUTLINE, cells.pieces.get(piece));
  }

  private @Nullable Material material(Cover cover) {
    List<Integer> regions = new ArrayList<>();
    cover
        .windings()
        .forEach(
            (region, winding) -> {
              if (winding % 2 != 0 || drawing.regions.get(region).rule() == FillRule.NON_ZERO) {
                regions.add(region);
              }
            });
    if (regions.isEmpty()) {
      return cover.nested() || drawing.fillHoles ? new Material(List.of(), List.of()) : null;
    }
    Function<List<Integer>, Optional<List<String>>> combination = drawing.combination;
    if (combination != null) {
      Optional<List<String>> names = combination.apply(regions);
      return names.isPresent() ? new Material(names.get(), List.of()) : null;
    }
    Set<String> names = new LinkedHashSet<>();
    regions.forEach(region -> names.addAll(drawing.regions.get(region).names()));
    return new Material(List.copyOf(names), regions);
  }

  /** Spreads inwards from the outside, across one piece at a time. */
  private List<Cover> covers() {
    BitSet enclosing = new BitSet();
    cells.loops.stream()
        .flatMap(List::stream)
        .filter(loop -> loop.area < 0)
        .forEach(loop -> Arrays.stream(loop.halves).forEach(half -> enclosing.set(half / 2)));
    List<Cover> covers =
        new ArrayList<>(Collections.nCopies(cells.count(), new Cover(false, Map.of())));
    BitSet seen = new BitSet();
    seen.set(0);
    Ints queue = new Ints();
    queue.add(0);
    for (int i = 0; i < queue.size(); i++) {
      for (Loop loop : cells.loops.get(queue.get(i))) {
        for (int half : loop.halves) {
          int beyond = cells.left[half ^ 1];
          if (!seen.get(beyond)) {
            seen.set(beyond);
            queue.add(beyond);
            covers.set(beyond, across(covers.get(queue.get(i)), half, enclosing.get(half / 2)));
          }
        }
      }
    }
    return covers;
  }

  /** Only the rim of a group of adjacent cells changes the nesting; inside it are interfaces. */
  private Cover across(Cover cover, int half, boolean rim) {
    Piece piece = cells.pieces.get(half / 2);
    Map<Integer, Integer> windings = new TreeMap<>(cover.windings());
    for (int trace : piece.traces) {
      int owner = drawing.stroke(trace).owner();
      if (owner >= 0) {
        windings.merge(owner, trace > 0 == (half % 2 == 0) ? -1 : 1, Integer::sum);
        windings.remove(owner, 0);
      }
    }
    return new Cover(cover.nested() ^ (rim && drawing.owns(Drawing.OUTLINE, piece)), windings);
  }
}
