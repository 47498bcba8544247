package org.quadrille.io.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrille.geometry.InputException;
import org.quadrille.io.Target;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.QuadMesh.Group;
import org.quadrille.mesh.Topology;
import org.quadrille.optimization.internal.Doubles;

/** Views of a mesh for formats that can hold less than it has. */
public final class Meshes {
  private Meshes() {}

  /** The mesh with only its corner nodes. If that loses curvature, the user is told. */
  public static QuadMesh straight(QuadMesh mesh, Target target) {
    if (mesh.order() == 1) {
      return mesh;
    }
    target.warn("this format has no curved cells, so only their corners are written");
    int[] numbers = new int[mesh.nodeCount()];
    Doubles coordinates = new Doubles();
    int[] corners = mesh.corners().clone();
    for (int i = 0, count = 0; i < corners.length; i++) {
      if (numbers[corners[i]] == 0) {
        numbers[corners[i]] = ++count;
        for (int axis = 0; axis < mesh.dimension(); axis++) {
          coordinates.add(mesh.coordinates()[mesh.dimension() * corners[i] + axis]);
        }
      }
      corners[i] = numbers[corners[i]] - 1;
    }
    return new QuadMesh(mesh.dimension(), coordinates.toArray(), corners)
        .withGroups(mesh.faceGroups(), mesh.edgeGroups());
  }

  /** The mesh, if it is planar. */
  public static QuadMesh planar(QuadMesh mesh, String format) {
    if (mesh.dimension() != 2) {
      throw new InputException(format + " takes a planar mesh, and this one lies on a surface");
    }
    return mesh;
  }

  /** The nodes on a group's sides. */
  public static BitSet nodes(QuadMesh mesh, Group edge) {
    BitSet nodes = new BitSet();
    for (int side : edge.members()) {
      for (int step = 0; step <= mesh.order(); step++) {
        nodes.set(mesh.sideNode(side, step));
      }
    }
    return nodes;
  }

  /**
   * The edge groups as a flow solver needs them, with each side of the boundary in exactly one. A
   * side with several names keeps that of the smallest group, and those with none become
   * "boundary".
   */
  public static List<Group> patches(
      QuadMesh mesh, Topology topology, LegalNames names, Target target) {
    List<Group> groups = names.renamed(mesh.edgeGroups());
    BitSet taken = new BitSet();
    Group[] patches = new Group[groups.size()];
    List<Integer> order =
        IntStream.range(0, groups.size())
            .boxed()
            .sorted(Comparator.comparingInt(i -> groups.get(i).members().length))
            .toList();
    for (int i : order) {
      int[] own = Arrays.stream(groups.get(i).members()).filter(side -> !taken.get(side)).toArray();
      Arrays.stream(own).forEach(taken::set);
      patches[i] = new Group(groups.get(i).name(), own);
      if (own.length < groups.get(i).members().length) {
        target.warn(
            "an edge can have one name here, so '"
                + patches[i].name()
                + "' loses those that it shares");
      }
    }
    int[] rest =
        IntStream.range(0, 4 * mesh.cellCount())
            .filter(side -> topology.opposite(side) < 0 && !taken.get(side))
            .toArray();
    return Stream.concat(
            Arrays.stream(patches), Stream.of(new Group(names.unused("boundary"), rest)))
        .filter(patch -> patch.members().length > 0)
        .toList();
  }
}
