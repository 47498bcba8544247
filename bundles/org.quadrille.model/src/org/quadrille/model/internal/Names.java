package org.quadrille.model.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.eclipse.emf.common.util.ECollections;
import org.quadrille.model.sketch.Document;
import org.quadrille.model.sketch.Named;
import org.quadrille.model.sketch.Setting;
import org.quadrille.model.sketch.Sketch;
import org.quadrille.pipeline.internal.Options;

/** The names of edges and faces, and the document's settings that refer to them. */
public final class Names {
  private Names() {}

  /** The names that elements of a kind have, sorted. */
  public static SortedSet<String> of(Document document, Class<? extends Named> kind) {
    SortedSet<String> names = new TreeSet<>();
    for (Sketch sketch : document.getSketches()) {
      Clips.only(kind, sketch.eContents()).forEach(named -> names.addAll(named.getNames()));
    }
    return names;
  }

  /** Replaces the names of elements. If that renames a whole group, its settings follow. */
  public static void give(Document document, List<? extends Named> elements, List<String> names) {
    Set<String> lost = new HashSet<>();
    List<String> stored = names.stream().map(Documents::storable).distinct().toList();
    for (Named element : elements) {
      lost.addAll(element.getNames());
      ECollections.setEList(element.getNames(), stored);
    }
    lost.removeAll(of(document, Named.class));
    if (lost.size() == 1 && stored.size() == 1) {
      document
          .getSettings()
          .forEach(setting -> rename(setting, lost.iterator().next(), stored.get(0)));
    }
  }

  private static void rename(Setting setting, String old, String name) {
    String value = setting.getValue();
    if (value.startsWith(old + "=")
        || setting.getKey().equals(Options.CRACK.key()) && value.equals(old)) {
      setting.setValue(name + value.substring(old.length()));
    } else if (setting.getKey().equals(Options.PERIODIC.key()) && value.endsWith("=" + old)) {
      setting.setValue(value.substring(0, value.length() - old.length()) + name);
    }
  }
}
