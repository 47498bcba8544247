package org.quadrille.workbench.internal.parts;

import java.util.Optional;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.eclipse.gef.requests.LocationRequest;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.Vec2;
import org.quadrille.model.internal.Shapes;
import org.quadrille.model.sketch.Bow;
import org.quadrille.model.sketch.Circle;
import org.quadrille.model.sketch.Conic;
import org.quadrille.model.sketch.Edge;
import org.quadrille.model.sketch.Spline;
import org.quadrille.workbench.internal.canvas.Ink;
import org.quadrille.workbench.internal.canvas.Painter;
import org.quadrille.workbench.internal.canvas.SketchViewer;
import org.quadrille.workbench.internal.canvas.Trace;
import org.quadrille.workbench.internal.tools.EditTracker;
import org.quadrille.workbench.internal.tools.Reshape;

/** An edge. A selected arc or circle has a grip that changes its radius. */
final class EdgePart extends ElementPart {
  private Edge edge() {
    return (Edge) getModel();
  }

  private Trace trace() {
    return sketchPart().trace(edge());
  }

  private Optional<Vec2> grip() {
    return isChosen() && edge() instanceof Conic
        ? Optional.of(trace().curve().point(edge() instanceof Bow ? 0.5 : 0))
        : Optional.empty();
  }

  @Override
  public void draw(Painter painter, boolean bare) {
    Edge edge = edge();
    Trace trace = trace();
    if (edge instanceof Spline spline
        && PointPart.showsControls(spline, trace, painter.view().scale())) {
      painter.polyline(Shapes.polygon(spline), Ink.CONSTRUCTION);
    }
    painter.curve(trace, ink());
    if (!edge.getNames().isEmpty()) {
      painter.label(
          String.join(", ", edge.getNames()),
          trace.curve().point(edge instanceof Circle ? 0.125 : 0.5));
    }
    grip()
        .ifPresent(
            grip -> {
              painter.dot(grip, 5, Ink.HANDLE);
              painter.dot(grip, 5, Ink.HANDLE_RIM);
            });
  }

  private Ink ink() {
    if (isChosen()) {
      return Ink.SELECTED_EDGE;
    }
    if (edge().isEmbedded()) {
      return Ink.EMBEDDED_EDGE;
    }
    if (!edge().getSettings().isEmpty()) {
      return Ink.SIZE;
    }
    return edge().getNames().isEmpty() ? Ink.EDGE : Ink.NAMED_EDGE;
  }

  @Override
  public double remoteness(Vec2 point, double reach) {
    return 1 + trace().distance(point, reach) / reach;
  }

  @Override
  public Box bounds() {
    return trace().bounds();
  }

  @Override
  public DragTracker getDragTracker(Request request) {
    if (request instanceof LocationRequest press
        && grip()
            .filter(
                grip ->
                    grip.distance(viewer().toModel(press.getLocation()))
                            * viewer().camera().plan().scale()
                        <= SketchViewer.REACH)
            .isPresent()) {
      return new EditTracker(this, "Reshape", from -> new Reshape(viewer(), edge()));
    }
    return super.getDragTracker(request);
  }
}
