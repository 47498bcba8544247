package org.quadrille.quadmesh.internal.fill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.MeshingException;
import org.quadrille.optimization.internal.Ints;

/**
 * Finds the best cut across a loop. A cut should meet the loop at right angles, have cells of the
 * right size, and leave two loops that need few singular vertices.
 */
final class CutSearch {
  private static final int SAMPLES = 18;
  private static final int SHORTLIST = 40;
  private static final double BLOCKED = 8;

  private final Cells cells;
  private final Loop loop;
  private final DoubleSupplier noise;
  private final LoopShape shape;
  private final int[] bends;
  private final boolean convex;
  private final double wantedCells;
  private final Ints corners = new Ints();

  /** How a cut divides a wedge: the cells on the side of the edge ahead, and of the edge behind. */
  record End(int ahead, int behind, double cost) {}

  /** A cut between two positions, with so many cells along it. */
  record Cut(int from, int to, End atFrom, End atTo, int count, double cost) {
    Cut costing(int cells, double total) {
      return new Cut(from, to, atFrom, atTo, cells, total);
    }
  }

  CutSearch(Cells cells, Loop loop, DoubleSupplier noise) {
    this.noise = noise;
    this.cells = cells;
    this.loop = loop;
    shape = new LoopShape(cells, loop);
    bends = loop.bends();
    convex = Sides.of(loop).concavity() == 0;
    wantedCells = shape.cells();
  }

  Cut best() {
    List<Cut> options =
        lines(
            convex
                ? sample(IntStream.range(0, loop.size()).toArray())
                : sample(Arrays.stream(bends).filter(i -> loop.wedges()[i] > 2).toArray()));
    Cut best = choose(options);
    if (best == null) {
      best = choose(lines(IntStream.range(0, loop.size()).toArray()));
    }
    if (best == null) {
      throw new MeshingException("a patch is too small to cut near " + shape.point(0));
    }
    return best;
  }

  private static int[] sample(int[] positions) {
    int count = Math.min(SAMPLES, positions.length);
    return IntStream.range(0, count)
        .map(i -> positions[(2 * i + 1) * positions.length / (2 * count)])
        .toArray();
  }

  /** Lines from the given positions, cheapest first, priced by their geometry alone. */
  private List<Cut> lines(int[] starts) {
    List<Cut> lines = new ArrayList<>();
    boolean everywhere = !convex || bends.length < 3;
    int[] ends = everywhere ? IntStream.range(0, loop.size()).toArray() : starts;
    for (int from : starts) {
      for (int to : ends) {
        int span = span(from, to);
        if (span >= 2 && (everywhere || from < to) && loop.node(from) != loop.node(to)) {
          Vec2 way = shape.point(to).minus(shape.point(from));
          double heading = LoopShape.heading(way);
          End atFrom = end(from, heading);
          End atTo = end(to, heading + Math.PI);
          double length = 2 * way.length() / (shape.size(from) + shape.size(to));
          lines.add(
              new Cut(
                  from,
                  to,
                  atFrom,
                  atTo,
                  0,
                  atFrom.cost()
                      + atTo.cost()
                      + 1.5 * length / span
                      + (convex ? 0 : 0.03 * length)));
        }
      }
    }
    lines.sort(Comparator.comparingDouble(Cut::cost));
    return lines;
  }

  /** The edges along the loop between two positions, the short way. */
  private int span(int from, int to) {
    return Math.min(Math.abs(to - from), loop.size() - Math.abs(to - from));
  }

  private End end(int position, double heading) {
    double ahead = shape.turn(position, heading);
    double behind = shape.angle(position) - ahead;
    int wedge = loop.wedges()[position];
    int share =
        (int) Math.max(1, Math.min(wedge - 1, Math.round(wedge * ahead / shape.angle(position))));
    if (behind <= 0) {
      return new End(share, Math.max(1, wedge - share), BLOCKED / 2);
    }
    if (wedge == 1) {
      double half = Math.min(shape.angle(position) / 2, Math.PI / 2);
      return new End(
          1,
          1,
          (cells.isAnchored(loop.node(position)) ? 0.6 + 2.5 * misfit(half) : 1.2)
              + 0.2 * misfit(Math.min(ahead, behind)));
    }
    double even = shape.angle(position) / wedge - Math.PI / 2;
    return new End(
        share,
        wedge - share,
        (convex ? 0.2 : 0.7)
                * (misfit(ahead / share - even) + misfit(behind / (wedge - share) - even))
            - (wedge > 2 ? 0.2 : 0));
  }

