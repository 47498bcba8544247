package org.quadrille.pipeline.internal.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.EdgeUse;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Vec2;
import org.quadrille.mapping.internal.sides.GridSize;
import org.quadrille.mapping.internal.sides.Measure;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.Settings;
import org.quadrille.mesh.SizeField;
import org.quadrille.mesh.internal.Sizing;
import org.quadrille.optimization.internal.DisjointSets;
import org.quadrille.pipeline.internal.Options;

/**
 * What each chart's mesher is asked for: sizes true to the surface, and the same nodes along a
 * seam.
 */
final class ChartRequests {
  private static final int COUNT_ROUNDS = 3;
  private static final double MAX_CELLS = 20_000_000;

  /**
   * Opposite sides whose counts are within this ratio get the same count, which allows a plain
   * grid.
   */
  private static final double ALIKE = 1.4;

  private final List<Chart> charts;
  private final Seams seams;
  private final Settings settings;
  private final boolean refine;
  private final double growth;
  private final List<SizeField> sizes = new ArrayList<>();
  private final Map<Integer, double[]> nodesOfRim = new TreeMap<>();
  private double length;

  ChartRequests(List<Chart> charts, Seams seams, Settings settings) {
    this.charts = charts;
    this.seams = seams;
    this.settings = settings;
    refine = settings.flag(Options.REFINE);
    growth = above(Options.GROWTH, 1);
    double area = seams.domains.stream().mapToDouble(Domain::area).sum();
    boolean bySize = settings.has(Options.SIZE);
    double uniform = bySize ? above(Options.SIZE, 0) : Math.sqrt(area / above(Options.CELLS, 0));
    if (area / (uniform * uniform) > 1.001 * MAX_CELLS) {
      throw new InputException(
          String.format(
              Locale.ROOT, "this size asks for more than the limit of %,.0f cells", MAX_CELLS));
    }
    resize(uniform);
    for (int round = 0; round < COUNT_ROUNDS && !bySize; round++) {
      double cells =
          IntStream.range(0, charts.size())
              .mapToDouble(c -> new Sizing(seams.domains.get(c)).estimate(sizes.get(c)))
              .sum();
      double ratio = cells / settings.integer(Options.CELLS);
      if (Math.abs(ratio - 1) < 0.05) {
        break;
      }
      resize(Math.min(2 * uniform, length * Math.sqrt(ratio)));
    }
    if (!settings.has(GridSize.PARAMETER)) {
      placeNodes();
    }
  }

  /** The request for a chart, with its sizes scaled. Its nodes on seams are fixed. */
  MeshRequest of(int chart, double factor) {
    Domain domain = seams.domains.get(chart);
    Sizing sizing = sizing(chart);
    Map<Integer, double[]> fixed = new TreeMap<>();
    for (int edge = 0; edge < domain.edges().size(); edge++) {
      double[] nodes = nodesOfRim.getOrDefault(seams.rim(chart, edge), new double[0]);
      Curve curve = domain.edges().get(edge).curve();
      for (int i = 1; i < nodes.length; i++) {
        fixed.put(edge, nodes);
        Vec2 middle = curve.point((nodes[i - 1] + nodes[i]) / 2);
        double spacing = curve.point(nodes[i - 1]).distance(curve.point(nodes[i]));
        if (spacing < 0.75 * sizes.get(chart).at(middle)) {
          sizing.near(middle, spacing);
        }
      }
    }
    return new MeshRequest(
        domain, field(chart, sizing).scaled(factor), settings, fixed, List.of(), List.of());
  }

  private double above(Parameter option, int bound) {
    if (!(settings.number(option) > bound)) {
      throw option.refuse(settings.text(option), "above " + bound);
    }
    return settings.number(option);
  }

  private void resize(double newLength) {
    length = newLength;
    sizes.clear();
    IntStream.range(0, charts.size()).forEach(chart -> sizes.add(field(chart, sizing(chart))));
  }

  private Sizing sizing(int chart) {
    return new Sizing(seams.domains.get(chart))
        .size(length * charts.get(chart).magnification())
        .refine(refine)
        .growth(growth);
  }

