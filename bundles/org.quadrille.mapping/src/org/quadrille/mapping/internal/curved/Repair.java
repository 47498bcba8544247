package org.quadrille.mapping.internal.curved;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.quadrille.geometry.Vec2;
import org.quadrille.mapping.internal.certificate.Verdict;
import org.quadrille.mapping.internal.net.Distortion;
import org.quadrille.mapping.internal.net.Element;
import org.quadrille.mapping.internal.net.JacobianKernel;
import org.quadrille.mapping.internal.net.Unknowns;
import org.quadrille.mapping.internal.sides.Grids;
import org.quadrille.mesh.Quality;
import org.quadrille.mesh.Topology;
import org.quadrille.progress.Progress;

/** Mends a curved cell that folds, by untangling the control points of ever more cells round it. */
final class Repair {
  private static final int[] RINGS = {1, 2};
  private static final int MAX_DEPTH = 8;

  private final CurvedDraft draft;
  private final CellCertifier certifier;
  private final Progress progress;

  /** How many more cells may take part in attempts that fail, which are the slow ones. */
  private int patience;

  Repair(CurvedDraft draft, Progress progress) {
    this.draft = draft;
    this.progress = progress;
    certifier = new CellCertifier(draft.order, MAX_DEPTH);
  }

  /** Allows for work in proportion to a number of folded cells. */
  void expect(int folded) {
    patience = (1500 + 300 * folded) / (draft.order * draft.order);
  }

  /** Whether the cell is certified, and its corners still make a valid straight cell. */
  boolean isSound(int cell) {
    return Quality.scaledJacobian(draft.mesh, cell) > 0
        && certifier.verdict(draft.mesh, cell) == Verdict.REGULAR;
  }

  /** Tells whether the cell is sound afterwards. No cell that was sound is spoilt. */
  boolean mend(int cell) {
    return mendInside(cell)
        || Arrays.stream(RINGS).anyMatch(rings -> untangle(cell, round(cell, rings), false));
  }

  /** The same, but moves no corner, so that the straight mesh stays as it was. */
  boolean mendInside(int cell) {
    if (isSound(cell)) {
      return true;
    }
    Set<Integer> cells = round(cell, 1);
    // A neighbour that cannot be mended would spoil the attempt, so the second leaves such out.
    return untangle(cell, cells, true)
        || cells.removeIf(other -> other != cell && !isSound(other)) && untangle(cell, cells, true);
  }

  /** The cells within a number of rings of one. */
  Set<Integer> round(int cell, int rings) {
    Set<Integer> cells = new TreeSet<>(List.of(cell));
    for (int ring = 0; ring < rings; ring++) {
      for (int member : List.copyOf(cells)) {
        for (int k = 0; k < 4; k++) {
          cells.addAll(cellsAt(draft.mesh.corner(member, k)));
        }
      }
    }
    return cells;
  }

  private List<Integer> cellsAt(int node) {
    return IntStream.range(0, draft.topology.valence(node))
        .mapToObj(k -> draft.topology.sideAt(node, k) / 4)
        .toList();
  }

  private boolean untangle(int cell, Set<Integer> cells, boolean holdCorners) {
    if (patience < 0 || hasFixedFold(cell)) {
      return false;
    }
    int[] nodes =
        cells.stream()
            .flatMapToInt(member -> Arrays.stream(draft.points(member)))
            .sorted()
            .distinct()
            .toArray();
    List<Integer> wanted =
        cells.stream().filter(member -> member == cell || isSound(member)).toList();
    double[] before = draft.gather(nodes);
    Vec2 origin = draft.control(4 * cell, 0);
    double size = draft.chord(4 * cell).length() + draft.chord(4 * cell + 1).length();
    double[] x = new double[before.length];
    for (int k = 0; k < nodes.length; k++) {
      Grids.put(x, k, Grids.get(before, k).minus(origin).times(1 / size));
    }
    boolean[] held = held(cells, nodes, holdCorners);
    Distortion distortion = new Distortion(elements(cells, nodes, size), Unknowns.except(held));
    if (distortion.untangle(x, 10, 35, progress)) {
      distortion.relax(x, 30, progress);
    }
    move(cells, nodes, held, k -> Grids.get(x, k).times(size).plus(origin));
    boolean mended =
        wanted.stream().allMatch(this::isSound)
            && cells.stream().allMatch(member -> Quality.scaledJacobian(draft.mesh, member) > 0);
    if (!mended) {
      patience -= cells.size();
      move(cells, nodes, held, k -> Grids.get(before, k));
    }
    return mended;
  }

  /** Whether two sides on curves meet at an angle that no free point can mend. */
  private boolean hasFixedFold(int cell) {
    for (int side = 4 * cell; side < 4 * cell + 4; side++) {
      int before = Topology.previous(side);
      Vec2 corner = draft.control(side, 0);
      if (draft.fixed[draft.mesh.sideNode(side, 1)]
          && draft.fixed[draft.mesh.sideNode(before, 1)]
          && draft
                  .control(side, 1)
                  .minus(corner)
                  .cross(draft.control(before, draft.order - 1).minus(corner))
              <= 0) {
        return true;
      }
    }
    return false;
  }

  /** The nodes on the domain's curves, and those shared with any other cell. */
  private boolean[] held(Set<Integer> cells, int[] nodes, boolean corners) {
    boolean[] held = new boolean[nodes.length];
    for (int k = 0; k < nodes.length; k++) {
      held[k] = draft.fixed[nodes[k]];
    }
    for (int cell : cells) {
      for (int side = 4 * cell; side < 4 * cell + 4; side++) {
        held[Arrays.binarySearch(nodes, draft.topology.from(side))] |= corners;
        for (int step = 0;
            step <= draft.order && !cells.contains(draft.topology.opposite(side) >> 2);
            step++) {
          held[Arrays.binarySearch(nodes, draft.mesh.sideNode(side, step))] = true;
        }
      }
    }
    return held;
  }

  /** Each cell twice, curved and straight, with the straight cell's mean shape as its ideal. */
  private List<Element> elements(Set<Integer> cells, int[] nodes, double size) {
    int order = draft.order;
    JacobianKernel curved = new JacobianKernel(order, order);
    JacobianKernel straight = new JacobianKernel(1, 1);
    List<Element> elements = new ArrayList<>();
    for (int cell : cells) {
      int[] points =
          Arrays.stream(draft.points(cell)).map(node -> Arrays.binarySearch(nodes, node)).toArray();
      int[] corners = {
        points[0], points[order], points[order * (order + 1)], points[points.length - 1]
      };
      Vec2 alongU = draft.chord(4 * cell).minus(draft.chord(4 * cell + 2)).times(0.5 / size);
      Vec2 alongV = draft.chord(4 * cell + 1).minus(draft.chord(4 * cell + 3)).times(0.5 / size);
      elements.add(new Element(curved, points, alongU, alongV, 1));
      elements.add(new Element(straight, corners, alongU, alongV, 1));
    }
    return elements;
  }

  private void move(Set<Integer> cells, int[] nodes, boolean[] held, IntFunction<Vec2> place) {
    for (int k = 0; k < nodes.length; k++) {
      if (!held[k]) {
        Grids.put(draft.control, nodes[k], place.apply(k));
      }
    }
    cells.forEach(draft::update);
  }
}