  private static double misfit(double angle) {
    double off = (angle - Math.PI / 2) / (Math.PI / 4);
    return off * off;
  }

  private @Nullable Cut choose(List<Cut> lines) {
    // No cut leaves fewer singular vertices than the loop's corners demand.
    Sides sides = Sides.of(loop);
    double floor = Math.abs(4 - sides.lengths().length + sides.concavity());
    Cut best = null;
    int clear = 0;
    for (int i = 0; i < lines.size() && clear < SHORTLIST && i < 15 * SHORTLIST; i++) {
      Cut line = lines.get(i);
      double bound = best == null ? Double.POSITIVE_INFINITY : best.cost();
      if (line.cost() + floor > bound) {
        break;
      }
      Cut cut = bestCount(line);
      if (cut != null && cut.cost() < bound) {
        double crowding =
            Math.min(BLOCKED, 2.5 * shape.crowding(line.from(), line.to())) / (convex ? 2 : 1);
        best =
            cut.cost() + crowding < bound ? cut.costing(cut.count(), cut.cost() + crowding) : best;
      }
      clear += !convex && best != null && best.cost() < floor + BLOCKED ? 1 : 0;
    }
    return best;
  }

  private @Nullable Cut bestCount(Cut line) {
    Cut best = null;
    Vec2 a = shape.point(line.from());
    Vec2 b = shape.point(line.to());
    double ends = (shape.size(line.from()) + shape.size(line.to())) / 2;
    double rough = a.distance(b) / ends;
    double wanted =
        Math.max(
            0.3,
            rough < 4 ? rough : (rough + a.distance(b) / cells.size().at(a.towards(b, 0.5))) / 2);
    int span = span(line.from(), line.to());
    int highest = Math.min(span - 2, (int) (1.4 * wanted) + 2);
    highest -= (span - highest) & 1;
    int stride = 2 * Math.max(1, (int) (wanted / 12));
    for (int count = highest;
        count >= 1 && (count == highest || count > 0.7 * wanted - 2);
        count -= stride) {
      if (count > 1 || !cells.hasEdge(loop.node(line.from()), loop.node(line.to()))) {
        Sides first =
            part(line.from(), line.to(), line.atFrom().ahead(), line.atTo().behind(), count);
        Sides second =
            part(line.to(), line.from(), line.atTo().ahead(), line.atFrom().behind(), count);
        double strain = Math.log(count / wanted);
        double cost =
            line.cost()
                + first.difficulty()
                + second.difficulty()
                + strain * strain * (3 + 0.7 * wanted);
        cost += noise.getAsDouble();
        if (first.cells() > 0 && second.cells() > 0) {
          cost += 2 * Math.abs(Math.log((first.cells() + second.cells()) / wantedCells));
        }
        best = best == null || cost < best.cost() ? line.costing(count, cost) : best;
      }
    }
    return best;
  }

  /** The sides of {@link Loop#part}, without building it. */
  private Sides part(int from, int to, int fromWedge, int toWedge, int count) {
    int edges = Math.floorMod(to - from, loop.size());
    int concavity = Math.max(0, fromWedge - 2) + Math.max(0, toWedge - 2);
    corners.truncate(0);
    if (fromWedge == 1) {
      corners.add(0);
    }
    int found = Arrays.binarySearch(bends, from);
    int first = found >= 0 ? found + 1 : -found - 1;
    for (int i = 0; i < bends.length; i++) {
      int bend = bends[(first + i) % bends.length];
      int offset = Math.floorMod(bend - from, loop.size());
      if (offset == 0 || offset >= edges) {
        break;
      }
      concavity += Math.max(0, loop.wedges()[bend] - 2);
      if (loop.wedges()[bend] == 1) {
        corners.add(offset);
      }
    }
    if (toWedge == 1) {
      corners.add(edges);
    }
    return Sides.between(corners, concavity, edges + count);
  }
}
