package org.quadrille.quadmesh.internal.field;

import java.util.PriorityQueue;
import org.quadrille.optimization.internal.Ints;

/** Visits the sites round one, nearest first, and remembers the way to each. */
final class Routes {
  private final Sites sites;
  private final int[] visited;
  private final int[] arrival;
  private final double[] distances;
  private final PriorityQueue<Reach> queue = new PriorityQueue<>();
  private int clock;

  /** A site reached by a step: 2s along side s, or 2s + 1 against it. */
  private record Reach(double distance, int site, int step) implements Comparable<Reach> {
    @Override
    public int compareTo(Reach other) {
      return Double.compare(distance, other.distance);
    }
  }

  Routes(Sites sites) {
    this.sites = sites;
    visited = new int[sites.count()];
    arrival = new int[visited.length];
    distances = new double[visited.length];
  }

  void startAt(int site) {
    clock++;
    queue.clear();
    visit(new Reach(0, site, -1));
  }

  /** The next nearest site, or -1 if there is none within so many cells. */
  int next(double limit) {
    while (!queue.isEmpty() && queue.element().distance() <= limit) {
      Reach reach = queue.remove();
      if (visited[reach.site()] != clock) {
        visit(reach);
        return reach.site();
      }
    }
    return -1;
  }

  /** The way to a visited site, in cells. */
  double distance(int site) {
    return distances[site];
  }

  /** The steps between the start and a visited site, each in the sense away from the start. */
  int[] path(int site) {
    Ints steps = new Ints();
    for (int step = arrival[site];
        step >= 0;
        step = arrival[step % 2 == 0 ? sites.at(step / 2) : sites.atEnd(step / 2)]) {
      steps.add(step);
    }
    return steps.toArray();
  }

  private void visit(Reach reach) {
    int site = reach.site();
    visited[site] = clock;
    arrival[site] = reach.step();
    distances[site] = reach.distance();
    for (int side : sites.fan(site)) {
      offer(reach, sites.atEnd(side), 2 * side);
    }
    if (!sites.isInner(site)) {
      offer(reach, sites.at(sites.lastWall(site)), 2 * sites.lastWall(site) + 1);
    }
  }

  private void offer(Reach from, int site, int step) {
    if (visited[site] != clock) {
      queue.add(
          new Reach(
              from.distance()
                  + 2
                      * sites.mesh().along(step / 2).length()
                      / (sites.size(site) + sites.size(from.site())),
              site,
              step));
    }
  }
}
