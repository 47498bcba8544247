package org.quadrille.mesh.internal.layout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.MeshingException;
import org.quadrille.progress.Progress;

/** Joins holes, loose curves and loose points to the rest of their patch by straight cuts. */
public final class Bridges {
  private static final int STARTS = 24;
  private static final double SNAP = 0.3;

  private Bridges() {}

  /** A cut that could be made. */
  private record Option(int vertex, Layout.Hit hit, double cost) {}

  /** Cuts until no patch has a hole. */
  public static void connectAll(Layout layout, Progress progress) {
    for (int vertex = 0; vertex < layout.vertexCount(); vertex++) {
      if (layout.around(vertex).length == 0) {
        connectPoint(layout, vertex);
      }
    }
    for (int round = 0; round < 40; round++) {
      List<int[]> islands = layout.cycles().stream().filter(layout::isIsland).toList();
      if (islands.isEmpty()) {
        return;
      }
      BitSet joined = new BitSet();
      for (int[] island : islands) {
        progress.checkCancelled();
        if (!joined.get(island[0])) {
          connectIsland(layout, layout.cycle(island[0]), joined);
        }
      }
    }
    throw new MeshingException("a hole cannot be joined to the outline round it");
  }

  private static void connectPoint(Layout layout, int vertex) {
    for (int k = 0; k < 2; k++) {
      Layout.Hit hit = cast(layout, vertex, Vec2.polar(k * Math.PI));
      if (hit != null) {
        layout.connect(vertex, layout.vertexAt(hit, 0));
      }
    }
  }

  private static Layout.@Nullable Hit cast(Layout layout, int vertex, Vec2 direction) {
    return layout.firstHit(
        vertex,
        layout.point(vertex).plus(direction.times(layout.outline().tracks().tolerances().size())));
  }

  private static void connectIsland(Layout layout, int[] island, BitSet joined) {
    if (!layout.isIsland(island)) {
      return;
    }
    BitSet own = new BitSet();
    Arrays.stream(island).forEach(own::set);
    Option best = null;
    for (int i = 0; i < island.length; i++) {
      int half = island[i];
      int cells = Math.max(2, Wedges.best(layout.angle(half)));
      for (int k = 1; k < cells && (cells > 2 || i % (island.length / STARTS + 1) == 0); k++) {
        Vec2 direction = Vec2.polar(layout.along(half).angle() + layout.angle(half) * k / cells);
        Layout.Hit hit = cast(layout, layout.from(half), direction);
        if (hit != null && !own.get(hit.half())) {
          double cost = cost(layout, half, hit, direction) * (cells > 2 ? 0.6 : 1);
          best =
              best == null || cost < best.cost() ? new Option(layout.from(half), hit, cost) : best;
        }
      }
    }
    if (best != null) {
      joined.or(own);
      layout.connect(best.vertex(), land(layout, best));
    }
  }

  private static double cost(Layout layout, int half, Layout.Hit hit, Vec2 direction) {
    double slant = Math.abs(direction.dot(layout.along(hit.half()).unit()));
    double cells =
        layout.point(layout.from(half)).distance(hit.point())
            / layout.outline().size().at(hit.point());
    return (2 + cells) * (1 + 8 * slant * slant) * (layout.angle(half) < 2.3 ? 10 : 1);
  }

  /** The end of the cut: a vertex near the hit, if the way to it is clear. */
  private static int land(Layout layout, Option option) {
    Layout.Hit hit = option.hit();
    int nearer = hit.share() < 0.5 ? layout.from(hit.half()) : layout.to(hit.half());
    Vec2 start = layout.point(option.vertex());
    double reach =
        SNAP * Math.min(start.distance(hit.point()), layout.outline().size().at(hit.point()));
    boolean clear =
        layout.firstHit(option.vertex(), start.towards(layout.point(nearer), 1 - 1e-6)) == null;
    return layout.vertexAt(hit, clear ? reach : 0);
  }
}
