package org.quadrille.medialaxis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.internal.layout.Layout;
import org.quadrille.mesh.internal.layout.Wedges;

/**
 * Prices cuts by Bai's criterion 3.2 and makes them. It keeps the number of cells in every wedge of
 * the layout: 1 is a corner of a patch, 2 is flat, and more is concave.
 */
final class Cutter {
  private static final double RIGHT = Math.PI / 2;

  /** A sample of a smooth curve is flat up to here, so that a coarse round hole stays round. */
  private static final double FLAT_SAMPLE = Math.toRadians(252);

  /** The weight μ on ending next to a corner or another cut, where a sliver would be left. */
  private static final double SLIVER = 0.4;

  private static final double CORNER_SPLIT = 0.5;
  private static final double NARROWEST = Math.toRadians(8);

  private final Layout layout;

  Cutter(Layout layout) {
    this.layout = layout;
    int[] cells = Wedges.all(layout);
    for (int half = 0; half < cells.length; half++) {
      boolean sample = !isStop(layout.from(half)) && layout.angle(half) < FLAT_SAMPLE;
      layout.setWedgeCells(half, sample ? Math.min(2, cells[half]) : cells[half]);
    }
  }

  Layout layout() {
    return layout;
  }

  double size(int vertex) {
    return layout.outline().size().at(layout.point(vertex));
  }

  /** Whether the vertex is pinned or a junction, and so is a node of the layout in any case. */
  boolean isStop(int vertex) {
    return layout.isPinned(vertex) || layout.around(vertex).length != 2;
  }

  /** The wedge at a vertex that faces a point. */
  int wedge(int vertex, Vec2 target) {
    return layout.wedgeTowards(vertex, target.minus(layout.point(vertex)));
  }

  /** How far the cells of an angle are from square. */
  static double strain(double angle, int cells) {
    return (angle - cells * RIGHT) * (angle - cells * RIGHT) / cells;
  }

  /** The cut between two vertices. Whether it is clear is not checked. */
  Cut between(int from, int to) {
    double cost = endCost(from, layout.point(to)) + endCost(to, layout.point(from));
    return new Cut(from, to, layout.point(to), cost);
  }

  /** The cuts that a ray suggests: to where it meets an edge, and to the stops near there. */
  List<Cut> along(int from, Vec2 direction) {
    Vec2 start = layout.point(from);
    double far = layout.outline().tracks().tolerances().size();
    Layout.Hit hit = layout.firstHit(from, start.plus(direction.times(far)));
    List<Cut> cuts = new ArrayList<>();
    if (hit == null || !layout.isInside(hit.half())) {
      return cuts;
    }
    int half = hit.half();
    double length = start.distance(hit.point());
    double edge = layout.along(half).length();
    if (Math.min(hit.share(), 1 - hit.share()) * edge > 0.02 * Math.min(edge, length)) {
      double turn = layout.turnTo(half, direction.times(-1));
      double cost = 2 * strain(turn, 1) + sliver(half, layout.next(half), hit.point(), length);
      cuts.add(new Cut(from, -1, hit.point(), cost + endCost(from, hit.point())));
    }
    double reach = Math.max(0.3 * length, edge);
    IntStream.of(
            layout.from(half),
            layout.to(half),
            stopNear(half, false, hit.point(), reach),
            stopNear(layout.next(half), true, hit.point(), reach))
        .filter(to -> to >= 0 && to != from)
        .distinct()
        .forEach(to -> cuts.add(between(from, to)));
    return cuts;
  }

  private double endCost(int vertex, Vec2 target) {
    int wedge = wedge(vertex, target);
    if (wedge < 0) {
      return 0;
    }
    Vec2 here = layout.point(vertex);
    double first = layout.turnTo(wedge, target.minus(here));
    double second = layout.angle(wedge) - first;
    if (!layout.isInside(wedge) || Math.min(first, second) < NARROWEST) {
      return Double.POSITIVE_INFINITY;
    }
    int cells = layout.wedgeCells(wedge);
    int share = share(first, second, cells);
    double cost = strain(first, share) + strain(second, Math.max(2, cells) - share);
    if (cells == 1) {
      return cost + CORNER_SPLIT;
    }
    // What the angle is short of square cells is there whether or not it is cut.
    return cost
        - strain(first + second, cells)
        + (isStop(vertex) ? 0 : sliver(wedge, wedge, here, here.distance(target)));
  }

