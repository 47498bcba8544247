package org.quadrille.io.internal.geo;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.geometry.InputException;
import org.quadrille.io.internal.Decimals;
import org.quadrille.io.internal.Failures;
import org.quadrille.io.internal.Limit;
import org.quadrille.io.internal.Numbers;
import org.quadrille.optimization.internal.Doubles;

/** Evaluates numeric expressions. Every value is a list, and a number is a list of one. */
final class Expressions {
  final Map<String, double[]> variables = new HashMap<>();
  final Strings strings;

  /** Values that the user has set, until the script first sets the variable itself. */
  final Map<String, Double> overrides = new TreeMap<>();

  /** Evaluates what concerns the geometry, or gives null if nothing of that kind comes next. */
  Supplier<double @Nullable []> geometry = () -> null;

  private final Tokens tokens;
  private int depth;

  Expressions(Tokens tokens) {
    this.tokens = tokens;
    strings = new Strings(tokens, this);
    variables.put("Pi", new double[] {Math.PI});
    variables.put("GMSH_MAJOR_VERSION", new double[] {4});
    variables.put("GMSH_MINOR_VERSION", new double[] {8});
    variables.put("GMSH_PATCH_VERSION", new double[] {4});
  }

  double number() {
    return Functions.counted("this place", value(), 1)[0];
  }

  /** A list, a number or a range. */
  double[] list() {
    double[] first = value();
    if (first.length != 1 || !tokens.accept(":")) {
      return first;
    }
    double to = number();
    double[] range =
        Functions.range(first[0], to, tokens.accept(":") ? number() : to < first[0] ? -1 : 1);
    tokens.spend(range.length);
    return range;
  }

  /** Lists between commas, up to and past a closing bracket, as one list. */
  double[] listUpTo(String close) {
    Doubles all = new Doubles();
    while (!tokens.accept(close)) {
      double[] part = list();
      tokens.spend(part.length);
      Arrays.stream(part).forEach(all::add);
      if (!tokens.peek().equals(close) && !tokens.accept(",")) {
        throw tokens.unexpected("',' or '" + close + "'");
      }
    }
    return all.toArray();
  }

  double[] braced() {
    tokens.expect("{");
    return listUpTo("}");
  }

  /** A name, in which x~{2} stands for x_2. That of an option has dots. */
  String name() {
    if (!tokens.atName()) {
      throw tokens.unexpected("a name");
    }
    StringBuilder name = new StringBuilder(tokens.next());
    while (tokens.peek().equals("~") || tokens.peek().equals(".")) {
      name.append(
          tokens.accept("~")
              ? "_" + (long) Functions.counted("~", nested(this::braced), 1)[0]
              : tokens.next() + tokens.next());
    }
    return name.toString();
  }

  double[] variable(String name) {
    double[] value = variables.get(name);
    overrides.remove(name);
    if (value == null) {
      throw new InputException(Failures.quoted(name) + " is not defined");
    }
    return value;
  }

  /** The user's value in place of the first that the script gives to a variable. */
  double[] overridden(String name, double[] value) {
    Double set = overrides.remove(name);
    return set == null ? value : new double[] {set};
  }

  /** Evaluates something one level deeper. */
  <T> T nested(Supplier<T> inner) {
    Limit.NESTING.check(++depth);
    T value = inner.get();
    depth--;
    return value;
  }

  private double[] value() {
    double[] value = binary(0);
    if (!tokens.accept("?")) {
      return value;
    }
    double[] yes = nested(this::value);
    tokens.expect(":");
    double[] no = nested(this::value);
    return Functions.counted("'?'", value, 1)[0] != 0 ? yes : no;
  }

  private double[] binary(int loosest) {
    double[] value = nested(this::unary);
    for (int level = Functions.precedence(tokens.peek());
        level >= loosest;
        level = Functions.precedence(tokens.peek())) {
      value = Functions.apply(tokens.next(), value, binary(level + 1));
    }
    return value;
  }

  private double[] unary() {
    double[] zero = {0};
    if (tokens.peek().equals("-") || tokens.peek().equals("+")) {
      return Functions.apply(tokens.next(), zero, nested(this::unary));
    }
    if (tokens.accept("!")) {
      return Functions.apply("==", zero, nested(this::unary));
    }
    double[] base = primary();
    tokens.spend(base.length / 8);
    return tokens.accept("^") ? Functions.apply("^", base, nested(this::unary)) : base;
  }

  private double[] primary() {
    if (tokens.accept("(")) {
      return listUpTo(")");
    }
    if (tokens.peek().equals("{")) {
      return braced();
    }
    if (tokens.accept("#")) {
      double[] list = variable(name());
      tokens.expect(tokens.open());
      return new double[] {list.length};
    }
    if (tokens.atName()) {
      double[] found = geometry.get();
      return found != null ? found : named(name());
    }
    double number = Numbers.parse(tokens.peek());
    if (Double.isNaN(number)) {
      throw tokens.unexpected("a number");
    }
    tokens.next();
    return new double[] {number};
  }

  private double[] named(String name) {
    if (variables.containsKey(name) || !tokens.atOpening()) {
      return read(name);
    }
    String close = tokens.open();
    UnaryOperator<double[]> function = Functions.named(name);
    if (function != null) {
      return function.apply(listUpTo(close));
    }
    double value = special(name);
    tokens.skipTo(close);
    tokens.next();
    return new double[] {value};
  }

  /** Functions whose arguments are not all numbers. Nobody is asked: a default is the answer. */
  private double special(String name) {
    return switch (name) {
      case "DefineNumber" -> number();
      case "Exists" -> {
        String variable = name();
        yield variables.containsKey(variable) || strings.variables.containsKey(variable) ? 1 : 0;
      }
      case "GetValue", "GetNumber" -> {
        strings.text();
        yield tokens.accept(",") ? number() : 0;
      }
      case "StrCmp", "StrFind" -> {
        String first = strings.text();
        tokens.expect(",");
        yield name.equals("StrCmp")
            ? Integer.signum(first.compareTo(strings.text()))
            : first.contains(strings.text()) ? 1 : 0;
      }
      case "Rand" ->
          throw new InputException(
              "Rand is not read, because the outline would differ from run to run");
      default ->
          throw new InputException(Failures.quoted(name) + " is not a list or a known function");
    };
  }

  private double[] read(String name) {
    double[] value = variable(name);
    if (tokens.peek().equals("++") || tokens.peek().equals("--")) {
      variables.put(name, Functions.apply(tokens.next().substring(1), value, new double[] {1}));
      return value;
    }
    if (!tokens.atOpening()) {
      return value.length > 1 ? new double[] {value[0]} : value;
    }
    String close = tokens.open();
    if (tokens.accept(close)) {
      return value;
    }
    double[] items = listUpTo(close);
    for (int i = 0; i < items.length; i++) {
      if (!(items[i] >= 0 && items[i] < value.length)) {
        throw new InputException(Failures.quoted(name) + " has no item " + Decimals.of(items[i]));
      }
      items[i] = value[(int) items[i]];
    }
    return items;
  }
}
