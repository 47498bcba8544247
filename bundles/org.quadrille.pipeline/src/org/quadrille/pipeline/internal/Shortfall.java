package org.quadrille.pipeline.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Settings;
import org.quadrille.mesh.internal.Binding;
import org.quadrille.pipeline.internal.plan.Plan;

/**
 * How many times too large a mesh's cells are for one size that the user asked for. A method may
 * trade size for structure; asking it again for less holds it to the request.
 */
record Shortfall(Entry entry, int position, double ratio) {
  /** The shortfall of every size on edges and at points. */
  static List<Shortfall> all(QuadMesh mesh, Domain domain, Settings settings) {
    List<Shortfall> all = new ArrayList<>();
    List<Entry> edges = Entry.all(settings, Options.EDGE_SIZE);
    if (!edges.isEmpty()) {
      Plan plan = new Plan(domain);
      Binding binding = Binding.of(mesh, domain);
      edges.forEach(
          entry -> all.add(new Shortfall(entry, all.size(), onEdges(entry, plan, binding))));
    }
    for (Entry entry : Entry.all(settings, Options.POINT_SIZE)) {
      all.add(
          new Shortfall(
              entry, all.size() - edges.size(), atPoint(entry, mesh, Sizes.slope(settings))));
    }
    return all;
  }

  /** The settings with this size lowered by the ratio. */
  Settings insisting(Settings settings) {
    List<String> texts = new ArrayList<>(settings.list(entry.parameter()));
    double[] numbers = Entry.numbers(new Entry(entry.parameter(), texts.get(position)).value());
    numbers[0] /= Math.min(3, ratio);
    texts.set(
        position,
        entry.subject()
            + "="
            + Arrays.stream(numbers).mapToObj(Double::toString).collect(Collectors.joining(",")));
    return settings.with(entry.parameter().key(), texts.toArray(String[]::new));
  }

  String warning() {
    return String.format(
        Locale.ROOT,
        "--%s %s: the cells there are %.1f times as large; a lower --growth may help",
        entry.parameter().key(),
        entry.text(),
        ratio);
  }

  private static double onEdges(Entry entry, Plan plan, Binding binding) {
    BitSet edges = Selector.edges(plan, entry, entry.subject());
    return binding.links().stream()
            .filter(link -> edges.get(binding.edgeOf(link)))
            .mapToDouble(link -> link.end() - link.start())
            .average()
            .orElse(0)
        / Entry.numbers(entry.value())[0];
  }

  private static double atPoint(Entry entry, QuadMesh mesh, double slope) {
    Vec2 point = Entry.points(entry.subject()).get(0);
    int nearest = 0;
    for (int cell = 1; cell < mesh.cellCount(); cell++) {
      nearest =
          centre(mesh, cell).distance(point) < centre(mesh, nearest).distance(point)
              ? cell
              : nearest;
    }
    double area = diagonal(mesh, nearest, 0).cross(diagonal(mesh, nearest, 1)) / 2;
    return Math.sqrt(area)
        / (Entry.numbers(entry.value())[0] + slope * centre(mesh, nearest).distance(point));
  }

  private static Vec2 centre(QuadMesh mesh, int cell) {
    return mesh.point(mesh.corner(cell, 0)).plus(diagonal(mesh, cell, 0).times(0.5));
  }

  private static Vec2 diagonal(QuadMesh mesh, int cell, int from) {
    return mesh.point(mesh.corner(cell, from + 2)).minus(mesh.point(mesh.corner(cell, from)));
  }
}
