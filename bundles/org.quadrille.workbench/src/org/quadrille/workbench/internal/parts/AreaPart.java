package org.quadrille.workbench.internal.parts;

import java.util.List;
import java.util.Objects;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.Vec2;
import org.quadrille.model.internal.Area;
import org.quadrille.workbench.internal.canvas.Ink;
import org.quadrille.workbench.internal.canvas.Painter;
import org.quadrille.workbench.internal.canvas.Trace;
import org.quadrille.workbench.internal.tools.MarqueeTracker;

/**
 * A face or a hole. Areas are found anew after each edit, so the model is a key that outlasts them.
 */
final class AreaPart extends ElementPart {
  private @Nullable Area area;
  private List<List<Trace>> loops = List.of();

  @Override
  public Area subject() {
    Area current = viewer().session().areas().find((Area.Key) getModel());
    if (current != null && current != area) {
      area = current;
      loops = current.loops().stream().map(loop -> loop.stream().map(Trace::new).toList()).toList();
    }
    return Objects.requireNonNull(area);
  }

  @Override
  public void activate() {
    super.activate();
    subject();
  }

  @Override
  public void draw(Painter painter, boolean bare) {
    Area current = subject();
    if (!current.isHole() && viewer().fold().isFolded()) {
      fill(painter, Ink.FOLDED_FACE);
    } else if (isChosen()) {
      fill(painter, Ink.SELECTED_FACE);
    } else if (bare && !current.isHole()) {
      fill(painter, Ink.FACE);
    }
    if (!current.isHole() && !current.names().isEmpty() && bare) {
      painter.label(String.join(", ", current.names()), current.inside());
    }
  }

  private void fill(Painter painter, Ink ink) {
    loops.forEach(loop -> painter.chain(loop, ink));
  }

  @Override
  public double remoteness(Vec2 point, double reach) {
    return subject().contains(point) ? 2 : Double.POSITIVE_INFINITY;
  }

  @Override
  public Box bounds() {
    return subject().bounds();
  }

  @Override
  public DragTracker getDragTracker(Request request) {
    return isChosen() ? super.getDragTracker(request) : new MarqueeTracker(viewer(), this);
  }
}
