package org.quadrille.workbench.internal;

import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** The user's yes-or-no preferences. */
public enum Preference {
  SHOW_GRID("Show the &grid", true),
  SNAP("&Snap to points, edges and the grid", true),
  LIVE_PREVIEW("&Live preview of the Coons map of a four-sided region", false),
  MESH_AFTER_EDIT("&Mesh again after every edit", false),
  INVERT_WHEEL("Turning the &wheel towards you zooms in", false);

  private static final IPreferenceStore STORE =
      new ScopedPreferenceStore(InstanceScope.INSTANCE, Ui.BUNDLE);

  static {
    for (Preference preference : values()) {
      STORE.setDefault(preference.name(), preference.initially);
    }
  }

  private final String label;
  private final boolean initially;

  Preference(String label, boolean initially) {
    this.label = label;
    this.initially = initially;
  }

  /** The store, which also remembers the palette and the layers. */
  public static IPreferenceStore store() {
    return STORE;
  }

  public boolean isOn() {
    return STORE.getBoolean(name());
  }

  public void set(boolean on) {
    STORE.setValue(name(), on);
  }

  String label() {
    return label;
  }
}
