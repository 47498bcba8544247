package org.quadrille.mapping.internal.net;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.quadrille.geometry.Affine;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.NurbsSurface;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.Vec3;
import org.quadrille.geometry.internal.PatchSides;
import org.quadrille.geometry.internal.SplineSpace;
import org.quadrille.mapping.internal.sides.Grids;
import org.quadrille.mesh.Figure;

/**
 * The control net of a planar polynomial B-spline patch over the unit square.
 *
 * @param xy the control points, with u running fastest
 */
public record Net(SplineSpace u, SplineSpace v, double[] xy) {
  /** A net with only its border set, from sides α, β, γ and δ that lie in these spaces. */
  public static Net ofBoundary(SplineSpace u, SplineSpace v, List<Nurbs> sides) {
    Net net = new Net(u, v, new double[2 * u.size() * v.size()]);
    net.setBoundary(sides);
    return net;
  }

  /** The patch that meets a function at the sites of both spaces. */
  public static Net interpolating(
      SplineSpace u, SplineSpace v, BiFunction<Double, Double, Vec2> function) {
    List<List<Vec2>> rows = new ArrayList<>();
    for (double at : v.sites()) {
      rows.add(u.interpolate(t -> function.apply(t, at)).controlPoints());
    }
    Net net = new Net(u, v, new double[2 * u.size() * v.size()]);
    for (int i = 0; i < u.size(); i++) {
      int index = i;
      List<Vec2> column = v.interpolate(rows.stream().map(row -> row.get(index)).toList());
      for (int j = 0; j < v.size(); j++) {
        net.set(i, j, column.get(j));
      }
    }
    return net;
  }

  public Vec2 get(int i, int j) {
    return Grids.get(xy, j * u.size() + i);
  }

  public void set(int i, int j, Vec2 point) {
    Grids.put(xy, j * u.size() + i, point);
  }

  /** Sets the border from sides α, β, γ and δ. A side that is already in its space is copied. */
  public void setBoundary(List<Nurbs> sides) {
    for (int k = 0; k < 4; k++) {
      SplineSpace space = k % 2 == 0 ? u : v;
      Nurbs side = sides.get(k);
      boolean same = side.degree() == space.degree() && side.controlPoints().size() == space.size();
      List<Vec2> points = (same ? side : space.interpolate(side::point)).controlPoints();
      int[] indices = side(k);
      for (int i = 0; i < indices.length; i++) {
        Grids.put(xy, indices[i], points.get(i));
      }
    }
  }

  /** The indices of the control points of side α, β, γ or δ, by rising parameter. */
  public int[] side(int k) {
    return k % 2 == 0
        ? IntStream.range(0, u.size()).map(i -> k / 2 * (v.size() - 1) * u.size() + i).toArray()
        : IntStream.range(0, v.size())
            .map(j -> j * u.size() + (k == 1 ? u.size() - 1 : 0))
            .toArray();
  }

  /** For each control point, whether it lies on the border. */
  public boolean[] border() {
    boolean[] border = new boolean[u.size() * v.size()];
    for (int k = 0; k < border.length; k++) {
      border[k] = k % u.size() % (u.size() - 1) == 0 || k / u.size() % (v.size() - 1) == 0;
    }
    return border;
  }

  /** The same map in spaces that hold this net's. */
  public Net refined(SplineSpace finerU, SplineSpace finerV) {
    NurbsSurface patch = patch();
    return interpolating(finerU, finerV, (s, t) -> PatchSides.flat(patch.evaluate(s, t).point()));
  }

  public Net transformed(Affine map) {
    double[] mapped = new double[xy.length];
    for (int k = 0; k < xy.length / 2; k++) {
      Grids.put(mapped, k, map.apply(Grids.get(xy, k)));
    }
    return new Net(u, v, mapped);
  }

  public NurbsSurface patch() {
    double[] weights = new double[xy.length / 2];
    Arrays.fill(weights, 1);
    List<Vec3> points =
        IntStream.range(0, weights.length)
            .mapToObj(k -> new Vec3(xy[2 * k], xy[2 * k + 1], 0))
            .toList();
    return new NurbsSurface(u.degree(), v.degree(), u.knots(), v.knots(), points, weights);
  }

  /** The rows and columns as polylines. */
  public Figure figure() {
    List<double[]> lines = new ArrayList<>();
    for (int j = 0; j < v.size(); j++) {
      lines.add(Arrays.copyOfRange(xy, 2 * j * u.size(), 2 * (j + 1) * u.size()));
    }
    for (int i = 0; i < u.size(); i++) {
      int column = i;
      lines.add(
          Grids.coordinates(IntStream.range(0, v.size()).mapToObj(j -> get(column, j)).toList()));
    }
    return new Figure("control-net", "Control net", lines);
  }
}
