package org.quadrille.io.internal.geo;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Vec2;

/** A point, a curve or a surface of a script's model. */
final class Entity {
  final int dimension;
  int tag;

  /** What it is made of: a curve's defining points, or the curves round a surface. */
  List<Entity> parts = List.of();

  /** For a surface, the curves that its loops run along backwards. */
  BitSet backwards = new BitSet();

  /** Curves and points that lie inside a surface. */
  final List<Entity> embedded = new ArrayList<>(0);

  /** Where a point is. */
  Vec2 position = Vec2.ZERO;

  double z;

  /** Makes a curve from the places of its points, so that it follows when they are moved. */
  Function<List<Vec2>, Curve> recipe = points -> new Line(points.get(0), points.get(1));

  /** The keyword that made a curve, or empty if the curve is not made from its points. */
  String keyword = "Line";

  /** The token at which it was defined. */
  int origin;

  Entity(int dimension) {
    this.dimension = dimension;
  }

  Curve curve() {
    return recipe.apply(parts.stream().map(point -> point.position).toList());
  }

  /** Makes this a curve that does not depend on its points, which are its ends. */
  Entity fixedTo(Curve curve) {
    keyword = "";
    recipe = points -> curve;
    return this;
  }

  Entity first() {
    return parts.get(0);
  }

  Entity last() {
    return parts.get(parts.size() - 1);
  }

  /** A copy with no tag yet, made of the same parts. */
  Entity copy() {
    Entity copy = new Entity(dimension);
    copy.parts = parts;
    copy.backwards = backwards;
    copy.position = position;
    copy.z = z;
    copy.recipe = recipe;
    copy.keyword = keyword;
    return copy;
  }

  /** The entities and all that they are made of, each once. */
  static Set<Entity> closure(Collection<Entity> entities) {
    Set<Entity> all = new LinkedHashSet<>(entities);
    for (Entity entity : entities) {
      all.addAll(closure(entity.parts));
    }
    return all;
  }
}
