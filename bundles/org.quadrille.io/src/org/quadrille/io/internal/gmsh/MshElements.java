package org.quadrille.io.internal.gmsh;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quadrille.io.internal.Limit;
import org.quadrille.io.internal.cells.CellSoup;
import org.quadrille.io.internal.gmsh.ElementTypes.Shape;

/** Reads the elements of a Gmsh mesh file into a soup, with the names of their physical groups. */
final class MshElements {
  private static final int DENSE_TAGS = 1 << 20;

  private final MshInput in;
  private final CellSoup soup;
  private final Map<List<Integer>, String> physicalNames = new HashMap<>();
  private final Map<List<Integer>, Set<Integer>> groupsOfEntity = new HashMap<>();
  private final Map<Integer, Integer> sparseNodes = new HashMap<>();

  private int[] denseNodes = {};
  private int[] places = {};

  /** In format 2, an element is repeated for each group, so the last one waits for its repeats. */
  private final Set<Integer> pendingGroups = new LinkedHashSet<>();

  private int[] pendingNodes = {};
  private int pendingType;
  private int pendingEntity;

  MshElements(MshInput in, CellSoup soup) {
    this.in = in;
    this.soup = soup;
  }

  void name(int dimension, int group, String name) {
    physicalNames.put(List.of(dimension, group), name);
  }

  void belongs(int dimension, int entity, int group) {
    groups(dimension, entity).add(Math.abs(group));
  }

  /** The first name of a curve, or the empty string. */
  String nameOfCurve(int entity) {
    return names(1, groups(1, entity)).stream().findFirst().orElse("");
  }

  /** Notes the index of the node with a tag. */
  void tag(int tag, int node) {
    if (tag >= denseNodes.length && tag < DENSE_TAGS + 4L * node) {
      denseNodes = Arrays.copyOf(denseNodes, tag + tag / 2 + 1);
    }
    if (tag >= 0 && tag < denseNodes.length) {
      denseNodes[tag] = node + 1;
    } else {
      sparseNodes.put(tag, node);
    }
  }

  int node(int tag) {
    int node = tag >= 0 && tag < denseNodes.length ? denseNodes[tag] - 1 : -1;
    node = node < 0 ? sparseNodes.getOrDefault(tag, -1) : node;
    if (node < 0) {
      throw in.fault("there is no node " + tag);
    }
    return node;
  }

  void read(boolean version4) throws IOException {
    if (version4) {
      readBlocks();
      return;
    }
    int left = in.textInteger();
    Limit.CELLS.check(left);
    while (left > 0) {
      int first = in.integer();
      int second = in.integer();
      int tags = in.integer();
      int run = in.binary ? Math.max(1, second) : 1;
      for (int i = 0; i < run; i++) {
        readTagged(in.binary ? first : second, tags);
      }
      left -= run;
    }
  }

  void finish() {
    if (pendingNodes.length > 0) {
      Shape shape = shape(pendingType);
      add(shape, kind(shape, pendingEntity, pendingGroups), pendingNodes);
    }
    pendingNodes = new int[0];
    pendingGroups.clear();
  }

  private void readBlocks() throws IOException {
    int blocks = in.size();
    Limit.CELLS.check(in.size());
    in.skipNumbers(2);
    for (int block = 0; block < blocks; block++) {
      int dimension = in.integer();
      int entity = in.integer();
      Shape shape = shape(in.integer());
      CellSoup.Kind kind = kind(shape, entity, groups(dimension, entity));
      int[] nodes = new int[shape.nodes()];
      for (int left = in.size(); left > 0; left--) {
        in.size();
        for (int k = 0; k < nodes.length; k++) {
          nodes[k] = node(in.size());
        }
        add(shape, kind, nodes);
      }
    }
  }

  private void readTagged(int type, int tagCount) throws IOException {
    if (in.binary) {
      in.integer();
    }
    int[] tags = new int[3];
    for (int i = 0; i < tagCount; i++) {
      tags[Math.min(i, 2)] = in.integer();
    }
    Shape shape = shape(type);
    int[] nodes = new int[shape.nodes()];
    for (int k = 0; k < nodes.length; k++) {
      nodes[k] = node(in.integer());
    }
    if (type != pendingType
        || !Arrays.equals(nodes, pendingNodes)
        || tags[0] == 0
        || pendingGroups.contains(tags[0])) {
      finish();
      pendingType = type;
      pendingEntity = tags[1];
      pendingNodes = nodes;
    }
    if (tags[0] != 0) {
      pendingGroups.add(tags[0]);
      belongs(shape.dimension(), tags[1], tags[0]);
    }
  }

  private Shape shape(int type) {
    Shape shape = ElementTypes.shape(type);
    if (shape == null) {
      throw in.fault("element type " + type + " is not read");
    }
    return shape;
  }

  private CellSoup.Kind kind(Shape shape, int entity, Set<Integer> groups) {
    return new CellSoup.Kind(
        entity, shape.corners(), shape.order(), names(shape.dimension(), groups));
  }

  private Set<Integer> groups(int dimension, int entity) {
    return groupsOfEntity.computeIfAbsent(List.of(dimension, entity), key -> new LinkedHashSet<>());
  }

  private List<String> names(int dimension, Set<Integer> groups) {
    List<String> names = new ArrayList<>(1);
    for (int group : groups) {
      String name = physicalNames.getOrDefault(List.of(dimension, group), Integer.toString(group));
      if (!names.contains(name)) {
        names.add(name);
      }
    }
    return names;
  }

  private void add(Shape shape, CellSoup.Kind kind, int[] nodes) {
    if (shape.dimension() > 0) {
      soup.add(
          kind,
          shape.corners() == 4 && shape.order() > 1 ? withLattice(shape.order(), nodes) : nodes);
    }
  }

  /** The corners and then the lattice. A cell without inner nodes gets those of its Coons map. */
  private int[] withLattice(int order, int[] nodes) {
    int row = order + 1;
    places = places.length == row * row ? places : ElementTypes.latticePlaces(order);
    int[] listed = Arrays.copyOf(nodes, 4 + places.length);
    for (int k = 0; k < nodes.length; k++) {
      listed[4 + places[k]] = nodes[k];
    }
    for (int k = nodes.length; k < places.length; k++) {
      int i = places[k] % row;
      int j = places[k] / row;
      int[] sources = {
        j * row, j * row + order, i, order * row + i, 0, order, order * row, row * row - 1
      };
      double u = (double) i / order;
      double v = (double) j / order;
      double[] weights = {1 - u, u, 1 - v, v, (u - 1) * (1 - v), u * (v - 1), (u - 1) * v, -u * v};
      double[] xyz = new double[3];
      for (int term = 0; term < 24; term++) {
        xyz[term / 8] +=
            weights[term % 8] * soup.coordinate(listed[4 + sources[term % 8]], term / 8);
      }
      listed[4 + places[k]] = soup.node(xyz[0], xyz[1], xyz[2]);
    }
    return listed;
  }
}
