package org.quadrille.rcp.internal;

import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.ContributionItemFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.quadrille.workbench.internal.Ui;
import org.quadrille.workbench.internal.wizards.ExportWizard;
import org.quadrille.workbench.internal.wizards.ImportWizard;
import org.quadrille.workbench.internal.wizards.NewSketchWizard;
import org.quadrille.workbench.internal.wizards.Wizards;

/** The menu bar and the tool bar. The workbench bundle adds the Mesh and View menus. */
final class Menus extends ActionBarAdvisor {
  private static final List<ActionFactory> STANDARD =
      List.of(
          ActionFactory.CLOSE,
          ActionFactory.CLOSE_ALL,
          ActionFactory.SAVE,
          ActionFactory.SAVE_AS,
          ActionFactory.SAVE_ALL,
          ActionFactory.QUIT,
          ActionFactory.UNDO,
          ActionFactory.REDO,
          ActionFactory.CUT,
          ActionFactory.COPY,
          ActionFactory.PASTE,
          ActionFactory.DELETE,
          ActionFactory.SELECT_ALL,
          ActionFactory.RESET_PERSPECTIVE,
          ActionFactory.PREFERENCES,
          ActionFactory.ABOUT);

  private final IWorkbenchWindow window;

  Menus(IActionBarConfigurer configurer) {
    super(configurer);
    window = configurer.getWindowConfigurer().getWindow();
  }

  @Override
  protected void makeActions(IWorkbenchWindow owner) {
    STANDARD.forEach(factory -> register(factory.create(owner)));
    add("new", "&New Sketch…", "new", () -> Wizards.open(window, new NewSketchWizard()));
    add("open", "&Open…", "folder", () -> Opening.choose(window.getActivePage()));
    add("import", "&Import Outline…", "import", () -> Wizards.open(window, new ImportWizard()));
    add("export", "&Export…", "export", () -> Wizards.open(window, new ExportWizard()));
    add("welcome", "&Welcome and Examples", "document", () -> Welcome.open(window.getActivePage()));
  }

  private void add(String id, String label, String icon, Runnable work) {
    IAction action =
        new Action(label, Ui.icon(icon)) {
          @Override
          public void run() {
            work.run();
          }
        };
    action.setId(id);
    action.setActionDefinitionId("org.quadrille.rcp." + id);
    action.setToolTipText(Action.removeMnemonics(label).replace("…", ""));
    register(action);
  }

  @Override
  protected void fillMenuBar(IMenuManager bar) {
    bar.add(
        fill(
            new MenuManager("&File", "files"),
            "new open | close closeAll | save saveAs saveAll | import export | quit"));
    bar.add(
        fill(new MenuManager("&Edit", "edits"), "undo redo | cut copy paste | delete selectAll"));
    bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    MenuManager views = new MenuManager("Show &View");
    views.add(ContributionItemFactory.VIEWS_SHORTLIST.create(window));
    MenuManager windows = new MenuManager("&Window", IWorkbenchActionConstants.M_WINDOW);
    windows.add(views);
    bar.add(fill(windows, "resetPerspective | preferences"));
    bar.add(fill(new MenuManager("&Help", IWorkbenchActionConstants.M_HELP), "welcome | about"));
  }

  @Override
  protected void fillCoolBar(ICoolBarManager bar) {
    ToolBarManager tools = fill(new ToolBarManager(SWT.FLAT), "new open save import |");
    for (String command :
        List.of(IWorkbenchCommandConstants.EDIT_UNDO, IWorkbenchCommandConstants.EDIT_REDO)) {
      // The IDE hides items whose id is that of the command.
      tools.add(
          new CommandContributionItem(
              new CommandContributionItemParameter(
                  window, command + ".tool", command, CommandContributionItem.STYLE_PUSH)));
    }
    bar.add(new ToolBarContributionItem(tools, "org.quadrille.rcp.toolbar"));
    bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
  }

  /** Adds the actions with some ids, and a separator for each bar. */
  private <M extends IContributionManager> M fill(M manager, String ids) {
    for (String id : ids.split(" ")) {
      manager.add(id.equals("|") ? new Separator() : new ActionContributionItem(getAction(id)));
    }
    return manager;
  }
}
