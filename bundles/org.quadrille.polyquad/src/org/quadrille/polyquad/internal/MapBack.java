package org.quadrille.polyquad.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.SegmentIndex;
import org.quadrille.geometry.internal.Segments;
import org.quadrille.geometry.internal.Triangulation;
import org.quadrille.mesh.Figure;
import org.quadrille.mesh.SizeField;
import org.quadrille.mesh.internal.outline.Link;
import org.quadrille.optimization.internal.Doubles;
import org.quadrille.optimization.internal.Keys;

/**
 * The map from a deformed region to the original one, by barycentric coordinates (Bai, chapter 4).
 * A triangle on the outline bulges with it, so that fine cells land between the true curves.
 */
final class MapBack {
  private static final int SMOOTHING_SWEEPS = 4;

  private final Deformation deformation;
  private final Sheet sheet;
  private final int[] corners;
  private final SegmentIndex sides;
  private final int[] opposite;
  private final int[] linkOf;

  /** A point of a triangle, with a weight for each corner. */
  private record Spot(int triangle, double[] weights) {}

  MapBack(Deformation deformation) {
    this.deformation = deformation;
    sheet = deformation.sheet();
    corners = sheet.corners();
    opposite = new int[3 * sheet.solid()];
    Arrays.fill(opposite, -1);
    Map<Long, Integer> links = new HashMap<>();
    for (Link link : deformation.polygons().links()) {
      links.put(Keys.edge(link.from(), link.to()), links.size());
    }
    linkOf = new int[opposite.length];
    Map<Long, Integer> seen = new HashMap<>();
    Doubles ends = new Doubles();
    for (int side = 0; side < opposite.length; side++) {
      int next = corners[Triangulation.next(side)];
      long key = Keys.edge(corners[side], next);
      linkOf[side] = links.getOrDefault(key, -1);
      opposite[side] = seen.getOrDefault(key, -1);
      if (opposite[side] >= 0) {
        opposite[opposite[side]] = side;
      }
      seen.put(key, side);
      ends.add(deformation.point(corners[side]).x(), deformation.point(corners[side]).y());
      ends.add(deformation.point(next).x(), deformation.point(next).y());
    }
    sides = new SegmentIndex(ends.toArray());
  }

  /** The edge nearest to a point belongs to the triangle that holds it. */
  private Spot locate(Vec2 point) {
    int side = sides.nearest(point, Double.POSITIVE_INFINITY, any -> true);
    boolean across =
        opposite[side] >= 0 && Segments.side(sides.start(side), sides.end(side), point) < 0;
    int triangle = (across ? opposite[side] : side) / 3;
    double[] weights = new double[3];
    double sum = 0;
    for (int k = 0; k < 3; k++) {
      int facing = 3 * triangle + (k + 1) % 3;
      weights[k] =
          Math.max(0, sides.start(facing).minus(point).cross(sides.end(facing).minus(point)));
      sum += weights[k];
    }
    return new Spot(triangle, new double[] {weights[0] / sum, weights[1] / sum, weights[2] / sum});
  }

  /** The point of the domain that went to a point. One outside is first moved to the boundary. */
  Vec2 apply(Vec2 point) {
    Spot spot = locate(point);
    Vec2 sum = Vec2.ZERO;
    Vec2 bulge = Vec2.ZERO;
    for (int k = 0; k < 3; k++) {
      int side = 3 * spot.triangle() + k;
      sum = sum.plus(Sheet.point(sheet.xy(), corners[side]).times(spot.weights()[k]));
      double near = spot.weights()[k] + spot.weights()[(k + 1) % 3];
      if (linkOf[side] >= 0 && near > 0) {
        bulge = bulge.plus(bulge(side, spot.weights()[k] / near).times(near * near));
      }
    }
    return sheet.toDomain(sum).plus(bulge);
  }

  /** From a side to its curve, where the side's start has this weight. */
  private Vec2 bulge(int side, double weight) {
    Polygons polygons = deformation.polygons();
    Link link = polygons.links().get(linkOf[side]);
    double share = link.from() == corners[side] ? 1 - weight : weight;
    Vec2 chord =
        polygons.points().get(link.from()).towards(polygons.points().get(link.to()), share);
    return polygons.exact(link, share).minus(chord);
  }

  /** A figure of the deformed region, drawn in the domain. */
  Figure apply(Figure figure) {
    List<double[]> lines = new ArrayList<>();
    for (double[] line : figure.polylines()) {
      Doubles mapped = new Doubles();
      for (int i = 0; i < line.length / 2; i++) {
        Vec2 point = apply(Sheet.point(line, i));
        mapped.add(point.x(), point.y());
      }
      lines.add(mapped.toArray());
    }
    return new Figure(figure.id(), figure.title(), lines);
  }

  /** The sizes in the deformed region that map back to about the given ones. */
  SizeField pull(SizeField size) {
    double[] sizes = stretches();
    for (int point = 0; point < sizes.length; point++) {
      sizes[point] *= size.at(sheet.toDomain(Sheet.point(sheet.xy(), point))) / sheet.unit();
    }
    return (x, y) -> {
      Spot spot = locate(new Vec2(x, y));
      double sum = 0;
      for (int k = 0; k < 3; k++) {
        sum += spot.weights()[k] * sizes[corners[3 * spot.triangle() + k]];
      }
      return sum;
    };
  }

  /** By how much lengths grew round each point, smoothed so that no mesher chases the noise. */
  private double[] stretches() {
    double[] growth = new double[sheet.solid()];
    Arrays.setAll(growth, t -> sheet.growth(deformation.xy(), t));
    double[] atPoints = new double[sheet.xy().length / 2];
    for (int sweep = 0; sweep < SMOOTHING_SWEEPS; sweep++) {
      double[] areas = new double[atPoints.length];
      Arrays.fill(atPoints, 0);
      for (int side = 0; side < opposite.length; side++) {
        double area = sheet.area(sheet.xy(), side / 3);
        areas[corners[side]] += area;
        atPoints[corners[side]] += area * growth[side / 3];
      }
      Arrays.setAll(atPoints, point -> areas[point] > 0 ? atPoints[point] / areas[point] : 1);
      Arrays.setAll(
          growth,
          t ->
              (atPoints[corners[3 * t]]
                      + atPoints[corners[3 * t + 1]]
                      + atPoints[corners[3 * t + 2]])
                  / 3);
    }
    return Arrays.stream(atPoints).map(Math::sqrt).toArray();
  }
}
