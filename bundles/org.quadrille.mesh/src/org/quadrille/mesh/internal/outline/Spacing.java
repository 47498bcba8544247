package org.quadrille.mesh.internal.outline;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.SizeField;
import org.quadrille.optimization.internal.Doubles;

/** The running count of cells along a path, from which nodes are spaced as a size field asks. */
public final class Spacing {
  private final double[] places;
  private final double[] counts;

  private Spacing(double[] places, double[] counts) {
    this.places = places;
    this.counts = counts;
  }

  /** Measures a path that is given by arc length, in steps of about half a cell. */
  public static Spacing along(DoubleFunction<Vec2> path, double from, double to, SizeField size) {
    Doubles places = new Doubles();
    Doubles counts = new Doubles();
    double s = from;
    double count = 0;
    double here = size.at(path.apply(s));
    places.add(s);
    counts.add(0);
    do {
      double next = Math.min(to, Math.max(s + here / 2, Math.nextUp(s)));
      double there = size.at(path.apply(next));
      count += 2 * (next - s) / (here + there);
      s = next;
      here = there;
      places.add(s);
      counts.add(count);
    } while (s < to);
    return new Spacing(places.toArray(), counts.toArray());
  }

  /** The number of cells asked for along the whole path. */
  public double cells() {
    return counts[counts.length - 1];
  }

  /** The arc length at which a share of those cells has passed. */
  public double at(double share) {
    double wanted = share * cells();
    int found = Arrays.binarySearch(counts, wanted);
    if (found >= 0) {
      return places[found];
    }
    int i = Math.max(0, Math.min(counts.length - 2, -found - 2));
    return places[i]
        + (places[i + 1] - places[i]) * (wanted - counts[i]) / (counts[i + 1] - counts[i]);
  }
}
