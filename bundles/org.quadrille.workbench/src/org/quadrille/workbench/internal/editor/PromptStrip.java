package org.quadrille.workbench.internal.editor;

import java.util.Locale;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.quadrille.geometry.InputException;
import org.quadrille.workbench.internal.Numbers;
import org.quadrille.workbench.internal.Ui;
import org.quadrille.workbench.internal.canvas.SketchViewer;
import org.quadrille.workbench.internal.canvas.Viewport;
import org.quadrille.workbench.internal.tools.DrawTool;
import org.quadrille.workbench.internal.tools.Prompting;

/**
 * The line below the canvas: what the tool expects, a box to type it in, and the pointer's place.
 */
final class PromptStrip {
  private static final String SYNTAX = "x,y   @dx,dy   length<degrees";

  private final SketchViewer viewer;
  private final Label prompt;
  private final Text entry;
  private final Label place;

  private PromptStrip(Composite parent, SketchViewer viewer) {
    this.viewer = viewer;
    Composite strip = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 2).applyTo(strip);
    GridDataFactory cell = GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER);
    prompt = new Label(strip, SWT.NONE);
    cell.copy().grab(true, false).hint(50, SWT.DEFAULT).applyTo(prompt);
    entry = new Text(strip, SWT.BORDER);
    entry.setMessage("x,y or @dx,dy");
    entry.setToolTipText("Type a point and press Enter:\n" + SYNTAX);
    cell.copy().hint(110, SWT.DEFAULT).applyTo(entry);
    place = new Label(strip, SWT.RIGHT);
    cell.copy().hint(150, SWT.DEFAULT).applyTo(place);
  }

  static void create(Composite parent, SketchViewer viewer) {
    PromptStrip strip = new PromptStrip(parent, viewer);
    viewer.getControl().addListener(SWT.Paint, event -> Ui.later(strip::update));
    viewer.getControl().addListener(SWT.MouseMove, strip::track);
    viewer.getControl().addListener(SWT.KeyDown, strip::beginTyping);
    strip.entry.addListener(SWT.DefaultSelection, event -> strip.submit());
    strip.entry.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == SWT.ESC) {
            strip.endTyping();
          }
        });
  }

  private void update() {
    if (prompt.isDisposed() || entry.isFocusControl()) {
      return;
    }
    Object tool = viewer.getEditDomain().getActiveTool();
    String idle =
        viewer.camera().isInSpace()
            ? "Drag to turn, with Shift to pan"
            : "Wheel zooms, middle button pans";
    say(tool instanceof Prompting prompting ? prompting.prompt() : idle);
    entry.setVisible(tool instanceof DrawTool);
  }

  private void say(String text) {
    if (!text.equals(prompt.getText())) {
      prompt.setText(text);
      prompt.setToolTipText(text);
    }
  }

  private void track(Event event) {
    Viewport view = viewer.camera().plan();
    int cell = viewer.cellAt(event.x, event.y);
    place.setText(
        viewer.camera().isInSpace()
            ? ""
            : Numbers.exact(view.rounded(view.toModel(event.x, event.y))));
    update();
    if (cell >= 0 && !(viewer.getEditDomain().getActiveTool() instanceof Prompting)) {
      viewer
          .meshing()
          .meshed()
          .ifPresent(
              meshed ->
                  say(
                      String.format(
                          Locale.ROOT,
                          "Cell %d: scaled Jacobian %.3f",
                          cell + 1,
                          meshed.scene().quality()[cell])));
    }
  }

  /** Typing a number on the canvas goes to the box. */
  private void beginTyping(Event event) {
    boolean plain = (event.stateMask & SWT.MOD1) == 0;
    if (plain
        && "0123456789.-@".indexOf(event.character) >= 0
        && viewer.getEditDomain().getActiveTool() instanceof DrawTool) {
      entry.setVisible(true);
      entry.setFocus();
      entry.append(String.valueOf(event.character));
    }
  }

  private void submit() {
    try {
      if (viewer.getEditDomain().getActiveTool() instanceof DrawTool tool) {
        tool.type(entry.getText());
      }
      endTyping();
    } catch (InputException e) {
      say(Ui.sentence(e.getMessage()));
      entry.selectAll();
    }
  }

  private void endTyping() {
    entry.setText("");
    viewer.getControl().setFocus();
    update();
  }
}
