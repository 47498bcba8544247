package org.quadrille.mesh.internal.smoothing;

import java.util.HashSet;
import java.util.Set;
import org.quadrille.mesh.Topology;
import org.quadrille.mesh.internal.Draft;
import org.quadrille.mesh.internal.outline.Link;
import org.quadrille.optimization.internal.Keys;

/** Finds the corners whose angle the outline dictates, so that no pass should try to improve it. */
public final class Tips {
  private static final double ACUTE = 0.6;

  private Tips() {}

  /** For each side, whether it starts at an acute, fixed corner between two links. */
  public static boolean[] of(Draft draft) {
    Set<Long> edges = new HashSet<>();
    for (Link link : draft.links()) {
      if (draft.fixed().get(link.from()) || draft.fixed().get(link.to())) {
        edges.add(Keys.edge(link.from(), link.to()));
      }
    }
    int[] quads = draft.quads();
    boolean[] tips = new boolean[quads.length];
    for (int side = 0; side < quads.length; side++) {
      int node = quads[side];
      int ahead = quads[Topology.next(side)];
      int behind = quads[Topology.previous(side)];
      if (draft.fixed().get(node)
          && edges.contains(Keys.edge(node, ahead))
          && edges.contains(Keys.edge(node, behind))) {
        tips[side] =
            draft
                    .point(ahead)
                    .minus(draft.point(node))
                    .unit()
                    .dot(draft.point(behind).minus(draft.point(node)).unit())
                > ACUTE;
      }
    }
    return tips;
  }
}
