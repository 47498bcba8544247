package org.quadrille.mesh;

import java.util.List;
import org.quadrille.geometry.Affine;
import org.quadrille.geometry.Vec2;

/**
 * An all-quad mesh in the plane or in space, in flat arrays. Arrays are shared, never copied, so
 * nobody may change one that has been passed in or handed out.
 *
 * <p>Side {@code 4 * cell + k} runs from the cell's corner k to its corner k + 1. A curved cell of
 * order p has a lattice of (p + 1)² equally spaced Lagrange nodes, whose node (0, 0) is corner 0,
 * (p, 0) corner 1 and (p, p) corner 2.
 */
public final class QuadMesh {
  private final int dimension;
  private final double[] coordinates;
  private final int[] corners;
  private int order = 1;
  private int[] lattice = {};
  private List<Group> faceGroups = List.of();
  private List<Group> edgeGroups = List.of();
  private List<Periodicity> periodicities = List.of();

  /** A named set of cells or of sides. Sets may overlap, and need not cover the mesh. */
  public record Group(String name, int[] members) {}

  /** Two edge groups whose nodes match: the map takes each master node to its copy. */
  public record Periodicity(
      String master, String copy, Affine map, int[] masterNodes, int[] copyNodes) {}

  /** A mesh from 2 or 3 coordinates a node and four anticlockwise nodes a cell. */
  public QuadMesh(int dimension, double[] coordinates, int[] corners) {
    if (dimension < 2
        || dimension > 3
        || coordinates.length % dimension != 0
        || corners.length % 4 != 0) {
      throw new IllegalArgumentException("a mesh needs 2 or 3 numbers a node and 4 nodes a cell");
    }
    this.dimension = dimension;
    this.coordinates = coordinates;
    this.corners = corners;
  }

  /** 2 in the plane, 3 on a surface. */
  public int dimension() {
    return dimension;
  }

  public double[] coordinates() {
    return coordinates;
  }

  public int[] corners() {
    return corners;
  }

  public int nodeCount() {
    return coordinates.length / dimension;
  }

  public int cellCount() {
    return corners.length / 4;
  }

  public double x(int node) {
    return coordinates[dimension * node];
  }

  public double y(int node) {
    return coordinates[dimension * node + 1];
  }

  public double z(int node) {
    return dimension == 3 ? coordinates[3 * node + 2] : 0;
  }

  /** The node's x and y. */
  public Vec2 point(int node) {
    return new Vec2(x(node), y(node));
  }

  /** The node at a corner of a cell; k is taken modulo 4. */
  public int corner(int cell, int k) {
    return corners[4 * cell + (k & 3)];
  }

  public int order() {
    return order;
  }

  /** The node at a place in a cell's lattice, with i and j from 0 to the order. */
  public int node(int cell, int i, int j) {
    return order == 1
        ? corner(cell, j == 0 ? i : 3 - i)
        : lattice[(cell * (order + 1) + j) * (order + 1) + i];
  }

  /** The node that lies a number of steps, from 0 to the order, along a side. */
  public int sideNode(int side, int step) {
    return switch (side & 3) {
      case 0 -> node(side / 4, step, 0);
      case 1 -> node(side / 4, order, step);
      case 2 -> node(side / 4, order - step, order);
      default -> node(side / 4, 0, order - step);
    };
  }

  /** The named faces, as sets of cells. */
  public List<Group> faceGroups() {
    return faceGroups;
  }

  /** The named edges, as sets of sides. An inner edge is listed from one side only. */
  public List<Group> edgeGroups() {
    return edgeGroups;
  }

  public List<Periodicity> periodicities() {
    return periodicities;
  }

  /** The same cells and names on other coordinates. */
  public QuadMesh withCoordinates(int newDimension, double[] newCoordinates) {
    QuadMesh copy = new QuadMesh(newDimension, newCoordinates, corners);
    copy.order = order;
    copy.lattice = lattice;
    copy.faceGroups = faceGroups;
    copy.edgeGroups = edgeGroups;
    copy.periodicities = periodicities;
    return copy;
  }

  /** The same cells, curved: for each cell in turn, its lattice of nodes with i fastest. */
  public QuadMesh withLattice(int newOrder, int[] nodes) {
    QuadMesh copy = withCoordinates(dimension, coordinates);
    copy.order = newOrder;
    copy.lattice = nodes;
    return copy;
  }

  public QuadMesh withGroups(List<Group> faces, List<Group> edges) {
    QuadMesh copy = withCoordinates(dimension, coordinates);
    copy.faceGroups = List.copyOf(faces);
    copy.edgeGroups = List.copyOf(edges);
    return copy;
  }

  public QuadMesh withPeriodicities(List<Periodicity> pairs) {
    QuadMesh copy = withCoordinates(dimension, coordinates);
    copy.periodicities = List.copyOf(pairs);
    return copy;
  }
}
