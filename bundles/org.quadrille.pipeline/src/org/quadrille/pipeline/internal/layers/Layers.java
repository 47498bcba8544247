package org.quadrille.pipeline.internal.layers;

import java.util.function.DoublePredicate;
import org.quadrille.pipeline.internal.Entry;
import org.quadrille.pipeline.internal.Selector;
import org.quadrille.pipeline.internal.plan.Plan;
import org.quadrille.pipeline.internal.plan.Tables;
import org.quadrille.pipeline.internal.plan.Tags;

/** The layers asked for on the pieces with a tag. */
public record Layers(String tag, double first, double growth, int count) {
  private static final int MOST = 500;

  /** Reads an entry and tags its pieces. */
  public static Layers of(Plan plan, Entry entry, int number) {
    double[] numbers = entry.positives(3, 3, "EDGES=FIRST,GROWTH,COUNT");
    if (numbers[1] < 1 || numbers[1] > 3) {
      throw entry.fault("GROWTH must be from 1 to 3");
    }
    if (numbers[0] < plan.tolerances().coincident()) {
      throw entry.fault("FIRST is below the limit of a billionth of the model");
    }
    Layers layers =
        new Layers(
            Tags.of("layers " + number),
            numbers[0],
            numbers[1],
            entry.whole(numbers[2], MOST, "COUNT"));
    plan.name(Selector.edges(plan, entry, entry.subject()), layers.tag());
    return layers;
  }

  double thickness() {
    return first / Tables.progression(count, growth)[1];
  }

  /**
   * The heights of so many layers, as shares of their thickness. Thinned layers keep their first
   * height and grow more slowly; only when they are all equal does the first height give way.
   */
  static double[] shares(double first, double thickness, int count) {
    DoublePredicate overfills =
        ratio -> {
          double sum = 0;
          for (int layer = 0; layer < count; layer++) {
            sum = sum * ratio + first;
          }
          return sum > thickness;
        };
    return Tables.progression(count, overfills.test(1) ? 1 : Tables.root(overfills, 1, 10));
  }
}
