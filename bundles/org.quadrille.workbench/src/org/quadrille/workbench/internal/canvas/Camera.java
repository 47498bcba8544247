package org.quadrille.workbench.internal.canvas;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.Vec3;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.visualization.internal.View;

/** Where the user is looking: down on the sketch, or at a surface mesh in space. */
public final class Camera {
  private static final int MARGIN = 30;

  private final Runnable moved;
  private Viewport plan = new Viewport(Vec2.ZERO, 1, 600, 400);
  private @Nullable View orbit;
  private Optional<Box> fitted = Optional.empty();

  Camera(Runnable moved) {
    this.moved = moved;
  }

  public Viewport plan() {
    return plan;
  }

  public boolean isInSpace() {
    return orbit != null;
  }

  /** The projection for the mesh. */
  public View view() {
    View turned = orbit;
    return turned == null
        ? View.plan(plan.centre(), plan.scale(), plan.width(), plan.height())
        : turned;
  }

  /** Shows a surface mesh in space. */
  public void enterSpace(QuadMesh mesh) {
    if (orbit == null) {
      orbit = View.of(mesh, plan.width(), plan.height(), MARGIN);
      moved.run();
    }
  }

  public void leaveSpace() {
    if (orbit != null) {
      orbit = null;
      moved.run();
    }
  }

  /** Shows the whole of a box, and keeps it so as the editor is resized, until told otherwise. */
  public void fit(Box box) {
    plan = plan.fitted(box);
    fitted = Optional.of(box);
    moved.run();
  }

  void fitInSpace(QuadMesh mesh) {
    move(same -> same, view -> view.fitted(mesh, MARGIN));
  }

  public void pan(double dx, double dy) {
    move(view -> view.panned(dx, dy), view -> view.panned(dx, dy));
  }

  public void zoom(double factor, double x, double y) {
    move(view -> view.zoomed(factor, x, y), view -> view.zoomed(factor, x, y));
  }

  public void zoom(double factor) {
    zoom(factor, plan.width() / 2.0, plan.height() / 2.0);
  }

  /** Turns the view in space as if the model were dragged by some pixels. */
  public void turn(double dx, double dy) {
    move(same -> same, view -> view.turned(dx / 150, dy / 150));
  }

  /**
   * Centres a point and zooms so that a length spans a twelfth of the view. A length of 0 keeps the
   * zoom.
   */
  public void focus(Vec3 point, double length) {
    double factor =
        length > 0 ? Math.min(plan.width(), plan.height()) / 12.0 / length / view().scale() : 1;
    move(
        view -> view.centred(new Vec2(point.x(), point.y())),
        view ->
            new View(point, view.scale(), view.width(), view.height(), view.right(), view.up()));
    zoom(factor);
  }

  void resize(int width, int height) {
    plan = plan.resized(width, height);
    plan = fitted.map(plan::fitted).orElse(plan);
    if (isInSpace()) {
      orbit = view().resized(plan.width(), plan.height());
    }
    moved.run();
  }

  private void move(UnaryOperator<Viewport> inPlan, UnaryOperator<View> inSpace) {
    if (isInSpace()) {
      orbit = inSpace.apply(view());
    } else {
      fitted = Optional.empty();
      plan = inPlan.apply(plan);
    }
    moved.run();
  }
}
