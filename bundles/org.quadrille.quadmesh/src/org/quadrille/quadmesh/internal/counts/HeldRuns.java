package org.quadrille.quadmesh.internal.counts;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.quadrille.mesh.internal.layout.Layout;
import org.quadrille.mesh.internal.outline.Link;
import org.quadrille.mesh.internal.outline.Outline;
import org.quadrille.optimization.internal.Ints;

/**
 * Finds the stretches of boundary whose cells the counts may not trade for structure: where the
 * size field is refined, and round small loops.
 */
final class HeldRuns {
  private static final double REFINED = 0.7;
  private static final double RUN_CELLS = 12;
  private static final double KEPT = 0.82;

  private HeldRuns() {}

  /** Arcs that follow each other, some cells long, and the fewest cells that they may have. */
  record Run(int[] arcs, int least) {}

  static List<Run> of(Patches patches) {
    Layout layout = patches.layout();
    double largest =
        IntStream.range(0, layout.vertexCount())
            .mapToDouble(v -> layout.outline().size().at(layout.point(v)))
            .max()
            .orElse(0);
    List<Run> runs = new ArrayList<>();
    patches
        .byTrack()
        .forEach(
            (track, arcs) -> {
              if (layout.outline().tracks().run(track).right() < 0) {
                addRuns(patches, arcs.values(), REFINED * largest, runs);
              }
            });
    return runs;
  }

  private static void addRuns(
      Patches patches, Collection<Integer> arcs, double refinedSize, List<Run> runs) {
    Ints run = new Ints();
    double cells = 0;
    double left = arcs.stream().mapToDouble(arc -> patches.arcs().get(arc).spacing().cells()).sum();
    boolean small = left < 1.5 * RUN_CELLS;
    for (int arc : arcs) {
      Link link = Objects.requireNonNull(patches.arcs().get(arc).link());
      double own = patches.arcs().get(arc).spacing().cells();
      Outline outline = patches.layout().outline();
      boolean held =
          (link.end() - link.start() < refinedSize * own
                  || small && outline.tracks().track(link.track()).isClosed())
              && outline.pins().frozenAt(link.track(), (link.start() + link.end()) / 2) < 0;
      left -= own;
      if (held) {
        run.add(arc);
        cells += own;
      }
      if (!held || cells > RUN_CELLS && left > RUN_CELLS || left < 1e-6) {
        if (cells > RUN_CELLS / 2) {
          runs.add(new Run(run.toArray(), (int) Math.round(KEPT * cells)));
        }
        run.truncate(0);
        cells = 0;
      }
    }
  }
}
