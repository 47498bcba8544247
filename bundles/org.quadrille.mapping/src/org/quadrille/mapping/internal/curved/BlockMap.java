package org.quadrille.mapping.internal.curved;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.Blocks;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.optimization.internal.DisjointSets;

/** A block of a mesh as one map of the unit square, in which all cells have the same size. */
record BlockMap(QuadMesh mesh, Blocks.Block block) {
  /** The number of cells along u, for 0, or along v, for 1. */
  int cells(int direction) {
    return direction == 0 ? block.columns() : block.rows();
  }

  /**
   * The node at one end, 0 or 1, of the grid line that lies a number of cells along a direction.
   */
  int lineEnd(int direction, int line, int end) {
    return direction == 0
        ? block.node(mesh, line, end * block.rows())
        : block.node(mesh, end * block.columns(), line);
  }

  /**
   * The mesh's sides along one side of the block (bottom, right, top, left), by rising parameter.
   */
  int[] sides(int k) {
    int columns = block.columns();
    return IntStream.range(0, cells(k % 2))
        .map(
            i ->
                block
                    .sides()[
                    k % 2 == 0
                        ? k / 2 * (block.rows() - 1) * columns + i
                        : i * columns + (k == 1 ? columns - 1 : 0)])
        .map(bottom -> bottom & ~3 | bottom + k & 3)
        .toArray();
  }

  Vec2 point(double u, double v) {
    int i = Math.min(block.columns() - 1, (int) (u * block.columns()));
    int j = Math.min(block.rows() - 1, (int) (v * block.rows()));
    int side = block.sides()[j * block.columns() + i];
    Vec2 local = new Vec2(u * block.columns() - i, v * block.rows() - j);
    for (int turn = 0; turn < side % 4; turn++) {
      local = new Vec2(1 - local.y(), local.x());
    }
    return new CellMap(mesh, side / 4).point(local.x(), local.y());
  }

  Vec2 onSide(int k, double t) {
    return k % 2 == 0 ? point(t, k / 2) : point(k == 1 ? 1 : 0, t);
  }

  /** The part between two columns and two rows of nodes. */
  BlockMap part(int fromColumn, int toColumn, int fromRow, int toRow) {
    int width = toColumn - fromColumn;
    int[] sides = new int[width * (toRow - fromRow)];
    Arrays.setAll(
        sides,
        k -> block.sides()[(fromRow + k / width) * block.columns() + fromColumn + k % width]);
    return new BlockMap(mesh, new Blocks.Block(width, toRow - fromRow, sides));
  }

  /**
   * Joins the two ends of each grid line, so that a set holds a line's nodes on all block edges.
   */
  static DisjointSets gridLines(QuadMesh mesh, List<BlockMap> blocks) {
    DisjointSets lines = new DisjointSets(mesh.nodeCount());
    for (BlockMap block : blocks) {
      for (int direction = 0; direction < 2; direction++) {
        for (int line = 1; line < block.cells(direction); line++) {
          lines.union(block.lineEnd(direction, line, 0), block.lineEnd(direction, line, 1));
        }
      }
    }
    return lines;
  }
}
