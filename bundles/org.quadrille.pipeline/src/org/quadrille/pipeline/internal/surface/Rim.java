package org.quadrille.pipeline.internal.surface;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Vec3;
import org.quadrille.mapping.internal.certificate.Span;
import org.quadrille.mapping.internal.sides.Nearest;

/** An edge of a flattened sheet: the same parameter, from 0 to 1, gives a point of each form. */
record Rim(Curve flat, DoubleFunction<Vec3> space, List<Vec3> samples) {
  private static final int SAMPLES = 32;

  Rim(Curve flat, DoubleFunction<Vec3> space) {
    this(
        flat,
        space,
        IntStream.rangeClosed(0, SAMPLES)
            .mapToObj(i -> space.apply((double) i / SAMPLES))
            .toList());
  }

  Vec3 end(int which) {
    return samples.get(which * SAMPLES);
  }

  double length() {
    return IntStream.range(0, SAMPLES)
        .mapToDouble(i -> samples.get(i + 1).minus(samples.get(i)).length())
        .sum();
  }

  Rim part(double from, double to) {
    return new Rim(flat.part(from, to), t -> space.apply(from + t * (to - from)));
  }

  double distance(double t, Vec3 point) {
    return space.apply(t).minus(point).length();
  }

  /** The parameter of the nearest point in space. */
  double nearest(Vec3 point) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < SAMPLES; i++) {
      Vec3 along = samples.get(i + 1).minus(samples.get(i));
      Vec3 offset = point.minus(samples.get(i));
      double distance =
          offset
              .minus(along.times(Math.max(0, Math.min(1, offset.dot(along) / along.dot(along)))))
              .length();
      if (distance < least) {
        least = distance;
        best = i;
      }
    }
    // A trim's speed can be so uneven that the distance has several dips between two samples.
    Span window =
        new Span(Math.max(0, best - 1.0) / SAMPLES, Math.min(SAMPLES, best + 2.0) / SAMPLES);
    double[] distances =
        IntStream.rangeClosed(0, SAMPLES)
            .mapToDouble(i -> distance(window.at((double) i / SAMPLES), point))
            .toArray();
    int dip =
        IntStream.rangeClosed(0, SAMPLES)
            .reduce((a, b) -> distances[b] < distances[a] ? b : a)
            .orElse(0);
    return Nearest.minimum(
        t -> distance(t, point),
        window.at(Math.max(0, dip - 1.0) / SAMPLES),
        window.at(Math.min(SAMPLES, dip + 1.0) / SAMPLES));
  }

  /** Whether the other rim is the same curve in space, run this way or backwards. */
  boolean follows(Rim other, boolean backwards, double tolerance) {
    for (int end = 0; end < 2; end++) {
      if (end(end).minus(other.end(backwards ? 1 - end : end)).length() > tolerance) {
        return false;
      }
    }
    Vec3 early = space.apply(0.3);
    Vec3 late = space.apply(0.7);
    double first = other.nearest(early);
    double second = other.nearest(late);
    double near = Math.min(tolerance, length() / 20);
    return first > second == backwards
        && other.distance(first, early) <= near
        && other.distance(second, late) <= near;
  }
}
