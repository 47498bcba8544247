package org.quadrille.quadmesh.internal.repair;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.SizeField;
import org.quadrille.mesh.Topology;
import org.quadrille.mesh.internal.Draft;
import org.quadrille.mesh.internal.smoothing.Smoother;
import org.quadrille.mesh.internal.smoothing.Targets;
import org.quadrille.mesh.internal.smoothing.Tips;
import org.quadrille.mesh.internal.smoothing.Weights;
import org.quadrille.mesh.internal.smoothing.Window;
import org.quadrille.progress.Progress;
import org.quadrille.quadmesh.internal.fill.Cells;
import org.quadrille.quadmesh.internal.fill.Loop;
import org.quadrille.quadmesh.internal.fill.PatchFiller;

/** An attempt to give a cavity better cells, made in a window a little wider than the cavity. */
final class Refill {
  private static final int MARGIN = 2;
  private static final int FILLINGS = 4;
  private static final int SMALL = 20;

  private final Window window;
  private final int[] cells;
  private final int emptied;
  private final SizeField size;
  private final double price;
  private final Draft old;
  private final BitSet onTracks;
  private final int[] outerValence;

  /** The price is that of a singular vertex, in the units of a cell's lost quality. */
  Refill(Draft draft, Topology topology, int[] cavity, SizeField size, double price) {
    this.size = size;
    this.price = price;
    cells = Window.grow(topology, cavity, MARGIN);
    emptied = cavity.length;
    window = new Window(draft, topology, cells);
    old = window.draft();
    onTracks = old.onTracks();
    outerValence = new int[old.nodeCount()];
    Arrays.setAll(outerValence, node -> topology.valence(window.outerNode(node)));
    for (int node : old.quads()) {
      outerValence[node]--;
    }
  }

  Window window() {
    return window;
  }

  /** The cells of the window, in the whole draft. */
  int[] cells() {
    return cells;
  }

  /**
   * The window with the cavity filled anew and smoothed, if that is better; else null. It must have
   * fewer singular vertices than now plus the allowance.
   */
  @Nullable
  Draft attempt(Loop rim, double allowance, Progress progress) {
    Map<Integer, Integer> local = new HashMap<>();
    for (int node = 0; node < old.nodeCount(); node++) {
      local.put(window.outerNode(node), node);
    }
    Loop loop =
        new Loop(
            Arrays.stream(rim.nodes()).map(node -> local.getOrDefault(node, -1)).toArray(),
            rim.wedges());
    Draft best = null;
    double fewest = irregularity(old) + allowance;
    for (int seed = 0;
        seed < (loop.fitsPattern() || loop.size() == 4 || loop.size() > SMALL ? 1 : FILLINGS);
        seed++) {
      Draft filled = fill(loop, seed, progress);
      if (filled != null && irregularity(filled) < fewest) {
        fewest = irregularity(filled);
        best = filled;
      }
    }
    if (best == null) {
      return null;
    }
    if (Smoother.untangle(best, Targets.squares(best, size), 6, progress)) {
      Smoother.smooth(best, Targets.squares(best, size), Weights.SQUARE, 30, progress);
    }
    return cost(best) < cost(old) - 0.15 ? best : null;
  }

  private @Nullable Draft fill(Loop loop, int seed, Progress progress) {
    Cells built = new Cells(size);
    for (int node = 0; node < old.nodeCount(); node++) {
      built.add(old.point(node));
      if (onTracks.get(node)) {
        built.anchor(node, old.point(node));
      }
    }
    int[] quads = old.quads();
    for (int i = 4 * emptied; i < quads.length; i += 4) {
      built.addQuad(quads[i], quads[i + 1], quads[i + 2], quads[i + 3]);
    }
    built.reserveEdges(loop);
    try {
      new PatchFiller(built, seed, progress).fill(loop);
    } catch (MeshingException tooSmall) {
      return null;
    }
    Draft filled =
        new Draft(
            built.xy(),
            built.quads(),
            old.tracks(),
            old.links().clone(),
            (BitSet) old.fixed().clone());
    return filled.topology().overlappingSide() < 0 ? filled : null;
  }

  /** The singular vertices off the tracks, those with two or six cells counting for more. */
  private double irregularity(Draft draft) {
    int[] valence = Arrays.copyOf(outerValence, draft.nodeCount());
    for (int node : draft.quads()) {
      valence[node]++;
    }
    double sum = 0;
    for (int node = 0; node < valence.length; node++) {
      if (valence[node] > 0 && !onTracks.get(node)) {
        sum += valence[node] == 2 ? 10 : Math.pow(Math.abs(valence[node] - 4), 1.5);
      }
    }
    return sum;
  }

  private double cost(Draft draft) {
    boolean[] tips = Tips.of(draft);
    double sum = price * irregularity(draft);
    double worst = 1;
    for (int cell = 0; cell < draft.cellCount(); cell++) {
      double least = 1;
      for (int side = 4 * cell; side < 4 * cell + 4; side++) {
        least = tips[side] && draft.sine(side) > 0 ? least : Math.min(least, draft.sine(side));
      }
      worst = Math.min(worst, least);
      double strain =
          least > 0
              ? Math.log(Math.sqrt(Math.abs(draft.area(cell))) / size.at(draft.centre(cell)))
              : 0;
      sum += 1 - least + 0.12 * strain * strain + (least > 0 ? 0 : 10);
    }
    return sum + 12 * Math.max(0, 0.8 - worst);
  }
}
