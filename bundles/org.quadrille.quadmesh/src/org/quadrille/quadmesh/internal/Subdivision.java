package org.quadrille.quadmesh.internal;

import java.util.Arrays;
import java.util.BitSet;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.Topology;
import org.quadrille.mesh.internal.Draft;
import org.quadrille.mesh.internal.outline.Link;

/** Splits every cell of a draft into a grid of cells, with new outline nodes on the tracks. */
final class Subdivision {
  private final Draft coarse;
  private final Topology topology;
  private final int parts;
  private final int[] firstOnSide;
  private final Draft fine;
  private int nodes;

  private Subdivision(Draft coarse, int parts) {
    this.coarse = coarse;
    this.parts = parts;
    topology = coarse.topology();
    nodes = coarse.nodeCount();
    firstOnSide = new int[coarse.quads().length];
    for (int side = 0; side < firstOnSide.length; side++) {
      if (topology.opposite(side) < side) {
        firstOnSide[side] = nodes;
        nodes += parts - 1;
      }
    }
    int total = nodes + coarse.cellCount() * (parts - 1) * (parts - 1);
    fine =
        new Draft(
            Arrays.copyOf(coarse.xy(), 2 * total),
            new int[firstOnSide.length * parts * parts],
            coarse.tracks(),
            new Link[coarse.links().length * parts],
            (BitSet) coarse.fixed().clone());
  }

  /** The draft with each edge in so many parts. Cells at a curved outline may fold. */
  static Draft of(Draft coarse, int parts) {
    Subdivision subdivision = new Subdivision(coarse, parts);
    subdivision.divideEdges();
    for (int cell = 0; cell < coarse.cellCount(); cell++) {
      subdivision.divideCell(cell);
    }
    return subdivision.fine;
  }

  private int node(int side, int step) {
    if (step == 0 || step == parts) {
      return step == 0 ? topology.from(side) : topology.to(side);
    }
    int other = topology.opposite(side);
    return other < side ? firstOnSide[side] + step - 1 : firstOnSide[other] + parts - step - 1;
  }

  private void divideEdges() {
    for (int side = 0; side < firstOnSide.length; side++) {
      for (int step = 1; step < parts && topology.opposite(side) < side; step++) {
        fine.move(
            node(side, step),
            coarse
                .point(topology.from(side))
                .towards(coarse.point(topology.to(side)), (double) step / parts));
      }
    }
    int filled = 0;
    for (Link link : coarse.links()) {
      int side = topology.side(link.from(), link.to());
      Link rest = link;
      for (int step = 1; step < parts; step++) {
        double s = link.start() + (link.end() - link.start()) * step / parts;
        fine.move(node(side, step), coarse.tracks().get(link.track()).point(s));
        fine.links()[filled++] = rest.upTo(node(side, step), s);
        rest = rest.onFrom(node(side, step), s);
      }
      fine.links()[filled++] = rest;
    }
  }

  private void divideCell(int cell) {
    int[] below = new int[parts + 1];
    Arrays.setAll(below, i -> node(4 * cell, i));
    int filled = 4 * cell * parts * parts;
    for (int j = 1; j <= parts; j++) {
      int[] row = new int[parts + 1];
      for (int i = 0; i <= parts; i++) {
        row[i] =
            j == parts
                ? node(4 * cell + 2, parts - i)
                : i == 0
                    ? node(4 * cell + 3, parts - j)
                    : i == parts ? node(4 * cell + 1, j) : inner(cell, i, j);
      }
      for (int i = 0; i < parts; i++) {
        fine.quads()[filled++] = below[i];
        fine.quads()[filled++] = below[i + 1];
        fine.quads()[filled++] = row[i + 1];
        fine.quads()[filled++] = row[i];
      }
      below = row;
    }
  }

  private int inner(int cell, int i, int j) {
    double u = (double) i / parts;
    double v = (double) j / parts;
    Vec2 up = fine.point(node(4 * cell, i)).towards(fine.point(node(4 * cell + 2, parts - i)), v);
    Vec2 across =
        fine.point(node(4 * cell + 3, parts - j)).towards(fine.point(node(4 * cell + 1, j)), u);
    Vec2 bottom = fine.point(node(4 * cell, 0)).towards(fine.point(node(4 * cell + 1, 0)), u);
    Vec2 top = fine.point(node(4 * cell + 3, 0)).towards(fine.point(node(4 * cell + 2, 0)), u);
    fine.move(nodes, up.plus(across.minus(bottom.towards(top, v))));
    return nodes++;
  }
}
