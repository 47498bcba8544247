package org.quadrille.quadmesh.internal.field;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.quadrille.geometry.Vec2;
import org.quadrille.optimization.internal.Doubles;
import org.quadrille.optimization.internal.Ints;
import org.quadrille.optimization.internal.Selection;
import org.quadrille.progress.Progress;

/**
 * Thins out a field's singular points. One move cancels a pair, or merges one into a corner of the
 * outline; it is made if the field's energy rises by less than a price for each point removed.
 */
public final class Pruning {
  private static final double REACH = 40;
  private static final int ROUNDS = 5;
  private static final double FLAT_LIMIT = Math.toRadians(208);

  /** Gentler bends of a curve keep two cells at each node, so that round holes keep their rings. */
  private static final double SMOOTH_LIMIT = Math.toRadians(222);

  private static final double TIP = Math.toRadians(50);

  private final CrossField field;
  private final Sites sites;
  private final Routes routes;
  private final Progress progress;
  private final double[] angles;
  private final int[] fewest;
  private final int[] most;
  private final Map<Long, Move> known = new HashMap<>();

  /** Carrying one cell along a path, from a site with too many or to one with too few. */
  private record Move(int from, int to, int sign, int[] path, double distance, double selfEnergy) {}

  /** Starts by giving every corner a number of cells none of which is wider than the limit. */
  public Pruning(CrossField field, double widest, Progress progress) {
    this.field = field;
    this.progress = progress;
    sites = field.sites();
    routes = new Routes(sites);
    angles = new double[sites.count()];
    fewest = new int[angles.length];
    most = new int[angles.length];
    for (int site = 0; site < angles.length; site++) {
      setLimits(site, widest);
    }
    for (int site = 0; site < angles.length; site++) {
      while (field.valence(site) < fewest[site] || field.valence(site) > most[site]) {
        if (!expel(site, field.valence(site) > most[site] ? 1 : -1)) {
          break;
        }
      }
    }
    field.relax();
  }

  private void setLimits(int site, double widest) {
    if (sites.isInner(site)) {
      fewest[site] = 3;
      most[site] = 5;
      return;
    }
    double angle = sites.finalAngle(site);
    angles[site] = angle;
    boolean pinned = sites.outline().isPinned(sites.vertex(site));
    fewest[site] =
        (int)
            Math.max(
                1,
                Math.ceil(
                    angle / (pinned ? widest : Math.min(widest, Math.toRadians(122))) - 1e-6));
    most[site] =
        angle < Math.PI - widest + Math.toRadians(50)
            ? 1
            : angle < FLAT_LIMIT ? 2 : angle < Math.toRadians(290) ? 3 : 4;
    if (!pinned && angle < SMOOTH_LIMIT) {
      most[site] = Math.min(2, most[site]);
    }
    if (angle < TIP) {
      // The field runs into a sharp tip; the three-sided patch there places the singular vertex.
      fewest[site] = 0;
      most[site] = angle < 0.8 * TIP ? 0 : 1;
    }
    if (sites.isBlockCorner(site) && angle < Math.toRadians(155)) {
      fewest[site] = 1;
      most[site] = 1;
    }
    most[site] = Math.max(most[site], fewest[site]);
  }

  private boolean accepts(int site, int sign) {
    int next = field.valence(site) + sign;
    return sign > 0 ? next <= most[site] : next >= fewest[site];
  }

