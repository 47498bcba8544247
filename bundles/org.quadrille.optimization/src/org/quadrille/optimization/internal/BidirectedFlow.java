package org.quadrille.optimization.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.PriorityQueue;
import org.quadrille.progress.Progress;

/**
 * An integer program with convex costs in which each variable enters at most two equations, with
 * coefficient 1 or -1. It is solved over the reals through its dual, then rounded, and the
 * equations that rounding broke are mended along cheapest chains of unit changes. The answer meets
 * every equation and bound exactly; its cost is near the optimum but not proven to be it.
 */
public final class BidirectedFlow {
  private final Ints totals = new Ints();
  private final List<Variable> variables = new ArrayList<>();
  private double[] multipliers = {};

  /** An integer x between bounds that costs weight (x - target)² + price x. */
  public static final class Variable {
    private final int[] equations = {-1, -1};
    private final int[] signs = new int[2];
    private final double target;
    private final double weight;
    private double price;
    private int lowest;
    private int highest = Integer.MAX_VALUE;
    private double centre;
    private int value;

    private Variable(double target, double weight, int lowest) {
      this.target = target;
      this.weight = weight;
      this.lowest = lowest;
    }

    /** Makes the variable a term of an equation. */
    public Variable in(int equation, int sign) {
      int end = equations[0] < 0 ? 0 : 1;
      if (equations[end] >= 0) {
        throw new IllegalStateException("a variable can enter only two equations");
      }
      equations[end] = equation;
      signs[end] = sign;
      return this;
    }

    public Variable priced(double perUnit) {
      price = perUnit;
      return this;
    }

    public double price() {
      return price;
    }

    public void fix(int only) {
      lowest = only;
      highest = only;
    }

    /** The value over the reals, after {@link #relax}. */
    public double relaxed() {
      return Math.max(lowest, Math.min(highest, centre));
    }

    /** The value after {@link #round}. */
    public int value() {
      return value;
    }

    private double stepCost(int step) {
      long next = (long) value + step;
      return next < lowest || next > highest
          ? Double.POSITIVE_INFINITY
          : 1e-3 + Math.max(0, weight * (1 + 2 * step * (value - centre)));
    }
  }

  /** Adds an equation whose terms must sum to the total, and returns its index. */
  public int equation(int total) {
    totals.add(total);
    return totals.size() - 1;
  }

  /** Adds a variable. The weight must be positive. */
  public Variable variable(double target, double weight, int lowest) {
    Variable variable = new Variable(target, weight, lowest);
    variables.add(variable);
    return variable;
  }

  /** Solves the program over the reals. After a change of prices it starts from the last answer. */
  public void relax(Progress progress) {
    double[] scale = new double[totals.size()];
    for (Variable variable : variables) {
      for (int end = 0; end < 2 && variable.equations[end] >= 0; end++) {
        scale[variable.equations[end]] += variable.price > 0 ? 0.01 : 1 / variable.weight;
      }
    }
    Arrays.setAll(scale, i -> 1 / Math.sqrt(scale[i] + 1e-9));
    boolean fresh = multipliers.length != scale.length;
    multipliers = fresh ? new double[scale.length] : multipliers;
    Objective dual = (x, gradient) -> negatedDual(x, scale, gradient);
    Lbfgs.minimise(dual, multipliers, fresh ? 250 : 60, 1e-6, progress);
    dual.evaluate(multipliers, new double[scale.length]);
  }

