package org.quadrille.io.internal.geo;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.geometry.InputException;
import org.quadrille.io.internal.Limit;

/** Gmsh's operators and mathematical functions. */
final class Functions {
  /** Binary operators, from the loosest to the tightest. */
  private static final List<String> LEVELS =
      List.of(" || ", " && ", " == != ", " < > <= >= ", " + - ", " * / % ", " | & ");

  private Functions() {}

  /** How tightly a binary operator binds, or -1 for another token. */
  static int precedence(String token) {
    if (token.isEmpty() || "|&=!<>+-*/%".indexOf(token.charAt(0)) < 0) {
      return -1;
    }
    return IntStream.range(0, LEVELS.size())
        .filter(i -> LEVELS.get(i).contains(" " + token + " "))
        .findFirst()
        .orElse(-1);
  }

  /** Applies an operator to two numbers, or to a number and each item of a list. */
  static double[] apply(String operator, double[] a, double[] b) {
    if (a.length != b.length && a.length != 1 && b.length != 1) {
      throw new InputException("'" + operator + "' joins lists of different lengths");
    }
    double[] result = new double[a.length == 1 ? b.length : a.length];
    Arrays.setAll(result, i -> apply(operator, a[i % a.length], b[i % b.length]));
    return result;
  }

  static double apply(String operator, double a, double b) {
    return switch (operator) {
      case "+" -> a + b;
      case "-" -> a - b;
      case "*" -> a * b;
      case "/" -> a / b;
      case "^" -> Math.pow(a, b);
      case "%" -> (double) (long) a % (long) b;
      case "|" -> (long) a | (long) b;
      case "&" -> (long) a & (long) b;
      default -> holds(operator, a, b) ? 1 : 0;
    };
  }

  private static boolean holds(String operator, double a, double b) {
    return switch (operator) {
      case "<" -> a < b;
      case ">" -> a > b;
      case "<=" -> a <= b;
      case ">=" -> a >= b;
      case "==" -> a == b;
      case "!=" -> a != b;
      case "&&" -> a != 0 && b != 0;
      default -> a != 0 || b != 0;
    };
  }

  /** The function with this name, from its arguments to its values, if there is one. */
  static @Nullable UnaryOperator<double[]> named(String name) {
    DoubleUnaryOperator one = ofOne(name);
    if (one != null) {
      return x -> Arrays.stream(x).map(one).toArray();
    }
    DoubleBinaryOperator two = ofTwo(name);
    if (two != null) {
      return x -> new double[] {two.applyAsDouble(counted(name, x, 2)[0], x[1])};
    }
    return switch (name) {
      case "Unique" -> x -> Arrays.stream(x).distinct().sorted().toArray();
      case "List" -> x -> x;
      case "LinSpace" -> x -> spaced(counted(name, x, 3));
      case "LogSpace" ->
          x -> Arrays.stream(spaced(counted(name, x, 3))).map(e -> Math.pow(10, e)).toArray();
      default -> null;
    };
  }

  /** The values from one to another in steps. */
  static double[] range(double from, double to, double step) {
    double count = Math.floor((to - from) / step + 1e-10) + 1;
    if (step == 0 || Double.isNaN(count)) {
      throw new InputException("a range needs a step that is not 0");
    }
    Limit.ENTITIES.check((long) count);
    return IntStream.range(0, (int) count).mapToDouble(i -> from + i * step).toArray();
  }

  /** The values, if there are so many. */
  static double[] counted(String what, double[] values, int count) {
    return counted(what, values, count, count);
  }

  static double[] counted(String what, double[] values, int fewest, int most) {
    if (values.length < fewest || values.length > most) {
      String count =
          fewest + (most == fewest ? "" : most == Integer.MAX_VALUE ? " or more" : " to " + most);
      throw new InputException(
          what + " takes " + count + (most == 1 ? " value" : " values") + ", not " + values.length);
    }
    return values;
  }

  private static double[] spaced(double[] x) {
    return Arrays.stream(range(0, x[2] - 1, 1))
        .map(i -> x[0] + (x[1] - x[0]) * i / (x[2] - 1))
        .toArray();
  }

  private static @Nullable DoubleUnaryOperator ofOne(String name) {
    return switch (name) {
      case "Sin" -> Math::sin;
      case "Cos" -> Math::cos;
      case "Tan" -> Math::tan;
      case "Asin" -> Math::asin;
      case "Acos" -> Math::acos;
      case "Atan" -> Math::atan;
      case "Sinh" -> Math::sinh;
      case "Cosh" -> Math::cosh;
      case "Tanh" -> Math::tanh;
      case "Exp" -> Math::exp;
      case "Log" -> Math::log;
      case "Log10" -> Math::log10;
      case "Sqrt" -> Math::sqrt;
      case "Abs", "Fabs" -> Math::abs;
      case "Floor" -> Math::floor;
      case "Ceil" -> Math::ceil;
      case "Round" -> x -> Math.floor(x + 0.5);
      case "Step" -> x -> x < 0 ? 0 : 1;
      default -> null;
    };
  }

  private static @Nullable DoubleBinaryOperator ofTwo(String name) {
    return switch (name) {
      case "Atan2" -> Math::atan2;
      case "Hypot" -> Math::hypot;
      case "Min" -> Math::min;
      case "Max" -> Math::max;
      case "Fmod", "Modulo" -> (a, b) -> a % b;
      default -> null;
    };
  }
}
