package org.quadrille.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.gef.palette.PaletteContainer;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.views.properties.PropertySheet;
import org.eclipse.ui.views.properties.tabbed.TabbedPropertySheetPage;
import org.quadrille.geometry.Vec2;
import org.quadrille.model.internal.Clips;
import org.quadrille.model.sketch.Sketch;
import org.quadrille.workbench.internal.WorkspaceFiles;
import org.quadrille.workbench.internal.canvas.SketchViewer;
import org.quadrille.workbench.internal.editor.SketchEditor;
import org.quadrille.workbench.internal.session.Meshed;

/** Works the workbench as a user would: with the palette, mouse events, forms and commands. */
final class Driver {
  /** Far beyond any real wait: it only keeps a broken run from hanging. */
  private static final int PATIENCE_SECONDS = 60;

  private final SketchEditor editor;

  Driver(Path file) throws CoreException {
    editor = WorkspaceFiles.open(page(), file);
    settle();
  }

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  SketchEditor editor() {
    return editor;
  }

  SketchViewer viewer() {
    return editor.viewer().orElseThrow();
  }

  Sketch sketch() {
    return viewer().session().sketch();
  }

  static void settle() {
    while (Display.getCurrent().readAndDispatch()) {
      Thread.onSpinWait();
    }
  }

  static void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    settle();
    while (!condition.getAsBoolean()) {
      assertTrue(System.nanoTime() < deadline, "never happened: " + what);
      LockSupport.parkNanos(5_000_000);
      settle();
    }
  }

  void choose(String tool) {
    PaletteViewer palette = viewer().getEditDomain().getPaletteViewer();
    List<?> groups = palette.getPaletteRoot().getChildren();
    palette.setActiveTool(
        Clips.only(PaletteContainer.class, groups).stream()
            .flatMap(group -> Clips.only(ToolEntry.class, group.getChildren()).stream())
            .filter(entry -> entry.getLabel().equals(tool))
            .findFirst()
            .orElseThrow());
  }

  /** Chooses a tool and clicks at points of the model, given as x, y, x, y. */
  void click(String tool, double... xy) {
    choose(tool);
    for (int i = 0; i < xy.length; i += 2) {
      press(xy[i], xy[i + 1]);
      release(xy[i], xy[i + 1]);
    }
  }

  /** Chooses a tool and types its points. */
  void type(String tool, String... points) {
    choose(tool);
    Text entry = controls(viewer().getControl().getParent(), Text.class).get(0);
    Stream.of(points).forEach(point -> enter(entry, point));
  }

  void press(double x, double y) {
    mouse(SWT.MouseMove, x, y, 0, 0);
    mouse(SWT.MouseDown, x, y, 1, 0);
  }

  void dragTo(double x, double y) {
    mouse(SWT.MouseMove, x, y, 0, SWT.BUTTON1);
  }

  void release(double x, double y) {
    mouse(SWT.MouseUp, x, y, 1, SWT.BUTTON1);
    settle();
  }

  void drag(double x, double y, double toX, double toY) {
    choose("Select");
    press(x, y);
    dragTo(toX, toY);
    release(toX, toY);
  }

  private void mouse(int type, double x, double y, int button, int held) {
    Vec2 pixel = viewer().camera().plan().toScreen(new Vec2(x, y));
    Event event = new Event();
    event.x = (int) Math.round(pixel.x());
    event.y = (int) Math.round(pixel.y());
    event.button = button;
    event.stateMask = held;
    viewer().getControl().notifyListeners(type, event);
  }

  /** Runs the action behind an item of the Edit menu. */
  void edit(ActionFactory item) {
    IAction action = editor.getEditorSite().getActionBars().getGlobalActionHandler(item.getId());
    assertTrue(action.isEnabled(), item.getId() + " is disabled");
    action.run();
    settle();
  }

  void command(String name) throws CommandException {
    editor
        .getSite()
        .getService(IHandlerService.class)
        .executeCommand("org.quadrille.workbench." + name, null);
  }

  Meshed mesh() throws CommandException {
    command("mesh");
    await("meshing ends", () -> !viewer().meshing().isRunning());
    assertEquals(Optional.empty(), viewer().meshing().failure());
    return viewer().meshing().meshed().orElseThrow();
  }

  /** Changes a row on a tab of the Properties view. */
  void set(String tab, String label, String value) {
    PropertySheet view = (PropertySheet) page().findView(IPageLayout.ID_PROP_SHEET);
    TabbedPropertySheetPage sheet = (TabbedPropertySheetPage) view.getCurrentPage();
    sheet.setSelectedTab("org.quadrille.workbench.tabs." + tab);
    settle();
    Control control = labelled(sheet.getControl(), label);
    if (control instanceof Text text) {
      enter(text, value);
      return;
    }
    if (control instanceof Combo combo) {
      assertTrue(combo.indexOf(value) >= 0, value + " is not offered");
      combo.select(combo.indexOf(value));
    } else {
      ((Button) control).setSelection(Boolean.parseBoolean(value));
    }
    control.notifyListeners(SWT.Selection, new Event());
    settle();
  }

  /** Opens a wizard, fills in rows given as label, text, label, text, and finishes it. */
  static void finish(IWorkbenchWizard wizard, String... rows) {
    wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
    WizardDialog dialog = new WizardDialog(page().getWorkbenchWindow().getShell(), wizard);
    dialog.setBlockOnOpen(false);
    dialog.open();
    for (int i = 0; i < rows.length; i += 2) {
      ((Text) labelled(dialog.getShell(), rows[i])).setText(rows[i + 1]);
    }
    assertTrue(wizard.canFinish() && wizard.performFinish());
    dialog.close();
    settle();
  }

  private static void enter(Text text, String value) {
    text.setText(value);
    text.notifyListeners(SWT.DefaultSelection, new Event());
    settle();
  }

  private static Control labelled(Control root, String label) {
    List<Control> all = controls(root, Control.class);
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i) instanceof Label text
          && text.isVisible()
          && text.getText().replace("&", "").equals(label)
          && !(all.get(i + 1) instanceof Label)) {
        return all.get(i + 1);
      }
      if (all.get(i) instanceof Button box && box.isVisible() && box.getText().equals(label)) {
        return box;
      }
    }
    throw new AssertionError("no row is labelled " + label);
  }

  static <T> List<T> controls(Control root, Class<T> type) {
    List<T> found = new ArrayList<>(Clips.only(type, List.of(root)));
    if (root instanceof Composite parent) {
      Stream.of(parent.getChildren()).forEach(child -> found.addAll(controls(child, type)));
    }
    return found;
  }

  /** Whether the window shows a label or a text that holds some words. */
  static boolean shows(String words) {
    Shell shell = page().getWorkbenchWindow().getShell();
    return Stream.concat(
            controls(shell, Label.class).stream().map(Label::getText),
            controls(shell, Text.class).stream().map(Text::getText))
        .anyMatch(text -> text.contains(words));
  }
}
