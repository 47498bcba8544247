package org.quadrille.mapping.internal.gregory;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Topology;
import org.quadrille.optimization.internal.Objective;

/**
 * Equation 12 of Wang and Tang (2004): an exponential penalty on each cell's area, plus the squared
 * distance of each inner node from the mean of its neighbours. Both are scaled by the starting
 * grid.
 */
final class OverlapEnergy implements Objective {
  private final int[] corners;
  private final int[][] neighbours;
  private double steepness = 1;
  private double smoothness = 1;

  OverlapEnergy(QuadMesh mesh) {
    corners = mesh.corners();
    Topology topology = new Topology(mesh);
    neighbours = new int[mesh.nodeCount()][];
    Arrays.setAll(
        neighbours,
        node ->
            IntStream.range(0, topology.isBoundary(node) ? 0 : topology.valence(node))
                .map(k -> topology.to(topology.sideAt(node, k)))
                .toArray());
  }

  /** Takes the factors a and 1 / J2 from the grid at which an optimisation starts. */
  void startAt(double[] xy) {
    double largest =
        IntStream.range(0, corners.length / 4).mapToDouble(cell -> area(xy, cell)).max().orElse(1);
    steepness = 1 / largest;
    smoothness = 1;
    // A grid that is smooth already would give this term all the weight.
    smoothness = 1 / Math.max(roughness(xy, new double[xy.length]), 1e-2 * largest);
  }

  /** The number of cells whose area (equation 8) is not positive. */
  int overlapping(double[] xy) {
    return (int) IntStream.range(0, corners.length / 4).filter(cell -> area(xy, cell) <= 0).count();
  }

  @Override
  public double evaluate(double[] xy, double[] gradient) {
    Arrays.fill(gradient, 0);
    double sum = roughness(xy, gradient);
    for (int first = 0; first < corners.length; first += 4) {
      double penalty = Math.exp(-steepness * area(xy, first / 4));
      sum += penalty;
      double slope = -steepness * penalty / 2;
      for (int k = 0; k < 4; k++) {
        int next = 2 * corners[first + (k + 1 & 3)];
        int previous = 2 * corners[first + (k + 3 & 3)];
        gradient[2 * corners[first + k]] += slope * (xy[next + 1] - xy[previous + 1]);
        gradient[2 * corners[first + k] + 1] += slope * (xy[previous] - xy[next]);
      }
    }
    for (int k = 0; k < gradient.length; k++) {
      gradient[k] = neighbours[k / 2].length == 0 ? 0 : gradient[k];
    }
    return sum;
  }

  private double roughness(double[] xy, double[] gradient) {
    double sum = 0;
    for (int k = 0; k < xy.length; k++) {
      int[] round = neighbours[k / 2];
      double offset = 0;
      for (int other : round) {
        offset += xy[k] - xy[2 * other + (k & 1)];
      }
      double share = 1.0 / Math.max(1, round.length);
      offset *= share;
      sum += smoothness * offset * offset;
      gradient[k] += 2 * smoothness * offset;
      for (int other : round) {
        gradient[2 * other + (k & 1)] -= 2 * smoothness * offset * share;
      }
    }
    return sum;
  }

  private double area(double[] xy, int cell) {
    int a = 2 * corners[4 * cell];
    int b = 2 * corners[4 * cell + 1];
    int c = 2 * corners[4 * cell + 2];
    int d = 2 * corners[4 * cell + 3];
    return ((xy[c] - xy[a]) * (xy[d + 1] - xy[b + 1]) - (xy[c + 1] - xy[a + 1]) * (xy[d] - xy[b]))
        / 2;
  }
}
