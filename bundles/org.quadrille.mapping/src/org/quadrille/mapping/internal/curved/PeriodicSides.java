package org.quadrille.mapping.internal.curved;

import java.util.HashMap;
import java.util.Map;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Topology;
import org.quadrille.optimization.internal.Ints;

/** Extends periodic pairs from the corners of curved cells to the nodes along their sides. */
final class PeriodicSides {
  private PeriodicSides() {}

  static QuadMesh matched(QuadMesh mesh, Topology topology) {
    return mesh.withPeriodicities(
        mesh.periodicities().stream().map(pair -> matched(mesh, topology, pair)).toList());
  }

  private static QuadMesh.Periodicity matched(
      QuadMesh mesh, Topology topology, QuadMesh.Periodicity pair) {
    Map<Integer, Integer> copyOf = new HashMap<>();
    Ints masters = new Ints();
    Ints copies = new Ints();
    masters.addAll(pair.masterNodes());
    copies.addAll(pair.copyNodes());
    for (int i = 0; i < masters.size(); i++) {
      copyOf.put(masters.get(i), copies.get(i));
    }
    for (int node : pair.masterNodes()) {
      for (int k = 0; k < topology.valence(node); k++) {
        int side = topology.sideAt(node, k);
        int to = copyOf.getOrDefault(topology.to(side), -1);
        if (to < 0 || topology.opposite(side) >= 0) {
          continue;
        }
        int from = copyOf.getOrDefault(node, -1);
        int same = topology.side(from, to);
        int twin = same >= 0 ? same : topology.side(to, from);
        for (int step = 1; step < mesh.order() && twin >= 0; step++) {
          masters.add(mesh.sideNode(side, step));
          copies.add(mesh.sideNode(twin, same >= 0 ? step : mesh.order() - step));
        }
      }
    }
    return new QuadMesh.Periodicity(
        pair.master(), pair.copy(), pair.map(), masters.toArray(), copies.toArray());
  }
}
