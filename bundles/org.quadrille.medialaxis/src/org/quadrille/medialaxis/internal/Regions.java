package org.quadrille.medialaxis.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.quadrille.geometry.internal.Triangulation;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.internal.layout.Layout;
import org.quadrille.optimization.internal.Doubles;
import org.quadrille.optimization.internal.Ints;
import org.quadrille.progress.Progress;

/**
 * The constrained Delaunay triangulation of the patches that are still to be cut, with no inner
 * points. A side that is not an edge of the layout is a chord. It is a snapshot: cuts made later do
 * not show in it.
 */
final class Regions {
  private final Triangulation mesh;
  private final int[] vertexOf;
  private final int[] wedgeOf;
  private final int[] cells;
  private final List<int[]> patches = new ArrayList<>();

  /** Triangulates the patches on the left of the open half-edges. There must be one. */
  Regions(Layout layout, IntPredicate open, Progress progress) {
    Ints vertices = new Ints();
    Doubles xy = new Doubles();
    int[] index = new int[layout.vertexCount()];
    for (int vertex = 0; vertex < index.length; vertex++) {
      int[] around = layout.around(vertex);
      if (around.length == 0 || Arrays.stream(around).anyMatch(open)) {
        index[vertex] = vertices.size();
        vertices.add(vertex);
        xy.add(layout.point(vertex).x(), layout.point(vertex).y());
      }
    }
    int[] edges =
        IntStream.range(0, layout.halfCount() / 2)
            .map(edge -> 2 * edge)
            .filter(half -> open.test(half) || open.test(half ^ 1))
            .toArray();
    List<Triangulation.Segment> segments = new ArrayList<>();
    for (int half : edges) {
      segments.add(
          new Triangulation.Segment(
              index[layout.from(half)],
              index[layout.to(half)],
              open.test(half) ? 0 : -1,
              open.test(half ^ 1) ? 0 : -1));
    }
    try {
      mesh = Triangulation.of(xy.toArray(), segments, point -> Double.POSITIVE_INFINITY, progress);
    } catch (IllegalArgumentException e) {
      throw new MeshingException("the medial axis cannot be found: " + e.getMessage());
    }
    vertexOf = vertices.toArray();
    wedgeOf = findWedges(layout, edges);
    cells = Arrays.stream(wedgeOf).map(half -> half < 0 ? 4 : layout.wedgeCells(half)).toArray();
    findPatches();
  }

  private int[] findWedges(Layout layout, int[] edges) {
    int[] wedges = new int[mesh.corners().length];
    Arrays.fill(wedges, -1);
    for (int first = 0; first < wedges.length; first++) {
      if (!isChord(first)) {
        int even = edges[mesh.segment()[first]];
        int side = first;
        do {
          wedges[side] = layout.from(even) == from(first) ? even : even ^ 1;
          side = mesh.opposite()[Triangulation.previous(side)];
        } while (side >= 0 && isChord(side));
      }
    }
    return wedges;
  }

  private void findPatches() {
    BitSet seen = new BitSet();
    for (int seed = 0; seed < mesh.triangleCount(); seed = seen.nextClearBit(seed)) {
      Ints sides = new Ints();
      sides.addAll(3 * seed, 3 * seed + 1, 3 * seed + 2);
      seen.set(seed);
      for (int head = 0; head < sides.size(); head++) {
        int next = across(sides.get(head)) / 3;
        if (isChord(sides.get(head)) && !seen.get(next)) {
          seen.set(next);
          sides.addAll(3 * next, 3 * next + 1, 3 * next + 2);
        }
      }
      patches.add(sides.toArray());
    }
  }

  Triangulation mesh() {
    return mesh;
  }

  /** Each patch, as the sides of its triangles. */
  List<int[]> patches() {
    return patches;
  }

  int sideCount() {
    return wedgeOf.length;
  }

  boolean isChord(int side) {
    return mesh.segment()[side] < 0;
  }

  int across(int side) {
    return mesh.opposite()[side];
  }

  /** The layout's vertex at the start of a side. */
  int from(int side) {
    return vertexOf[mesh.from(side)];
  }

  int to(int side) {
    return vertexOf[mesh.to(side)];
  }

  /** The layout's half-edge whose wedge holds the start of a side; -1 at a loose point. */
  int wedge(int side) {
    return wedgeOf[side];
  }

  /** Whether a side starts at a corner of its patch. */
  boolean startsAtCorner(int side) {
    return cells[side] == 1;
  }
}
