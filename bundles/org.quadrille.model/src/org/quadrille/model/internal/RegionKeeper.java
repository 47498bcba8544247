package org.quadrille.model.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.quadrille.model.sketch.Edge;
import org.quadrille.model.sketch.Region;
import org.quadrille.model.sketch.Sketch;

/**
 * Keeps each region inside its area while a sketch is edited. It remembers the edges round each, so
 * a region also finds its way back after the outline was open for a while.
 */
public final class RegionKeeper {
  private final Map<Region, Set<Edge>> homes = new HashMap<>();
  private final Set<Edge> known = new HashSet<>();
  private final Set<Set<Edge>> outlines = new HashSet<>();

  /** Notes where the regions are, and returns the areas. */
  public Areas remember(Areas areas) {
    if (!areas.all().isEmpty()) {
      outlines.clear();
    }
    for (Area area : areas.all()) {
      outlines.add(area.key().outline());
      known.addAll(area.key().outline());
      area.region().ifPresent(region -> homes.put(region, area.key().outline()));
    }
    return areas;
  }

  /** Moves regions after their areas, removes those whose area is gone, and returns the areas. */
  public Areas follow(Sketch sketch) {
    Areas areas = Areas.of(sketch);
    if (areas.fault().isPresent() && areas.all().isEmpty()) {
      return areas;
    }
    boolean changed = false;
    Set<Area> taken = new HashSet<>();
    for (Region region : List.copyOf(sketch.getRegions())) {
      Optional<Area> home = home(region, areas).filter(taken::add);
      if (home.isEmpty()) {
        sketch.getRegions().remove(region);
        changed = true;
      } else if (!home.get().contains(Shapes.at(region))) {
        Shapes.place(region, home.get().inside());
        changed = true;
      }
    }
    return remember(changed ? Areas.of(sketch) : areas);
  }

  private Optional<Area> home(Region region, Areas areas) {
    Optional<Area> under = areas.at(Shapes.at(region));
    Set<Edge> was = homes.get(region);
    if (was == null || under.filter(area -> area.key().outline().equals(was)).isPresent()) {
      return under;
    }
    // A former neighbour shares edges too, so it must not inherit the region of a deleted face.
    return areas.all().stream()
        .filter(area -> likeness(area, was) > 0 && !isOthers(area, region))
        .max(
            Comparator.comparingDouble((Area area) -> likeness(area, was))
                .thenComparing(area -> under.equals(Optional.of(area))))
        .or(() -> under.filter(area -> Collections.disjoint(known, area.key().outline())));
  }

  private boolean isOthers(Area area, Region region) {
    Set<Edge> outline = area.key().outline();
    return !outline.equals(homes.get(region)) && outlines.contains(outline);
  }

  /** The share of the edges of either that belong to both. */
  private static double likeness(Area area, Set<Edge> was) {
    long shared = area.key().outline().stream().filter(was::contains).count();
    return (double) shared / (area.key().outline().size() + was.size() - shared);
  }
}
