package org.quadrille.visualization.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.IConfigurationElement;
import org.quadrille.geometry.InputException;
import org.quadrille.mesh.internal.Extensions;
import org.quadrille.visualization.Legend;
import org.quadrille.visualization.Overlay;
import org.quadrille.visualization.Scene;

/** The registered overlays. An overlay's class is loaded when it is first asked for. */
public final class Overlays {
  private static final String POINT = "org.quadrille.visualization.overlays";
  private static final Map<String, Overlay> LOADED = new ConcurrentHashMap<>();

  /** A registered overlay; a visible one is drawn unless the user chooses otherwise. */
  public record Entry(String id, String name, String description, boolean visible) {}

  private Overlays() {}

  /** Every registered overlay, from the bottom layer to the top. */
  public static List<Entry> all() {
    return Extensions.of(POINT).stream()
        .sorted(Comparator.comparingInt(Overlays::rank))
        .map(
            e ->
                new Entry(
                    Extensions.attribute(e, "id"),
                    Extensions.attribute(e, "name"),
                    Extensions.attribute(e, "description"),
                    Boolean.parseBoolean(Extensions.attribute(e, "visible"))))
        .toList();
  }

  /** The ids of the overlays that are visible by default. */
  public static List<String> defaults() {
    return all().stream().filter(Entry::visible).map(Entry::id).toList();
  }

  /** The overlay with this id. Throws {@link InputException} if there is none. */
  public static Overlay get(String id) {
    return LOADED.computeIfAbsent(id, Overlays::create);
  }

  /** Those of the named overlays that are registered and apply, from the bottom to the top. */
  public static List<Overlay> stack(Scene scene, Collection<String> ids) {
    return all().stream()
        .filter(entry -> ids.contains(entry.id()))
        .map(entry -> get(entry.id()))
        .filter(overlay -> overlay.appliesTo(scene))
        .toList();
  }

  /** The legend of the topmost of the named overlays that has one. */
  public static Optional<Legend> legend(Scene scene, Collection<String> ids) {
    return stack(scene, ids).stream()
        .flatMap(overlay -> overlay.legend(scene).stream())
        .reduce((below, above) -> above);
  }

  private static Overlay create(String id) {
    for (IConfigurationElement element : Extensions.of(POINT)) {
      if (id.equals(element.getAttribute("id"))) {
        return Extensions.create(element, Overlay.class);
      }
    }
    List<String> ids = all().stream().map(Entry::id).toList();
    throw new InputException(
        "there is no overlay '" + id + "'; choose from " + String.join(", ", ids));
  }

  private static int rank(IConfigurationElement element) {
    String rank = Extensions.attribute(element, "rank");
    return rank.matches("-?\\d{1,9}") ? Integer.parseInt(rank) : 100;
  }
}
