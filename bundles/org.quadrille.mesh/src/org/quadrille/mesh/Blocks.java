package org.quadrille.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.quadrille.mesh.internal.Memberships;
import org.quadrille.optimization.internal.Ints;

/**
 * A mesh cut into structured blocks along the grid lines that leave its irregular vertices. Every
 * block is a full rectangular grid and lies within one face group.
 */
public final class Blocks {
  private final Topology topology;
  private final boolean[] cut;
  private final int[] blockOfCell;
  private final List<Block> blocks = new ArrayList<>();

  /**
   * A grid of cells.
   *
   * @param sides for each cell, row by row, its side that runs along the row at the bottom
   */
  public record Block(int columns, int rows, int[] sides) {
    /** The mesh node at a grid point, with i up to the columns and j up to the rows. */
    public int node(QuadMesh mesh, int i, int j) {
      int side = sides[Math.min(j, rows - 1) * columns + Math.min(i, columns - 1)];
      int right = i == columns ? 1 : 0;
      return mesh.corner(side / 4, side + (j == rows ? 3 - right : right));
    }
  }

  private Blocks(QuadMesh mesh) {
    topology = new Topology(mesh);
    cut = new boolean[4 * mesh.cellCount()];
    blockOfCell = new int[mesh.cellCount()];
    Arrays.fill(blockOfCell, -1);
  }

  /**
   * Blocks that meet whole side to whole side: every line runs on to the boundary or to another
   * irregular vertex. On a complex mesh these are many.
   */
  public static Blocks conforming(QuadMesh mesh) {
    return new Blocks(mesh).build(mesh, true);
  }

  /** Few blocks, which may meet in T-junctions: a line stops where it meets another. */
  public static Blocks of(QuadMesh mesh) {
    return new Blocks(mesh).build(mesh, false);
  }

  public List<Block> list() {
    return Collections.unmodifiableList(blocks);
  }

  public int count() {
    return blocks.size();
  }

  public int blockOf(int cell) {
    return blockOfCell[cell];
  }

  /** Whether a side lies on the edge of a block. */
  public boolean isBlockEdge(int side) {
    return cut[side];
  }

  private Blocks build(QuadMesh mesh, boolean crossing) {
    boolean[] reached = new boolean[mesh.nodeCount()];
    cutBorders(mesh, reached);
    Ints heads = new Ints();
    for (int side = 0; side < cut.length; side++) {
      if (isIrregular(topology.from(side))) {
        reached[topology.from(side)] = true;
        heads.add(side);
      }
    }
    trace(heads, reached, crossing);
    for (int pass = 0; pass < 3; pass++) {
      for (int side = 0; side < cut.length; side++) {
        if (blockOfCell[side / 4] < 0 && (pass == 1 && cut[side] || pass == 2)) {
          // A ring or a torus has no corner: open it here.
          for (int start : new int[] {side, topology.opposite(Topology.previous(side))}) {
            Ints opening = new Ints();
            opening.add(start < 0 ? side : start);
            trace(opening, reached, crossing);
          }
        }
        if (blockOfCell[side / 4] < 0 && cut[side] && cut[Topology.previous(side)]) {
          collect(side);
        }
      }
    }
    return this;
  }

  private void cutBorders(QuadMesh mesh, boolean[] reached) {
    int[] signature = Memberships.signatures(mesh.faceGroups(), mesh.cellCount());
    for (int side = 0; side < cut.length; side++) {
      int other = topology.opposite(side);
      if (other < 0 || signature[side / 4] != signature[other / 4]) {
        cut[side] = true;
        reached[topology.from(side)] = true;
      }
    }
  }

  /** Whether the cuts and cells at a node differ from those of a plain or straight-cut grid. */
  private boolean isIrregular(int node) {
    boolean bent = false;
    for (int k = 0; k < topology.valence(node); k++) {
      int side = topology.sideAt(node, k);
      bent |= cut[side] && cut[Topology.previous(side)];
    }
    return topology.valence(node) != (topology.isBoundary(node) ? 2 : 4) || bent;
  }

  /** Advances all lines one edge at a time, so that none gets a head start. */
  private void trace(Ints heads, boolean[] reached, boolean crossing) {
    for (int i = 0; i < heads.size(); i++) {
      int side = heads.get(i);
      int other = topology.opposite(side);
      if (cut[side] || other < 0) {
        continue;
      }
      cut[side] = true;
      cut[other] = true;
      int node = topology.to(side);
      if (!topology.isBoundary(node)
          && topology.valence(node) == 4
          && (crossing || !reached[node])) {
        heads.add(Topology.next(topology.opposite(Topology.next(side))));
      }
      reached[node] = true;
    }
  }

  private void collect(int cornerSide) {
    Ints sides = new Ints();
    int rows = 0;
    for (int start = cornerSide; start >= 0; rows++) {
      for (int side = start; side >= 0; ) {
        sides.add(side);
        blockOfCell[side / 4] = blocks.size();
        int across = beyond(Topology.next(side));
        side = across < 0 ? -1 : Topology.next(across);
      }
      start = beyond(Topology.next(Topology.next(start)));
    }
    blocks.add(new Block(sides.size() / rows, rows, sides.toArray()));
  }

  private int beyond(int side) {
    return cut[side] || blockOfCell[topology.opposite(side) / 4] >= 0
        ? -1
        : topology.opposite(side);
  }
}
