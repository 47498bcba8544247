package org.quadrille.mapping.internal.certificate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.geometry.Vec2;

/**
 * A verdict on a map, with its grounds.
 *
 * @param depth how many times the Jacobian was subdivided
 * @param lowerBound for a regular map, a proven positive bound on the Jacobian; otherwise 0
 * @param witness where a folded map folds, or where an undecided one is in doubt
 */
public record Certificate(
    Verdict verdict, Criterion criterion, int depth, double lowerBound, @Nullable Witness witness) {
  /** A point of the parameter rectangle, its image, and the Jacobian there. */
  public record Witness(double u, double v, Vec2 point, double jacobian) {}

  public static Certificate regular(Criterion criterion, int depth, double lowerBound) {
    return new Certificate(Verdict.REGULAR, criterion, depth, lowerBound, null);
  }

  public static Certificate folded(Criterion criterion, int depth, Witness witness) {
    return new Certificate(Verdict.FOLDED, criterion, depth, 0, witness);
  }

  public boolean isRegular() {
    return verdict == Verdict.REGULAR;
  }

  /** The verdict and its grounds, as one line for people. */
  public String summary() {
    String grounds = verdict.word() + " by " + criterion.title() + " at depth " + depth;
    Witness at = witness;
    if (at == null) {
      return grounds + ": the Jacobian is at least " + digits(lowerBound);
    }
    String place = at.point() + ", where (u, v) = " + new Vec2(at.u(), at.v());
    return criterion == Criterion.BOUNDARY
        ? verdict.word() + ": to within rounding, the boundary meets itself at " + place
        : grounds + ": the Jacobian is " + digits(at.jacobian()) + " at " + place;
  }

  /** The same as keys and values for a report. */
  public Map<String, Object> facts() {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("verdict", verdict.word());
    facts.put("criterion", criterion.id());
    facts.put("depth", depth);
    Witness at = witness;
    if (at == null) {
      facts.put("lowerBound", lowerBound);
    } else {
      Map<String, Object> place = new LinkedHashMap<>();
      place.put("u", at.u());
      place.put("v", at.v());
      place.put("x", at.point().x());
      place.put("y", at.point().y());
      place.put("jacobian", at.jacobian());
      facts.put(verdict == Verdict.FOLDED ? "witness" : "doubt", place);
    }
    return facts;
  }

  /** Rounds toward zero, so that a printed bound is still a bound. */
  private static String digits(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(4, RoundingMode.DOWN)).toString()
        : String.valueOf(value);
  }
}
