package org.quadrille.pipeline.internal.layers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.internal.Binding;
import org.quadrille.mesh.internal.outline.Link;
import org.quadrille.optimization.internal.Doubles;
import org.quadrille.optimization.internal.Ints;
import org.quadrille.pipeline.internal.Sizes;

/**
 * Fills a collar with cells, by a line of nodes from each node of the core's fronts to the wall.
 */
final class Extrusion {
  private static final double SAME_PLACE = 1e-6;

  private final Collar collar;
  private final Core core;
  private final QuadMesh mesh;
  private final Binding binding;
  private final Set<Integer> junctions;
  private final Doubles coordinates = new Doubles();
  private final Ints corners = new Ints();

  /** Nodes are shared by position: what two lines have in common is computed once, or alike. */
  private final Map<Vec2, Integer> nodes = new HashMap<>();

  private final Map<Integer, Vec2[]> columns = new HashMap<>();

  /** By half, the point of the wall under each parameter of its front that has a node. */
  private final Map<Integer, TreeMap<Double, Vec2>> feet = new HashMap<>();

  Extrusion(Collar collar, Core core, QuadMesh mesh) {
    this.collar = collar;
    this.core = core;
    this.mesh = mesh;
    binding = Binding.of(mesh, core.request.domain());
    junctions = new HashSet<>(binding.vertexNodes().values());
    Arrays.stream(mesh.coordinates()).forEach(coordinates::add);
    corners.addAll(mesh.corners());
  }

  QuadMesh mesh() {
    List<Vec2[][]> strips = new ArrayList<>();
    for (Link link : binding.links()) {
      int edge = binding.edgeOf(link);
      Front front = core.fronts.get(edge);
      Corner fan = core.fans.get(edge);
      if (front != null) {
        Vec2[] from = column(front, link.from(), collar.startOf(front.wall));
        strips.add(new Vec2[][] {from, column(front, link.to(), collar.endOf(front.wall))});
      } else if (fan != null) {
        attach(
            link.to(),
            Arrays.stream(fan.grid())
                .min(
                    Comparator.comparingDouble(
                        line -> Corner.top(line).distance(mesh.point(link.to()))))
                .orElseThrow());
      }
    }
    Sizes.checkCount(
        mesh.cellCount() + strips.stream().mapToDouble(strip -> strip[0].length).sum());
    strips.forEach(strip -> stack(strip[0], strip[1], 0));
    collar.corners.values().forEach(this::fill);
    return new QuadMesh(2, coordinates.toArray(), corners.toArray());
  }

  /** The line under a node of a front: the corner's line if the node is at that end. */
  private Vec2[] column(Front front, int node, Vec2[] atEnd) {
    boolean closed = front.tops[0].equals(front.tops[front.last()]);
    double gap = mesh.point(node).distance(Corner.top(atEnd));
    if (closed ? gap <= binding.tracks().tolerances().onCurve() : junctions.contains(node)) {
      return attach(node, atEnd);
    }
    return attach(node, columns.computeIfAbsent(node, key -> under(front, node)));
  }

  private Vec2[] under(Front front, int node) {
    double t = Objects.requireNonNull(binding.feet().get(node)).t();
    int half = front.wall.half;
    double s = front.place(t);
    // The layers on the two sides of a piece must stand on the very same points.
    Map.Entry<Double, Vec2> shared = feetOf(half ^ 1).ceilingEntry(1 - t - SAME_PLACE);
    Vec2 foot =
        shared != null && shared.getKey() < 1 - t + SAME_PLACE
            ? shared.getValue()
            : front.wall.point(s);
    feetOf(half).put(t, foot);
    return front.nodes(s, foot);
  }

  private TreeMap<Double, Vec2> feetOf(int half) {
    return feet.computeIfAbsent(half, key -> new TreeMap<>());
  }

  /** Makes a node of the core the top of a line. It moves by the front's error as a polyline. */
  private Vec2[] attach(int node, Vec2[] line) {
    Vec2 top = Corner.top(line);
    nodes.put(top, node);
    coordinates.set(2 * node, top.x());
    coordinates.set(2 * node + 1, top.y());
    return line;
  }

  private void fill(Corner corner) {
    Vec2[][] grid = corner.grid();
    boolean fan = corner.kind() == Joints.Kind.FAN;
    for (int j = 1; j < grid.length; j++) {
      // A block's lines follow each other against the direction of the wall that they stand on.
      stack(grid[fan ? j - 1 : j], grid[fan ? j : j - 1], fan ? 1 : 0);
      if (fan && j % 2 == 0) {
        cell(grid[j][0], grid[j][1], grid[j - 1][1], grid[j - 2][1]);
      }
    }
  }

  private void stack(Vec2[] from, Vec2[] to, int firstLayer) {
    for (int k = firstLayer; k + 1 < from.length; k++) {
      cell(from[k], to[k], to[k + 1], from[k + 1]);
    }
  }

  private void cell(Vec2... points) {
    for (Vec2 point : points) {
      corners.add(
          nodes.computeIfAbsent(
              point,
              key -> {
                coordinates.add(point.x(), point.y());
                return coordinates.size() / 2 - 1;
              }));
    }
  }
}
