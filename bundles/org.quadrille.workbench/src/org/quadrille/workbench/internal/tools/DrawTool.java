package org.quadrille.workbench.internal.tools;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.quadrille.geometry.Vec2;
import org.quadrille.model.internal.Shapes;
import org.quadrille.model.sketch.Element;
import org.quadrille.workbench.internal.Numbers;
import org.quadrille.workbench.internal.canvas.Ink;
import org.quadrille.workbench.internal.canvas.Painter;
import org.quadrille.workbench.internal.canvas.SketchViewer;
import org.quadrille.workbench.internal.canvas.Trace;

/** Draws a shape from clicked or typed points. */
public final class DrawTool extends SketchTool {

  private final Shape shape;
  private final List<Vec2> points = new ArrayList<>();
  private @Nullable Snap pointer;

  DrawTool(SketchViewer viewer, Shape shape) {
    super(viewer);
    this.shape = shape;
  }

  @Override
  public String prompt() {
    return shape.prompt(points.size());
  }

  /**
   * Takes a typed point: {@code x,y}, {@code @dx,dy} from the last one, {@code length<degrees}, or
   * a length towards the pointer. Throws {@link InputException} for anything else.
   */
  public void type(String typed) {
    String text = typed.strip();
    boolean relative = text.startsWith("@");
    String bare = relative ? text.substring(1) : text;
    Vec2 last = points.isEmpty() ? Vec2.ZERO : points.get(points.size() - 1);
    if (text.isEmpty()) {
      finish();
    } else if (bare.contains("<")) {
      String[] polar = bare.split("<", 2);
      add(Numbers.sum(last, direction(Numbers.number(polar[1])).times(Numbers.number(polar[0]))));
    } else if (!points.isEmpty() && bare.matches("[^,;\\s]+")) {
      Snap snap = pointer;
      Vec2 aim =
          snap == null || shape == Shape.CIRCLE || snap.at().equals(last)
              ? new Vec2(1, 0)
              : snap.at().minus(last).unit();
      add(Numbers.sum(last, aim.times(Numbers.positive(bare))));
    } else {
      add(relative ? Numbers.sum(last, Numbers.point(bare)) : Numbers.point(bare));
    }
  }

  /** The unit vector at an angle in degrees, exact along the axes. */
  private static Vec2 direction(double degrees) {
    Vec2 unit = Vec2.polar(Math.toRadians(degrees));
    return degrees % 90 == 0 ? new Vec2(Math.rint(unit.x()), Math.rint(unit.y())) : unit;
  }

  private void add(Vec2 point) {
    if (shape == Shape.BEZIER || points.isEmpty() || !point.equals(points.get(points.size() - 1))) {
      points.add(point);
    }
    if (shape.isComplete(points)) {
      finish();
    }
    viewer.setFeedback(this::draw);
  }

  /** Adds the shape if there is enough of it, and starts afresh. */
  private void finish() {
    List<Vec2> given = List.copyOf(points);
    points.clear();
    if (shape == Shape.POLYLINE ? given.size() > 1 : shape.isComplete(given)) {
      List<Element> added = new ArrayList<>();
      viewer
          .session()
          .edit(
              "Draw " + shape.label(),
              () -> added.addAll(shape.addTo(viewer.session().sketch(), given)));
      viewer.selectModels(added);
      if (!given.stream().allMatch(viewer.camera().plan()::shows) || isSpeck(given)) {
        viewer.fit();
      }
    }
    viewer.redraw();
  }

  /** Whether typed points have made a first shape that is too small to see. */
  private boolean isSpeck(List<Vec2> given) {
    return given.size() > 1
        && Shapes.bounds(viewer.session().sketch()).diagonal() * viewer.camera().plan().scale()
            < 40;
  }

  private void draw(Painter painter) {
    List<Vec2> draft = new ArrayList<>(points);
    Snap snap = pointer;
    if (snap != null) {
      draft.add(snap.at());
      snap.draw(painter);
      if (!points.isEmpty()) {
        painter.label(measure(snap.at()), snap.at());
      }
    }
    shape.curves(draft).forEach(curve -> painter.curve(new Trace(curve), Ink.DRAFT));
    if (shape == Shape.BEZIER) {
      painter.polyline(draft, Ink.CONSTRUCTION);
    }
    points.forEach(point -> painter.dot(point, 3, Ink.DRAFT));
  }

  private String measure(Vec2 to) {
    Vec2 step = to.minus(points.get(points.size() - 1));
    return switch (shape) {
      case RECTANGLE ->
          Numbers.rounded(Math.abs(step.x()), 6) + " × " + Numbers.rounded(Math.abs(step.y()), 6);
      case CIRCLE -> "radius " + Numbers.rounded(step.length(), 6);
      default ->
          Numbers.rounded(step.length(), 5)
              + " at "
              + Math.round(Math.toDegrees(step.angle()))
              + "°";
    };
  }

  private Vec2 track() {
    Snap snap = snap(points);
    pointer = snap;
    viewer.setFeedback(this::draw);
    return snap.at();
  }

  @Override
  protected boolean handleMove() {
    track();
    return true;
  }

  @Override
  protected boolean handleDrag() {
    return handleMove();
  }

  @Override
  protected boolean handleButtonDown(int button) {
    if (button == 1) {
      add(track());
    }
    return true;
  }

  /** Pressing at one point and letting go at another gives both. */
  @Override
  protected boolean handleButtonUp(int button) {
    if (button == 1
        && points.size() == 1
        && getLocation().getDistance(getStartLocation()) > 2 * SketchViewer.REACH) {
      add(track());
    }
    return true;
  }

  @Override
  protected boolean handleDoubleClick(int button) {
    if (button == 1 && shape == Shape.POLYLINE) {
      finish();
    }
    return true;
  }

  @Override
  protected boolean handleKeyDown(KeyEvent event) {
    if (event.character == SWT.CR || event.character == SWT.ESC && !points.isEmpty()) {
      finish();
    } else if (event.character == SWT.BS && !points.isEmpty()) {
      points.remove(points.size() - 1);
      viewer.redraw();
    } else {
      return viewer.getKeyHandler().keyPressed(event) || super.handleKeyDown(event);
    }
    return true;
  }

  @Override
  protected boolean handleViewerExited() {
    pointer = null;
    viewer.redraw();
    return true;
  }

  @Override
  public void deactivate() {
    if (viewer.getControl() != null) {
      finish();
    }
    super.deactivate();
  }
}
