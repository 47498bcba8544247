package org.quadrille.pipeline.internal.surface;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.quadrille.geometry.Vec3;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.optimization.internal.DisjointSets;
import org.quadrille.optimization.internal.Doubles;
import org.quadrille.optimization.internal.Ints;

/** Joins the meshes of the charts along their seams, and turns them all the same way out. */
final class Stitching {
  private final List<Lifted> pieces;
  private final Seams seams;
  private final int[] firstNode;
  private final DisjointSets nodes;

  /** Member 2c is chart c as it is, and 2c + 1 the same chart turned over. */
  private final DisjointSets facings;

  private int open;

  Stitching(List<Lifted> pieces, Seams seams) {
    this.pieces = pieces;
    this.seams = seams;
    firstNode = new int[pieces.size() + 1];
    for (int c = 0; c < pieces.size(); c++) {
      firstNode[c + 1] = firstNode[c] + pieces.get(c).mesh().nodeCount();
    }
    nodes = new DisjointSets(firstNode[pieces.size()]);
    facings = new DisjointSets(2 * pieces.size());
    seams.seams.forEach(seam -> open += join(seam) ? 0 : 1);
  }

  /** The number of seams whose two sides have different nodes, and were left apart. */
  int openSeams() {
    return open;
  }

  private boolean join(Seams.Seam seam) {
    int a = seams.chartOf(seam.rim());
    int b = seams.chartOf(seam.twin());
    int[] own = nodesOn(seam.rim());
    int[] other = nodesOn(seam.twin());
    int twinFacing = 2 * b + (seam.backwards() ? 0 : 1);
    if (own.length != other.length
        || own.length == 0
        || facings.find(2 * a) == facings.find(twinFacing ^ 1)) {
      return false;
    }
    IntUnaryOperator partner = i -> other[seam.backwards() ? own.length - 1 - i : i];
    for (int i = 0; i < own.length; i++) {
      Vec3 point = pieces.get(a).point(own[i]);
      double spacing = point.minus(pieces.get(a).point(own[i == 0 ? 1 : i - 1])).length();
      if (point.minus(pieces.get(b).point(partner.applyAsInt(i))).length()
          > Math.max(0.4 * spacing, seams.tolerance)) {
        return false;
      }
    }
    for (int i = 0; i < own.length; i++) {
      nodes.union(firstNode[a] + own[i], firstNode[b] + partner.applyAsInt(i));
    }
    facings.union(2 * a, twinFacing);
    facings.union(2 * a + 1, twinFacing ^ 1);
    return true;
  }

  private int[] nodesOn(int rim) {
    Lifted piece = pieces.get(seams.chartOf(rim));
    int[] sides = piece.sidesOnEdge().get(seams.edgeOf(rim));
    int order = piece.mesh().order();
    return IntStream.range(0, sides.length == 0 ? 0 : sides.length * order + 1)
        .map(
            k ->
                k == 0
                    ? piece.mesh().sideNode(sides[0], 0)
                    : piece.mesh().sideNode(sides[(k - 1) / order], (k - 1) % order + 1))
        .toArray();
  }

  /** The whole mesh, with a face group for each name of a chart. */
  QuadMesh mesh(List<Chart> charts) {
    int[] numbers = new int[firstNode[pieces.size()]];
    Doubles xyz = new Doubles();
    for (int c = 0, node = 0; c < pieces.size(); c++) {
      for (; node < firstNode[c + 1]; node++) {
        numbers[node] = nodes.find(node) == node ? xyz.size() / 3 : numbers[nodes.find(node)];
        for (int k = 0; k < 3 && nodes.find(node) == node; k++) {
          xyz.add(pieces.get(c).mesh().coordinates()[3 * (node - firstNode[c]) + k]);
        }
      }
    }
    int order = pieces.get(0).mesh().order();
    BitSet turned = turned();
    Ints corners = new Ints();
    Ints lattice = new Ints();
    Map<String, Ints> groups = new LinkedHashMap<>();
    for (int c = 0; c < pieces.size(); c++) {
      QuadMesh mesh = pieces.get(c).mesh();
      for (int cell = 0; cell < mesh.cellCount(); cell++) {
        charts
            .get(c)
            .sheet()
            .names()
            .forEach(
                name -> groups.computeIfAbsent(name, key -> new Ints()).add(corners.size() / 4));
        for (int k = 0; k < 4; k++) {
          corners.add(numbers[firstNode[c] + mesh.corner(cell, turned.get(c) ? 4 - k : k)]);
        }
        for (int k = 0; k < (order + 1) * (order + 1) && order > 1; k++) {
          lattice.add(numbers[firstNode[c] + latticeNode(mesh, cell, k, turned.get(c))]);
        }
      }
    }
    return new QuadMesh(3, xyz.toArray(), corners.toArray())
        .withLattice(order, lattice.toArray())
        .withGroups(
            groups.entrySet().stream()
                .map(group -> new QuadMesh.Group(group.getKey(), group.getValue().toArray()))
                .toList(),
            List.of());
  }

  private static int latticeNode(QuadMesh mesh, int cell, int k, boolean turned) {
    int i = k % (mesh.order() + 1);
    int j = k / (mesh.order() + 1);
    return turned ? mesh.node(cell, j, i) : mesh.node(cell, i, j);
  }

  /** Each shell faces as its first chart does, or outward if it is closed. */
  private BitSet turned() {
    double[] volumes = new double[pieces.size()];
    int[] freeRims = new int[pieces.size()];
    IntUnaryOperator shell = chart -> facings.find(2 * chart) / 2;
    IntStream.range(0, seams.rims.size())
        .forEach(rim -> freeRims[shell.applyAsInt(seams.chartOf(rim))]++);
    seams.seams.forEach(seam -> freeRims[shell.applyAsInt(seams.chartOf(seam.rim()))] -= 2);
    for (int c = 0; c < pieces.size(); c++) {
      volumes[shell.applyAsInt(c)] +=
          (facings.find(2 * c) % 2 == 0 ? 1 : -1) * volume(pieces.get(c));
    }
    BitSet turned = new BitSet();
    for (int c = 0; c < pieces.size(); c++) {
      boolean insideOut = freeRims[shell.applyAsInt(c)] == 0 && volumes[shell.applyAsInt(c)] < 0;
      turned.set(c, facings.find(2 * c) % 2 == 1 != insideOut);
    }
    return turned;
  }

  /** Six times the signed volume of the cone from one fixed point to the cells. */
  private double volume(Lifted piece) {
    Vec3 apex = pieces.get(0).point(0);
    int[] corners = piece.mesh().corners();
    double sum = 0;
    for (int k = 0; k < corners.length; k += 4) {
      Vec3 first = piece.point(corners[k]);
      sum +=
          first
              .minus(apex)
              .dot(
                  piece
                      .point(corners[k + 2])
                      .minus(first)
                      .cross(piece.point(corners[k + 3]).minus(piece.point(corners[k + 1]))));
    }
    return sum;
  }
}
