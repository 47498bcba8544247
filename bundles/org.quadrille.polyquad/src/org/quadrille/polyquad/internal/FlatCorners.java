package org.quadrille.polyquad.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Topology;
import org.quadrille.optimization.internal.Doubles;

/**
 * Mends corners of a PolyQuad that map back onto smooth outline, where their one cell would be
 * flat. The cell is closed up across its diagonal, which moves the corner inside as a vertex with
 * three cells.
 */
final class FlatCorners {
  private final QuadMesh mesh;
  private final BitSet fixed;
  private final Topology topology;
  private final int[] target;
  private final BitSet touched = new BitSet();
  private final BitSet closed = new BitSet();

  private FlatCorners(QuadMesh mesh, BitSet fixed) {
    this.mesh = mesh;
    this.fixed = fixed;
    topology = new Topology(mesh);
    target = IntStream.range(0, mesh.nodeCount()).toArray();
  }

  /** The mesh without lone boundary cells wider than an angle, as far as fixed nodes allow. */
  static QuadMesh mend(QuadMesh mesh, BitSet fixed, double widest) {
    FlatCorners corners = new FlatCorners(mesh, fixed);
    for (int node = 0; node < mesh.nodeCount(); node++) {
      if (corners.isFlat(node, widest)) {
        corners.close(corners.topology.sideAt(node, 0));
      }
    }
    return corners.closed.isEmpty() ? mesh : corners.compact();
  }

  private boolean isFlat(int node, double widest) {
    if (topology.valence(node) != 1) {
      return false;
    }
    int side = topology.sideAt(node, 0);
    Vec2 in = mesh.point(node).minus(mesh.point(topology.from(Topology.previous(side))));
    return Math.PI - in.angleTo(mesh.point(topology.to(side)).minus(mesh.point(node))) > widest;
  }

  private void close(int side) {
    int[] rim = {topology.from(side), topology.to(side), topology.from(Topology.previous(side))};
    int far = topology.to(Topology.next(side));
    int[] kept = Arrays.stream(rim).filter(fixed::get).toArray();
    boolean room = topology.valence(far) > (topology.isBoundary(far) ? 2 : 3);
    if (room
        && kept.length < 2
        && !touched.get(far)
        && Arrays.stream(rim).noneMatch(touched::get)) {
      for (int node : rim) {
        target[node] = kept.length == 0 ? rim[0] : kept[0];
        touched.set(node);
      }
      touched.set(far);
      closed.set(side / 4);
    }
  }

  private QuadMesh compact() {
    int[] index = new int[target.length];
    Doubles xy = new Doubles();
    for (int node = 0; node < target.length; node++) {
      if (target[node] == node) {
        index[node] = xy.size() / 2;
        xy.add(mesh.x(node), mesh.y(node));
      }
    }
    return new QuadMesh(
        2,
        xy.toArray(),
        IntStream.range(0, mesh.corners().length)
            .filter(side -> !closed.get(side / 4))
            .map(side -> index[target[mesh.corners()[side]]])
            .toArray());
  }
}
