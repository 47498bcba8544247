package org.quadrille.workbench.internal.tools;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.Curve;
import org.quadrille.model.internal.Area;
import org.quadrille.model.internal.Clips;
import org.quadrille.model.sketch.Point;
import org.quadrille.workbench.internal.canvas.Ink;
import org.quadrille.workbench.internal.canvas.SketchViewer;
import org.quadrille.workbench.internal.canvas.Trace;
import org.quadrille.workbench.internal.parts.ElementPart;

/**
 * A drag selects what lies wholly inside its box. A click selects the area under it, or nothing.
 */
public final class MarqueeTracker extends AbstractTool implements DragTracker {
  private final SketchViewer viewer;
  private final @Nullable ElementPart clicked;

  public MarqueeTracker(SketchViewer viewer, @Nullable ElementPart clicked) {
    this.viewer = viewer;
    this.clicked = clicked;
  }

  private Box box() {
    return Box.EMPTY.with(viewer.toModel(getStartLocation())).with(viewer.toModel(getLocation()));
  }

  @Override
  protected boolean handleButtonDown(int button) {
    if (button == 3 && viewer.getSelectedEditParts().isEmpty()) {
      select(Stream.ofNullable(clicked).toList());
    }
    return button == 1 && stateTransition(STATE_INITIAL, STATE_DRAG);
  }

  @Override
  protected boolean handleDragStarted() {
    return stateTransition(STATE_DRAG, STATE_DRAG_IN_PROGRESS);
  }

  @Override
  protected boolean handleDragInProgress() {
    if (isInState(STATE_DRAG_IN_PROGRESS)) {
      List<Curve> sides =
          Shape.RECTANGLE.curves(
              List.of(viewer.toModel(getStartLocation()), viewer.toModel(getLocation())));
      viewer.setFeedback(
          painter -> painter.chain(sides.stream().map(Trace::new).toList(), Ink.MARQUEE));
    }
    return true;
  }

  @Override
  protected boolean handleButtonUp(int button) {
    if (isInState(STATE_DRAG_IN_PROGRESS)) {
      Box box = box();
      List<ElementPart> inside =
          viewer.parts().stream()
              .filter(
                  part -> !(part.subject() instanceof Area) && box.union(part.bounds()).equals(box))
              .toList();
      // An edge stands for its points, so that the Properties view can show what edges share.
      Set<Point> implied =
          Clips.points(
              inside.stream()
                  .map(ElementPart::subject)
                  .filter(model -> !(model instanceof Point))
                  .map(EObject.class::cast)
                  .toList());
      select(
          inside.stream()
              .filter(part -> !(part.subject() instanceof Point point && implied.contains(point)))
              .toList());
    } else if (isInState(STATE_DRAG)) {
      select(Stream.ofNullable(clicked).toList());
      viewer.selectCells(new BitSet());
    }
    setState(STATE_TERMINAL);
    return true;
  }

  private void select(List<? extends @Nullable EditPart> parts) {
    Set<@Nullable Object> chosen = new LinkedHashSet<>();
    if (getCurrentInput().isShiftKeyDown() || getCurrentInput().isModKeyDown(SWT.MOD1)) {
      chosen.addAll(Clips.only(EditPart.class, viewer.getSelectedEditParts()));
    }
    chosen.addAll(parts);
    viewer.setSelection(new StructuredSelection(chosen.toArray()));
  }

  @Override
  public void deactivate() {
    viewer.setFeedback(painter -> {});
    super.deactivate();
  }

  @Override
  protected String getCommandName() {
    return REQ_SELECTION;
  }
}
