package org.quadrille.polyquad.internal;

import java.util.List;
import org.quadrille.geometry.Vec2;
import org.quadrille.optimization.internal.Doubles;
import org.quadrille.optimization.internal.Ints;
import org.quadrille.optimization.internal.Objective;

/**
 * λ times how far boundary edges are from their labels (Bai, equations 2.1 and 2.10), each against
 * its length at rest. The thesis's term is also content with an edge that runs backwards or has no
 * length, so a second term keeps each edge running forwards.
 */
final class Alignment {
  private static final double SHORTEST = 0.35;

  private final double lambda;
  private final int[] ends;
  private final double[] tangents;

  Alignment(Sheet sheet, List<Labels> loops, Compass compass, double lambda) {
    this.lambda = lambda;
    Ints offsets = new Ints();
    Doubles scaled = new Doubles();
    for (Labels labels : loops) {
      Rim rim = labels.rim();
      for (int i = 0; i < rim.size(); i++) {
        Vec2 tangent = compass.tangent(labels.at(i)).times(1 / rim.edge(sheet.xy(), i).length());
        offsets.addAll(2 * rim.vertex(i), 2 * rim.vertex(i + 1));
        scaled.add(tangent.x(), tangent.y());
      }
    }
    ends = offsets.toArray();
    tangents = scaled.toArray();
  }

  /** The sum of this and another energy: equation 2.8. */
  Objective plus(Objective other) {
    return (xy, gradient) -> other.evaluate(xy, gradient) + add(xy, gradient);
  }

  private double add(double[] xy, double[] gradient) {
    double sum = 0;
    for (int i = 0; i < ends.length; i += 2) {
      double x = xy[ends[i + 1]] - xy[ends[i]];
      double y = xy[ends[i + 1] + 1] - xy[ends[i] + 1];
      double off = y * tangents[i] - x * tangents[i + 1];
      double lack = Math.min(0, x * tangents[i] + y * tangents[i + 1] - SHORTEST);
      sum += off * off + lack * lack;
      Distortion.push(
          gradient,
          ends[i],
          ends[i + 1],
          2 * lambda * (lack * tangents[i] - off * tangents[i + 1]),
          2 * lambda * (lack * tangents[i + 1] + off * tangents[i]));
    }
    return lambda * sum;
  }
}
