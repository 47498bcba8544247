package org.quadrille.workbench.internal.editor;

import java.util.Map;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.ISources;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.menus.UIElement;
import org.quadrille.workbench.internal.Preference;
import org.quadrille.workbench.internal.Ui;
import org.quadrille.workbench.internal.canvas.SketchViewer;
import org.quadrille.workbench.internal.wizards.ExportWizard;
import org.quadrille.workbench.internal.wizards.Wizards;

/** Handles the commands of the Mesh and View menus, each named by the end of its id. */
public final class Commands extends AbstractHandler
    implements IExecutableExtension, IElementUpdater {
  private static final String PREFIX = "org.quadrille.workbench.";
  private static final double ZOOM = 1.5;

  private String name = "";

  @Override
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    name = element.getAttribute("id").substring(PREFIX.length());
    preference()
        .ifPresent(
            preference ->
                Preference.store()
                    .addPropertyChangeListener(
                        event ->
                            Ui.later(
                                () ->
                                    PlatformUI.getWorkbench()
                                        .getService(ICommandService.class)
                                        .refreshElements(PREFIX + name, null))));
  }

  private Optional<Preference> preference() {
    return Optional.ofNullable(
        Map.of("snap", Preference.SNAP, "livePreview", Preference.LIVE_PREVIEW).get(name));
  }

  @Override
  public void setEnabled(Object context) {
    setBaseEnabled(
        HandlerUtil.getVariable(context, ISources.ACTIVE_EDITOR_NAME) instanceof SketchEditor editor
            && editor.viewer().filter(this::appliesTo).isPresent());
  }

  private boolean appliesTo(SketchViewer viewer) {
    return switch (name) {
      case "cancel" -> viewer.meshing().isRunning();
      case "worstCell" -> viewer.meshing().meshed().isPresent();
      case "space" -> viewer.surfaceMesh().isPresent();
      default -> true;
    };
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof SketchEditor editor) {
      editor.viewer().ifPresent(viewer -> execute(editor, viewer, event));
    }
    return null;
  }

  private void execute(SketchEditor editor, SketchViewer viewer, ExecutionEvent event) {
    switch (name) {
      case "mesh" -> editor.mesh();
      case "cancel" -> viewer.meshing().cancel();
      case "export" -> Wizards.open(editor.getSite().getWorkbenchWindow(), new ExportWizard());
      case "worstCell" -> viewer.showWorstCell();
      case "fit" -> viewer.fit();
      case "zoomIn" -> viewer.camera().zoom(ZOOM);
      case "zoomOut" -> viewer.camera().zoom(1 / ZOOM);
      case "space" -> viewer.showInSpace(!viewer.camera().isInSpace());
      case "layers" -> LayerMenu.open(viewer, event.getTrigger());
      default -> preference().ifPresent(preference -> preference.set(!preference.isOn()));
    }
  }

  @Override
  @SuppressWarnings("rawtypes")
  public void updateElement(UIElement element, Map parameters) {
    preference().ifPresent(preference -> element.setChecked(preference.isOn()));
  }
}
