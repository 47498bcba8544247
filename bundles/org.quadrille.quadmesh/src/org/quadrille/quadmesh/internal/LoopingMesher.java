package org.quadrille.quadmesh.internal;

import java.util.List;
import org.quadrille.mesh.Figure;
import org.quadrille.mesh.internal.layout.Layout;
import org.quadrille.progress.Progress;

/** Recursive splitting: holes are bridged, and the one loop that results is cut again and again. */
public final class LoopingMesher extends LayoutMesher {
  public LoopingMesher() {
    super("looping");
  }

  @Override
  List<Figure> cut(Layout layout, Progress progress) {
    // The filler does the splitting, once the outline has its nodes.
    return List.of();
  }
}
