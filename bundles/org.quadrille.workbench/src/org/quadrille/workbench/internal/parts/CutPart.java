package org.quadrille.workbench.internal.parts;

import org.quadrille.geometry.Box;
import org.quadrille.geometry.Vec2;
import org.quadrille.model.internal.Shapes;
import org.quadrille.model.sketch.Cut;
import org.quadrille.workbench.internal.canvas.Ink;
import org.quadrille.workbench.internal.canvas.Painter;
import org.quadrille.workbench.internal.canvas.Trace;

/** A line for the block layout to follow. */
final class CutPart extends ElementPart {
  private Trace trace() {
    return new Trace(Shapes.line((Cut) getModel()));
  }

  @Override
  public void draw(Painter painter, boolean bare) {
    painter.curve(trace(), isChosen() ? Ink.SELECTED_EDGE : Ink.CUT);
  }

  @Override
  public double remoteness(Vec2 point, double reach) {
    return 1 + trace().distance(point, reach) / reach;
  }

  @Override
  public Box bounds() {
    return trace().bounds();
  }
}
