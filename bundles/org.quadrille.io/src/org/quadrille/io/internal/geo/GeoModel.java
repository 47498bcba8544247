package org.quadrille.io.internal.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Vec2;
import org.quadrille.io.internal.Decimals;
import org.quadrille.io.internal.Limit;

/** The entities, loops and physical groups that a script has defined so far, by tag. */
final class GeoModel {
  static final List<String> KINDS = List.of("point", "curve", "surface");

  final NavigableMap<Integer, double[]> loops = new TreeMap<>();
  final List<Physical> physicals = new ArrayList<>();
  final Set<String> warnings = new LinkedHashSet<>();

  /** The meshing statements that were passed over. */
  final Set<String> ignored = new LinkedHashSet<>();

  /** Curves that a boolean operation has cut, whose tags may not be those that Gmsh gives. */
  final Set<Entity> renumbered = new HashSet<>();

  boolean openCascade;

  private final List<NavigableMap<Integer, Entity>> entities =
      List.of(new TreeMap<>(), new TreeMap<>(), new TreeMap<>());
  private final Tokens tokens;
  private int lastPhysical;

  /** A physical group. One that was given only a number has that as its name. */
  record Physical(int dimension, String name, int tag, Set<Integer> members) {}

  GeoModel(Tokens tokens) {
    this.tokens = tokens;
  }

  /** The dimension that a keyword stands for, or -1. */
  static int dimension(String keyword) {
    return switch (keyword) {
      case "Point" -> 0;
      case "Line", "Curve" -> 1;
      case "Surface" -> 2;
      default -> -1;
    };
  }

  /** All entities of a dimension. Going through them counts as work. */
  List<Entity> all(int dimension) {
    tokens.spend(entities.get(dimension).size() / 4);
    return List.copyOf(entities.get(dimension).values());
  }

  Optional<Entity> find(int dimension, double tag) {
    return Optional.ofNullable(entities.get(dimension).get((int) Math.abs(tag)));
  }

  Entity get(int dimension, double tag) {
    return find(dimension, tag)
        .orElseThrow(
            () ->
                new InputException(
                    "there is no " + KINDS.get(dimension) + " " + Decimals.of(Math.abs(tag))));
  }

  List<Entity> get(int dimension, double[] tags) {
    return Arrays.stream(tags).mapToObj(tag -> get(dimension, tag)).toList();
  }

  Entity add(Entity entity, int tag) {
    if (entities.get(entity.dimension).putIfAbsent(tag, entity) != null) {
      throw new InputException(KINDS.get(entity.dimension) + " " + tag + " is defined twice");
    }
    Limit.ENTITIES.check(entities.get(0).size() + entities.get(1).size());
    tokens.spend(8L + entity.parts.size());
    entity.tag = tag;
    entity.origin = tokens.position;
    return entity;
  }

  /** Adds an entity under the next free tag. */
  Entity add(Entity entity) {
    return add(entity, nextTag(entity.dimension));
  }

  Entity addPoint(Vec2 position, double z) {
    Entity point = new Entity(0);
    point.position = position;
    point.z = z;
    return add(point);
  }

  void remove(Entity entity) {
    entities.get(entity.dimension).remove(entity.tag, entity);
  }

  /** Removes those of the entities that no other needs, and perhaps what they are made of. */
  void delete(Collection<Entity> doomed, boolean recursive) {
    Collection<Entity> all = recursive ? Entity.closure(doomed) : doomed;
    for (int dimension = 2; dimension >= 0; dimension--) {
      Set<Entity> needed = new HashSet<>();
      for (Entity user : dimension < 2 ? all(dimension + 1) : List.<Entity>of()) {
        needed.addAll(user.parts);
        needed.addAll(user.embedded);
      }
      for (Entity entity : all) {
        if (entity.dimension == dimension && !needed.contains(entity)) {
          remove(entity);
        }
      }
    }
  }

  void clear() {
    entities.forEach(Map::clear);
    loops.clear();
    physicals.clear();
  }

  /**
   * The tag that the kernel gives next. The built-in one shares one series between all but points.
   */
  int nextTag(int dimension) {
    return dimension == 0 || openCascade ? last(entities.get(dimension)) + 1 : nextRegion();
  }

  /** The value of newreg, newl, newll and news. */
  int nextRegion() {
    return 1
        + Math.max(
            Math.max(last(entities.get(1)), last(entities.get(2))),
            Math.max(last(loops), lastPhysical));
  }

  /** The group with a name, which is made if it is new. A tag of 0 takes the next free one. */
  Physical physical(int dimension, String name, int tag) {
    tokens.spend(physicals.size() / 4);
    for (Physical group : physicals) {
      if (group.dimension() == dimension && (group.name().equals(name) || group.tag() == tag)) {
        return group;
      }
    }
    Physical group =
        new Physical(dimension, name, tag > 0 ? tag : lastPhysical + 1, new LinkedHashSet<>());
    lastPhysical = Math.max(lastPhysical, group.tag());
    physicals.add(group);
    return group;
  }

  private static int last(NavigableMap<Integer, ?> map) {
    return map.isEmpty() ? 0 : map.lastKey();
  }
}
