package org.quadrille.pipeline.internal.plan;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import org.quadrille.geometry.Vec2;

/** Linear interpolation in tables, by fractional index. */
public final class Tables {
  private Tables() {}

  /** The fractional index of a value in a rising table, held to the table's ends. */
  public static double index(double[] rising, double value) {
    int found = Arrays.binarySearch(rising, value);
    int below = -found - 2;
    if (found >= 0 || below < 0 || below == rising.length - 1) {
      return found >= 0 ? found : Math.max(0, below);
    }
    return below + (value - rising[below]) / (rising[below + 1] - rising[below]);
  }

  public static double at(double[] table, double index) {
    int below = (int) Math.max(0, index);
    return below >= table.length - 1
        ? table[table.length - 1]
        : table[below] + Math.max(0, index - below) * (table[below + 1] - table[below]);
  }

  public static Vec2 at(Vec2[] table, double index) {
    int below = (int) index;
    return below >= table.length - 1
        ? table[table.length - 1]
        : table[below].towards(table[below + 1], index - below);
  }

  /** The nodes, from 0 to 1, of cells that are each a ratio times as long as the one before. */
  public static double[] progression(int cells, double ratio) {
    double[] nodes = new double[cells + 1];
    for (int i = 1; i <= cells; i++) {
      nodes[i] = nodes[i - 1] + Math.pow(ratio, ratio > 1 ? i - cells : i);
    }
    double total = nodes[cells];
    Arrays.setAll(nodes, i -> nodes[i] / total);
    return nodes;
  }

  /** Lowers values until none exceeds a neighbour by more than a slope times their distance. */
  public static void limitSlope(double[] values, double[] places, double slope) {
    for (int i = 1; i < values.length; i++) {
      values[i] = Math.min(values[i], values[i - 1] + slope * (places[i] - places[i - 1]));
    }
    for (int i = values.length - 2; i >= 0; i--) {
      values[i] = Math.min(values[i], values[i + 1] + slope * (places[i + 1] - places[i]));
    }
  }

  /** The place in a range at which a test turns from false to true, by bisection. */
  public static double root(DoublePredicate isPast, double from, double to) {
    double low = from;
    double high = to;
    for (int step = 0; step < 55; step++) {
      double middle = (low + high) / 2;
      if (isPast.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return (low + high) / 2;
  }
}
