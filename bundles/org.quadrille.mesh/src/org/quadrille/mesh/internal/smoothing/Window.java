package org.quadrille.mesh.internal.smoothing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.quadrille.mesh.Topology;
import org.quadrille.mesh.internal.Draft;
import org.quadrille.mesh.internal.outline.Link;
import org.quadrille.optimization.internal.Ints;

/** Some cells of a draft, as a small draft of their own whose rim is fixed. */
public final class Window {
  private final Draft whole;
  private final int[] cells;
  private final Ints nodes = new Ints();
  private final Ints links = new Ints();
  private final Draft draft;

  /** The window on the given cells. */
  public Window(Draft whole, Topology topology, int[] cells) {
    this.whole = whole;
    this.cells = cells;
    int[] local = new int[whole.nodeCount()];
    int[] quads = new int[4 * cells.length];
    Ints seen = new Ints();
    for (int i = 0; i < quads.length; i++) {
      int node = whole.quads()[4 * cells[i / 4] + i % 4];
      if (local[node] == 0) {
        nodes.add(node);
        seen.add(0);
        local[node] = nodes.size();
      }
      quads[i] = local[node] - 1;
      seen.set(quads[i], seen.get(quads[i]) + 1);
    }
    double[] xy = new double[2 * nodes.size()];
    BitSet fixed = new BitSet();
    for (int i = 0; i < nodes.size(); i++) {
      System.arraycopy(whole.xy(), 2 * nodes.get(i), xy, 2 * i, 2);
      fixed.set(i, whole.fixed().get(nodes.get(i)) || seen.get(i) < topology.valence(nodes.get(i)));
    }
    List<Link> kept = new ArrayList<>();
    for (int i = 0; i < whole.links().length; i++) {
      Link link = whole.links()[i];
      if (local[link.from()] > 0 && local[link.to()] > 0) {
        links.add(i);
        kept.add(link.renumbered(local[link.from()] - 1, local[link.to()] - 1));
      }
    }
    draft = new Draft(xy, quads, whole.tracks(), kept.toArray(Link[]::new), fixed);
  }

  /** The seed cells and so many rings of cells round them. */
  public static int[] grow(Topology topology, int[] seeds, int rings) {
    BitSet taken = new BitSet();
    Ints cells = new Ints();
    for (int seed : seeds) {
      if (!taken.get(seed)) {
        taken.set(seed);
        cells.add(seed);
      }
    }
    int head = 0;
    for (int ring = 0; ring < rings; ring++) {
      for (int end = cells.size(); head < end; head++) {
        for (int k = 0; k < 4; k++) {
          int node = topology.from(4 * cells.get(head) + k);
          for (int i = 0; i < topology.valence(node); i++) {
            int cell = topology.sideAt(node, i) / 4;
            if (!taken.get(cell)) {
              taken.set(cell);
              cells.add(cell);
            }
          }
        }
      }
    }
    return cells.toArray();
  }

  public Draft draft() {
    return draft;
  }

  /** The whole draft's node for one of the window's. */
  public int outerNode(int node) {
    return nodes.get(node);
  }

  /** The part of the whole draft's targets that lies in the window. */
  public Targets restrict(Targets targets) {
    double[] lengths = new double[2 * cells.length];
    Arrays.setAll(lengths, i -> targets.lengths()[2 * cells[i / 2] + i % 2]);
    return new Targets(lengths);
  }

  /** Writes the window's node positions back. */
  public void commit() {
    commit(draft);
  }

  /** Writes back the positions of the window's nodes in a draft that was made from it. */
  public void commit(Draft changed) {
    for (int i = 0; i < nodes.size(); i++) {
      whole.move(nodes.get(i), changed.point(i));
    }
    for (int i = 0; i < links.size(); i++) {
      Link link = changed.links()[i];
      whole.links()[links.get(i)] = link.renumbered(nodes.get(link.from()), nodes.get(link.to()));
    }
  }
}
