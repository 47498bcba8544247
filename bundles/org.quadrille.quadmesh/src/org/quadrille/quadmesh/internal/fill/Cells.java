package org.quadrille.quadmesh.internal.fill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.Polyline;
import org.quadrille.mesh.SizeField;
import org.quadrille.mesh.internal.outline.Spacing;
import org.quadrille.optimization.internal.Doubles;
import org.quadrille.optimization.internal.Ints;
import org.quadrille.optimization.internal.Keys;

/** The nodes and quads of a mesh being built. */
public final class Cells {
  private final SizeField size;
  private final List<Vec2> points = new ArrayList<>();
  private final Ints quads = new Ints();
  private final BitSet anchored = new BitSet();
  private final Set<Long> edges = new HashSet<>();

  public Cells(SizeField size) {
    this.size = size;
  }

  public SizeField size() {
    return size;
  }

  public int add(Vec2 point) {
    points.add(point);
    return points.size() - 1;
  }

  public Vec2 point(int node) {
    return points.get(node);
  }

  /** Puts a node on the outline, where its angle cannot be changed by smoothing. */
  public void anchor(int node, Vec2 point) {
    points.set(node, point);
    anchored.set(node);
  }

  public boolean isAnchored(int node) {
    return anchored.get(node);
  }

  public void addQuad(int a, int b, int c, int d) {
    quads.addAll(a, b, c, d);
  }

  /** Notes a loop's edges, so that no cut repeats one. */
  public void reserveEdges(Loop loop) {
    for (int i = 0; i < loop.size(); i++) {
      edges.add(Keys.edge(loop.node(i), loop.node(i + 1)));
    }
  }

  boolean hasEdge(int a, int b) {
    return edges.contains(Keys.edge(a, b));
  }

  /** Nodes along the straight line between two nodes, both included, spaced by the size field. */
  int[] line(int from, int to, int count) {
    Polyline line = new Polyline(List.of(point(from), point(to)));
    Spacing spacing = Spacing.along(line::point, 0, line.length(), size);
    int[] nodes = new int[count + 1];
    Arrays.setAll(
        nodes,
        i -> i == 0 ? from : i == count ? to : add(line.point(spacing.at((double) i / count))));
    for (int i = 0; i < count; i++) {
      edges.add(Keys.edge(nodes[i], nodes[i + 1]));
    }
    return nodes;
  }

  public double[] xy() {
    Doubles xy = new Doubles();
    points.forEach(point -> xy.add(point.x(), point.y()));
    return xy.toArray();
  }

  public int[] quads() {
    return quads.toArray();
  }
}
