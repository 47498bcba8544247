package org.quadrille.mapping.internal.curved;

import java.util.Arrays;
import java.util.List;
import org.quadrille.geometry.Vec2;
import org.quadrille.mapping.internal.sides.Grids;
import org.quadrille.mapping.internal.sides.Transfinite;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Topology;

/**
 * A curved mesh in the making: each node has a place, and a Bézier control point of the same index.
 */
final class CurvedDraft {
  final int order;
  final Topology topology;
  final double[] control;

  /** The nodes that lie on the domain's curves, which only {@link #setSide} moves. */
  final boolean[] fixed;

  /** A view whose coordinates follow this draft. */
  final QuadMesh mesh;

  private final Lagrange lagrange;
  private final int[] lattice;

  /** Numbers the new nodes, and makes every side straight. Inner control points are not yet set. */
  CurvedDraft(QuadMesh straight, int order) {
    this.order = order;
    topology = new Topology(straight);
    lagrange = new Lagrange(order);
    lattice = new int[straight.cellCount() * (order + 1) * (order + 1)];
    Arrays.fill(lattice, -1);
    int count = straight.nodeCount();
    for (int side = 0; side < 4 * straight.cellCount(); side++) {
      int other = topology.opposite(side);
      lattice[slot(side, 0)] = topology.from(side);
      for (int step = 1; step < order; step++) {
        lattice[slot(side, step)] =
            other >= 0 && other < side ? lattice[slot(other, order - step)] : count++;
      }
    }
    for (int k = 0; k < lattice.length; k++) {
      lattice[k] = lattice[k] < 0 ? count++ : lattice[k];
    }
    control = Arrays.copyOf(straight.coordinates(), 2 * count);
    fixed = new boolean[count];
    mesh = straight.withCoordinates(2, control.clone()).withLattice(order, lattice);
    for (int side = 0; side < 4 * straight.cellCount(); side++) {
      straighten(side);
    }
  }

  private int slot(int side, int step) {
    int first = side / 4 * (order + 1) * (order + 1);
    return first
        + switch (side & 3) {
          case 0 -> step;
          case 1 -> step * (order + 1) + order;
          case 2 -> order * (order + 2) - step;
          default -> (order - step) * (order + 1);
        };
  }

  Vec2 control(int side, int step) {
    return Grids.get(control, lattice[slot(side, step)]);
  }

  void setControl(int side, int step, Vec2 point) {
    Grids.put(control, lattice[slot(side, step)], point);
  }

  Vec2 chord(int side) {
    return control(side, order).minus(control(side, 0));
  }

  /** How far a control point of a side is from its place on the chord. */
  Vec2 bulge(int side, int step) {
    return control(side, step)
        .minus(control(side, 0))
        .minus(chord(side).times((double) step / order));
  }

  void straighten(int side) {
    for (int step = 1; step < order; step++) {
      setControl(side, step, control(side, 0).towards(control(side, order), (double) step / order));
    }
  }

  /** Fixes a side's nodes, and gives it the control points that pass through them. */
  void setSide(int side, List<Vec2> nodes) {
    double[] points = lagrange.controlPoints(Grids.coordinates(nodes));
    for (int step = 0; step <= order; step++) {
      int node = lattice[slot(side, step)];
      fixed[node] = true;
      if (step > 0 && step < order) {
        Grids.put(mesh.coordinates(), node, nodes.get(step));
        Grids.put(control, node, Grids.get(points, step));
      }
    }
  }

  int[] points(int cell) {
    int size = (order + 1) * (order + 1);
    return Arrays.copyOfRange(lattice, cell * size, (cell + 1) * size);
  }

  /** Sets a cell's inner control points to those of the Coons map of its sides. */
  void fill(int cell) {
    int[] points = points(cell);
    double[] net = gather(points);
    Transfinite.fill(net, order, order, i -> (double) i / order, j -> (double) j / order);
    for (int k = 0; k < points.length; k++) {
      Grids.put(control, points[k], Grids.get(net, k));
    }
    update(cell);
  }

  /** Moves a cell's free nodes to where its control points put them. */
  void update(int cell) {
    int[] points = points(cell);
    double[] nodes = lagrange.nodes(gather(points));
    for (int k = 0; k < points.length; k++) {
      if (!fixed[points[k]]) {
        boolean corner = k % (order + 1) % order == 0 && k / (order + 1) % order == 0;
        Grids.put(
            mesh.coordinates(),
            points[k],
            corner ? Grids.get(control, points[k]) : Grids.get(nodes, k));
      }
    }
  }

  double[] gather(int[] points) {
    double[] net = new double[2 * points.length];
    for (int k = 0; k < net.length; k++) {
      net[k] = control[2 * points[k / 2] + (k & 1)];
    }
    return net;
  }
}
