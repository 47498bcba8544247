package org.quadrille.workbench.internal.tools;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quadrille.geometry.Vec2;
import org.quadrille.model.internal.Clips;
import org.quadrille.model.internal.Shapes;
import org.quadrille.model.internal.Splitting;
import org.quadrille.model.sketch.Point;
import org.quadrille.model.sketch.Region;
import org.quadrille.model.sketch.Vertex;
import org.quadrille.workbench.internal.Numbers;
import org.quadrille.workbench.internal.canvas.SketchViewer;

/**
 * Moves the selection. Its point nearest the pointer snaps, and a vertex joins what it lands on.
 */
public final class Move implements Drag {
  private final SketchViewer viewer;
  private final Map<Point, Vec2> origins = new LinkedHashMap<>();
  private final Vec2 from;
  private final Point lead;
  private final Vec2 leadOrigin;
  private boolean caught;

  public Move(SketchViewer viewer, Vec2 from) {
    this.viewer = viewer;
    this.from = from;
    Clips.points(Clipping.elements(viewer)).forEach(point -> origins.put(point, Shapes.at(point)));
    lead =
        origins.keySet().stream()
            .filter(point -> !(point instanceof Region))
            .min(Comparator.comparingDouble(point -> Shapes.at(point).distance(from)))
            .orElseThrow();
    leadOrigin = Shapes.at(lead);
  }

  @Override
  public void to(Vec2 pointer, boolean free) {
    Snap snap =
        Snap.of(viewer, leadOrigin.plus(pointer.minus(from)), free, origins.keySet(), List.of());
    Vec2 shift = Numbers.sum(snap.at(), leadOrigin.times(-1));
    origins.forEach(
        (point, origin) ->
            Shapes.place(point, point == lead ? snap.at() : Numbers.sum(origin, shift)));
    caught = snap.caught();
    viewer.setFeedback(snap::draw);
  }

  @Override
  public void drop() {
    if (caught && lead instanceof Vertex vertex) {
      Splitting.join(vertex);
    }
  }
}
