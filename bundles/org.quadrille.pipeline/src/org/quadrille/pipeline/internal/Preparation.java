package org.quadrille.pipeline.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Edge;
import org.quadrille.geometry.Face;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.Mesher;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.Settings;
import org.quadrille.mesh.SizeField;
import org.quadrille.mesh.internal.outline.Pins;
import org.quadrille.mesh.internal.sizing.ConeField;
import org.quadrille.mesh.internal.sizing.Source;
import org.quadrille.pipeline.internal.layers.BoundaryLayers;
import org.quadrille.pipeline.internal.layers.Layers;
import org.quadrille.pipeline.internal.matching.Matching;
import org.quadrille.pipeline.internal.plan.Fusing;
import org.quadrille.pipeline.internal.plan.Piece;
import org.quadrille.pipeline.internal.plan.Plan;
import org.quadrille.pipeline.internal.plan.Tables;
import org.quadrille.pipeline.internal.plan.Tags;

/** Reads the options against a planar domain, and makes the request and the stages they ask for. */
final class Preparation {
  private static final int MOST_EDGE_CELLS = 100_000;
  private static final List<Parameter> ALTERING =
      List.of(
          Options.EDGE_CELLS,
          Options.BOUNDARY_LAYER,
          Options.EMBED,
          Options.CRACK,
          Options.PERIODIC);

  final Set<String> cracks = new LinkedHashSet<>();
  final List<PeriodicPair> pairs = new ArrayList<>();

  /** The domain whose names the mesh gets: the user's, with what the options add to it. */
  final Domain named;

  /** What the outermost stage is asked for. */
  final MeshRequest request;

  private final Settings settings;
  private final Plan plan;
  private final List<Layers> layers = new ArrayList<>();
  private final List<Axis> axes;

  Preparation(Domain domain, Settings settings) {
    this.settings = settings;
    plan = new Plan(domain);
    Embedding embedding = new Embedding(plan);
    entries(Options.EMBED).forEach(embedding::embed);
    entries(Options.CRACK).forEach(entry -> cracks.add(embedding.crack(entry)));
    entries(Options.PERIODIC)
        .forEach(entry -> pairs.add(PeriodicPair.of(plan, entry, pairs.size() + 1)));
    boolean altered = ALTERING.stream().anyMatch(settings::has);
    named = altered ? plan.domain() : domain;
    SizeField size = Sizes.field(named, altered ? new Plan(named) : plan, settings);
    axes = Axes.of(plan, settings);
    List<Vec2> pinned =
        entries(Options.PIN).stream()
            .map(entry -> onOutline(entry.points(entry.text(), 1, "a point X,Y").get(0)))
            .toList();
    List<Line> cuts = entries(Options.CUT).stream().map(this::cut).toList();
    request =
        altered
            ? plan.request(fixNodes(atCracks(size), pinned, cuts), settings, pinned, cuts)
            : new MeshRequest(domain, size, settings, Map.of(), pinned, cuts);
  }

  /** The mesher inside the stages that the options ask for. */
  Mesher around(Mesher mesher) {
    Mesher staged =
        layers.isEmpty() && pairs.isEmpty() ? mesher : new Matching(pairs, new Verified(mesher));
    if (!layers.isEmpty()) {
      staged = new BoundaryLayers(layers, pairs, staged);
    }
    for (Axis axis : axes) {
      staged = new Mirror(axis, pairs, new Verified(staged));
    }
    return staged;
  }

  boolean hasNames() {
    return Stream.concat(
            named.faces().stream().map(Face::names), named.edges().stream().map(Edge::names))
        .anyMatch(names -> !names.isEmpty());
  }

  private SizeField fixNodes(SizeField size, List<Vec2> pinned, List<Line> cuts) {
    entries(Options.BOUNDARY_LAYER)
        .forEach(entry -> layers.add(Layers.of(plan, entry, layers.size())));
    List<Entry> counts = entries(Options.EDGE_CELLS);
    for (Entry entry : counts) {
      entry.positives(1, 2, "EDGES=N[,RATIO]");
      plan.name(Selector.edges(plan, entry, entry.subject()), Tags.of(entry.text()));
    }
    List<Piece> unfused = List.copyOf(plan.pieces());
    counts.forEach(this::fixCount);
    List<Vec2> kept =
        plan.verticesAt(
            Fusing.plainKinks(unfused, point -> Math.max(size.at(point), longestFixedCell(point))));
    kept.addAll(plan.verticesAt(pinned, cuts));
    pairs.forEach(pair -> PeriodicNodes.align(plan, pair, kept));
    SizeField field = Sizes.towardsFixedNodes(size, plan, Sizes.slope(settings));
    pairs.forEach(pair -> PeriodicNodes.fix(plan, pair, field));
    return pairs.isEmpty() ? field : Sizes.towardsFixedNodes(size, plan, Sizes.slope(settings));
  }

  private void fixCount(Entry entry) {
    double[] numbers = Entry.numbers(entry.value());
    double[] nodes =
        Tables.progression(
            entry.whole(numbers[0], MOST_EDGE_CELLS, "N"), numbers.length > 1 ? numbers[1] : 1);
    if (Math.min(nodes[1], 1 - nodes[nodes.length - 2]) < 1e-6) {
      throw entry.fault("the smallest cell would be under a millionth of the edge");
    }
    String tag = Tags.of(entry.text());
    Fusing.fuse(plan, piece -> piece.has(tag), Pins.CORNER, List.of());
    plan.pieces()
        .replaceAll(
            piece -> piece.has(tag) ? piece.withNodes(nodes).named(List.of(Tags.COUNTED)) : piece);
  }

  private double longestFixedCell(Vec2 point) {
    Piece piece = plan.pieces().get(plan.nearest(point).piece());
    double[] nodes = piece.nodes();
    return piece.length()
        * IntStream.range(1, nodes.length)
            .mapToDouble(i -> nodes[i] - nodes[i - 1])
            .max()
            .orElse(0);
  }

  /** A crack of one cell could not open, so each gets at least a few. */
  private SizeField atCracks(SizeField size) {
    List<Source> sources = new ArrayList<>();
    for (String name : cracks) {
      double length = plan.named(name).stream().mapToDouble(Piece::length).sum();
      for (Piece piece : plan.named(name)) {
        DoubleStream.of(0, 0.25, 0.5, 0.75, 1)
            .forEach(
                share ->
                    sources.add(new Source(piece.at(share), length / 4, Sizes.slope(settings))));
      }
    }
    return sources.isEmpty() ? size : new ConeField(size, sources);
  }

  private Line cut(Entry entry) {
    List<Vec2> ends = entry.points(entry.text(), 2, "two points X,Y,X,Y");
    Line cut = new Line(onOutline(ends.get(0)), onOutline(ends.get(1)));
    if (plan.faceAt(cut.point(0.5)) == Piece.OUTSIDE || cut.length() <= plan.tolerances().gap()) {
      throw entry.fault(
          "a cut must run through the domain, from outline to outline", ends.get(0), ends.get(1));
    }
    return cut;
  }

  private Vec2 onOutline(Vec2 point) {
    return plan.nearest(point).point();
  }

  private List<Entry> entries(Parameter parameter) {
    return Entry.all(settings, parameter);
  }
}
