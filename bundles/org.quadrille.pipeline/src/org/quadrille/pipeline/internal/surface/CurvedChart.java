package org.quadrille.pipeline.internal.surface;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.Vec3;
import org.quadrille.geometry.internal.SegmentIndex;
import org.quadrille.geometry.internal.Segments;
import org.quadrille.geometry.internal.SurfacePoints;
import org.quadrille.geometry.internal.Triangulation;
import org.quadrille.mapping.internal.sides.Grids;
import org.quadrille.mesh.SizeField;
import org.quadrille.optimization.internal.Ints;

/** The chart of a curved sheet, which is linear on each of its flattened triangles. */
final class CurvedChart implements Chart {
  /** The most that the surface's normal should turn across a cell, in radians. */
  private static final double TURN_PER_CELL = 0.45;

  private static final double FINEST = 1.0 / 6;
  private static final double MAX_DISTORTION = 3;
  private static final int GRADING_SWEEPS = 12;

  private final Facets facets;
  private final double[] xy;
  private final int[] corners;
  private final SegmentIndex sides;
  private final double[] scales;
  private final List<List<Rim>> loops;

  CurvedChart(Facets facets, double[] xy) {
    this.facets = facets;
    this.xy = xy;
    corners = facets.corners;
    sides =
        new SegmentIndex(
            Grids.coordinates(
                IntStream.range(0, 2 * corners.length)
                    .mapToObj(
                        k -> Grids.get(xy, corners[k % 2 == 0 ? k / 2 : Triangulation.next(k / 2)]))
                    .toList()));
    double[] flat = new double[xy.length / 2];
    double[] curved = new double[xy.length / 2];
    for (int k = 0; k < corners.length; k++) {
      flat[corners[k]] += Conformal.area(xy, corners, k / 3);
      curved[corners[k]] += facets.area(k / 3);
    }
    scales =
        IntStream.range(0, flat.length)
            .mapToDouble(v -> curved[v] == 0 ? 1 : Math.sqrt(flat[v] / curved[v]))
            .toArray();
    loops =
        facets.loops.stream()
            .map(loop -> loop.stream().map(trim -> FlatRims.of(facets, xy, trim)).toList())
            .toList();
  }

  /** Whether the flat sheet does not overlap itself, and no part of it is much out of scale. */
  boolean isFaithful() {
    double least = Arrays.stream(scales).min().orElse(1);
    if (!(magnification() <= MAX_DISTORTION * least)) {
      return false;
    }
    int[] boundary = facets.boundary();
    SegmentIndex index =
        new SegmentIndex(
            Grids.coordinates(Arrays.stream(boundary).mapToObj(v -> Grids.get(xy, v)).toList()));
    Ints crossings = new Ints();
    for (int s = 0; s < boundary.length / 2; s++) {
      int own = s;
      index.near(
          index.start(s),
          index.end(s),
          0,
          other -> {
            if (other != own
                && boundary[2 * other] != boundary[2 * own + 1]
                && boundary[2 * other + 1] != boundary[2 * own]
                && Segments.meet(
                    index.start(own), index.end(own), index.start(other), index.end(other))) {
              crossings.add(other);
            }
          });
    }
    return crossings.isEmpty();
  }

  @Override
  public Sheet sheet() {
    return facets.sheet;
  }

  @Override
  public List<List<Rim>> loops() {
    return loops;
  }

  @Override
  public double magnification() {
    return Arrays.stream(scales).max().orElse(1);
  }

  @Override
  public Vec3 lift(Vec2 point) {
    int first = triangleAt(point);
    double[] weights = weights(first, point);
    Vec3 near = Vec3.ZERO;
    Vec2 guess = Vec2.ZERO;
    for (int k = 0; k < 3; k++) {
      near = near.plus(facets.space.get(corners[first + k]).times(weights[k]));
      guess = guess.plus(warpedCorner(first, k).times(weights[k]));
    }
    return facets.sheet.at(
        SurfacePoints.nearest(facets.sheet.surface(), near, facets.warp.invert(guess)));
  }

  /** A pole has many parameters: take those straight across from the triangle's other corners. */
  private Vec2 warpedCorner(int first, int k) {
    Vec2 own = facets.warped.get(corners[first + k]);
    if (!facets.poles.get(corners[first + k])) {
      return own;
    }
    Vec2 middle =
        facets
            .warped
            .get(corners[first + (k + 1) % 3])
            .towards(facets.warped.get(corners[first + (k + 2) % 3]), 0.5);
    Vec3 pole = facets.space.get(corners[first + k]);
    return Collections.min(
        List.of(new Vec2(own.x(), middle.y()), new Vec2(middle.x(), own.y())),
        Comparator.comparingDouble(
            at -> facets.sheet.at(facets.warp.invert(at)).minus(pole).length()));
  }

  @Override
  public SizeField size(double length, boolean curved, double growth) {
    double[] sizes = new double[scales.length];
    Arrays.fill(sizes, length);
    if (curved) {
      limitByCurvature(sizes, FINEST * length, growth - 1);
    }
    Arrays.setAll(sizes, v -> sizes[v] * scales[v]);
    return (x, y) -> {
      Vec2 point = new Vec2(x, y);
      int first = triangleAt(point);
      double[] weights = weights(first, point);
      double sum = 0;
      double total = 0;
      for (int k = 0; k < 3; k++) {
        sum += Math.max(0, weights[k]) * sizes[corners[first + k]];
        total += Math.max(0, weights[k]);
      }
      return total > 0 ? sum / total : sizes[corners[first]];
    };
  }

  private void limitByCurvature(double[] sizes, double finest, double slope) {
    List<Vec3> normals =
        facets.warped.stream()
            .map(facets.warp::invert)
            .map(at -> facets.sheet.surface().evaluate(at.x(), at.y()))
            .map(frame -> frame.du().cross(frame.dv()).unit())
            .toList();
    for (int sweep = 0; sweep < GRADING_SWEEPS; sweep++) {
      for (int side = 0; side < corners.length; side++) {
        int from = corners[side];
        int to = corners[Triangulation.next(side)];
        double length = facets.along(side).length();
        if (sweep == 0 && !facets.poles.get(from) && !facets.poles.get(to)) {
          double turn = normals.get(from).cross(normals.get(to)).length();
          sizes[from] =
              Math.min(
                  sizes[from], Math.max(finest, TURN_PER_CELL * length / Math.max(turn, 1e-12)));
        }
        sizes[to] = Math.min(sizes[to], sizes[from] + slope * length);
      }
    }
  }

  /** The first side of the triangle that holds a point or, outside them all, of the nearest. */
  private int triangleAt(Vec2 point) {
    int nearest = sides.nearest(point, Double.POSITIVE_INFINITY, side -> true);
    Vec2 start = sides.start(nearest);
    Vec2 end = sides.end(nearest);
    int[] found = {nearest};
    if (Segments.side(start, end, point) < 0) {
      sides.near(
          start,
          start,
          0,
          side ->
              found[0] =
                  sides.start(side).equals(end) && sides.end(side).equals(start) ? side : found[0]);
    }
    return found[0] / 3 * 3;
  }

  private double[] weights(int first, Vec2 point) {
    double[] weights = new double[3];
    double twice = 2 * Conformal.area(xy, corners, first / 3);
    Arrays.setAll(
        weights,
        k ->
            Grids.get(xy, corners[first + (k + 1) % 3])
                    .minus(point)
                    .cross(Grids.get(xy, corners[first + (k + 2) % 3]).minus(point))
                / twice);
    return weights;
  }
}
