package org.quadrille.mesh.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.Segments;
import org.quadrille.mesh.Figure;
import org.quadrille.mesh.internal.outline.Link;
import org.quadrille.mesh.internal.outline.Outline;
import org.quadrille.optimization.internal.Ints;

/**
 * An outline's polygons and the cuts made across them, as a plane graph of straight edges.
 * Half-edges h and h ^ 1 are twins, and each has its patch on its left. The wedge of a half-edge is
 * the corner of that patch at its start. Vertex i is the outline's vertex i, and half-edge 2i
 * starts out as its link i.
 */
public final class Layout {
  private final Outline outline;
  private final List<Vec2> points = new ArrayList<>();
  private final Ints leaving = new Ints();
  private final Ints origin = new Ints();
  private final Ints following = new Ints();
  private final Ints preceding = new Ints();
  private final Ints wedgeCells = new Ints();
  private final Ints fanCells = new Ints();
  private final List<@Nullable Link> links = new ArrayList<>();
  private final EdgeGrid grid;

  /**
   * Where a segment first meets an edge: on the half-edge that faces it, a share of the way along.
   */
  public record Hit(int half, double share, Vec2 point) {}

  /** The layout with no cuts. */
  public Layout(Outline outline) {
    this.outline = outline;
    grid = new EdgeGrid(outline.points());
    outline.points().forEach(this::addVertex);
    for (Link link : outline.links()) {
      links.set(connect(link.from(), link.to()) / 2, link);
    }
  }

  public Outline outline() {
    return outline;
  }

  public int vertexCount() {
    return points.size();
  }

  public int halfCount() {
    return origin.size();
  }

  public Vec2 point(int vertex) {
    return points.get(vertex);
  }

  /** Whether the vertex must be a node of the mesh, exactly there. */
  public boolean isPinned(int vertex) {
    return outline.isPinned(vertex);
  }

  public int from(int half) {
    return origin.get(half);
  }

  public int to(int half) {
    return origin.get(half ^ 1);
  }

  public Vec2 along(int half) {
    return point(to(half)).minus(point(from(half)));
  }

  /** The next half-edge round the same patch. */
  public int next(int half) {
    return following.get(half);
  }

  public int previous(int half) {
    return preceding.get(half);
  }

  /** The half-edges that leave a vertex, anticlockwise. */
  public int[] around(int vertex) {
    Ints halves = new Ints();
    for (int half = leaving.get(vertex);
        half >= 0 && (halves.isEmpty() || half != halves.get(0));
        half = previous(half) ^ 1) {
      halves.add(half);
    }
    return halves.toArray();
  }

  /** The stretch of track under an edge, in the direction of its even half; null for a cut. */
  public @Nullable Link link(int half) {
    return links.get(half / 2);
  }

  public boolean isCut(int half) {
    return link(half) == null;
  }

  /** Whether there is a face on the left of the half-edge. */
  public boolean isInside(int half) {
    Link link = link(half);
    return link == null || half % 2 == 0 || outline.tracks().run(link.track()).right() >= 0;
  }

  /** The angle of a wedge, above 0 and up to 2π. */
  public double angle(int half) {
    return turnTo(half, along(previous(half) ^ 1));
  }

  /** The anticlockwise angle, above 0 and up to 2π, from a half-edge to a direction. */
  public double turnTo(int half, Vec2 direction) {
    double angle = along(half).angleTo(direction);
    return angle > 0 ? angle : angle + 2 * Math.PI;
  }

  /** The half-edge whose wedge holds a direction from a vertex, or -1 if the vertex has no edge. */
  public int wedgeTowards(int vertex, Vec2 direction) {
    int best = -1;
    for (int half : around(vertex)) {
      best = best < 0 || turnTo(half, direction) < turnTo(best, direction) ? half : best;
    }
    return best;
  }

  /**
   * Fixes the number of cells in a wedge, until a cut divides it. 0 leaves it to {@link Wedges}.
   */
  public void setWedgeCells(int half, int cells) {
    wedgeCells.set(half, cells);
  }

  public int wedgeCells(int half) {
    return wedgeCells.get(half);
  }

  /**
   * Fixes the number of cells from a half-edge of the outline round to the next, across any cuts.
   */
  public void setFanCells(int half, int cells) {
    fanCells.set(half, cells);
  }

  public int fanCells(int half) {
    return fanCells.get(half);
  }

  /** Adds a vertex that has no edge yet. */
  public int addVertex(Vec2 point) {
    points.add(point);
    leaving.add(-1);
    return points.size() - 1;
  }

  /** Adds a cut, which must cross no edge, and returns its half-edge from the first vertex. */
  public int connect(int from, int to) {
    int atFrom = wedgeTowards(from, point(to).minus(point(from)));
    int atTo = wedgeTowards(to, point(from).minus(point(to)));
    int half = addEdge(from, to);
    attach(half, atFrom);
    attach(half ^ 1, atTo);
    grid.add(half / 2, point(from), point(to));
    return half;
  }

