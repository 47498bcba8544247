package org.quadrille.quadmesh.internal;

import java.util.List;

/** Recursive splitting: holes are bridged, and the one loop that results is cut again and again. */
public final class LoopingMesher extends LayoutMesher {
  @Override
  Candidate candidate(Job job) {
    // The filler does the splitting, once the outline has its nodes.
    return Candidate.ofLayout("looping", "", job, 1, (layout, progress) -> List.of());
  }
}
