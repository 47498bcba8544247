package org.quadrille.quadmesh.internal.fill;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.quadrille.mesh.MeshingException;
import org.quadrille.progress.Progress;

/**
 * Fills a loop with quads by recursive splitting (the looping method of Talbert and Parkinson).
 * Splitting stops at loops that a pattern fits. Each cut shortens both parts, so it always ends.
 */
public final class PatchFiller {
  private static final int SMALL = 14;
  private static final double SIZE_SLACK = 1.6;

  private final Cells cells;
  private final DoubleSupplier noise;
  private final Progress progress;

  /** With seed 0 every cut is the best; other seeds vary the choice. */
  public PatchFiller(Cells cells, int seed, Progress progress) {
    SplittableRandom random = new SplittableRandom(seed);
    noise = () -> seed == 0 ? 0 : 1.2 * random.nextDouble();
    this.cells = cells;
    this.progress = progress;
  }

  /** Fills a loop of an even number of edges, at least four. */
  public void fill(Loop whole) {
    if (whole.size() < 4 || whole.size() % 2 != 0) {
      throw new MeshingException("a patch has " + whole.size() + " edges round it");
    }
    Deque<Loop> pending = new ArrayDeque<>(List.of(whole));
    while (!pending.isEmpty()) {
      progress.checkCancelled();
      Loop loop = pending.pop();
      Sides sides = Sides.of(loop);
      if (sides.cells() > 0 && (loop == whole || fitsSize(loop, sides))) {
        Patterns.fill(cells, loop, loop.bends()[0], sides);
      } else if (loop.size() == 4) {
        close(loop);
      } else {
        split(loop, pending);
      }
    }
  }

  private boolean fitsSize(Loop loop, Sides sides) {
    return loop.size() <= SMALL
        || Math.abs(Math.log(sides.cells() / new LoopShape(cells, loop).cells()))
            < Math.log(SIZE_SLACK);
  }

  private void split(Loop loop, Deque<Loop> pending) {
    CutSearch.Cut cut = new CutSearch(cells, loop, noise).best();
    int[] line = cells.line(loop.node(cut.from()), loop.node(cut.to()), cut.count());
    int[] inner = Arrays.copyOfRange(line, 1, cut.count());
    pending.push(
        loop.part(
            cut.from(),
            cut.to(),
            cut.atFrom().ahead(),
            cut.atTo().behind(),
            Patterns.reversed(inner)));
    pending.push(loop.part(cut.to(), cut.from(), cut.atTo().ahead(), cut.atFrom().behind(), inner));
  }

  /** One cell, unless that would lay a corner flat on the outline or leave a node two cells. */
  private void close(Loop loop) {
    boolean flat = false;
    for (int i = 0; i < 4; i++) {
      flat |= loop.wedges()[i] > (cells.isAnchored(loop.node(i)) ? 1 : 2);
    }
    Loop last = flat ? Patterns.ring(cells, loop) : loop;
    cells.addQuad(last.node(0), last.node(1), last.node(2), last.node(3));
  }
}
