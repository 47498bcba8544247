package org.quadrille.geometry.internal.arrangement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.quadrille.geometry.Vec2;
import org.quadrille.optimization.internal.DisjointSets;
import org.quadrille.optimization.internal.Ints;

/**
 * The cells into which pieces divide the plane. Cell 0 is the outside, and each other cell has one
 * anticlockwise loop and a clockwise loop for each hole. A piece with the same cell on both sides
 * is in no loop.
 */
final class Cells {
  final List<Piece> pieces;

  /** For each half-edge, the cell on its left. */
  final int[] left;

  /** For each cell, its loops, the anticlockwise one first. */
  final List<List<Loop>> loops = new ArrayList<>();

  private final Vertices vertices;
  private final DisjointSets components;
  private final HPRtree tree = new HPRtree();

  /** The boundary of one connected group of pieces as one cell sees it. */
  private record Walk(int[] halves, List<Loop> loops) {}

  Cells(List<Piece> pieces, Vertices vertices) {
    this.pieces = pieces;
    this.vertices = vertices;
    left = new int[2 * pieces.size()];
    components = new DisjointSets(vertices.count());
    pieces.forEach(piece -> components.union(piece.from, piece.to));
    loops.add(new ArrayList<>());
    List<Walk> outer = new ArrayList<>();
    for (Walk walk : walks()) {
      if (!walk.loops().isEmpty() && walk.loops().get(0).area > 0) {
        tree.insert(walk.loops().get(0).envelope, loops.size());
        loops.add(new ArrayList<>());
        assign(walk, loops.size() - 1);
      } else {
        outer.add(walk);
      }
    }
    for (Walk walk : outer) {
      int vertex = origin(walk.halves()[0]);
      assign(walk, locate(vertices.get(vertex), components.find(vertex)));
    }
  }

  int count() {
    return loops.size();
  }

  /** The cell that holds a point. */
  int locate(Vec2 point) {
    return locate(point, -1);
  }

  private int locate(Vec2 point, int ignoredComponent) {
    List<Integer> candidates = new ArrayList<>();
    tree.query(
        new Envelope(point.x(), point.x(), point.y(), point.y()),
        cell -> candidates.add((Integer) cell));
    candidates.sort(Comparator.comparingDouble(cell -> loops.get(cell).get(0).area));
    for (int cell : candidates) {
      Loop loop = loops.get(cell).get(0);
      if (components.find(origin(loop.halves[0])) != ignoredComponent
          && loop.contains(point, vertices)) {
        return cell;
      }
    }
    return 0;
  }

  private void assign(Walk walk, int cell) {
    loops.get(cell).addAll(walk.loops());
    for (int half : walk.halves()) {
      left[half] = cell;
    }
  }

  private int origin(int half) {
    return half % 2 == 0 ? pieces.get(half / 2).from : pieces.get(half / 2).to;
  }

  private List<Walk> walks() {
    int[] next = successors();
    int[] placeOfVertex = new int[vertices.count()];
    Arrays.fill(placeOfVertex, -1);
    BitSet seen = new BitSet();
    List<Walk> walks = new ArrayList<>();
    for (int first = 0; first < next.length; first = seen.nextClearBit(first)) {
      Ints halves = new Ints();
      for (int half = first; !seen.get(half); half = next[half]) {
        seen.set(half);
        halves.add(half);
      }
      walks.add(new Walk(halves.toArray(), simpleLoops(halves.toArray(), placeOfVertex)));
    }
    return walks;
  }

  /** Cuts a loop off a walk each time that it comes back to a vertex. */
  private List<Loop> simpleLoops(int[] walk, int[] placeOfVertex) {
    List<Loop> found = new ArrayList<>();
    int[] path = new int[walk.length];
    int size = 0;
    for (int half : walk) {
      placeOfVertex[origin(half)] = size;
      path[size++] = half;
      int place = placeOfVertex[origin(half ^ 1)];
      if (place >= 0) {
        int[] chain = Arrays.copyOfRange(path, place, size);
        size = place;
        Arrays.stream(chain).forEach(step -> placeOfVertex[origin(step)] = -1);
        if (chain.length != 2 || chain[0] / 2 != chain[1] / 2) {
          found.add(new Loop(pieces, chain));
        }
      }
    }
    found.sort(Comparator.comparing(loop -> loop.area <= 0));
    return found;
  }

  /** For each half-edge, the one that follows it round the cell on its left. */
  private int[] successors() {
    List<List<Integer>> stars = new ArrayList<>();
    for (int vertex = 0; vertex < vertices.count(); vertex++) {
      stars.add(new ArrayList<>(2));
    }
    for (int half = 0; half < left.length; half++) {
      stars.get(origin(half)).add(half);
    }
    int[] next = new int[left.length];
    double[] angles = new double[left.length];
    for (List<Integer> star : stars) {
      if (star.size() > 2) {
        sortAnticlockwise(star, angles);
      }
      for (int i = 0; i < star.size(); i++) {
        next[star.get((i + 1) % star.size()) ^ 1] = star.get(i);
      }
    }
    return next;
  }

  /** Tangents can tie, but curves that do not cross leave any circle in their true order. */
  private void sortAnticlockwise(List<Integer> star, double[] angles) {
    Vec2 centre = vertices.get(origin(star.get(0)));
    double radius = Double.POSITIVE_INFINITY;
    for (int half : star) {
      radius = Math.min(radius, 0.7 * pieces.get(half / 2).reach(centre));
    }
    for (int half : star) {
      angles[half] = pieces.get(half / 2).exitAngle(half % 2 == 0, radius);
    }
    star.sort(Comparator.comparingDouble(half -> angles[half]));
    // One short piece makes the circle too small to part tangent curves: they get their own.
    for (int pass = 0; pass < 3; pass++) {
      for (int i = 0; i < star.size(); i++) {
        int j = (i + 1) % star.size();
        double apart = Math.IEEEremainder(angles[star.get(j)] - angles[star.get(i)], 2 * Math.PI);
        if (Math.abs(apart) < Math.min(0.1, 8 * vertices.tolerance / radius)
            && turn(star.get(i), star.get(j), centre) < 0) {
          Collections.swap(star, i, j);
        }
      }
    }
  }

  /** The angle from one half-edge to another, as far from their common vertex as both reach. */
  private double turn(int from, int to, Vec2 centre) {
    Piece a = pieces.get(from / 2);
    Piece b = pieces.get(to / 2);
    double radius = 0.7 * Math.min(a.reach(centre), b.reach(centre));
    return Math.IEEEremainder(
        b.exitAngle(to % 2 == 0, radius) - a.exitAngle(from % 2 == 0, radius), 2 * Math.PI);
  }
}
