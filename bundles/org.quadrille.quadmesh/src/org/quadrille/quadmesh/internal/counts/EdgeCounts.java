package org.quadrille.quadmesh.internal.counts;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.internal.outline.Outline;
import org.quadrille.mesh.internal.outline.Pins;
import org.quadrille.progress.Progress;
import org.quadrille.quadmesh.internal.fill.Sides;

/** Chooses the number of cells on every arc of a layout. */
public final class EdgeCounts {
  private static final int MAX_ROUNDS = 30;
  private static final double MAX_STRETCH = 2.6;

  private final Patches patches;
  private final double[] wanted;
  private final int[] lowest;
  private final BitSet frozen = new BitSet();

  /** Prepares to give each arc about as many cells as the size field asks for along it. */
  public EdgeCounts(Patches patches) {
    this.patches = patches;
    wanted = patches.arcs().stream().mapToDouble(arc -> arc.spacing().cells()).toArray();
    lowest = new int[wanted.length];
    Outline outline = patches.layout().outline();
    for (Pins.Frozen stretch : outline.pins().frozen()) {
      for (int arc : FrozenArcs.of(patches, stretch)) {
        frozen.set(arc);
        wanted[arc] =
            FrozenArcs.cells(
                stretch,
                outline.tracks().track(stretch.track()),
                Objects.requireNonNull(patches.arcs().get(arc).link()));
      }
    }
    for (int arc = 0; arc < wanted.length; arc++) {
      Patches.Chain chain = patches.arcs().get(arc);
      boolean pinned =
          patches.layout().isPinned(chain.from()) && patches.layout().isPinned(chain.to());
      lowest[arc] = chain.from() == chain.to() ? 3 : pinned ? 1 : 0;
    }
  }

  /**
   * Solves for about the given number of cells in all.
   *
   * @param price of a row that ends at a singular pair; the higher, the more cells may be strained
   */
  public Skeleton solve(double cells, double price, Progress progress) {
    List<HeldRuns.Run> held = HeldRuns.of(patches);
    double scale = 1;
    int rescaled = 0;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      double[] targets = wanted.clone();
      int[] bounds = lowest.clone();
      for (int arc = 0; arc < targets.length; arc++) {
        targets[arc] *= frozen.get(arc) ? 1 : scale;
        bounds[arc] =
            Math.max(
                bounds[arc],
                (int) (targets[arc] / (MAX_STRETCH + price / 100) + (frozen.get(arc) ? 0 : 0.55)));
      }
      Skeleton skeleton =
          new Skeleton(
              patches,
              new CountProgram(patches, targets, bounds, held, price).solve(progress),
              targets);
      double ratio = cellCount(skeleton) / cells;
      skeleton.needCells().stream().forEach(arc -> lowest[arc] = 1);
      if (Math.abs(Math.log(ratio)) > 0.08 && rescaled < 2 && cells > 50) {
        rescaled++;
        scale = Math.max(0.8, Math.min(1.4, scale / Math.sqrt(ratio)));
      } else if (skeleton.needCells().isEmpty()) {
        return skeleton;
      }
    }
    throw new MeshingException("no edge counts keep the corners apart");
  }

  private double cellCount(Skeleton skeleton) {
    double sum = 0;
    for (Patches.Patch patch : patches.list()) {
      List<int[]> sides = patch.sides();
      int exact =
          new Sides(
                  sides.stream().mapToInt(skeleton::length).toArray(),
                  0,
                  skeleton.length(patch.halves()))
              .cells();
      if (exact > 0) {
        sum += exact;
      } else if (sides.size() == 4) {
        sum +=
            (skeleton.length(sides.get(0)) + skeleton.length(sides.get(2)))
                * (double) (skeleton.length(sides.get(1)) + skeleton.length(sides.get(3)))
                / 4;
      } else {
        sum +=
            patch.cells()
                * Math.pow(
                    skeleton.length(patch.halves())
                        / Arrays.stream(patch.halves()).mapToDouble(half -> wanted[half / 2]).sum(),
                    2);
      }
    }
    return sum;
  }
}
