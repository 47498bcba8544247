package org.quadrille.pipeline.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Topology;
import org.quadrille.optimization.internal.Ints;

/**
 * Opens a mesh along named inner edges. Each fan of cells that they part gets a node of its own.
 */
final class Cracks {
  private final QuadMesh mesh;
  private final Topology topology;
  private final BitSet lips = new BitSet();
  private final int[] corners;
  private final int[] lattice;
  private final Ints originals = new Ints();

  private Cracks(QuadMesh mesh) {
    this.mesh = mesh;
    topology = new Topology(mesh);
    corners = mesh.corners().clone();
    int width = mesh.order() + 1;
    lattice = new int[mesh.order() == 1 ? 0 : mesh.cellCount() * width * width];
    Arrays.setAll(lattice, i -> mesh.node(i / (width * width), i % width, i / width % width));
  }

  /** A crack's group then holds both lips, and NAME_left and NAME_right hold one each. */
  static QuadMesh split(QuadMesh mesh, Set<String> names) {
    return names.isEmpty() ? mesh : new Cracks(mesh).open(names);
  }

  private QuadMesh open(Set<String> names) {
    List<QuadMesh.Group> groups = new ArrayList<>(mesh.edgeGroups());
    for (QuadMesh.Group group : mesh.edgeGroups()) {
      if (names.contains(group.name())) {
        int[] left = group.members();
        int[] right = Arrays.stream(left).map(topology::opposite).toArray();
        int[] both = IntStream.concat(Arrays.stream(left), Arrays.stream(right)).toArray();
        Arrays.stream(both).forEach(lips::set);
        groups.set(groups.indexOf(group), new QuadMesh.Group(group.name(), both));
        groups.add(new QuadMesh.Group(group.name() + "_left", left));
        groups.add(new QuadMesh.Group(group.name() + "_right", right));
      }
    }
    lips.stream().map(topology::from).distinct().forEach(this::splitCorner);
    lips.stream().filter(side -> side > topology.opposite(side)).forEach(this::splitInterior);
    double[] coordinates =
        Arrays.copyOf(mesh.coordinates(), 2 * (mesh.nodeCount() + originals.size()));
    for (int i = 0; i < originals.size(); i++) {
      System.arraycopy(
          coordinates, 2 * originals.get(i), coordinates, 2 * (mesh.nodeCount() + i), 2);
    }
    return new QuadMesh(2, coordinates, corners)
        .withLattice(mesh.order(), lattice)
        .withGroups(mesh.faceGroups(), groups)
        .withPeriodicities(mesh.periodicities());
  }

  /** A fan starts at a lip or at the boundary. The first keeps the node, so a tip stays shared. */
  private void splitCorner(int node) {
    boolean first = true;
    for (int k = 0; k < topology.valence(node); k++) {
      int start = topology.sideAt(node, k);
      if (isOpen(start)) {
        int own = first ? node : copy(node);
        first = false;
        for (int side = start;
            side >= 0;
            side =
                isOpen(Topology.previous(side)) ? -1 : topology.opposite(Topology.previous(side))) {
          corners[side] = own;
          replace(side / 4, node, own);
        }
      }
    }
  }

  private void splitInterior(int side) {
    for (int step = 1; step < mesh.order(); step++) {
      int node = mesh.sideNode(side, step);
      replace(side / 4, node, copy(node));
    }
  }

  private boolean isOpen(int side) {
    return lips.get(side) || topology.opposite(side) < 0;
  }

  private int copy(int node) {
    originals.add(node);
    return mesh.nodeCount() + originals.size() - 1;
  }

  private void replace(int cell, int node, int other) {
    int size = lattice.length / mesh.cellCount();
    for (int i = cell * size; i < (cell + 1) * size; i++) {
      lattice[i] = lattice[i] == node ? other : lattice[i];
    }
  }
}
