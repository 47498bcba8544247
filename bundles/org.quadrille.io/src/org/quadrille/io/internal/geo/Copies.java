package org.quadrille.io.internal.geo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.quadrille.geometry.Arc;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.Vec2;
import org.quadrille.io.internal.geo.Selections.Signed;

/**
 * Copies, moves and extrudes entities. Scripts refer to the results by number, so tags are handed
 * out in Gmsh's order, and the built-in kernel merges a copy that lands on its like.
 */
final class Copies {
  private final GeoModel model;
  private final Set<Entity> fresh = new LinkedHashSet<>();

  private final List<Entity> spares = new ArrayList<>();

  Copies(GeoModel model) {
    this.model = model;
  }

  List<Entity> duplicate(List<Entity> entities) {
    Map<Entity, Entity> shared = new HashMap<>();
    return entities.stream().map(entity -> duplicate(entity, shared)).toList();
  }

  List<Entity> move(List<Entity> entities, Motion motion) {
    if (model.openCascade) {
      detach(entities);
    }
    apply(entities, motion);
    Map<Entity, Entity> merged = merge();
    return entities.stream().map(entity -> merged.getOrDefault(entity, entity)).toList();
  }

  /** For each entity its moved copy, what it sweeps and, for a curve, the two sides of that. */
  List<Signed> extrude(List<Entity> entities, Motion motion) {
    Motion.requireLevel(
        motion.zShift() == 0
            && motion.zScale() == 1
            && entities.stream().allMatch(e -> e.dimension < 2));
    List<Signed> made = new ArrayList<>();
    Map<Entity, Entity> paths = new HashMap<>();
    for (Entity entity : entities) {
      if (entity.dimension == 0) {
        Entity path = sweep(entity, motion);
        made.addAll(Signed.all(List.of(path.last(), path)));
      } else {
        made.addAll(sweepCurve(entity, motion, paths));
      }
    }
    Map<Entity, Entity> merged = merge();
    return made.stream()
        .map(s -> new Signed(merged.getOrDefault(s.entity(), s.entity()), s.negative()))
        .toList();
  }

  private List<Signed> sweepCurve(Entity curve, Motion motion, Map<Entity, Entity> paths) {
    Map<Entity, Entity> shared = new HashMap<>();
    Entity top = model.openCascade ? curve : duplicate(curve, shared);
    Entity first = paths.computeIfAbsent(curve.first(), point -> sweep(point, motion));
    Entity last = paths.computeIfAbsent(curve.last(), point -> sweep(point, motion));
    if (model.openCascade) {
      top = new Entity(1).fixedTo(curve.curve().transformed(motion.map()));
      top.parts = List.of(first.last(), last.last());
      model.add(top);
    } else {
      apply(List.of(top), motion);
    }
    Entity surface = new Entity(2);
    surface.parts = List.of(curve, last, top, first);
    surface.backwards.set(2, 4);
    fresh.add(model.add(surface));
    return List.of(
        new Signed(top, false),
        new Signed(surface, false),
        new Signed(last, false),
        new Signed(first, !model.openCascade));
  }

  private Entity sweep(Entity point, Motion motion) {
    Entity path = new Entity(1);
    Entity end = model.addPoint(motion.map().apply(point.position), point.z);
    path.parts = List.of(point, end);
    Vec2 radius = point.position.minus(motion.centre());
    if (motion.angle() != 0 && radius.length() > 0) {
      path.fixedTo(new Arc(motion.centre(), radius, radius.left(), 0, motion.angle()));
    }
    fresh.addAll(List.of(end, model.add(path)));
    if (motion.angle() != 0 && !model.openCascade) {
      fresh.add(model.addPoint(motion.centre(), point.z));
    }
    return path;
  }

  private Entity duplicate(Entity entity, Map<Entity, Entity> shared) {
    Entity known = shared.get(entity);
    if (known != null) {
      return known;
    }
    Entity copy = model.add(entity.copy());
    fresh.add(copy);
    if (model.openCascade) {
      shared.put(entity, copy);
      if (entity.dimension == 1) {
        copy.fixedTo(entity.curve()).parts = List.of(entity.first(), entity.last());
      }
    }
    copy.parts = copy.parts.stream().map(part -> duplicate(part, shared)).toList();
    if (entity.dimension == 1 && !model.openCascade) {
      // Gmsh copies the ends once more, which uses up two tags.
      spares.add(model.add(entity.first().copy()));
      spares.add(model.add(entity.last().copy()));
    }
    return copy;
  }

