package org.quadrille.pipeline.internal.matching;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quadrille.geometry.Domain;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Smoothing;
import org.quadrille.mesh.internal.Binding;
import org.quadrille.mesh.internal.outline.Link;
import org.quadrille.pipeline.internal.plan.Piece;
import org.quadrille.pipeline.internal.plan.Plan;
import org.quadrille.pipeline.internal.plan.Tables;
import org.quadrille.progress.Progress;

/**
 * Brings the nodes of matched pieces into agreement in a mesh that was made without regard to it.
 */
final class Balancing {
  private static final int MOST_ROUNDS = 4;

  private final Plan plan;
  private final Domain domain;
  private final List<Match> matches;
  private final QuadMesh mesh;
  private final Binding binding;

  /** By piece, its links in order, with the mesh on their left. */
  private final Map<Integer, List<Link>> links;

  private Balancing(Plan plan, Domain domain, List<Match> matches, QuadMesh mesh) {
    this.plan = plan;
    this.domain = domain;
    this.matches = matches;
    this.mesh = mesh;
    binding = Binding.of(mesh, domain);
    links = binding.links().stream().collect(Collectors.groupingBy(binding::edgeOf));
  }

  /**
   * Splits strips until matched pieces have equal counts, moves their nodes half way to each
   * other's, fixes them in the plan, and smooths. Throws {@link MeshingException} if that cannot be
   * done.
   */
  static QuadMesh balanced(
      QuadMesh mesh, Plan plan, MeshRequest free, List<Match> matches, Progress progress) {
    Balancing state = new Balancing(plan, free.domain(), matches, mesh);
    for (int round = 0;
        Arrays.stream(state.surpluses()).anyMatch(surplus -> surplus != 0);
        round++) {
      Strips strips = state.chooseStrips();
      if (round == MOST_ROUNDS || !strips.anyChosen()) {
        throw new MeshingException("no strips even out the matched edges");
      }
      state =
          new Balancing(
              plan, state.domain, matches, Smoothing.improve(strips.split(), free, progress));
    }
    QuadMesh moved = state.meetHalfWay();
    return Smoothing.improve(
        moved, plan.request(free.size(), free.settings(), free.pinned(), free.cuts()), progress);
  }

  /** For each match, how many more cells its first piece has. */
  private int[] surpluses() {
    return matches.stream()
        .mapToInt(match -> on(match.one()).size() - on(match.other()).size())
        .toArray();
  }

  /** Chooses strips that lessen the total mismatch, where the fuller piece is densest first. */
  private Strips chooseStrips() {
    Strips strips = new Strips(mesh, binding);
    Map<Integer, List<Integer>> crossed =
        binding.links().stream()
            .collect(
                Collectors.groupingBy(
                    strips::of, Collectors.mapping(binding::edgeOf, Collectors.toList())));
    int[] surpluses = surpluses();
    for (int m = 0; m < matches.size(); m++) {
      for (Link link : sparsestFirst(matches.get(m), surpluses[m] < 0)) {
        List<Integer> pieces = crossed.getOrDefault(strips.of(link), List.of());
        int[] after = surpluses.clone();
        Arrays.setAll(
            after,
            k ->
                after[k]
                    + Collections.frequency(pieces, matches.get(k).one())
                    - Collections.frequency(pieces, matches.get(k).other()));
        if (total(after) < total(surpluses)
            && !strips.isChosen(strips.of(link))
            && pieces.stream().noneMatch(piece -> plan.pieces().get(piece).isFixed())) {
          strips.choose(strips.of(link));
          System.arraycopy(after, 0, surpluses, 0, after.length);
        }
      }
    }
    return strips;
  }

  /** The links of one piece of a match, by how many of the other's cells each spans. */
  private List<Link> sparsestFirst(Match match, boolean first) {
    int piece = first ? match.one() : match.other();
    double[] own = measures(match, piece);
    double[] others = measures(match, first ? match.other() : match.one());
    Arrays.sort(others);
    return IntStream.range(0, own.length - 1)
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                i -> -Math.abs(Tables.index(others, own[i + 1]) - Tables.index(others, own[i]))))
        .map(on(piece)::get)
        .toList();
  }

  private QuadMesh meetHalfWay() {
    double[] xy = mesh.coordinates().clone();
    for (Match match : matches) {
      double[] one = measures(match, match.one());
      double[] other = measures(match, match.other());
      int cells = one.length - 1;
      for (int index : new int[] {match.one(), match.other()}) {
        Piece piece = plan.pieces().get(index);
        double[] shares = new double[cells + 1];
        for (int i = 0; i <= cells; i++) {
          int k = index == match.one() ? i : cells - i;
          shares[i] = match.share(plan, index, (one[k] + other[cells - k]) / 2);
          int node = i == 0 ? on(index).get(0).from() : on(index).get(i - 1).to();
          xy[2 * node] = piece.at(shares[i]).x();
          xy[2 * node + 1] = piece.at(shares[i]).y();
        }
        Arrays.sort(shares);
        plan.pieces().set(index, piece.withNodes(shares));
      }
    }
    return mesh.withCoordinates(2, xy);
  }

  /** The common measure of each node of a piece, in the order of its links. */
  private double[] measures(Match match, int piece) {
    List<Link> own = on(piece);
    double[] measures = new double[own.size() + 1];
    for (int i = 1; i < own.size(); i++) {
      measures[i] =
          match.measure(
              plan, piece, Objects.requireNonNull(binding.feet().get(own.get(i).from())).t());
    }
    measures[piece == match.one() ? own.size() : 0] = 1;
    return measures;
  }

  private List<Link> on(int piece) {
    return links.getOrDefault(piece, List.of());
  }

  private static int total(int[] surpluses) {
    return Arrays.stream(surpluses).map(Math::abs).sum();
  }
}
