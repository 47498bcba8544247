package org.quadrille.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.Test;
import org.quadrille.model.internal.Documents;
import org.quadrille.model.sketch.Circle;
import org.quadrille.workbench.internal.Preference;
import org.quadrille.workbench.internal.canvas.Viewport;

/** The tools, and undo of all that they do. */
class DrawingTest extends WorkbenchCase {
  private static String saved(Driver user) {
    return new String(Documents.bytes(user.viewer().session().document()), StandardCharsets.UTF_8);
  }

  private static double area(Driver user) {
    return user.viewer().session().areas().domain().orElseThrow().area();
  }

  @Test
  void everyEditIsUndoneAndRedoneExactly() throws Exception {
    Driver user = newSketch();
    List<Runnable> edits =
        List.of(
            () -> user.type("Polyline", "80,0", "0,0", "60<90", "@80,0", ""),
            () -> user.click("Arc", 80, 0, 80, 60, 90, 30),
            () -> user.type("Circle", "20,30", "10"),
            () -> user.click("Hole", 20, 35),
            () -> user.drag(20, 30, 30, 20),
            () -> user.click("Bézier Curve", 60, 0, 50, 20, 70, 40, 60, 60),
            () -> user.drag(50, 20, 50, 10),
            () -> user.click("Split", 0, 10),
            () -> user.click("Pin Corner", 30, 30),
            () -> user.click("Cut", 30, 30, 30, 60),
            () -> user.click("Point", 10, 50),
            () -> {
              user.click("Select", 10, 50);
              user.set("selection", "Cell size", "0.5");
            },
            () -> user.edit(ActionFactory.CUT),
            () -> user.edit(ActionFactory.PASTE),
            () -> {
              user.edit(ActionFactory.SELECT_ALL);
              user.edit(ActionFactory.DELETE);
            });
    List<String> states = new ArrayList<>(List.of(saved(user)));
    for (Runnable edit : edits) {
      edit.run();
      assertNotEquals(states.get(states.size() - 1), saved(user), "edit " + states.size());
      states.add(saved(user));
    }
    for (int step = edits.size() - 1; step >= 0; step--) {
      user.edit(ActionFactory.UNDO);
      assertEquals(states.get(step), saved(user));
    }
    assertFalse(user.editor().isDirty());
    for (String state : states.subList(1, states.size())) {
      user.edit(ActionFactory.REDO);
      assertEquals(state, saved(user));
    }
  }

  @Test
  void tinyAndHugeModelsAreFittedAndSnapped() throws Exception {
    Driver user = newSketch();
    for (String unit : List.of("e-6", "e6")) {
      double one = Double.parseDouble("1" + unit);
      user.type("Rectangle", "0,0", "1" + unit + ",1" + unit);
      user.click("Circle", 0.5 * one, 0.5 * one, 0.7 * one, 0.5 * one);
      assertEquals(
          Double.parseDouble("0.2" + unit), ((Circle) user.sketch().getEdges().get(4)).getRadius());
      assertEquals(1 - 0.04 * Math.PI, area(user) / one / one, 1e-9);
      user.edit(ActionFactory.SELECT_ALL);
      user.edit(ActionFactory.DELETE);
    }
  }

  @Test
  void zoomingKeepsThePointUnderTheCursor() throws Exception {
    Driver user = plate();
    Viewport before = user.viewer().camera().plan();
    Event wheel = new Event();
    wheel.x = 70;
    wheel.y = 40;
    wheel.count = 3;
    user.viewer().getControl().notifyListeners(SWT.MouseVerticalWheel, wheel);
    Viewport after = user.viewer().camera().plan();
    assertTrue(after.scale() > before.scale());
    assertEquals(0, after.toModel(70, 40).distance(before.toModel(70, 40)), 1e-9);
  }

  @Test
  void livePreviewFindsAFoldInMidDrag() throws Exception {
    Driver user = newSketch();
    user.type("Polyline", "0,40", "0,0", "80,0", "80,40", "");
    user.click("Bézier Curve", 80, 40, 60, 50, 20, 50, 0, 40);
    user.command("livePreview");
    try {
      Driver.await("a verdict", () -> Driver.shows("does not fold"));
      user.choose("Select");
      user.press(60, 50);
      user.dragTo(-20, -20);
      Driver.await("a fold", () -> user.viewer().fold().witness().isPresent());
      assertTrue(Driver.shows("The Coons map folds at"));
      user.dragTo(60, 60);
      Driver.await("no fold", () -> !user.viewer().fold().isFolded());
      user.release(60, 60);
    } finally {
      Preference.LIVE_PREVIEW.set(false);
    }
  }
}
