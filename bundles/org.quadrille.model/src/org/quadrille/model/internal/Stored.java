package org.quadrille.model.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.quadrille.mesh.Settings;
import org.quadrille.model.sketch.Setting;
import org.quadrille.model.sketch.SketchFactory;

/** Reads and changes the settings that a document or one of its elements holds. */
public final class Stored {
  private Stored() {}

  public static Settings settings(List<Setting> stored) {
    Map<String, List<String>> values = new HashMap<>();
    for (Setting setting : stored) {
      values.computeIfAbsent(setting.getKey(), key -> new ArrayList<>()).add(setting.getValue());
    }
    return new Settings(values);
  }

  public static List<String> get(List<Setting> stored, String key) {
    return stored.stream()
        .filter(setting -> setting.getKey().equals(key))
        .map(Setting::getValue)
        .toList();
  }

  /** Replaces the values of a key. No values remove it. */
  public static void set(List<Setting> stored, String key, List<String> values) {
    if (get(stored, key).equals(values)) {
      return;
    }
    stored.removeIf(setting -> setting.getKey().equals(key));
    for (String value : values) {
      Setting setting = SketchFactory.eINSTANCE.createSetting();
      setting.setKey(key);
      setting.setValue(Documents.storable(value));
      stored.add(setting);
    }
  }
}
