package org.quadrille.quadmesh.internal.repair;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.SizeField;
import org.quadrille.mesh.Topology;
import org.quadrille.mesh.internal.Draft;
import org.quadrille.mesh.internal.outline.Link;
import org.quadrille.mesh.internal.smoothing.Tips;
import org.quadrille.mesh.internal.smoothing.Window;
import org.quadrille.optimization.internal.Doubles;
import org.quadrille.optimization.internal.Ints;
import org.quadrille.optimization.internal.Selection;
import org.quadrille.progress.Progress;
import org.quadrille.quadmesh.internal.fill.Loop;

/**
 * Empties ever larger cavities round poor cells and close singular vertices and fills them again,
 * keeping each change that helps. Singular pairs move and cancel this way, and so do folds that no
 * smoothing can undo.
 */
public final class Repair {
  private static final double POOR = 0.7;
  private static final double FLAT = 0.15;
  private static final int SWEEPS = 4;
  private static final int GROWTH_STEPS = 4;

  private final Draft draft;
  private final SizeField size;
  private final double price;
  private final Topology topology;
  private final BitSet walls = new BitSet();
  private final BitSet onTracks;
  private final BitSet replaced = new BitSet();
  private final Doubles addedPoints = new Doubles();
  private final Ints addedQuads = new Ints();

  /**
   * How much to repair.
   *
   * @param price of a singular vertex, in the units of a cell's lost quality; at 0 only poor cells
   *     are worked on
   * @param attempts the most places to try
   */
  public record Budget(double price, int attempts) {}

  private Repair(Draft draft, SizeField size, double price) {
    this.size = size;
    this.price = price;
    this.draft = draft;
    topology = draft.topology();
    onTracks = draft.onTracks();
    for (Link link : draft.links()) {
      int side = topology.side(link.from(), link.to());
      walls.set(side);

      walls.set(topology.opposite(side) < 0 ? side : topology.opposite(side));
    }
  }

  /** The repaired draft. The one given is spent. */
  public static Draft apply(Draft start, SizeField size, Budget budget, Progress progress) {
    Draft draft = start;
    Set<Vec2> tried = new HashSet<>();
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      Repair repair = new Repair(draft, size, Math.max(0.3, budget.price()));
      for (int side : repair.seeds(budget.price() > 0)) {
        if (tried.size() < budget.attempts()
            && !repair.replaced.get(side / 4)
            && tried.add(draft.point(repair.topology.from(side)))) {
          repair.improve(side, progress);
        }
      }
      if (repair.replaced.isEmpty()) {
        break;
      }
      draft = repair.rebuilt();
    }
    return draft;
  }

  /** The poor corners, worst first, and then a corner at each singular vertex that has one near. */
  private int[] seeds(boolean singular) {
    boolean[] tips = Tips.of(draft);
    Ints poor = new Ints();
    for (int side = 0; side < tips.length; side++) {
      if (draft.sine(side) < (tips[side] ? 0 : POOR)) {
        poor.add(side);
      }
    }
    Ints seeds = new Ints();
    for (int rank :
        Selection.ascending(Arrays.stream(poor.toArray()).mapToDouble(draft::sine).toArray())) {
      seeds.add(poor.get(rank));
    }
    for (int node = 0; node < draft.nodeCount() && singular; node++) {
      if (!onTracks.get(node)
          && topology.valence(node) != 4
          && singularIn(Window.grow(topology, new int[] {topology.sideAt(node, 0) / 4}, 5)) > 2) {
        seeds.add(topology.sideAt(node, 0));
      }
    }
    return seeds.toArray();
  }

  private void improve(int side, Progress progress) {
    boolean forQuality = draft.sine(side) < POOR;
    Cavity cavity = new Cavity(draft, topology, walls, onTracks, side);
    for (int step = 0; step < GROWTH_STEPS + (forQuality ? 0 : 2) && cavity.grow(); step++) {
      Loop loop = cavity.loop();
      if (loop != null
          && (forQuality || loop.expectedSingular() < singularIn(cavity.cells()))
          && replace(cavity.cells(), loop, forQuality ? 2.5 : -0.5, progress)) {
        return;
      }
    }
    if (draft.sine(side) < FLAT) {
      // Between fixed nodes only more cells can divide the angle: split the cell in five.
      int first = side & ~3;
      replace(
          new int[] {side / 4},
          new Loop(Arrays.copyOfRange(draft.quads(), first, first + 4), new int[] {3, 3, 3, 3}),
          Double.POSITIVE_INFINITY,
          progress);
    }
  }

  /**
   * Tries to refill some cells. Tells whether that, or an earlier change near them, ends the
   * search.
   */
  private boolean replace(int[] cells, Loop loop, double allowance, Progress progress) {
    Refill refill = new Refill(draft, topology, cells, size, price);
    if (Arrays.stream(refill.cells()).anyMatch(replaced::get)) {
      return true;
    }
    Draft better = refill.attempt(loop, allowance, progress);
    if (better != null) {
      commit(refill, better);
    }
    return better != null;
  }

  private long singularIn(int[] cells) {
    return Arrays.stream(cells)
        .flatMap(cell -> Arrays.stream(draft.quads(), 4 * cell, 4 * cell + 4))
        .filter(topology::isSingular)
        .distinct()
        .count();
  }

  private void commit(Refill refill, Draft better) {
    Window window = refill.window();
    int known = window.draft().nodeCount();
    int firstNew = draft.nodeCount() + addedPoints.size() / 2;
    window.commit(better);
    Arrays.stream(refill.cells()).forEach(replaced::set);
    for (int node = known; node < better.nodeCount(); node++) {
      addedPoints.add(better.point(node).x(), better.point(node).y());
    }
    for (int node : better.quads()) {
      addedQuads.add(node < known ? window.outerNode(node) : firstNew + node - known);
    }
  }

  /** The draft with this sweep's changes, and without the nodes that they left unused. */
  private Draft rebuilt() {
    Ints quads = new Ints();
    for (int side = 0; side < draft.quads().length; side++) {
      if (!replaced.get(side / 4)) {
        quads.add(draft.quads()[side]);
      }
    }
    quads.addAll(addedQuads.toArray());
    int[] number = new int[draft.nodeCount() + addedPoints.size() / 2];
    Doubles xy = new Doubles();
    BitSet fixed = new BitSet();
    for (int side = 0; side < quads.size(); side++) {
      int node = quads.get(side);
      if (number[node] == 0) {
        int added = 2 * (node - draft.nodeCount());
        fixed.set(xy.size() / 2, draft.fixed().get(node));
        xy.add(
            added < 0 ? draft.xy()[2 * node] : addedPoints.get(added),
            added < 0 ? draft.xy()[2 * node + 1] : addedPoints.get(added + 1));
        number[node] = xy.size() / 2;
      }
      quads.set(side, number[node] - 1);
    }
    Link[] links =
        Arrays.stream(draft.links())
            .map(link -> link.renumbered(number[link.from()] - 1, number[link.to()] - 1))
            .toArray(Link[]::new);
    return new Draft(xy.toArray(), quads.toArray(), draft.tracks(), links, fixed);
  }
}
