package org.quadrille.workbench.internal.canvas;

import java.util.List;
import org.quadrille.visualization.internal.Overlays;
import org.quadrille.workbench.internal.Preference;

/** Which of the registered overlays the user has switched on. */
public final class Layers {
  private Layers() {}

  public static List<String> shown() {
    return Overlays.all().stream().filter(Layers::isShown).map(Overlays.Entry::id).toList();
  }

  public static boolean isShown(Overlays.Entry layer) {
    String choice = Preference.store().getString(key(layer));
    return choice.isEmpty() ? layer.visible() : choice.equals("shown");
  }

  public static void show(Overlays.Entry layer, boolean shown) {
    Preference.store().setValue(key(layer), shown ? "shown" : "hidden");
  }

  private static String key(Overlays.Entry layer) {
    return "layer." + layer.id();
  }
}
