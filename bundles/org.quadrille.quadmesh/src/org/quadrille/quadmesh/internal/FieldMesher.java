package org.quadrille.quadmesh.internal;

import java.util.List;
import org.quadrille.mesh.Figure;
import org.quadrille.mesh.internal.layout.Layout;
import org.quadrille.progress.Progress;
import org.quadrille.quadmesh.internal.field.CrossField;
import org.quadrille.quadmesh.internal.field.DualGraph;
import org.quadrille.quadmesh.internal.field.Pruning;
import org.quadrille.quadmesh.internal.field.Sites;
import org.quadrille.quadmesh.internal.field.Tracer;

/**
 * Cuts along the lines of a cross field, which gives the fewest singular vertices on most shapes.
 */
public final class FieldMesher extends LayoutMesher {
  public FieldMesher() {
    super("field");
  }

  @Override
  List<Figure> cut(Layout layout, Progress progress) {
    Sites sites = new Sites(layout.outline(), layout.outline().size(), progress);
    CrossField field = CrossField.smoothest(new DualGraph(sites, 1), progress);
    Pruning pruning = new Pruning(field, Math.toRadians(130), progress);
    pruning.prune(1);
    Tracer.trace(field, layout, progress);
    return List.of(sites.figure());
  }
}
