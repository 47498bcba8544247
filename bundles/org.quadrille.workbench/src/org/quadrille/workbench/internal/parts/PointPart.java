package org.quadrille.workbench.internal.parts;

import org.quadrille.geometry.Box;
import org.quadrille.geometry.Vec2;
import org.quadrille.model.internal.Shapes;
import org.quadrille.model.sketch.Control;
import org.quadrille.model.sketch.Point;
import org.quadrille.model.sketch.Spline;
import org.quadrille.model.sketch.Vertex;
import org.quadrille.workbench.internal.canvas.Ink;
import org.quadrille.workbench.internal.canvas.Painter;
import org.quadrille.workbench.internal.canvas.Trace;

/** A vertex or a control point. It hides while its neighbours would crowd it. */
final class PointPart extends ElementPart {
  /** The pixels that a point needs to itself. */
  private static final int ROOM = 14;

  private Vec2 at() {
    return Shapes.at((Point) getModel());
  }

  private boolean isShown() {
    double scale = viewer().camera().plan().scale();
    if (isChosen()) {
      return true;
    }
    if (getModel() instanceof Vertex vertex) {
      return vertex.isPinned()
          || !vertex.getSettings().isEmpty()
          || sketchPart().room(vertex) * scale > ROOM;
    }
    return ((Control) getModel()).eContainer() instanceof Spline spline
        && showsControls(spline, sketchPart().trace(spline), scale);
  }

  static boolean showsControls(Spline spline, Trace trace, double scale) {
    return trace.bounds().diagonal() * scale > ROOM * (spline.getControls().size() + 1);
  }

  @Override
  public void draw(Painter painter, boolean bare) {
    if (!isShown()) {
      return;
    }
    if (getModel() instanceof Vertex vertex) {
      painter.dot(
          at(),
          vertex.isPinned() ? 6 : bare ? 3.5f : 2.5f,
          vertex.isPinned() ? Ink.PIN : Ink.POINT);
      if (!vertex.getSettings().isEmpty()) {
        painter.dot(at(), 8, Ink.SIZE);
      }
    } else {
      painter.dot(at(), 4, Ink.HANDLE);
      painter.dot(at(), 4, Ink.HANDLE_RIM);
    }
    if (isChosen()) {
      painter.dot(at(), 5, Ink.SELECTED_POINT);
    }
  }

  @Override
  public double remoteness(Vec2 point, double reach) {
    double distance = at().distance(point);
    return distance <= reach && isShown() ? distance / reach : Double.POSITIVE_INFINITY;
  }

  @Override
  public Box bounds() {
    return Box.EMPTY.with(at());
  }
}
