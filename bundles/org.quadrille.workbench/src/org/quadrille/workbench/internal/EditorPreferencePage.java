package org.quadrille.workbench.internal;

import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/** The Quadrille page of the preferences. */
public final class EditorPreferencePage extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {
  public EditorPreferencePage() {
    super(GRID);
  }

  @Override
  public void init(IWorkbench workbench) {
    setPreferenceStore(Preference.store());
    setDescription("Mesh settings belong to each document: see the Properties view.");
  }

  @Override
  protected void createFieldEditors() {
    for (Preference preference : Preference.values()) {
      addField(
          new BooleanFieldEditor(preference.name(), preference.label(), getFieldEditorParent()));
    }
  }
}