  private int addEdge(int from, int to) {
    origin.addAll(from, to);
    following.addAll(-1, -1);
    preceding.addAll(-1, -1);
    wedgeCells.addAll(0, 0);
    fanCells.addAll(0, 0);
    links.add(null);
    return origin.size() - 2;
  }

  private void attach(int half, int wedge) {
    leaving.set(from(half), half);
    if (wedge < 0) {
      chain(half ^ 1, half);
    } else {
      chain(previous(wedge), half);
      chain(half ^ 1, wedge);
      wedgeCells.set(wedge, 0);
    }
  }

  private void chain(int half, int next) {
    following.set(half, next);
    preceding.set(next, half);
  }

  /** Puts a vertex a share of the way along a half-edge. The edge's even half keeps its start. */
  public int split(int half, double share) {
    int even = half & ~1;
    double t = half == even ? share : 1 - share;
    int end = to(even);
    int middle = addVertex(point(from(even)).towards(point(end), t));
    int rest = addEdge(middle, end);
    int after = next(even);
    int before = previous(even ^ 1);
    origin.set(even ^ 1, middle);
    chain(even, rest);
    chain(rest ^ 1, even ^ 1);
    chain(rest, after == (even ^ 1) ? rest ^ 1 : after);
    chain(before == even ? rest : before, rest ^ 1);
    leaving.set(middle, rest);
    leaving.set(end, rest ^ 1);
    for (Ints cells : List.of(wedgeCells, fanCells)) {
      cells.set(rest ^ 1, cells.get(even ^ 1));
      cells.set(even ^ 1, 0);
    }
    Link link = link(even);
    if (link != null) {
      double s = link.start() + t * (link.end() - link.start());
      links.set(even / 2, link.upTo(middle, s));
      links.set(rest / 2, link.onFrom(middle, s));
    }
    grid.add(rest / 2, point(middle), point(end));
    return middle;
  }

  /** The vertex for a hit: an end of the edge within a distance of it, or else a new one. */
  public int vertexAt(Hit hit, double snap) {
    int nearer = hit.share() < 0.5 ? from(hit.half()) : to(hit.half());
    double reach = Math.max(snap, 1e-3 * along(hit.half()).length());
    return point(nearer).distance(hit.point()) <= reach ? nearer : split(hit.half(), hit.share());
  }

  /** The first edge on the way from a vertex to a point, leaving out the vertex's own; or null. */
  public @Nullable Hit firstHit(int vertex, Vec2 target) {
    Vec2 start = point(vertex);
    Vec2 way = target.minus(start);
    @Nullable Hit[] best = {null};
    double[] nearest = {Double.POSITIVE_INFINITY};
    grid.along(
        start,
        target,
        () -> nearest[0],
        edge -> {
          Vec2 a = point(from(2 * edge));
          Vec2 b = point(to(2 * edge));
          if (from(2 * edge) != vertex
              && to(2 * edge) != vertex
              && Segments.meet(start, target, a, b)) {
            double across = way.cross(b.minus(a));
            double share =
                across == 0
                    ? Segments.nearest(start, a, b)
                    : Math.max(0, Math.min(1, a.minus(start).cross(way) / across));
            Vec2 point = a.towards(b, share);
            if (point.distance(start) < nearest[0]) {
              nearest[0] = point.distance(start);
              best[0] =
                  Segments.side(a, b, start) >= 0
                      ? new Hit(2 * edge, share, point)
                      : new Hit(2 * edge + 1, 1 - share, point);
            }
          }
        });
    return best[0];
  }

  /** The closed chains of half-edges that bound patches. A patch with holes has several. */
  public List<int[]> cycles() {
    List<int[]> cycles = new ArrayList<>();
    BitSet seen = new BitSet();
    for (int first = 0; first < halfCount(); first++) {
      if (!seen.get(first) && isInside(first)) {
        int[] cycle = cycle(first);
        Arrays.stream(cycle).forEach(seen::set);
        cycles.add(cycle);
      }
    }
    return cycles;
  }

  /** The chain of half-edges from one round to itself. */
  public int[] cycle(int first) {
    Ints halves = new Ints();
    int half = first;
    do {
      halves.add(half);
      half = next(half);
    } while (half != first);
    return halves.toArray();
  }

  /** Whether a cycle runs round a hole in its patch, rather than round the patch. */
  public boolean isIsland(int[] cycle) {
    return Arrays.stream(cycle).mapToDouble(half -> Math.PI - angle(half)).sum() < 0;
  }

  /** Every edge, for a picture. */
  public Figure figure() {
    List<double[]> lines = new ArrayList<>();
    for (int half = 0; half < halfCount(); half += 2) {
      lines.add(
          new double[] {
            point(from(half)).x(), point(from(half)).y(), point(to(half)).x(), point(to(half)).y()
          });
    }
    return new Figure("patches", "Patches", lines);
  }
}
