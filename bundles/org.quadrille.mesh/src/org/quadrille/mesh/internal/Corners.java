package org.quadrille.mesh.internal;

import org.quadrille.mesh.Topology;

/** The angles of planar cells, straight from flat arrays. */
public final class Corners {
  private Corners() {}

  /**
   * The sine of the angle at the start of a side: negative if reflex, 0 if an edge has no length.
   */
  public static double sine(double[] xy, int[] quads, int side) {
    int node = 2 * quads[side];
    int ahead = 2 * quads[Topology.next(side)];
    int behind = 2 * quads[Topology.previous(side)];
    double ax = xy[ahead] - xy[node];
    double ay = xy[ahead + 1] - xy[node + 1];
    double bx = xy[behind] - xy[node];
    double by = xy[behind + 1] - xy[node + 1];
    double lengths = Math.sqrt((ax * ax + ay * ay) * (bx * bx + by * by));
    return lengths > 0 ? (ax * by - ay * bx) / lengths : 0;
  }

  /** A cell's scaled Jacobian. */
  public static double leastSine(double[] xy, int[] quads, int cell) {
    double least = 1;
    for (int side = 4 * cell; side < 4 * cell + 4; side++) {
      least = Math.min(least, sine(xy, quads, side));
    }
    return least;
  }
}