  private double negatedDual(double[] x, double[] scale, double[] gradient) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      gradient[i] = totals.get(i) * scale[i];
      sum += gradient[i] * x[i];
    }
    for (Variable variable : variables) {
      double price = variable.price;
      for (int end = 0; end < 2 && variable.equations[end] >= 0; end++) {
        price += variable.signs[end] * x[variable.equations[end]] * scale[variable.equations[end]];
      }
      variable.centre = variable.target - price / (2 * variable.weight);
      double value = variable.relaxed();
      sum -=
          variable.weight * (value - variable.target) * (value - variable.target) + price * value;
      for (int end = 0; end < 2 && variable.equations[end] >= 0; end++) {
        gradient[variable.equations[end]] -=
            variable.signs[end] * value * scale[variable.equations[end]];
      }
    }
    return sum;
  }

  /** Finds integers near the relaxed values, and tells whether they meet every equation. */
  public boolean round(Progress progress) {
    Mending mending = new Mending();
    // The relaxation of a program with no solution runs far off; mending that would never end.
    if (Arrays.stream(mending.excess).mapToDouble(excess -> Math.abs((double) excess)).sum()
        > 2000 + 20.0 * totals.size()) {
      return false;
    }
    for (int equation = 0; equation < totals.size(); equation++) {
      while (mending.excess[equation] != 0) {
        progress.checkCancelled();
        if (!mending.mend(equation)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Dijkstra's search over states 2e and 2e + 1: equation e is one too high, or one too low. */
  private final class Mending {
    private final int[] excess = new int[totals.size()];
    private final Ints[] ends = new Ints[totals.size()];
    private final Step[] reached = new Step[2 * totals.size()];
    private final int[] visit = new int[reached.length];
    private final BitSet blocked = new BitSet();
    private int clock;

    /** A change to a variable that leads to a state, or to -1 when nothing is left to mend. */
    private record Step(double cost, int state, int before, int variable, int change)
        implements Comparable<Step> {
      @Override
      public int compareTo(Step other) {
        return Double.compare(cost, other.cost);
      }
    }

    Mending() {
      Arrays.setAll(ends, i -> new Ints());
      Arrays.setAll(excess, i -> -totals.get(i));
      for (int index = 0; index < variables.size(); index++) {
        Variable variable = variables.get(index);
        variable.value = 0;
        change(variable, (int) Math.round(variable.relaxed()));
        for (int end = 0; end < 2 && variable.equations[end] >= 0; end++) {
          ends[variable.equations[end]].add(2 * index + end);
        }
      }
    }

    private void change(Variable variable, int by) {
      variable.value += by;
      for (int end = 0; end < 2 && variable.equations[end] >= 0; end++) {
        excess[variable.equations[end]] += variable.signs[end] * by;
      }
    }

    boolean mend(int equation) {
      blocked.clear();
      for (List<Step> path = search(equation); !path.isEmpty(); path = search(equation)) {
        path.forEach(step -> change(variables.get(step.variable()), step.change()));
        // A chain may pass one variable twice, and so overshoot its bound.
        boolean legal = true;
        for (Step step : path) {
          Variable variable = variables.get(step.variable());
          if (variable.value < variable.lowest || variable.value > variable.highest) {
            blocked.set(step.variable());
            legal = false;
          }
        }
        if (legal) {
          return true;
        }
        path.forEach(step -> change(variables.get(step.variable()), -step.change()));
      }
      return false;
    }

    private List<Step> search(int start) {
      clock++;
      PriorityQueue<Step> queue = new PriorityQueue<>();
      queue.add(new Step(0, 2 * start + (excess[start] > 0 ? 0 : 1), -1, -1, 0));
      while (!queue.isEmpty()) {
        Step step = queue.remove();
        if (step.state() < 0) {
          List<Step> path = new ArrayList<>();
          for (Step back = step; back.before() >= 0; back = reached[back.before()]) {
            path.add(back);
          }
          return path;
        }
        if (visit[step.state()] != clock) {
          visit[step.state()] = clock;
          reached[step.state()] = step;
          expand(step, start, queue);
        }
      }
      return List.of();
    }

    private void expand(Step step, int start, PriorityQueue<Step> queue) {
      Ints incident = ends[step.state() / 2];
      for (int i = 0; i < incident.size(); i++) {
        int index = incident.get(i) / 2;
        int end = incident.get(i) % 2;
        Variable variable = variables.get(index);
        int change = step.state() % 2 == 0 ? -variable.signs[end] : variable.signs[end];
        double cost = step.cost() + variable.stepCost(change);
        int other = variable.equations[1 - end];
        int passed = variable.signs[1 - end] * change;
        if (cost < Double.POSITIVE_INFINITY && !blocked.get(index)) {
          boolean absorbed = other < 0 || excess[other] * passed <= (other == start ? -2 : -1);
          queue.add(
              new Step(
                  cost,
                  absorbed ? -1 : 2 * other + (passed > 0 ? 0 : 1),
                  step.state(),
                  index,
                  change));
        }
      }
    }
  }
}