  private SizeField field(int chart, Sizing sizing) {
    SizeField ofOutline = sizing.build();
    SizeField ofSurface = charts.get(chart).size(length, refine, growth);
    return (x, y) -> Math.min(ofOutline.at(x, y), ofSurface.at(x, y));
  }

  /**
   * Counts are even, because only a boundary with an even number of sides can be filled with quads.
   */
  private void placeNodes() {
    List<Measure> demands = seams.seams.stream().map(this::demand).toList();
    DisjointSets alike = alike(demands);
    double[] sums = new double[demands.size()];
    int[] members = new int[demands.size()];
    for (int s = 0; s < demands.size(); s++) {
      sums[alike.find(s)] += demands.get(s).total();
      members[alike.find(s)]++;
    }
    for (int s = 0; s < demands.size(); s++) {
      Seams.Seam seam = seams.seams.get(s);
      Rim rim = seams.rims.get(seam.rim());
      Measure demand = demands.get(s);
      int least = rim.end(0).minus(rim.end(1)).length() < rim.length() / 2 ? 3 : 1;
      int cells =
          2
              * (int)
                  Math.max(
                      least, Math.round(sums[alike.find(s)] / members[alike.find(s)] / 2 + 0.1));
      double[] own =
          IntStream.rangeClosed(0, cells)
              .mapToDouble(i -> i == cells ? 1 : demand.parameterAt(demand.total() * i / cells))
              .toArray();
      double[] twin = Arrays.stream(own).map(t -> onTwin(seam, t)).sorted().toArray();
      nodesOfRim.put(seam.rim(), own);
      nodesOfRim.put(seam.twin(), twin);
    }
  }

  private double onTwin(Seams.Seam seam, double t) {
    if (t == 0 || t == 1) {
      return seam.backwards() ? 1 - t : t;
    }
    return seams.rims.get(seam.twin()).nearest(seams.rims.get(seam.rim()).space().apply(t));
  }

  /** The cells along a seam, wherever either side asks for more. */
  private Measure demand(Seams.Seam seam) {
    int steps = (int) Math.min(400, 16 + 4 * seams.rims.get(seam.rim()).length() / length);
    double[] own = IntStream.rangeClosed(0, steps).mapToDouble(i -> (double) i / steps).toArray();
    double[] twin = Arrays.stream(own).map(t -> onTwin(seam, t)).toArray();
    double[] amounts = new double[own.length];
    for (int i = 1; i <= steps; i++) {
      amounts[i] =
          amounts[i - 1]
              + Math.max(
                  cells(seam.rim(), own[i - 1], own[i]), cells(seam.twin(), twin[i - 1], twin[i]));
    }
    return new Measure(own, amounts);
  }

  private double cells(int rim, double from, double to) {
    Curve curve = seams.rims.get(rim).flat();
    return curve.point(from).distance(curve.point(to))
        / sizes.get(seams.chartOf(rim)).at(curve.point((from + to) / 2));
  }

  private DisjointSets alike(List<Measure> demands) {
    int[] seamOfRim = new int[seams.rims.size()];
    Arrays.fill(seamOfRim, -1);
    for (int s = 0; s < demands.size(); s++) {
      seamOfRim[seams.seams.get(s).rim()] = s;
      seamOfRim[seams.seams.get(s).twin()] = s;
    }
    boolean gridsOnly = List.of("coons", "bezier").contains(settings.text(Options.method()));
    DisjointSets alike = new DisjointSets(demands.size());
    for (int chart = 0; chart < charts.size(); chart++) {
      List<EdgeUse> outer = seams.domains.get(chart).faces().get(0).loops().get(0);
      for (int k = 0; k < 2 && outer.size() == 4; k++) {
        int a = seamOfRim[seams.rim(chart, k)];
        int b = seamOfRim[seams.rim(chart, k + 2)];
        if (a >= 0
            && b >= 0
            && (gridsOnly
                || Math.abs(Math.log(demands.get(a).total() / demands.get(b).total()))
                    < Math.log(ALIKE))) {
          alike.union(a, b);
        }
      }
    }
    return alike;
  }
}
