package org.quadrille.workbench.internal.tools;

import java.util.List;
import java.util.Set;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.swt.SWT;
import org.quadrille.geometry.Vec2;
import org.quadrille.workbench.internal.canvas.SketchViewer;

/** A palette tool that edits the sketch. It stays active from one edit to the next. */
abstract class SketchTool extends AbstractTool implements Prompting {
  final SketchViewer viewer;

  SketchTool(SketchViewer viewer) {
    this.viewer = viewer;
    setDefaultCursor(viewer.getControl().getDisplay().getSystemCursor(SWT.CURSOR_CROSS));
    setDisabledCursor(getDefaultCursor());
  }

  /** Where the pointer snaps to, with some more points to catch on. Ctrl suspends snapping. */
  Snap snap(List<Vec2> extra) {
    return Snap.of(
        viewer,
        viewer.toModel(getLocation()),
        getCurrentInput().isModKeyDown(SWT.MOD1),
        Set.of(),
        extra);
  }

  @Override
  protected boolean handleCommandStackChanged() {
    return false;
  }

  @Override
  public void activate() {
    super.activate();
    viewer.showInSpace(false);
  }

  @Override
  public void deactivate() {
    viewer.setFeedback(painter -> {});
    super.deactivate();
  }

  @Override
  protected String getCommandName() {
    return REQ_CREATE;
  }
}
