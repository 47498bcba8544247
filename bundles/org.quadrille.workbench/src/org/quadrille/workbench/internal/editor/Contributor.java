package org.quadrille.workbench.internal.editor;

import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.EditorActionBarContributor;

/** Points the Edit menu at the active sketch editor. */
public final class Contributor extends EditorActionBarContributor {
  @Override
  public void setActiveEditor(IEditorPart editor) {
    getActionBars().clearGlobalActionHandlers();
    EditActions actions = editor.getAdapter(EditActions.class);
    if (actions == null) {
      getActionBars().updateActionBars();
    } else {
      actions.install(getActionBars());
    }
  }
}
