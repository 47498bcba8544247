package org.quadrille.workbench.internal.editor;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.actions.ActionFactory;
import org.quadrille.geometry.InputException;
import org.quadrille.model.internal.Area;
import org.quadrille.model.internal.Shapes;
import org.quadrille.model.sketch.Edge;
import org.quadrille.model.sketch.Sketch;
import org.quadrille.workbench.internal.Ui;
import org.quadrille.workbench.internal.canvas.SketchViewer;
import org.quadrille.workbench.internal.tools.Clipping;

/** The Edit menu's actions for one editor. Its pages in other views share them. */
final class EditActions {
  private final SketchViewer viewer;
  private final Map<ActionFactory, IAction> actions = new LinkedHashMap<>();

  EditActions(SketchViewer viewer) {
    this.viewer = viewer;
    CommandStack commands = viewer.session().commands();
    add(ActionFactory.UNDO, "&Undo", commands::undo);
    add(ActionFactory.REDO, "&Redo", commands::redo);
    add(
        ActionFactory.CUT,
        "Cu&t",
        () -> {
          Clipping.copy(viewer);
          Clipping.delete(viewer);
        });
    add(ActionFactory.COPY, "&Copy", () -> Clipping.copy(viewer));
    add(ActionFactory.PASTE, "&Paste", () -> Clipping.paste(viewer));
    add(ActionFactory.DELETE, "&Delete", () -> Clipping.delete(viewer));
    add(
        ActionFactory.SELECT_ALL,
        "Select &All",
        () -> {
          Sketch sketch = viewer.session().sketch();
          viewer.selectModels(
              Stream.of(sketch.getEdges(), sketch.getCuts(), Shapes.loneVertices(sketch))
                  .flatMap(List::stream)
                  .toList());
        });
    viewer.watch(this::update);
    viewer.addSelectionChangedListener(event -> update());
    update();
  }

  private void add(ActionFactory id, String label, Runnable work) {
    IAction action = action(label, work);
    action.setId(id.getId());
    action.setActionDefinitionId(id.getCommandId());
    actions.put(id, action);
  }

  private IAction action(String label, Runnable work) {
    return new Action(label) {
      @Override
      public void run() {
        try {
          work.run();
        } catch (InputException e) {
          Ui.refuse(viewer.getControl().getShell(), removeMnemonics(label), e);
        }
      }
    };
  }

  private void update() {
    CommandStack commands = viewer.session().commands();
    describe(ActionFactory.UNDO, "&Undo", commands.getUndoCommand());
    describe(ActionFactory.REDO, "&Redo", commands.getRedoCommand());
    boolean selected = !viewer.getSelectedEditParts().isEmpty();
    Stream.of(ActionFactory.CUT, ActionFactory.COPY, ActionFactory.DELETE)
        .forEach(id -> get(id).setEnabled(selected));
  }

  private void describe(ActionFactory id, String verb, @Nullable Command command) {
    get(id).setEnabled(command != null);
    get(id).setText(command == null ? verb : verb + " " + command.getLabel());
  }

  private IAction get(ActionFactory id) {
    return Objects.requireNonNull(actions.get(id));
  }

  void install(IActionBars bars) {
    actions.forEach((id, action) -> bars.setGlobalActionHandler(id.getId(), action));
    bars.updateActionBars();
  }

  /** Installs undo and redo alone, for a page whose text boxes need the other keys. */
  void installHistory(IActionBars bars) {
    Stream.of(ActionFactory.UNDO, ActionFactory.REDO)
        .forEach(id -> bars.setGlobalActionHandler(id.getId(), get(id)));
    bars.updateActionBars();
  }

  MenuManager contextMenu() {
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        shown -> {
          actions.forEach(
              (id, action) -> {
                if (id == ActionFactory.CUT || id == ActionFactory.SELECT_ALL) {
                  shown.add(new Separator());
                }
                shown.add(action);
              });
          IAction loop = action("Select Whole &Loop", this::selectLoops);
          loop.setEnabled(
              !viewer.selected(Edge.class).isEmpty() || !viewer.selected(Area.class).isEmpty());
          shown.add(loop);
          IAction group = action("Select Edges with This &Name", this::selectNamesakes);
          group.setEnabled(
              viewer.selected(Edge.class).stream().anyMatch(edge -> !edge.getNames().isEmpty()));
          shown.add(group);
          shown.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
        });
    return menu;
  }

  /** Selects the outlines of the selected areas, and of the areas that selected edges go round. */
  private void selectLoops() {
    List<Edge> edges = viewer.selected(Edge.class);
    List<Area> areas = viewer.selected(Area.class);
    viewer.selectModels(
        viewer.session().areas().all().stream()
            .filter(
                area ->
                    areas.contains(area) || edges.stream().anyMatch(area.key().outline()::contains))
            .flatMap(area -> area.key().outline().stream())
            .distinct()
            .toList());
  }

  private void selectNamesakes() {
    Set<String> names = new HashSet<>();
    viewer.selected(Edge.class).forEach(edge -> names.addAll(edge.getNames()));
    viewer.selectModels(
        viewer.session().sketch().getEdges().stream()
            .filter(edge -> !Collections.disjoint(names, edge.getNames()))
            .toList());
  }
}
