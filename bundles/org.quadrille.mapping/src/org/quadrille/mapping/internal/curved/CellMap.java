package org.quadrille.mapping.internal.curved;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.Vec3;
import org.quadrille.mapping.internal.certificate.Bernstein;
import org.quadrille.mapping.internal.certificate.Field;
import org.quadrille.mapping.internal.certificate.PlaneMap;
import org.quadrille.mapping.internal.certificate.Scalar;
import org.quadrille.mapping.internal.certificate.Span;
import org.quadrille.mapping.internal.sides.Grids;
import org.quadrille.mesh.QuadMesh;

/**
 * One cell of a mesh as a map of the unit square. A cell in space is seen along its mean normal.
 */
final class CellMap implements PlaneMap {
  private static final double STEP = 1e-6;

  private final int order;
  private final double[] xy;

  CellMap(QuadMesh mesh, int cell) {
    order = mesh.order();
    xy = new double[2 * (order + 1) * (order + 1)];
    for (int k = 0; k < xy.length / 2; k++) {
      Grids.put(xy, k, mesh.point(mesh.node(cell, k % (order + 1), k / (order + 1))));
    }
    if (mesh.dimension() == 3) {
      project(mesh, cell);
    }
  }

  private void project(QuadMesh mesh, int cell) {
    IntFunction<Vec3> place = node -> new Vec3(mesh.x(node), mesh.y(node), mesh.z(node));
    Vec3 origin = place.apply(mesh.corner(cell, 0));
    Vec3 right = place.apply(mesh.corner(cell, 2)).minus(origin).unit();
    Vec3 up =
        right
            .cross(place.apply(mesh.corner(cell, 3)).minus(place.apply(mesh.corner(cell, 1))))
            .cross(right)
            .unit();
    for (int k = 0; k < xy.length / 2; k++) {
      Vec3 offset = place.apply(mesh.node(cell, k % (order + 1), k / (order + 1))).minus(origin);
      Grids.put(xy, k, new Vec2(offset.dot(right), offset.dot(up)));
    }
  }

  /** The nodes, relative to the first. */
  double[] offsets() {
    double[] offsets = new double[xy.length];
    Arrays.setAll(offsets, k -> xy[k] - xy[k & 1]);
    return offsets;
  }

  Vec2 point(double u, double v) {
    Vec2 origin = Grids.get(xy, 0);
    double[] alongU = new double[order + 1];
    Arrays.setAll(alongU, i -> Lagrange.weight(order, i, u));
    Vec2 sum = Vec2.ZERO;
    for (int j = 0; j <= order; j++) {
      double alongV = Lagrange.weight(order, j, v);
      for (int i = 0; i <= order && alongV != 0; i++) {
        sum = sum.plus(Grids.get(xy, j * (order + 1) + i).minus(origin).times(alongU[i] * alongV));
      }
    }
    return origin.plus(sum);
  }

  @Override
  public List<Span> spansU() {
    return List.of(Span.UNIT);
  }

  @Override
  public List<Span> spansV() {
    return List.of(Span.UNIT);
  }

  @Override
  public Frame at(double u, double v) {
    return new Frame(
        point(u, v),
        point(u + STEP, v).minus(point(u - STEP, v)).times(0.5 / STEP),
        point(u, v + STEP).minus(point(u, v - STEP)).times(0.5 / STEP));
  }

  @Override
  public <T extends Scalar<T>> Bernstein<T> jacobian(DoubleFunction<T> number, Span u, Span v) {
    List<Bernstein<T>> basis = new ArrayList<>();
    for (int i = 0; i <= order; i++) {
      basis.add(Lagrange.basis(number, order, i));
    }
    return new Field<>(coordinate(number, basis, 0), coordinate(number, basis, 1))
        .jacobian(number.apply(1), number.apply(1));
  }

  private <T extends Scalar<T>> Bernstein<T> coordinate(
      DoubleFunction<T> number, List<Bernstein<T>> basis, int axis) {
    Bernstein<T> zero = basis.get(0).times(number.apply(0));
    Bernstein<T> sum = zero;
    for (int j = 0; j <= order; j++) {
      Bernstein<T> row = zero;
      for (int i = 0; i <= order; i++) {
        T offset = number.apply(xy[2 * (j * (order + 1) + i) + axis]).minus(number.apply(xy[axis]));
        row = row.plus(basis.get(i).times(offset));
      }
      sum = sum.plus(row.times(basis.get(j).transposed()));
    }
    return sum;
  }
}
