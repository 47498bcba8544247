package org.quadrille.workbench.internal.tools;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.tools.SelectEditPartTracker;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Cursor;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PlatformUI;
import org.quadrille.geometry.Vec2;
import org.quadrille.workbench.internal.Ui;
import org.quadrille.workbench.internal.canvas.SketchViewer;

/** Selects on a click, and on a drag changes the document live as one step of undo. */
public final class EditTracker extends SelectEditPartTracker {
  private final SketchViewer viewer;
  private final String label;
  private final Function<Vec2, Drag> starter;
  private @Nullable Drag drag;

  /** The starter is given the point at which the button went down. */
  public EditTracker(EditPart part, String label, Function<Vec2, Drag> starter) {
    super(part);
    viewer = (SketchViewer) part.getViewer();
    this.label = label;
    this.starter = starter;
  }

  @Override
  protected boolean handleDragInProgress() {
    if (!isInState(STATE_DRAG_IN_PROGRESS) || !getCurrentInput().isMouseButtonDown(1)) {
      return false;
    }
    Drag current = drag;
    if (current == null) {
      current = starter.apply(viewer.toModel(getStartLocation()));
      drag = current;
      viewer.session().begin(label);
    }
    // Saving or undoing in mid-drag ends the edit.
    if (viewer.session().isEditing()) {
      current.to(viewer.toModel(getLocation()), getCurrentInput().isModKeyDown(SWT.MOD1));
      viewer.session().preview();
    }
    return true;
  }

  @Override
  protected boolean handleButtonUp(int button) {
    Drag current = drag;
    if (current != null && button == 1 && viewer.session().isEditing()) {
      current.drop();
      viewer.session().commit();
    }
    return super.handleButtonUp(button);
  }

  @Override
  protected void performOpen() {
    Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
        .ifPresent(window -> Ui.showView(window.getActivePage(), IPageLayout.ID_PROP_SHEET));
  }

  @Override
  protected Cursor calculateCursor() {
    return Display.getCurrent().getSystemCursor(SWT.CURSOR_ARROW);
  }

  @Override
  public void deactivate() {
    if (drag != null) {
      drag = null;
      viewer.session().cancel();
      viewer.setFeedback(painter -> {});
    }
    super.deactivate();
  }
}