  private static void apply(List<Entity> entities, Motion motion) {
    for (Entity entity : Entity.closure(entities)) {
      if (entity.dimension == 0) {
        entity.position = motion.map().apply(entity.position);
        entity.z = entity.z * motion.zScale() + motion.zShift();
      } else if (entity.dimension == 1 && entity.keyword.isEmpty()) {
        entity.fixedTo(entity.curve().transformed(motion.map()));
      }
    }
  }

  /** OpenCASCADE moves whole shapes, and never drags along what shares a part with them. */
  private void detach(List<Entity> entities) {
    Set<Entity> moved = Entity.closure(entities);
    for (Entity curve : moved) {
      if (curve.dimension == 1) {
        curve.fixedTo(curve.curve()).parts = List.of(curve.first(), curve.last());
      }
    }
    List<Entity> others =
        Stream.concat(model.all(1).stream(), model.all(2).stream())
            .filter(e -> !moved.contains(e))
            .toList();
    Set<Entity> held = Entity.closure(others);
    Map<Entity, Entity> shared = new HashMap<>();
    for (Entity entity : Entity.closure(entities)) {
      if (!held.contains(entity)) {
        entity.parts =
            entity.parts.stream()
                .map(part -> held.contains(part) ? duplicate(part, shared) : part)
                .toList();
      }
    }
  }

  /** Replaces new points and curves by older ones in the same place, and tells by which. */
  private Map<Entity, Entity> merge() {
    Map<Entity, Entity> merged = new HashMap<>();
    spares.forEach(model::remove);

    if (!model.openCascade && !fresh.isEmpty()) {
      mergePoints(merged);
      mergeCurves(merged);
      fresh.forEach(
          entity ->
              entity.parts =
                  entity.parts.stream().map(part -> merged.getOrDefault(part, part)).toList());
      merged.keySet().forEach(model::remove);
    }
    fresh.clear();
    spares.clear();
    return merged;
  }

  private void mergePoints(Map<Entity, Entity> merged) {
    List<Entity> points = model.all(0);
    double tolerance =
        1e-8
            * points.stream()
                .map(p -> Box.EMPTY.with(p.position))
                .reduce(Box.EMPTY, Box::union)
                .diagonal();
    NavigableMap<Double, List<Entity>> candidates = new TreeMap<>();
    for (Entity point : fresh) {
      if (point.dimension == 0) {
        candidates.computeIfAbsent(slant(point), key -> new ArrayList<>()).add(point);
      }
    }
    for (Entity point : points) {
      for (List<Entity> near :
          candidates
              .subMap(slant(point) - 2 * tolerance, true, slant(point) + 2 * tolerance, true)
              .values()) {
        for (Entity copy : near) {
          if (copy.tag > point.tag
              && copy.z == point.z
              && copy.position.distance(point.position) <= tolerance) {
            merged.putIfAbsent(copy, merged.getOrDefault(point, point));
          }
        }
      }
    }
  }

  /** A point's place along a direction that no drawing favours. */
  private static double slant(Entity point) {
    return point.position.x() + 0.618034 * point.position.y();
  }

  private void mergeCurves(Map<Entity, Entity> merged) {
    Map<List<Entity>, Entity> byPoints = new HashMap<>();
    for (Entity curve : model.all(1)) {
      List<Entity> points =
          new ArrayList<>(curve.parts.stream().map(p -> merged.getOrDefault(p, p)).toList());
      if (points.get(0).tag > points.get(points.size() - 1).tag) {
        Collections.reverse(points);
      }
      Entity older = byPoints.putIfAbsent(points, curve);
      if (older != null
          && fresh.contains(curve)
          && older.keyword.equals(curve.keyword)
          && older.curve().point(0.5).distance(curve.curve().point(0.5))
              < 1e-6 * curve.curve().length()) {
        merged.put(curve, older);
      }
    }
  }
}