  /** The cells that go to the first of two parts of a wedge. */
  private static int share(double first, double second, int cells) {
    return Math.max(1, Math.min(cells - 1, (int) Math.round(cells * first / (first + second))));
  }

  private double sliver(int back, int ahead, Vec2 point, double length) {
    double reach = Math.min(1.5 * layout.outline().size().at(point), 0.5 * length);
    double worst = 0;
    for (int stop :
        new int[] {stopNear(back, false, point, reach), stopNear(ahead, true, point, reach)}) {
      worst = stop < 0 ? worst : Math.max(worst, 1 - layout.point(stop).distance(point) / reach);
    }
    return SLIVER * worst;
  }

  /** The first stop round a patch from the start of a half-edge, within reach of a point; or -1. */
  private int stopNear(int first, boolean forward, Vec2 point, double reach) {
    int half = first;
    while (layout.point(layout.from(half)).distance(point) < reach) {
      if (isStop(layout.from(half))) {
        return layout.from(half);
      }
      half = forward ? layout.next(half) : layout.previous(half);
      if (half == first) {
        break;
      }
    }
    return -1;
  }

  /** Whether a cut runs inside a patch and meets nothing on its way. */
  boolean isClear(Cut cut) {
    if (!Double.isFinite(cut.cost())) {
      return false;
    }
    Vec2 start = layout.point(cut.from());
    if (layout.firstHit(cut.from(), start.towards(cut.end(), 1 - 1e-4)) != null) {
      return false;
    }
    return cut.to() < 0 || layout.firstHit(cut.to(), cut.end().towards(start, 1 - 1e-4)) == null;
  }

  /** The cheapest of some cuts that is clear. */
  Optional<Cut> best(List<Cut> cuts) {
    return cuts.stream().sorted(Cut.CHEAPEST).filter(this::isClear).findFirst();
  }

  /** Makes a cut that is clear, in edges about a cell long. */
  void make(Cut cut) {
    int to = cut.to();
    if (to < 0) {
      Vec2 beyond = layout.point(cut.from()).towards(cut.end(), 2);
      Layout.Hit hit = Objects.requireNonNull(layout.firstHit(cut.from(), beyond));
      to = split(hit.half(), hit.share());
    }
    int atFrom = wedge(cut.from(), layout.point(to));
    int atTo = wedge(to, layout.point(cut.from()));
    int cellsAtFrom = atFrom < 0 ? 4 : layout.wedgeCells(atFrom);
    int cellsAtTo = atTo < 0 ? 4 : layout.wedgeCells(atTo);
    int half = layout.connect(cut.from(), to);
    divideWedge(atFrom, half, cellsAtFrom);
    divideWedge(atTo, half ^ 1, cellsAtTo);
    sample(half, 1);
  }

  private void divideWedge(int wedge, int cut, int cells) {
    int share = wedge < 0 ? 0 : share(layout.angle(wedge), layout.angle(cut), cells);
    if (wedge >= 0) {
      layout.setWedgeCells(wedge, share);
    }
    layout.setWedgeCells(cut, Math.max(2, cells) - share);
  }

  private void sample(int half, int depth) {
    Vec2 middle = layout.point(layout.from(half)).plus(layout.along(half).times(0.5));
    if (depth == 1 || layout.along(half).length() > 1.2 * layout.outline().size().at(middle)) {
      split(half, 0.5);
      int rest = layout.next(half);
      sample(half, depth + 1);
      sample(rest, depth + 1);
    }
  }

  /** Puts a flat vertex on an edge. */
  int split(int half, double share) {
    int vertex = layout.split(half, share);
    for (int leaving : layout.around(vertex)) {
      layout.setWedgeCells(leaving, layout.isInside(leaving) ? 2 : 0);
    }
    return vertex;
  }
}
