package org.quadrille.workbench.internal.parts;

import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractEditPart;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.Vec2;
import org.quadrille.workbench.internal.canvas.Painter;
import org.quadrille.workbench.internal.canvas.SketchViewer;
import org.quadrille.workbench.internal.tools.EditTracker;
import org.quadrille.workbench.internal.tools.Move;

/**
 * Something in the sketch that can be selected. It has no figure, since figures have integer bounds
 * and a long outline would need many thousands: it draws itself into the sketch's figure.
 */
public abstract class ElementPart extends AbstractEditPart {
  /** Draws the part. A bare sketch is one that no current mesh covers. */
  public abstract void draw(Painter painter, boolean bare);

  /**
   * How poor a match the part is for a click: 0 to 1 for a point within reach, 1 to 2 for a curve,
   * 2 for an area, and infinity for a miss.
   */
  public abstract double remoteness(Vec2 point, double reach);

  public abstract Box bounds();

  /** The element or the area that the part stands for. */
  public Object subject() {
    return getModel();
  }

  SketchViewer viewer() {
    return (SketchViewer) getViewer();
  }

  SketchPart sketchPart() {
    return (SketchPart) getParent();
  }

  boolean isChosen() {
    return getSelected() != SELECTED_NONE;
  }

  @Override
  public void setSelected(int value) {
    super.setSelected(value);
    if (getParent() != null) {
      viewer().redraw();
    }
  }

  @Override
  public DragTracker getDragTracker(Request request) {
    return new EditTracker(this, "Move", from -> new Move(viewer(), from));
  }

  @Override
  protected void createEditPolicies() {
    // Tools edit through the session, whose one command records any change.
  }

  @Override
  protected void addChildVisual(EditPart child, int index) {
    // There are no children.
  }

  @Override
  protected void removeChildVisual(EditPart child) {
    // There are no children.
  }
}
