package org.quadrille.quadmesh.internal.repair;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.Topology;
import org.quadrille.mesh.internal.Draft;
import org.quadrille.mesh.internal.layout.Wedges;
import org.quadrille.optimization.internal.Ints;
import org.quadrille.quadmesh.internal.fill.Loop;

/** A growing set of cells within one face, to be emptied and filled again. */
final class Cavity {
  private static final int MOST_CELLS = 260;

  private final Draft draft;
  private final Topology topology;
  private final BitSet walls;
  private final BitSet onTracks;
  private final BitSet inside = new BitSet();
  private final Ints cells = new Ints();

  /** Starts with the cells round a corner. Walls are the sides that lie on tracks. */
  Cavity(Draft draft, Topology topology, BitSet walls, BitSet onTracks, int side) {
    this.draft = draft;
    this.topology = topology;
    this.walls = walls;
    this.onTracks = onTracks;
    addFan(side);
  }

  int[] cells() {
    return cells.toArray();
  }

  boolean isFull() {
    return cells.size() > MOST_CELLS;
  }

  private void add(int cell) {
    if (!inside.get(cell)) {
      inside.set(cell);
      cells.add(cell);
    }
  }

  private void addFan(int side) {
    for (int corner : fan(side)) {
      add(corner / 4);
    }
  }

  /** The corners at the start of a side, as far as the walls. */
  private int[] fan(int side) {
    int first = side;
    while (!walls.get(first)) {
      first = Topology.next(topology.opposite(first));
      if (first == side) {
        break;
      }
    }
    Ints corners = new Ints();
    int corner = first;
    do {
      corners.add(corner);
      corner =
          walls.get(Topology.previous(corner))
              ? first
              : topology.opposite(Topology.previous(corner));
    } while (corner != first);
    return corners.toArray();
  }

  private boolean isRim(int side) {
    return walls.get(side) || !inside.get(topology.opposite(side) / 4);
  }

  private int[] rim() {
    Ints rim = new Ints();
    for (int i = 0; i < 4 * cells.size(); i++) {
      if (isRim(4 * cells.get(i / 4) + i % 4)) {
        rim.add(4 * cells.get(i / 4) + i % 4);
      }
    }
    return rim.toArray();
  }

  /** Takes in the concave corners of the rim or, if it has none, the next cells all round. */
  boolean grow() {
    int before = cells.size();
    for (int size = -1; size < cells.size() && !isFull(); ) {
      size = cells.size();
      for (int side : rim()) {
        int wedge = wedge(side);
        if (wedge < 1 || wedge > 2 && !onTracks.get(topology.from(side))) {
          addFan(side);
        }
      }
    }
    for (int side : cells.size() == before ? rim() : new int[0]) {
      if (!walls.get(side)) {
        addFan(side);
      }
    }
    return cells.size() > before && !isFull();
  }

  /** The cells that the node at the start of a side should get from the cavity. */
  private int wedge(int side) {
    int[] fan = fan(side);
    int outside = 0;
    for (int corner : fan) {
      outside += inside.get(corner / 4) ? 0 : 1;
    }
    return (onTracks.get(topology.from(side)) ? suitableCells(fan) : 4) - outside;
  }

  /** The cells that a fan on the outline has, unless their angles are far from square. */
  private int suitableCells(int[] fan) {
    Vec2 node = draft.point(topology.from(fan[0]));
    double angle =
        draft
            .point(topology.to(fan[0]))
            .minus(node)
            .angleTo(
                draft.point(topology.from(Topology.previous(fan[fan.length - 1]))).minus(node));
    angle += angle <= 0 ? 2 * Math.PI : 0;
    return Math.abs(angle / fan.length - Math.PI / 2) < Math.toRadians(41)
        ? fan.length
        : Wedges.best(angle);
  }

  /** The rim as one loop, or null if it is not a simple one or a fixed node lies inside. */
  @Nullable
  Loop loop() {
    int[] rim = rim();
    Map<Integer, Integer> leaving = new HashMap<>();
    for (int side : rim) {
      leaving.put(topology.from(side), side);
    }
    for (int i = 0; i < 4 * cells.size(); i++) {
      int node = topology.from(4 * cells.get(i / 4) + i % 4);
      if (draft.fixed().get(node) && !leaving.containsKey(node)) {
        return null;
      }
    }
    int[] nodes = new int[rim.length];
    int[] wedges = new int[rim.length];
    int node = topology.from(rim[0]);
    for (int i = 0; i < rim.length; i++) {
      Integer side = leaving.remove(node);
      if (side == null) {
        return null;
      }
      nodes[i] = node;
      wedges[i] = Math.max(1, wedge(side));
      node = topology.to(side);
    }
    return new Loop(nodes, wedges);
  }
}
