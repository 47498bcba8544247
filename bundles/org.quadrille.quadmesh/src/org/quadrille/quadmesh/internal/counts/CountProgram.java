package org.quadrille.quadmesh.internal.counts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.internal.outline.Pins;
import org.quadrille.optimization.internal.BidirectedFlow;
import org.quadrille.optimization.internal.BidirectedFlow.Variable;
import org.quadrille.progress.Progress;

/**
 * The integer program for the cells on each arc (Bai, section 3.3.2). Opposite sides of a
 * four-sided patch match; a side of a three- or five-sided patch is the sum of two spokes; any
 * other patch needs an even perimeter. A patch may break its equations at a price, and then takes a
 * pair of singular vertices. The cost is the strain of the cells against the size field.
 */
final class CountProgram {
  private final Patches patches;
  private final BidirectedFlow flow = new BidirectedFlow();
  private final double[] targets;
  private final Variable[] counts;
  private final List<List<Variable>> slacks = new ArrayList<>();
  private final double price;

  /**
   * @param targets the wanted count of each arc
   * @param lowest the least count of each arc
   * @param held runs of boundary arcs that must keep most of their cells
   * @param price what a row of cells that ends at a singular pair costs, in cells of unit strain
   */
  CountProgram(
      Patches patches, double[] targets, int[] lowest, List<HeldRuns.Run> held, double price) {
    this.patches = patches;
    this.targets = targets;
    this.price = price;
    double[] depth = depths();
    counts = new Variable[targets.length];
    Arrays.setAll(
        counts,
        arc -> flow.variable(targets[arc], depth[arc] / Math.max(0.7, targets[arc]), lowest[arc]));
    for (Patches.Patch patch : patches.list()) {
      List<int[]> sides = patch.sides();
      switch (sides.size()) {
        case 4 -> addGrid(sides);
        case 3, 5 -> addStar(sides);
        default -> addParity(patch);
      }
    }
    patches.layout().outline().pins().frozen().forEach(this::addFrozen);
    for (HeldRuns.Run run : held) {
      int equation = flow.equation(0);
      Arrays.stream(run.arcs()).forEach(arc -> counts[arc].in(equation, 1));
      flow.variable(
              Arrays.stream(run.arcs()).mapToDouble(arc -> targets[arc]).sum(), 0.3, run.least())
          .in(equation, -1);
    }
  }

  /** The counts. Throws {@link MeshingException} if the bounds leave none. */
  int[] solve(Progress progress) {
    flow.relax(progress);
    // A singular pair costs the same however many rows end at it, so gather the slack in few
    // patches.
    double[] factors = new double[slacks.size()];
    Arrays.fill(factors, 1);
    for (int round = 0; round < 4 && slacks.stream().anyMatch(own -> used(own) > 0.01); round++) {
      for (int patch = 0; patch < factors.length; patch++) {
        double factor = 1.5 / (0.6 + 0.45 * used(slacks.get(patch)));
        double change = factor / factors[patch];
        factors[patch] = factor;
        slacks.get(patch).forEach(slack -> slack.priced(slack.price() * change));
      }
      flow.relax(progress);
    }
    if (!flow.round(progress)) {
      throw new MeshingException(
          "no edge counts fit the patches; with fixed counts, each face needs an even number of edges round it");
    }
    return Arrays.stream(counts).mapToInt(Variable::value).toArray();
  }

  private static double used(List<Variable> own) {
    double sum = 0;
    for (Variable slack : own) {
      sum += slack.relaxed();
    }
    return sum;
  }

  private double length(int[] halves) {
    double sum = 0;
    for (int half : halves) {
      sum += targets[half / 2];
    }
    return sum;
  }

  /** For each arc, how many rows of cells beside it follow its count. */
  private double[] depths() {
    double[] depth = new double[targets.length];
    Arrays.setAll(depth, arc -> patches.arcs().get(arc).link() == null ? 0.3 : 1.5);
    for (Patches.Patch patch : patches.list()) {
      List<int[]> sides = patch.sides().size() == 4 ? patch.sides() : List.of();
      for (int k = 0; k < sides.size(); k++) {
        for (int half : sides.get(k)) {
          depth[half / 2] += (length(sides.get((k + 1) % 4)) + length(sides.get((k + 3) % 4))) / 4;
        }
      }
      for (int i = 0; sides.isEmpty() && i < patch.halves().length; i++) {
        depth[patch.halves()[i] / 2] += 2 * patch.cells() / length(patch.halves());
      }
    }
    return depth;
  }

  private void addTerms(int[] halves, int equation, int sign) {
    for (int half : halves) {
      counts[half / 2].in(equation, sign);
    }
  }

  private void addGrid(List<int[]> sides) {
    int[] equations = {flow.equation(0), flow.equation(0)};
    double narrowest = Double.POSITIVE_INFINITY;
    for (int k = 0; k < 4; k++) {
      addTerms(sides.get(k), equations[k % 2], k < 2 ? 1 : -1);
      narrowest = Math.min(narrowest, (length(sides.get(k)) + length(sides.get((k + 2) % 4))) / 2);
    }
    slacks.add(slack(equations[0], equations[1], narrowest));
  }

  private List<Variable> slack(int first, int second, double room) {
    List<Variable> own = new ArrayList<>();
    // A pair needs two rows; in fewer it is filled with slivers.
    double cramped = 1 + (room < 1.6 ? 30 : 4) / Math.max(0.25, room * room);
    for (int k = 0; k < 4; k++) {
      own.add(
          flow.variable(0, price * (0.01 + 0.5 / Math.max(0.25, room * room)), 0)
              .priced(price * cramped)
              .in(first, k < 2 ? 1 : -1)
              .in(second, k % 2 == 0 ? 1 : -1));
    }
    return own;
  }

  private void addStar(List<int[]> sides) {
    int n = sides.size();
    int[] equations = new int[n];
    Arrays.setAll(equations, k -> flow.equation(0));
    List<Variable> own = new ArrayList<>();
    for (int k = 0; k < n; k++) {
      addTerms(sides.get(k), equations[k], 1);
      double target = (length(sides.get((k + 1) % n)) + length(sides.get((k + n - 1) % n))) / 4;
      flow.variable(target, 0.05, 1)
          .in(equations[(k + 1) % n], -1)
          .in(equations[(k + n - 1) % n], -1);
      own.addAll(slack(equations[k], equations[(k + 1) % n], target));
    }
    slacks.add(own);
  }

  private void addParity(Patches.Patch patch) {
    int equation = flow.equation(0);
    addTerms(patch.halves(), equation, 1);
    flow.variable(length(patch.halves()) / 2, 0.01, 2).in(equation, -1).in(equation, -1);
  }

  private void addFrozen(Pins.Frozen frozen) {
    int[] arcs = FrozenArcs.of(patches, frozen);
    if (patches.layout().outline().tracks().run(frozen.track()).right() < 0) {
      int equation = flow.equation(frozen.places().length - 1);
      Arrays.stream(arcs).forEach(arc -> counts[arc].in(equation, 1));
      return;
    }
    // An inner arc is in two equations already, so share the count out beforehand.
    double total = Arrays.stream(arcs).mapToDouble(arc -> targets[arc]).sum();
    double scale = (frozen.places().length - 1) / total;
    double passed = 0;
    for (int arc : arcs) {
      counts[arc].fix(
          (int) (Math.round((passed + targets[arc]) * scale) - Math.round(passed * scale)));
      passed += targets[arc];
    }
  }
}
