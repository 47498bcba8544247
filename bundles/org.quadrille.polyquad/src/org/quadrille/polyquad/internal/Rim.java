package org.quadrille.polyquad.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.quadrille.geometry.Vec2;

/**
 * A boundary loop whose edges are to be aligned. Edge i runs from vertex i to vertex i + 1, and
 * positions are taken round and round.
 */
final class Rim {
  /** A smooth loop with fewer edges is carried along as it is, and so stays round. */
  private static final int LEAST_EDGES = 12;

  /** The kernel of a short loop is narrowed until the loop has room for this many sides. */
  private static final int LEAST_SIDES = 5;

  private static final double SHARP = Math.toRadians(55);

  /** A concave corner that turns more is never smoothed away: two cells could not fill it. */
  private static final double NOTCH = Math.toRadians(105);

  private static final double NEEDLE = Math.toRadians(145);

  private final int[] vertices;
  private final int kernel;
  private final double[] pinTurns;
  private final BitSet features = new BitSet();

  private Rim(int[] vertices, Polygons polygons, double[] xy, int widest) {
    this.vertices = vertices;
    kernel = Math.max(1, Math.min(widest, vertices.length / LEAST_SIDES));
    pinTurns = new double[vertices.length];
    Arrays.setAll(pinTurns, i -> polygons.isPinned(vertices[i]) ? turn(xy, i) : 0);
    for (int i = 0; i < vertices.length; i++) {
      boolean stands = Math.abs(pinTurns[i]) > SHARP && wideTurn(xy, i) / pinTurns[i] > 0.7;
      features.set(i, stands || pinTurns[i] < -NOTCH);
    }
  }

  /** The turn between the mean headings of a kernel's edges before a vertex and after it. */
  private double wideTurn(double[] xy, int position) {
    return IntStream.range(1 - kernel, kernel)
        .mapToDouble(d -> turn(xy, position + d) * (kernel - Math.abs(d)) / kernel)
        .sum();
  }

  /** The loops to align, with a kernel of so many edges. */
  static List<Rim> all(Polygons polygons, double[] xy, int kernel) {
    return polygons.separateLoops().stream()
        .map(loop -> new Rim(loop, polygons, xy, kernel))
        .filter(rim -> rim.size() >= LEAST_EDGES || rim.features.cardinality() > 2)
        .toList();
  }

  int size() {
    return vertices.length;
  }

  int kernel() {
    return kernel;
  }

  int wrap(int position) {
    return Math.floorMod(position, vertices.length);
  }

  int vertex(int position) {
    return vertices[wrap(position)];
  }

  Vec2 edge(double[] xy, int position) {
    return Sheet.point(xy, vertex(position + 1)).minus(Sheet.point(xy, vertex(position)));
  }

  double turn(double[] xy, int position) {
    return edge(xy, position - 1).angleTo(edge(xy, position));
  }

  /** The turn at rest of a vertex that must be a node, and 0 at any other. */
  double pinTurn(int position) {
    return pinTurns[wrap(position)];
  }

  /** Whether a vertex is a sharp corner, also when it is seen at the scale of the kernel. */
  boolean isFeature(int position) {
    return features.get(wrap(position));
  }

  /** Whether the loop has a spike or a slit, which a deformation must open wide. */
  boolean hasNeedle() {
    return Arrays.stream(pinTurns).anyMatch(turn -> Math.abs(turn) > NEEDLE);
  }

  /** 1 for an outer loop and -1 for a hole. */
  int laps(double[] xy) {
    return (int)
        Math.round(IntStream.range(0, size()).mapToDouble(i -> turn(xy, i)).sum() / (2 * Math.PI));
  }

  /**
   * The heading of each edge after Gaussian smoothing (Bai, equations 2.2 and 2.3), counted on
   * round the loop. The kernel stops at features, which it would otherwise turn into chamfers.
   */
  double[] smoothHeadings(double[] xy) {
    Vec2[] edges = new Vec2[size()];
    Arrays.setAll(edges, i -> edge(xy, i));
    double[] weights = new double[Math.min(3 * kernel, (size() - 1) / 2) + 1];
    Arrays.setAll(weights, d -> Math.exp(-0.5 * d * d / ((double) kernel * kernel)));
    double[] headings = new double[size()];
    double own = edges[0].angle();
    for (int i = 0; i < size(); i++) {
      Vec2 sum = edges[i];
      for (int d = 1; d < weights.length && !isFeature(i + d); d++) {
        sum = sum.plus(edges[wrap(i + d)].times(weights[d]));
      }
      for (int d = 1; d < weights.length && !isFeature(i - d + 1); d++) {
        sum = sum.plus(edges[wrap(i - d)].times(weights[d]));
      }
      headings[i] = own + edges[i].angleTo(sum);
      own += edges[i].angleTo(edges[wrap(i + 1)]);
    }
    return headings;
  }
}
