package org.quadrille.mapping.internal.sides;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.SizeField;
import org.quadrille.optimization.internal.Doubles;

/** How much of a side's cells lie before each parameter: a rising, piecewise linear function. */
public record Measure(double[] parameters, double[] amounts) {
  /** Equal steps of the parameter. */
  public static final Measure UNIFORM = new Measure(new double[] {0, 1}, new double[] {0, 1});

  private static final int STEPS = 64;
  private static final int MAX_DEPTH = 12;

  /** Counts cells of the wanted size along a side. */
  public static Measure of(Side side, SizeField size) {
    Doubles parameters = new Doubles();
    Doubles amounts = new Doubles();
    parameters.add(0);
    amounts.add(0);
    double[] samples = side.samples();
    for (int i = 1; i < samples.length; i++) {
      integrate(side, size, samples[i], MAX_DEPTH, parameters, amounts);
    }
    return new Measure(parameters.toArray(), amounts.toArray());
  }

  /** One cell between each two of these rising parameters. */
  public static Measure ofNodes(double[] parameters) {
    return new Measure(
        parameters, IntStream.range(0, parameters.length).asDoubleStream().toArray());
  }

  /** Parameters that are close enough together to follow a curve's shape and speed. */
  static double[] samples(Curve curve) {
    if (curve instanceof Line) {
      return new double[] {0, 0.5, 1};
    }
    return DoubleStream.concat(
            Arrays.stream(curve.flatten(1e-3 * curve.bounds().diagonal())),
            IntStream.range(1, STEPS).mapToDouble(i -> (double) i / STEPS))
        .sorted()
        .distinct()
        .toArray();
  }

  private static void integrate(
      Side side, SizeField size, double to, int depth, Doubles parameters, Doubles amounts) {
    double from = parameters.get(parameters.size() - 1);
    Vec2 start = side.point(from);
    Vec2 end = side.point(to);
    double cells = start.distance(end) / Math.min(size.at(start), size.at(end));
    if (cells > 0.5 && depth > 0) {
      integrate(side, size, (from + to) / 2, depth - 1, parameters, amounts);
      integrate(side, size, to, depth - 1, parameters, amounts);
    } else {
      parameters.add(to);
      amounts.add(
          amounts.get(amounts.size() - 1) + start.distance(end) / size.at(start.towards(end, 0.5)));
    }
  }

  /** This measure with more cells where the side bends: half a turn weighs as much as all of it. */
  public Measure withTurning(Side side) {
    double[] at = side.samples();
    double[] sums = new double[at.length];
    Vec2 heading = side.tangent(0);
    double turned = 0;
    for (int i = 1; i < at.length; i++) {
      Vec2 next =
          i == at.length - 1 ? side.tangent(1) : side.point(at[i + 1]).minus(side.point(at[i - 1]));
      turned += Math.abs(heading.angleTo(next));
      heading = next;
      sums[i] = amountAt(at[i]) / total() + turned / Math.PI;
    }
    return new Measure(at, sums);
  }

  public double total() {
    return amounts[amounts.length - 1];
  }

  public double amountAt(double parameter) {
    return lookUp(parameters, amounts, parameter);
  }

  public double parameterAt(double amount) {
    return lookUp(amounts, parameters, amount);
  }

  private static double lookUp(double[] keys, double[] values, double key) {
    int found = Arrays.binarySearch(keys, key);
    if (found >= 0) {
      return values[found];
    }
    int i = Math.max(1, Math.min(keys.length - 1, -found - 1));
    return values[i - 1]
        + (values[i] - values[i - 1]) * (key - keys[i - 1]) / (keys[i] - keys[i - 1]);
  }
}
