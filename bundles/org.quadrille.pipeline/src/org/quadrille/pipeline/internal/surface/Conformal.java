package org.quadrille.pipeline.internal.surface;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.quadrille.geometry.Affine;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.Vec3;
import org.quadrille.mapping.internal.sides.Grids;
import org.quadrille.optimization.internal.Doubles;
import org.quadrille.optimization.internal.Ints;
import org.quadrille.optimization.internal.SparseCholesky;
import org.quadrille.progress.Progress;

/**
 * Lays triangles flat by least-squares conformal mapping (Lévy et al., 2002). In place of pinned
 * vertices, weak springs draw each boundary segment to its true length: of all conformal maps, the
 * one that keeps the boundary's lengths changes areas least (Springborn et al., 2008).
 */
final class Conformal {
  private static final int ROUNDS = 40;
  private static final double SPRING = 0.1;

  private final Facets facets;
  private final double[] diagonal;
  private final Ints pairs = new Ints();
  private final Doubles values = new Doubles();

  private Conformal(Facets facets) {
    this.facets = facets;
    diagonal = new double[2 * facets.space.size()];
  }

  /** The vertices in the plane, as x, y, x, y, with the same total area as in space. */
  static double[] flatten(Facets facets, Progress progress) {
    return new Conformal(facets).run(progress);
  }

  private double[] run(Progress progress) {
    int[] boundary = facets.boundary();
    double[] lengths = new double[boundary.length / 2];
    Arrays.setAll(
        lengths,
        s ->
            facets
                .space
                .get(boundary[2 * s + 1])
                .minus(facets.space.get(boundary[2 * s]))
                .length());
    double area = IntStream.range(0, facets.corners.length / 3).mapToDouble(facets::area).sum();
    double stiffness = SPRING * area / Arrays.stream(lengths).sum();
    IntStream.range(0, facets.corners.length / 3).forEach(this::addTriangle);
    for (int k = 0; k < boundary.length; k++) {
      addSquare(
          new int[] {2 * boundary[k & ~1] + (k & 1), 2 * boundary[k | 1] + (k & 1)},
          new double[] {1, -1},
          stiffness / lengths[k / 2]);
    }
    // Vertices that were merged into a pole have no equation, and one vertex holds the rest in
    // place.
    Arrays.setAll(
        diagonal, k -> diagonal[k] == 0 || k / 2 == boundary[0] ? diagonal[k] + 1 : diagonal[k]);
    SparseCholesky matrix = new SparseCholesky(diagonal, pairs.toArray(), values.toArray());
    Affine stretch =
        Affine.scaling(
            facets.warp.lengthU() / facets.warp.u().total(),
            facets.warp.lengthV() / facets.warp.v().total());
    double[] xy = Grids.coordinates(facets.warped.stream().map(stretch::apply).toList());
    for (int round = 0; round < ROUNDS; round++) {
      progress.checkCancelled();
      double[] pulls = new double[xy.length];
      for (int s = 0; s < boundary.length; s += 2) {
        Vec2 pull =
            Grids.get(xy, boundary[s + 1])
                .minus(Grids.get(xy, boundary[s]))
                .unit()
                .times(stiffness);
        Grids.put(pulls, boundary[s + 1], Grids.get(pulls, boundary[s + 1]).plus(pull));
        Grids.put(pulls, boundary[s], Grids.get(pulls, boundary[s]).minus(pull));
      }
      xy = matrix.solve(pulls);
    }
    return withArea(xy, area);
  }

  /** The signed area of a triangle in the plane. */
  static double area(double[] xy, int[] corners, int triangle) {
    Vec2 origin = Grids.get(xy, corners[3 * triangle]);
    return Grids.get(xy, corners[3 * triangle + 1])
            .minus(origin)
            .cross(Grids.get(xy, corners[3 * triangle + 2]).minus(origin))
        / 2;
  }

  private double[] withArea(double[] xy, double area) {
    double scale =
        Math.sqrt(
            area
                / Math.abs(
                    IntStream.range(0, facets.corners.length / 3)
                        .mapToDouble(t -> area(xy, facets.corners, t))
                        .sum()));
    return Arrays.stream(xy).map(coordinate -> scale * coordinate).toArray();
  }

  /** As complex numbers, the corners times the sides opposite them sum to 0 under a similarity. */
  private void addTriangle(int triangle) {
    Vec3 base = facets.along(3 * triangle);
    Vec3 right = base.unit();
    Vec3 up = base.cross(facets.along(3 * triangle + 1)).cross(right).unit();
    int[] unknowns = new int[6];
    double[] real = new double[6];
    double[] imaginary = new double[6];
    double squares = 0;
    for (int k = 0; k < 3; k++) {
      Vec3 opposite = facets.along(3 * triangle + (k + 1) % 3);
      squares += opposite.dot(opposite);
      unknowns[2 * k] = 2 * facets.corners[3 * triangle + k];
      unknowns[2 * k + 1] = unknowns[2 * k] + 1;
      real[2 * k] = opposite.dot(right);
      real[2 * k + 1] = -opposite.dot(up);
      imaginary[2 * k] = opposite.dot(up);
      imaginary[2 * k + 1] = opposite.dot(right);
    }
    double weight = 1 / (4 * facets.area(triangle) + 1e-4 * squares);
    addSquare(unknowns, real, weight);
    addSquare(unknowns, imaginary, weight);
  }

  private void addSquare(int[] unknowns, double[] factors, double weight) {
    for (int a = 0; a < unknowns.length; a++) {
      diagonal[unknowns[a]] += weight * factors[a] * factors[a];
      for (int b = 0; b < a; b++) {
        pairs.addAll(unknowns[a], unknowns[b]);
        values.add(weight * factors[a] * factors[b]);
      }
    }
  }
}
