package org.quadrille.mapping.internal.coons;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.Vec2;
import org.quadrille.mapping.internal.certificate.Ball;
import org.quadrille.mapping.internal.certificate.Certificate;
import org.quadrille.mapping.internal.certificate.Certifier;
import org.quadrille.mapping.internal.certificate.Criterion;
import org.quadrille.mapping.internal.certificate.Field;
import org.quadrille.mapping.internal.certificate.Span;
import org.quadrille.optimization.internal.Doubles;

/**
 * Theorems 1 and 2 of Randrianarivony and Brunnett (2025) and their corollaries. With M ≥ |K1|,
 * |K2|, F ≥ |F1'| |S1|, |F1'| |S2| and κ ≤ det(K1, K2), the Jacobian is at least κ − 2MF − F².
 * Every bound is rounded to the safe side. Each method returns that bound, which proves nothing
 * unless positive.
 */
public final class SufficientCriteria {
  /** For Theorem 1, each direction is cut into at least this many pieces. */
  private static final int PIECES = 4;

  private final CoonsMap map;
  private final int degree;

  public SufficientCriteria(CoonsMap map) {
    this.map = map;
    degree =
        map.sides().stream()
            .mapToInt(Nurbs::degree)
            .reduce(map.blending().graph().degree(), Math::max);
  }

  /** The first criterion that proves the map regular, if any does. */
  public Optional<Certificate> prove() {
    double bound = fromControlPoints();
    Criterion criterion = Criterion.CONTROL_POINTS;
    if (!(bound > 0)) {
      bound = fromWaviness();
      criterion = Criterion.WAVINESS;
    }
    if (degree == 1 && map.sides().stream().allMatch(side -> side.controlPoints().size() == 2)) {
      criterion = Criterion.CONVEX_QUADRILATERAL;
    } else if (areTranslates(0) && areTranslates(1)) {
      criterion = Criterion.TRANSLATES;
    }
    return bound > 0 ? Optional.of(Certificate.regular(criterion, 0, bound)) : Optional.empty();
  }

  /** Theorem 2: every bound comes from the sides' control points, all at one degree. */
  public double fromControlPoints() {
    double loss = loss(map.spans(0), map.spans(1));
    List<Field<Ball>> alongV = tangents(1, map.spans(1));
    double kappa = Double.POSITIVE_INFINITY;
    for (Field<Ball> p : tangents(0, map.spans(0))) {
      for (int k = 0; k < alongV.size() && kappa > loss; k++) {
        // In separate variables, a product's coefficients are the products of all pairs.
        kappa = Math.min(kappa, Certifier.least(p.cross(alongV.get(k).map(c -> c.transposed()))));
      }
    }
    return Math.nextDown(kappa - loss);
  }

  /** Theorem 1: the bounds are those of K and S themselves, enclosed piece by piece. */
  public double fromWaviness() {
    List<Span> spansU = cut(map.spans(0));
    List<Span> spansV = cut(map.spans(1));
    double loss = loss(spansU, spansV);
    double kappa = Double.POSITIVE_INFINITY;
    for (Span u : spansU) {
      for (int k = 0; k < spansV.size() && kappa > loss; k++) {
        Field<Ball> second = map.tangents(Ball::of, 1, spansV.get(k), u).map(c -> c.transposed());
        kappa =
            Math.min(
                kappa, Certifier.least(map.tangents(Ball::of, 0, u, spansV.get(k)).cross(second)));
      }
    }
    return Math.nextDown(kappa - loss);
  }

  /** 2MF + F². K is a convex combination of two tangents, so the longest tangent bounds it. */
  private double loss(List<Span> spansU, List<Span> spansV) {
    double speed = 0;
    double gap = 0;
    for (int direction = 0; direction < 2; direction++) {
      List<Span> spans = direction == 0 ? spansU : spansV;
      for (Field<Ball> tangent : tangents(direction, spans)) {
        speed = Math.max(speed, longest(tangent));
      }
      for (Span span : spans) {
        gap =
            Math.max(
                gap, longest(map.gap(Ball::of, direction, span).map(c -> c.elevated(degree, 0))));
      }
    }
    Ball f = Ball.of(gap).times(Ball.of(map.blending().steepest()));
    return f.times(f.plus(Ball.of(2 * speed))).upper();
  }

  private List<Field<Ball>> tangents(int direction, List<Span> spans) {
    List<Field<Ball>> tangents = new ArrayList<>();
    for (Span span : spans) {
      for (int end = 0; end < 2; end++) {
        tangents.add(
            map.tangent(Ball::of, map.side(direction, end), span)
                .map(c -> c.elevated(degree - 1, 0)));
      }
    }
    return tangents;
  }

  /** Only names the case: the proof still allows for what rounding left of S. */
  private boolean areTranslates(int direction) {
    List<Vec2> near = map.side(direction, 0).controlPoints();
    List<Vec2> far = map.side(direction, 1).controlPoints();
    Vec2 shift = far.get(0).minus(near.get(0));
    return near.size() == far.size()
        && IntStream.range(0, near.size())
            .allMatch(i -> near.get(i).plus(shift).distance(far.get(i)) <= 1e-9 * shift.length());
  }

  private static double longest(Field<Ball> field) {
    List<Ball> x = field.x().coefficients();
    List<Ball> y = field.y().coefficients();
    return IntStream.range(0, x.size())
        .mapToDouble(i -> Ball.length(x.get(i), y.get(i)))
        .max()
        .orElse(0);
  }

  private static List<Span> cut(List<Span> spans) {
    Doubles breaks = new Doubles();
    for (Span span : spans) {
      int parts = (int) Math.ceil(PIECES * (span.to() - span.from()));
      for (int i = 0; i < parts; i++) {
        breaks.add(span.at((double) i / parts));
      }
    }
    breaks.add(1);
    return Span.between(breaks.toArray());
  }
}
