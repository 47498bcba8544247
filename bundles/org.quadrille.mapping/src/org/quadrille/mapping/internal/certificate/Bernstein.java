package org.quadrille.mapping.internal.certificate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.DoubleFunction;

/**
 * A polynomial on the unit square in tensor-product Bernstein form. It lies between its least and
 * its greatest coefficient, and its corner coefficients are true values.
 *
 * @param number makes a number of the arithmetic in use from a double
 * @param coefficients with the index along u running fastest
 */
public record Bernstein<T extends Scalar<T>>(
    DoubleFunction<T> number, int degreeU, int degreeV, List<T> coefficients) {
  /** A polynomial in u alone. */
  public static <T extends Scalar<T>> Bernstein<T> inU(
      DoubleFunction<T> number, List<T> coefficients) {
    return new Bernstein<>(number, coefficients.size() - 1, 0, coefficients);
  }

  public T get(int i, int j) {
    return coefficients.get(j * (degreeU + 1) + i);
  }

  /** The polynomial with u and v exchanged. */
  public Bernstein<T> transposed() {
    return build(degreeV, degreeU, (i, j) -> get(j, i));
  }

  public Bernstein<T> plus(Bernstein<T> other) {
    return combined(other, (a, b) -> a.plus(b));
  }

  public Bernstein<T> minus(Bernstein<T> other) {
    return combined(other, (a, b) -> a.minus(b));
  }

  public Bernstein<T> times(T factor) {
    return build(degreeU, degreeV, (i, j) -> get(i, j).times(factor));
  }

  /** The product: a convolution, once each coefficient carries its binomials. */
  public Bernstein<T> times(Bernstein<T> other) {
    int width = degreeU + other.degreeU + 1;
    int height = degreeV + other.degreeV + 1;
    Bernstein<T> a = weighted((c, binomial) -> c.times(binomial));
    Bernstein<T> b = other.weighted((c, binomial) -> c.times(binomial));
    List<T> sums = new ArrayList<>(Collections.nCopies(width * height, number.apply(0)));
    for (int j = 0; j <= degreeV; j++) {
      for (int i = 0; i <= degreeU; i++) {
        T factor = a.get(i, j);
        for (int l = 0; l <= b.degreeV; l++) {
          for (int k = 0; k <= b.degreeU; k++) {
            int at = (j + l) * width + i + k;
            sums.set(at, sums.get(at).plus(factor.times(b.get(k, l))));
          }
        }
      }
    }
    return new Bernstein<>(number, width - 1, height - 1, sums)
        .weighted((c, binomial) -> c.over(binomial));
  }

  /** The derivative along u, when the unit square stands for a range of this width. */
  public Bernstein<T> derivativeU(T width) {
    T factor = number.apply(degreeU).over(width);
    return build(degreeU - 1, degreeV, (i, j) -> get(i + 1, j).minus(get(i, j)).times(factor));
  }

  public Bernstein<T> derivativeV(T height) {
    return transposed().derivativeU(height).transposed();
  }

  /** The same polynomial, written with at least these degrees. */
  public Bernstein<T> elevated(int leastU, int leastV) {
    int riseU = Math.max(0, leastU - degreeU);
    int riseV = Math.max(0, leastV - degreeV);
    if (riseU + riseV == 0) {
      return this;
    }
    T one = number.apply(1);
    return times(build(riseU, riseV, (i, j) -> one));
  }

  /** The lower and the upper half in u, by de Casteljau's algorithm. */
  public List<Bernstein<T>> halvesU() {
    T half = number.apply(0.5);
    List<T> lower = new ArrayList<>(coefficients);
    List<T> upper = new ArrayList<>(coefficients);
    for (int row = 0; row < upper.size(); row += degreeU + 1) {
      for (int level = 1; level <= degreeU; level++) {
        for (int i = row; i <= row + degreeU - level; i++) {
          upper.set(i, upper.get(i).plus(upper.get(i + 1)).times(half));
        }
        lower.set(row + level, upper.get(row));
      }
    }
    return List.of(
        new Bernstein<>(number, degreeU, degreeV, lower),
        new Bernstein<>(number, degreeU, degreeV, upper));
  }

  public List<Bernstein<T>> halvesV() {
    List<Bernstein<T>> halves = transposed().halvesU();
    return List.of(halves.get(0).transposed(), halves.get(1).transposed());
  }

  /** Gives the coefficient at a place. */
  private interface Rule<T> {
    T at(int i, int j);
  }

  private Bernstein<T> build(int newU, int newV, Rule<T> rule) {
    List<T> built = new ArrayList<>((newU + 1) * (newV + 1));
    for (int j = 0; j <= newV; j++) {
      for (int i = 0; i <= newU; i++) {
        built.add(rule.at(i, j));
      }
    }
    return new Bernstein<>(number, newU, newV, built);
  }

  private Bernstein<T> combined(Bernstein<T> other, BinaryOperator<T> operation) {
    Bernstein<T> a = elevated(other.degreeU, other.degreeV);
    Bernstein<T> b = other.elevated(degreeU, degreeV);
    return build(a.degreeU, a.degreeV, (i, j) -> operation.apply(a.get(i, j), b.get(i, j)));
  }

  private Bernstein<T> weighted(BinaryOperator<T> operation) {
    List<T> alongU = binomials(degreeU);
    List<T> alongV = binomials(degreeV);
    return build(
        degreeU, degreeV, (i, j) -> operation.apply(get(i, j), alongU.get(i).times(alongV.get(j))));
  }

  private List<T> binomials(int n) {
    List<T> row = new ArrayList<>(List.of(number.apply(1)));
    for (int k = 1; k <= n; k++) {
      row.add(row.get(k - 1).times(number.apply(n - k + 1)).over(number.apply(k)));
    }
    return row;
  }
}
