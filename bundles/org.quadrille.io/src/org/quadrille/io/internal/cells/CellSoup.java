package org.quadrille.io.internal.cells;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quadrille.io.Imported;
import org.quadrille.io.internal.Limit;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Settings;
import org.quadrille.optimization.internal.Doubles;
import org.quadrille.optimization.internal.Ints;

/** Nodes, lines and cells of any shape, as a file lists them. */
public final class CellSoup {
  /** Periodic pairs, by the indices of the soup's nodes. */
  public final List<QuadMesh.Periodicity> periodicities = new ArrayList<>();

  /** What the file carries for writers. */
  public Settings settings = Settings.DEFAULTS;

  /** Three coordinates for each node. */
  private final Doubles xyz = new Doubles();

  final Map<Kind, Ints> batches = new LinkedHashMap<>();
  private int elements;

  /**
   * What the elements of one batch share. Each lists its corners first, and a curved quadrilateral
   * then lists its whole lattice.
   *
   * @param part a number that the file gives to each surface, whose cells all run the same way
   * @param corners 2 for a line, and 0 for a solid cell
   */
  public record Kind(int part, int corners, int order, List<String> names) {
    /** The number of nodes that each element lists. */
    int stride() {
      return corners == 4 && order > 1 ? 4 + (order + 1) * (order + 1) : Math.max(1, corners);
    }
  }

  /** Adds a node and returns its index. */
  public int node(double x, double y, double z) {
    Limit.NODES.check(nodeCount() + 1L);
    xyz.add(x, y);
    xyz.add(z);
    return nodeCount() - 1;
  }

  public int nodeCount() {
    return xyz.size() / 3;
  }

  public double coordinate(int node, int axis) {
    return xyz.get(3 * node + axis);
  }

  /** Adds an element by its nodes, of which any beyond those that its kind lists are dropped. */
  public void add(Kind kind, int... nodes) {
    Limit.CELLS.check(++elements);
    Ints batch = batches.computeIfAbsent(kind, key -> new Ints());
    for (int i = 0; i < kind.stride(); i++) {
      batch.add(nodes[i]);
    }
  }

  /** The quadrilaterals with their names, and a count of the other cells. */
  public Imported mesh() {
    return new SoupMesh(this).imported();
  }

  /** The region that the cells cover or, if there are none, that the lines enclose. */
  public Imported outline(Settings settings) {
    return new SoupOutline(this).imported(settings);
  }
}
