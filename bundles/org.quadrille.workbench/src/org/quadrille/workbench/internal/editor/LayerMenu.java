package org.quadrille.workbench.internal.editor;

import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.quadrille.visualization.Scene;
import org.quadrille.visualization.internal.Overlays;
import org.quadrille.workbench.internal.Ui;
import org.quadrille.workbench.internal.canvas.Layers;
import org.quadrille.workbench.internal.canvas.SketchViewer;
import org.quadrille.workbench.internal.session.Meshed;

/** A check item for each registered overlay. One that has nothing to show for this mesh is grey. */
public final class LayerMenu extends CompoundContributionItem {
  /** Drops the menu down from a tool item, or else opens it at the pointer. */
  static void open(SketchViewer viewer, Object trigger) {
    MenuManager manager = new MenuManager();
    manager.add(new LayerMenu());
    Menu menu = manager.createContextMenu(viewer.getControl());
    if (trigger instanceof Event event && event.widget instanceof ToolItem item) {
      menu.setLocation(
          item.getParent()
              .toDisplay(item.getBounds().x, item.getBounds().y + item.getBounds().height));
    }
    menu.addListener(SWT.Hide, event -> Ui.later(manager::dispose));
    menu.setVisible(true);
  }

  @Override
  protected IContributionItem[] getContributionItems() {
    Optional<Scene> scene =
        SketchEditor.active(PlatformUI.getWorkbench())
            .flatMap(SketchEditor::viewer)
            .flatMap(viewer -> viewer.meshing().meshed())
            .map(Meshed::scene);
    return Overlays.all().stream()
        .map(layer -> item(layer, scene))
        .toArray(IContributionItem[]::new);
  }

  private static IContributionItem item(Overlays.Entry layer, Optional<Scene> scene) {
    IAction action =
        new Action(layer.name(), IAction.AS_CHECK_BOX) {
          @Override
          public void run() {
            Layers.show(layer, isChecked());
          }
        };
    action.setChecked(Layers.isShown(layer));
    action.setToolTipText(layer.description());
    action.setEnabled(scene.isEmpty() || Overlays.get(layer.id()).appliesTo(scene.get()));
    return new ActionContributionItem(action);
  }
}
