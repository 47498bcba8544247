package org.quadrille.io.internal.dxf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.quadrille.geometry.Affine;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.DomainBuilder;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Vec2;
import org.quadrille.io.internal.Failures;
import org.quadrille.io.internal.Limit;

/** Hands the visible curves of a drawing's model space to a builder, with blocks expanded. */
final class ModelSpace {
  final DomainBuilder builder = new DomainBuilder();
  final Map<String, Integer> skipped = new TreeMap<>();

  /** For each layer that has curves, how many. */
  final Map<String, Integer> layers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** Whether some line rises or falls, and is read as its shadow. */
  boolean slopes;

  private final Document document;
  private final Set<String> chosen;
  private final Map<Item, List<Curve>> curves = new HashMap<>();
  private final Map<Item, Long> sizes = new HashMap<>();

  /** Reads the chosen layers or, if there are none, all that are switched on. */
  ModelSpace(Document document, Set<String> chosen) {
    this.document = document;
    this.chosen = chosen;
    size(document.entities, 0);
    document.entities.forEach(entity -> place(entity, Affine.IDENTITY, "0"));
  }

  /** The entities that a list expands to, so that too many are refused before any is made. */
  private long size(List<Item> entities, int depth) {
    long size = 0;
    for (Item entity : entities) {
      Item block = entity.type.equals("INSERT") ? document.blocks.get(entity.text(2, "")) : null;
      if (block != null && !sizes.containsKey(block) && depth <= Limit.NESTING.value()) {
        sizes.put(block, size(block.children, depth + 1));
      }
      try {
        Limit.NESTING.check(depth);
        double copies = block == null ? 0 : (double) repeats(entity, 70) * repeats(entity, 71);
        size +=
            1
                + (long)
                    Math.min(
                        1e15, copies * (1 + (block == null ? 0 : sizes.getOrDefault(block, 0L))));
        size += entity.children.size() + (entity.type.equals("LWPOLYLINE") ? entity.size() / 3 : 0);
        Limit.ENTITIES.check(size);
      } catch (InputException e) {
        throw entity.fault(e);
      }
    }
    return size;
  }

  private void place(Item entity, Affine map, String parentLayer) {
    String layer = entity.text(8, "").matches("0?") ? parentLayer : entity.text(8, "");
    List<Affine> copies = List.of();
    try {
      if (entity.number(67, 0) == 1 || entity.number(60, 0) == 1) {
        skip(entity.number(67, 0) == 1 ? "in paper space" : "invisible");
      } else if (entity.type.equals("INSERT")) {
        copies = copies(entity, layer);
      } else if (!EntityCurves.isCurve(entity)) {
        skip(entity.type);
      } else if (isWanted(entity, layer)) {
        slopes |=
            entity.type.equals("LINE")
                && Math.abs(entity.number(30, 0) - entity.number(31, 0))
                    > 1e-3 * entity.point(10).distance(entity.point(11));
        Item known = document.layers.get(layer);
        List<String> names = List.of(known == null ? layer : known.text(2, layer));
        curves
            .computeIfAbsent(entity, EntityCurves::of)
            .forEach(curve -> builder.outline(curve.transformed(map), names));
      }
    } catch (InputException e) {
      throw entity.fault(e);
    }
    for (Affine copy : copies) {
      document
          .blocks
          .getOrDefault(entity.text(2, ""), entity)
          .children
          .forEach(child -> place(child, copy.then(map), layer));
    }
  }

  private boolean isWanted(Item entity, String layer) {
    layers.merge(layer, 1, Integer::sum);
    Item table = document.layers.getOrDefault(layer, new Item("LAYER", ""));
    if (!chosen.isEmpty()) {
      return chosen.contains(layer) || skip("on other layers");
    }
    if (table.flag(1) || table.number(62, 1) < 0 || layer.equalsIgnoreCase("Defpoints")) {
      return skip("on hidden layers");
    }
    String lineType =
        entity.text(6, "BYLAYER").equalsIgnoreCase("BYLAYER")
            ? table.text(6, "")
            : entity.text(6, "");
    return !lineType.toUpperCase(Locale.ROOT).startsWith("CENTER") || skip("centre lines");
  }

  private boolean skip(String what) {
    skipped.merge(what, 1, Integer::sum);
    return false;
  }

  /** The maps that place the block, one for each copy in its array. */
  private List<Affine> copies(Item insert, String layer) {
    Item block = document.blocks.get(insert.text(2, ""));
    Item table = document.layers.get(layer);
    if (chosen.isEmpty() && table != null && table.flag(1)) {
      skip("on hidden layers");
      return List.of();
    }
    if (block == null) {
      throw new InputException("there is no block " + Failures.quoted(insert.text(2, "")));
    }
    if (block.flag(4)) {
      skip("external references");
    }
    Affine scaled =
        Affine.translation(block.pointOrZero(10).times(-1))
            .then(Affine.scaling(scale(insert, 41), scale(insert, 42)));
    Affine placed =
        Affine.rotation(Math.toRadians(insert.number(50, 0)))
            .then(Affine.translation(insert.pointOrZero(10)))
            .then(EntityCurves.objectPlane(insert));
    List<Affine> copies = new ArrayList<>();
    for (int row = 0; row < repeats(insert, 71); row++) {
      for (int column = 0; column < repeats(insert, 70); column++) {
        Vec2 offset = new Vec2(column * insert.number(44, 0), row * insert.number(45, 0));
        copies.add(scaled.then(Affine.translation(offset)).then(placed));
      }
    }
    return copies;
  }

  private static double scale(Item insert, int code) {
    return insert.number(code, 1) == 0 ? 1 : insert.number(code, 1);
  }

  private static int repeats(Item insert, int code) {
    return Math.max(1, (int) insert.number(code, 1));
  }
}
