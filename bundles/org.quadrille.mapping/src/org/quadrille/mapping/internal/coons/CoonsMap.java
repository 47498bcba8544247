package org.quadrille.mapping.internal.coons;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.SplineSpace;
import org.quadrille.mapping.internal.certificate.Bernstein;
import org.quadrille.mapping.internal.certificate.Field;
import org.quadrille.mapping.internal.certificate.PlaneMap;
import org.quadrille.mapping.internal.certificate.Scalar;
import org.quadrille.mapping.internal.certificate.Span;
import org.quadrille.mapping.internal.net.Net;
import org.quadrille.mapping.internal.sides.Transfinite;

/**
 * The Coons map of four polynomial sides. Its partial derivatives are x_u = K1 + F1'(u) S1(v) and
 * x_v = K2 + F1'(v) S2(u), where K blends the tangents of two opposite sides and S is how far the
 * other two are from being translates. Direction 0 is u and direction 1 is v.
 */
public final class CoonsMap implements PlaneMap {
  private final List<Nurbs> sides;
  private final Blending blending;

  /** The sides are α, β, γ and δ, as in {@link FourSides#splines}. */
  public CoonsMap(List<Nurbs> sides, Blending blending) {
    this.sides = List.copyOf(sides);
    this.blending = blending;
  }

  public List<Nurbs> sides() {
    return sides;
  }

  public Blending blending() {
    return blending;
  }

  /** The side along a direction at which the other parameter is 0, or 1. */
  Nurbs side(int direction, int end) {
    return sides.get(direction == 0 ? 2 * end : 3 - 2 * end);
  }

  List<Span> spans(int direction) {
    return Span.between(
        DoubleStream.concat(
                Arrays.stream(side(direction, 0).knots()),
                Arrays.stream(side(direction, 1).knots()))
            .sorted()
            .toArray());
  }

  @Override
  public List<Span> spansU() {
    return spans(0);
  }

  @Override
  public List<Span> spansV() {
    return spans(1);
  }

  @Override
  public Frame at(double u, double v) {
    Nurbs graph = blending.graph();
    double alongU = graph.point(u).x();
    double alongV = graph.point(v).x();
    Vec2 gapU = gap(1, v, alongV);
    Vec2 gapV = gap(0, u, alongU);
    return new Frame(
        side(0, 0)
            .point(u)
            .plus(gapV.times(alongV))
            .plus(side(1, 0).point(v).towards(side(1, 1).point(v), alongU))
            .minus(side(0, 0).start().towards(side(0, 0).end(), alongU)),
        side(0, 0)
            .derivative(u)
            .towards(side(0, 1).derivative(u), alongV)
            .plus(gapU.times(graph.derivative(u).x())),
        side(1, 0)
            .derivative(v)
            .towards(side(1, 1).derivative(v), alongU)
            .plus(gapV.times(graph.derivative(v).x())));
  }

  private Vec2 gap(int direction, double t, double share) {
    Nurbs near = side(direction, 0);
    Nurbs far = side(direction, 1);
    return far.point(t)
        .minus(near.point(t))
        .minus(far.start().minus(near.start()).towards(far.end().minus(near.end()), share));
  }

  @Override
  public <T extends Scalar<T>> Bernstein<T> jacobian(DoubleFunction<T> number, Span u, Span v) {
    return partial(number, 0, u, v).cross(partial(number, 1, v, u).map(c -> c.transposed()));
  }

  /** The derivative along a direction, as a polynomial whose first variable runs that way. */
  private <T extends Scalar<T>> Field<T> partial(
      DoubleFunction<T> number, int direction, Span along, Span across) {
    Bernstein<T> slope = blend(number, along).derivativeU(along.width(number));
    return tangents(number, direction, along, across)
        .plus(gap(number, 1 - direction, across).map(c -> c.transposed()).times(slope));
  }

  /** K1 or K2, as a polynomial whose first variable runs along the direction. */
  <T extends Scalar<T>> Field<T> tangents(
      DoubleFunction<T> number, int direction, Span along, Span across) {
    return tangent(number, side(direction, 0), along)
        .towards(tangent(number, side(direction, 1), along), blend(number, across).transposed());
  }

  <T extends Scalar<T>> Field<T> tangent(DoubleFunction<T> number, Nurbs side, Span span) {
    return piece(number, side, span, side.start()).map(c -> c.derivativeU(span.width(number)));
  }

  /** S2 for the sides along u, or S1 for those along v. */
  <T extends Scalar<T>> Field<T> gap(DoubleFunction<T> number, int direction, Span span) {
    return wave(number, side(direction, 1), span).minus(wave(number, side(direction, 0), span));
  }

  /** How far a side is from its blended chord. */
  private <T extends Scalar<T>> Field<T> wave(DoubleFunction<T> number, Nurbs side, Span span) {
    Bernstein<T> share = blend(number, span);
    T dx = number.apply(side.end().x()).minus(number.apply(side.start().x()));
    T dy = number.apply(side.end().y()).minus(number.apply(side.start().y()));
    return piece(number, side, span, side.start())
        .minus(new Field<>(share.times(dx), share.times(dy)));
  }

  private <T extends Scalar<T>> Bernstein<T> blend(DoubleFunction<T> number, Span span) {
    return coordinate(number, blending.graph(), span, Vec2::x, Vec2.ZERO);
  }

  private static <T extends Scalar<T>> Field<T> piece(
      DoubleFunction<T> number, Nurbs curve, Span span, Vec2 origin) {
    return new Field<>(
        coordinate(number, curve, span, Vec2::x, origin),
        coordinate(number, curve, span, Vec2::y, origin));
  }

  private static <T extends Scalar<T>> Bernstein<T> coordinate(
      DoubleFunction<T> number, Nurbs curve, Span span, ToDoubleFunction<Vec2> axis, Vec2 origin) {
    T zero = number.apply(axis.applyAsDouble(origin));
    IntFunction<T> point =
        i -> number.apply(axis.applyAsDouble(curve.controlPoints().get(i))).minus(zero);
    return Bernstein.inU(number, span.bezier(number, curve.degree(), curve.knots(), point));
  }

  /** The map's control net: the Coons formula applied to control points (Lemma 1). */
  public Net net() {
    SplineSpace u = space(0);
    SplineSpace v = space(1);
    Net net = Net.ofBoundary(u, v, sides);
    List<Vec2> alongU = u.interpolate(blending.graph()::point).controlPoints();
    List<Vec2> alongV = v.interpolate(blending.graph()::point).controlPoints();
    Transfinite.fill(
        net.xy(), u.size() - 1, v.size() - 1, i -> alongU.get(i).x(), j -> alongV.get(j).x());
    return net;
  }

  private SplineSpace space(int direction) {
    return SplineSpace.of(side(direction, 0))
        .union(SplineSpace.of(side(direction, 1)))
        .elevated(blending.graph().degree());
  }
}
