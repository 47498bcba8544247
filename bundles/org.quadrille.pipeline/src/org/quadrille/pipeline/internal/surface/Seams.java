package org.quadrille.pipeline.internal.surface;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Vec3;
import org.quadrille.optimization.internal.Ints;
import org.quadrille.progress.Progress;

/**
 * Which rims of the charts are one curve in space. A rim is first split wherever another ends on
 * it, so faces need not agree on where their common edge begins and ends.
 */
final class Seams {
  /** Faces meet if they come this close, as a share of the model's size. */
  private static final double GAP = 3e-4;

  /** The rims of all charts, chart by chart and loop by loop. */
  final List<Rim> rims = new ArrayList<>();

  /** For each chart, the region that its rims enclose. Its edges are the chart's rims in order. */
  final List<Domain> domains = new ArrayList<>();

  final List<Seam> seams = new ArrayList<>();
  private final Ints chartOfRim = new Ints();
  private final Ints firstRim = new Ints();
  final double tolerance;

  /** Two rims that are joined. They run opposite ways if their charts face the same way. */
  record Seam(int rim, int twin, boolean backwards) {}

  Seams(List<Chart> charts, Progress progress) {
    List<List<List<Rim>>> outlines = charts.stream().map(Chart::loops).toList();
    List<Rim> whole = outlines.stream().flatMap(List::stream).flatMap(List::stream).toList();
    Vec3 origin = whole.get(0).end(0);
    tolerance =
        GAP
            * whole.stream()
                .flatMap(rim -> rim.samples().stream())
                .mapToDouble(point -> point.minus(origin).length())
                .max()
                .orElse(0);
    List<Vec3> ends = whole.stream().map(rim -> rim.end(0)).toList();
    for (List<List<Rim>> outline : outlines) {
      progress.checkCancelled();
      List<List<Rim>> loops =
          outline.stream()
              .map(loop -> loop.stream().flatMap(rim -> split(rim, ends)).toList())
              .toList();
      firstRim.add(rims.size());
      for (Rim rim : loops.stream().flatMap(List::stream).toList()) {
        rims.add(rim);
        chartOfRim.add(domains.size());
      }
      domains.add(
          Domain.ofLoops(
              loops.stream().map(loop -> loop.stream().map(Rim::flat).toList()).toList()));
    }
    pair(progress);
  }

  int chartOf(int rim) {
    return chartOfRim.get(rim);
  }

  /** The index among all rims of an edge of a chart's domain. */
  int rim(int chart, int edge) {
    return firstRim.get(chart) + edge;
  }

  int edgeOf(int rim) {
    return rim - firstRim.get(chartOf(rim));
  }

  private Stream<Rim> split(Rim rim, List<Vec3> ends) {
    double reach = rim.length() / 8 + tolerance;
    List<Vec3> taken = new ArrayList<>(List.of(rim.end(0), rim.end(1)));
    List<Double> cuts = new ArrayList<>(List.of(0.0, 1.0));
    for (Vec3 end : ends) {
      if (end.minus(rim.end(0)).length() < 8 * reach
          && taken.stream().allMatch(point -> point.minus(end).length() > tolerance)
          && rim.samples().stream().anyMatch(point -> point.minus(end).length() < reach)) {
        double t = rim.nearest(end);
        if (rim.distance(t, end) < tolerance / 2) {
          taken.add(end);
          cuts.add(t);
        }
      }
    }
    Collections.sort(cuts);
    return cuts.size() == 2
        ? Stream.of(rim)
        : IntStream.range(1, cuts.size()).mapToObj(i -> rim.part(cuts.get(i - 1), cuts.get(i)));
  }

  /** A rim is joined to one other at most, so that the mesh stays a manifold. */
  private void pair(Progress progress) {
    BitSet joined = new BitSet();
    for (int a = 0; a < rims.size(); a++) {
      progress.checkCancelled();
      for (int b = a + 1; b < rims.size() && !joined.get(a); b++) {
        for (boolean backwards : new boolean[] {true, false}) {
          if (!joined.get(b) && rims.get(a).follows(rims.get(b), backwards, tolerance)) {
            seams.add(new Seam(a, b, backwards));
            joined.set(a);
            joined.set(b);
          }
        }
      }
    }
  }
}
