package org.quadrille.mapping.internal.certificate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.NurbsSurface;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.Vec3;
import org.quadrille.geometry.internal.PatchSides;

/**
 * A planar Bézier, B-spline or NURBS patch as a map. If its boundary runs clockwise, the sign of
 * its Jacobian is reversed, so that positive means regular in either orientation.
 */
public final class PatchMap implements PlaneMap {
  private final NurbsSurface patch;
  private final double[] knotsU;
  private final double[] knotsV;
  private final double[] weights;
  private final boolean rational;
  private final List<Nurbs> sides;
  private final boolean clockwise;

  public PatchMap(NurbsSurface patch) {
    this.patch = patch;
    knotsU = patch.knotsU();
    knotsV = patch.knotsV();
    weights = patch.weights();
    rational = Arrays.stream(weights).anyMatch(weight -> weight != weights[0]);
    sides = PatchSides.of(patch);
    clockwise = isClockwise(sides);
  }

  /** The verdict on the Jacobian and the boundary. */
  public Certificate certify(int maxDepth) {
    return SimpleBoundary.check(Certifier.decide(this, maxDepth), this, sides);
  }

  public boolean isClockwise() {
    return clockwise;
  }

  @Override
  public List<Span> spansU() {
    return Span.between(Arrays.copyOfRange(knotsU, patch.degreeU(), patch.countU() + 1));
  }

  @Override
  public List<Span> spansV() {
    return Span.between(Arrays.copyOfRange(knotsV, patch.degreeV(), patch.countV() + 1));
  }

  @Override
  public Frame at(double u, double v) {
    NurbsSurface.Frame frame = patch.evaluate(u, v);
    return new Frame(
        PatchSides.flat(frame.point()),
        PatchSides.flat(frame.du()),
        PatchSides.flat(frame.dv()).times(clockwise ? -1 : 1));
  }

  @Override
  public <T extends Scalar<T>> Bernstein<T> jacobian(DoubleFunction<T> number, Span u, Span v) {
    List<Vec3> points = patch.controlPoints();
    Vec3 origin =
        points.get(
            v.firstPoint(patch.degreeV(), knotsV) * patch.countU()
                + u.firstPoint(patch.degreeU(), knotsU));
    IntFunction<T> x = i -> number.apply(points.get(i).x()).minus(number.apply(origin.x()));
    IntFunction<T> y = i -> number.apply(points.get(i).y()).minus(number.apply(origin.y()));
    T width = u.width(number);
    T height = v.width(number).times(number.apply(clockwise ? -1 : 1));
    if (!rational) {
      return new Field<>(piece(number, u, v, x), piece(number, u, v, y)).jacobian(width, height);
    }
    // With p = w x, the Jacobian is det[(p, w), (p, w)_u, (p, w)_v] / w³.
    Bernstein<T> w = piece(number, u, v, i -> number.apply(weights[i]));
    Field<T> p =
        new Field<>(
            piece(number, u, v, i -> x.apply(i).times(number.apply(weights[i]))),
            piece(number, u, v, i -> y.apply(i).times(number.apply(weights[i]))));
    return p.jacobian(width, height)
        .times(w)
        .minus(p.cross(p.map(c -> c.derivativeV(height))).times(w.derivativeU(width)))
        .plus(p.cross(p.map(c -> c.derivativeU(width))).times(w.derivativeV(height)));
  }

  @Override
  public double denominator() {
    if (!rational) {
      return 1;
    }
    Ball heaviest = Ball.of(Arrays.stream(weights).max().orElse(1));
    return heaviest.times(heaviest).times(heaviest).upper();
  }

  private <T extends Scalar<T>> Bernstein<T> piece(
      DoubleFunction<T> number, Span u, Span v, IntFunction<T> coordinate) {
    int firstRow = v.firstPoint(patch.degreeV(), knotsV);
    List<List<T>> rows = new ArrayList<>();
    for (int j = 0; j <= patch.degreeV(); j++) {
      int start = (firstRow + j) * patch.countU();
      rows.add(u.bezier(number, patch.degreeU(), knotsU, i -> coordinate.apply(start + i)));
    }
    List<T> columns = new ArrayList<>();
    for (int i = 0; i <= patch.degreeU(); i++) {
      int column = i;
      columns.addAll(
          v.bezier(number, patch.degreeV(), knotsV, j -> rows.get(j - firstRow).get(column)));
    }
    return new Bernstein<>(number, patch.degreeV(), patch.degreeU(), columns).transposed();
  }

  private static boolean isClockwise(List<Nurbs> sides) {
    Vec2 origin = sides.get(0).start();
    double area = 0;
    for (int k = 0; k < 4; k++) {
      Nurbs side = sides.get(k);
      int steps = 4 * side.controlPoints().size();
      Vec2 previous = side.start().minus(origin);
      for (int i = 1; i <= steps; i++) {
        Vec2 next = side.point((double) i / steps).minus(origin);
        area += (k < 2 ? 1 : -1) * previous.cross(next);
        previous = next;
      }
    }
    return area < 0;
  }
}
