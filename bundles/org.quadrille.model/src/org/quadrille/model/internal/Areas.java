package org.quadrille.model.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Vec2;
import org.quadrille.model.sketch.Region;
import org.quadrille.model.sketch.Sketch;

/** The faces and holes of a sketch as it is now, or the fault that keeps them from being found. */
public final class Areas {
  /** Stands for areas that were not looked for. */
  public static final Areas NONE = new Areas();

  private Optional<Arrangement> arrangement = Optional.empty();
  private final Map<Area.Key, Area> areas = new LinkedHashMap<>();
  private Optional<InputException> fault = Optional.empty();

  private Areas() {}

  public static Areas of(Sketch sketch) {
    if (sketch.getEdges().isEmpty()) {
      return NONE;
    }
    Areas found = new Areas();
    try {
      found.arrangement = Optional.of(Arrangement.of(sketch));
    } catch (InputException e) {
      found.fault = Optional.of(e);
      return found;
    }
    found.arrangement.get().areas().forEach(area -> found.areas.put(area.key(), area));
    sketch.getRegions().forEach(found::assign);
    if (found.all().stream().allMatch(Area::isHole)) {
      found.fault = Optional.of(new InputException("every enclosed area is a hole"));
    }
    return found;
  }

  private void assign(Region region) {
    Vec2 point = Shapes.at(region);
    at(point)
        .filter(area -> area.region().isEmpty())
        .ifPresentOrElse(
            area -> area.setRegion(region),
            () ->
                fault =
                    Optional.of(
                        new InputException(
                            "region "
                                + region.getId()
                                + " at "
                                + point
                                + " has no enclosed area to itself",
                            point)));
  }

  public List<Area> all() {
    return List.copyOf(areas.values());
  }

  public @Nullable Area find(Area.Key key) {
    return areas.get(key);
  }

  public Optional<Area> at(Vec2 point) {
    return areas.values().stream().filter(area -> area.contains(point)).findFirst();
  }

  public Optional<InputException> fault() {
    return fault;
  }

  /** What was healed or left out. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    arrangement.ifPresent(
        found -> {
          warnings.addAll(found.warnings());
          found
              .strays(all())
              .findFirst()
              .ifPresent(
                  place ->
                      warnings.add("left out curves or points that lie in a hole, as at " + place));
        });
    return warnings;
  }

  /** What is to be meshed, if the sketch is sound. */
  public Optional<Domain> domain() {
    return arrangement().filter(found -> fault.isEmpty()).map(found -> found.material(all()));
  }

  Optional<Arrangement> arrangement() {
    return arrangement;
  }
}