  /** Hands a cell that a site cannot keep, or its lack of one, to a site well inside. */
  private boolean expel(int site, int sign) {
    Vec2 inward =
        Vec2.polar(sites.mesh().along(sites.fan(site)[0]).angle() + sites.angle(site) / 2);
    Vec2 ideal = sites.point(site).plus(inward.times(2.2 * sites.size(site)));
    routes.startAt(site);
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int other = routes.next(least); other >= 0; other = routes.next(least + 3)) {
      double cost =
          sites.point(other).distance(ideal) / sites.size(site)
              + routes.distance(other) / 4
              + (sites.isInner(other) ? 0 : 1);
      if (accepts(other, sign) && cost < least) {
        least = cost;
        best = other;
      }
    }
    if (best >= 0) {
      carry(routes.path(best), sign);
    }
    return best >= 0;
  }

  private void carry(int[] path, int sign) {
    for (int step : path) {
      field.transfer(step / 2, change(step, sign));
    }
  }

  private static int change(int step, int sign) {
    return step % 2 == 0 ? -sign : sign;
  }

  /** Makes the cheapest moves, again and again, while there is one at this price or below. */
  public void prune(double price) {
    for (int round = 0; round < ROUNDS; round++) {
      List<Move> moves = moves();
      boolean moved = false;
      while (makeCheapest(moves, price)) {
        progress.checkCancelled();
        field.relax();
        moved = true;
      }
      if (!moved) {
        return;
      }
    }
  }

  /** Makes each affordable move that has no cheaper one near enough to change its cost. */
  private boolean makeCheapest(List<Move> moves, double price) {
    moves.removeIf(move -> !isPossible(move));
    double[] costs = moves.stream().mapToDouble(this::cost).toArray();
    List<Move> made = new ArrayList<>();
    for (int index : Selection.ascending(costs)) {
      Move move = moves.get(index);
      if (costs[index] < price
          && isPossible(move)
          && made.stream().allMatch(other -> areApart(move, other))) {
        carry(move.path(), move.sign());
        made.add(move);
      }
    }
    return !made.isEmpty();
  }

  private boolean isPossible(Move move) {
    return field.valence(move.from()) == 4 + move.sign() && absorbs(move.to(), move.sign());
  }

  private boolean areApart(Move move, Move other) {
    return sites.point(move.from()).distance(sites.point(other.from()))
        > 4 * (span(move) + span(other));
  }

  private double span(Move move) {
    return sites.point(move.from()).distance(sites.point(move.to()));
  }

  private boolean absorbs(int site, int sign) {
    return sites.isInner(site) ? field.valence(site) == 4 - sign : accepts(site, sign);
  }

  /** The rise in energy for each point removed, weighted by how many cells will feel it. */
  private double cost(Move move) {
    double rise = move.selfEnergy();
    for (int step : move.path()) {
      rise +=
          2
              * CrossField.QUARTER
              * change(step, move.sign())
              * field.graph().weight(step / 2)
              * field.residual(step / 2);
    }
    rise *= Math.sqrt(Math.max(1, move.distance() / 4));
    if (sites.isInner(move.to())) {
      return rise / 2;
    }
    int valence = field.valence(move.to());
    if (valence + move.sign() == 0) {
      // The singular vertex only moves into the tip.
      return rise < 0 ? rise : Double.POSITIVE_INFINITY;
    }
    return rise
        + skew(angles[move.to()] / (valence + move.sign()))
        - skew(angles[move.to()] / Math.max(1, valence));
  }

  private static double skew(double angle) {
    return 2 * Math.pow(Math.cos(angle), 4);
  }

  private List<Move> moves() {
    List<Move> moves = new ArrayList<>();
    for (int site = 0; site < sites.count(); site++) {
      int sign = field.valence(site) - 4;
      if (sites.isInner(site) && Math.abs(sign) == 1) {
        progress.checkCancelled();
        addMoves(site, sign, moves);
      }
    }
    return moves;
  }

  private void addMoves(int site, int sign, List<Move> moves) {
    routes.startAt(site);
    int inner = 0;
    int outer = 0;
    double reach = REACH;
    for (int next = routes.next(reach); next >= 0; next = routes.next(reach)) {
      int other = next;
      if (absorbs(other, sign) && (sites.isInner(other) ? inner++ < 2 : outer++ < 3)) {
        reach = Math.min(reach, 2 * routes.distance(other) + 3);
        if (!sites.isInner(other) || sign > 0) {
          moves.add(
              known.computeIfAbsent(
                  (long) site * sites.count() * sign + other * sign,
                  key -> measure(site, other, sign)));
        }
      }
    }
  }

  /** The energy that the move would add to a field that had none. */
  private Move measure(int from, int to, int sign) {
    int[] path = routes.path(to);
    Ints triangles = new Ints();
    Doubles load = new Doubles();
    double energy = 0;
    for (int step : path) {
      int side = step / 2;
      double force = field.graph().weight(side) * change(step, sign) * CrossField.QUARTER;
      energy += Math.abs(force) * CrossField.QUARTER;
      triangles.add(side / 3);
      load.add(force);
      if (sites.beyond(side) >= 0) {
        triangles.add(sites.beyond(side) / 3);
        load.add(-force);
      }
    }
    energy -= field.graph().laplacian().inverseForm(triangles.toArray(), load.toArray());
    return new Move(from, to, sign, path, routes.distance(to), energy);
  }
}
