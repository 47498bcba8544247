package org.quadrille.workbench.internal.tools;

import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Cursor;
import org.eclipse.swt.widgets.Display;
import org.quadrille.workbench.internal.canvas.SketchViewer;

/** Drags the view. As the tracker of the selection tool in space, it turns the view instead. */
public final class PanTool extends AbstractTool implements DragTracker, Prompting {
  private Point last = new Point();

  @Override
  public String prompt() {
    return "Pan: drag the view";
  }

  @Override
  protected boolean handleButtonDown(int button) {
    last = getLocation();
    return true;
  }

  @Override
  protected boolean handleDrag() {
    if (getCurrentInput().isMouseButtonDown(1)
        && getCurrentViewer() instanceof SketchViewer viewer) {
      int dx = getLocation().x - last.x;
      int dy = getLocation().y - last.y;
      if (getDomain().getActiveTool() == this || getCurrentInput().isShiftKeyDown()) {
        viewer.camera().pan(dx, dy);
      } else {
        viewer.camera().turn(dx, dy);
      }
    }
    last = getLocation();
    return true;
  }

  @Override
  protected Cursor calculateCursor() {
    return Display.getCurrent().getSystemCursor(SWT.CURSOR_SIZEALL);
  }

  @Override
  protected String getCommandName() {
    return REQ_SELECTION;
  }
}
