package org.quadrille.quadmesh.internal.counts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.quadrille.mesh.internal.layout.Layout;
import org.quadrille.optimization.internal.DisjointSets;
import org.quadrille.optimization.internal.Ints;

/**
 * The nodes on the arcs, for given counts. An arc may have no cells, and a patch no width: their
 * nodes are then one. A merge that would pinch the outline or pile up singular vertices is refused,
 * and the arc to blame is named.
 */
public final class Skeleton {
  private final Patches patches;
  private final int[] counts;
  private final int[] firstInner;
  private final DisjointSets sets;
  private final boolean[] pinned;
  private final boolean[] onOutline;
  private final int[] defect;
  private final BitSet needCells = new BitSet();

  /** Two nodes that fall together because an arc has no cells. */
  private record Merge(int a, int b, int arc) {}

  Skeleton(Patches patches, int[] counts, double[] targets) {
    this.patches = patches;
    this.counts = counts;
    Layout layout = patches.layout();
    firstInner = new int[counts.length + 1];
    firstInner[0] = layout.vertexCount();
    for (int arc = 0; arc < counts.length; arc++) {
      firstInner[arc + 1] = firstInner[arc] + Math.max(0, counts[arc] - 1);
    }
    sets = new DisjointSets(size());
    pinned = new boolean[size()];
    onOutline = new boolean[size()];
    defect = new int[size()];
    for (int vertex = 0; vertex < layout.vertexCount(); vertex++) {
      pinned[vertex] = layout.isPinned(vertex);
      onOutline[vertex] = pinned[vertex];
      defect[vertex] = patches.defect(vertex);
    }
    for (int arc = 0; arc < counts.length; arc++) {
      if (isOutline(arc)) {
        onOutline[patches.arcs().get(arc).from()] = true;
        onOutline[patches.arcs().get(arc).to()] = true;
        Arrays.fill(onOutline, firstInner[arc], firstInner[arc + 1], true);
      }
    }
    // The shortest go first, so that the longest arc of a forbidden chain gets the blame.
    List<Merge> merges = merges(targets);
    merges.sort(
        Comparator.comparingDouble(
            merge -> merge.arc() < 0 ? targets[~merge.arc()] - 1e6 : targets[merge.arc()]));
    merges.forEach(this::merge);
  }

  public Patches patches() {
    return patches;
  }

  public int count(int arc) {
    return counts[arc];
  }

  /** The number of nodes before merging. */
  public int size() {
    return firstInner[counts.length];
  }

  /** The node that stands for all that are merged with this one. */
  public int merged(int node) {
    return sets.find(node);
  }

  /** The unmerged node some steps along an arc. */
  public int node(int arc, int step) {
    Patches.Chain chain = patches.arcs().get(arc);
    return step == 0 ? chain.from() : step == counts[arc] ? chain.to() : firstInner[arc] + step - 1;
  }

  /** The unmerged node some steps along a half-arc. */
  public int along(int half, int step) {
    return node(half / 2, half % 2 == 0 ? step : counts[half / 2] - step);
  }

  /** The number of cells along some half-arcs. */
  public int length(int[] halves) {
    int sum = 0;
    for (int half : halves) {
      sum += counts[half / 2];
    }
    return sum;
  }

  /** Whether a patch is a grid with no rows. */
  public boolean isCollapsed(Patches.Patch patch) {
    List<int[]> sides = patch.sides();
    return isGrid(sides) && length(sides.get(0)) * length(sides.get(1)) == 0;
  }

  /** Whether these are four sides whose opposite counts match. */
  boolean isGrid(List<int[]> sides) {
    return sides.size() == 4
        && length(sides.get(0)) == length(sides.get(2))
        && length(sides.get(1)) == length(sides.get(3));
  }

  /** The arcs that have no cells but must have. If there are any, the skeleton is of no use. */
  BitSet needCells() {
    return needCells;
  }

  private boolean isOutline(int arc) {
    return patches.arcs().get(arc).link() != null;
  }

  /** The merges. Those along the outline carry the complement of their arc. */
  private List<Merge> merges(double[] targets) {
    List<Merge> merges = new ArrayList<>();
    for (int arc = 0; arc < counts.length; arc++) {
      if (counts[arc] == 0) {
        merges.add(
            new Merge(
                patches.arcs().get(arc).from(),
                patches.arcs().get(arc).to(),
                isOutline(arc) ? ~arc : arc));
      }
    }
    for (Patches.Patch patch : patches.list()) {
      List<int[]> sides = patch.sides();
      for (int k = 0; k < sides.size(); k++) {
        if (length(sides.get(k)) == 0 && !isCollapsed(patch)) {
          needCells.set(longest(targets, sides.get(k)));
        } else if (k < 2 && length(sides.get(k)) == 0) {
          int[] forth = nodes(sides.get(k + 1));
          int[] back = nodes(sides.get((k + 3) % 4));
          int blamed =
              longest(
                  targets,
                  IntStream.concat(Arrays.stream(sides.get(k)), Arrays.stream(sides.get(k + 2)))
                      .toArray());
          for (int i = 1; i < forth.length; i++) {
            merges.add(new Merge(forth[i], back[forth.length - i], blamed));
          }
        }
      }
    }
    return merges;
  }

  private static int longest(double[] targets, int[] halves) {
    int best = halves[0] / 2;
    for (int half : halves) {
      best = targets[half / 2] > targets[best] ? half / 2 : best;
    }
    return best;
  }

  /** The nodes along half-arcs, without the last. */
  private int[] nodes(int[] halves) {
    Ints nodes = new Ints();
    for (int half : halves) {
      for (int step = 0; step < counts[half / 2]; step++) {
        nodes.add(along(half, step));
      }
    }
    return nodes.toArray();
  }

  private void merge(Merge merge) {
    int a = sets.find(merge.a());
    int b = sets.find(merge.b());
    if (a == b) {
      return;
    }
    boolean pinch = merge.arc() < 0 ? pinned[a] && pinned[b] : onOutline[a] && onOutline[b];
    int sum = defect[a] + defect[b];
    if (pinch || Math.abs(sum) > 1 || sum != 0 && (onOutline[a] || onOutline[b])) {
      needCells.set(merge.arc() < 0 ? ~merge.arc() : merge.arc());
      return;
    }
    sets.union(a, b);
    int root = sets.find(a);
    pinned[root] = pinned[a] || pinned[b];
    onOutline[root] = onOutline[a] || onOutline[b];
    defect[root] = sum;
  }
}
