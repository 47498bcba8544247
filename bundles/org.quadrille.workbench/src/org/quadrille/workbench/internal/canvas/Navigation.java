package org.quadrille.workbench.internal.canvas;

import org.eclipse.gef.KeyHandler;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.quadrille.geometry.Vec2;
import org.quadrille.workbench.internal.Preference;

/** Panning and zooming, which work whatever the tool. */
final class Navigation extends KeyHandler {
  private static final double WHEEL_ZOOM = 1.07;
  private static final int KEY_STEP = 60;

  private final Camera camera;
  private @Nullable Vec2 grabbed;

  private Navigation(Camera camera) {
    this.camera = camera;
  }

  /** Listens to the wheel and the middle button, and returns the handler of the arrow keys. */
  static KeyHandler install(Canvas canvas, Camera camera) {
    Navigation navigation = new Navigation(camera);
    for (int type : new int[] {SWT.MouseDown, SWT.MouseMove, SWT.MouseUp}) {
      canvas.addListener(type, navigation::drag);
    }
    canvas.addListener(
        SWT.MouseVerticalWheel,
        event -> {
          int lines = Preference.INVERT_WHEEL.isOn() ? -event.count : event.count;
          camera.zoom(Math.pow(WHEEL_ZOOM, Math.max(-10, Math.min(10, lines))), event.x, event.y);
        });
    canvas.addListener(SWT.Resize, event -> camera.resize(canvas.getSize().x, canvas.getSize().y));
    return navigation;
  }

  private void drag(Event event) {
    Vec2 from = grabbed;
    if (event.button == 2) {
      grabbed = event.type == SWT.MouseDown ? new Vec2(event.x, event.y) : null;
    } else if (from != null) {
      camera.pan(event.x - from.x(), event.y - from.y());
      grabbed = new Vec2(event.x, event.y);
    }
  }

  @Override
  public boolean keyPressed(KeyEvent event) {
    switch (event.keyCode) {
      case SWT.ARROW_LEFT -> camera.pan(KEY_STEP, 0);
      case SWT.ARROW_RIGHT -> camera.pan(-KEY_STEP, 0);
      case SWT.ARROW_UP -> camera.pan(0, KEY_STEP);
      case SWT.ARROW_DOWN -> camera.pan(0, -KEY_STEP);
      default -> {
        return false;
      }
    }
    return true;
  }
}
