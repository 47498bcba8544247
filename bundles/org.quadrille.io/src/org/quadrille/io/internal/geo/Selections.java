package org.quadrille.io.internal.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.geometry.Box;

/** Expressions that name, find, copy or move entities. */
final class Selections {
  private static final Set<String> TRANSFORMS =
      Set.of("Translate", "Rotate", "Symmetry", "Dilate", "Affine");

  private final Tokens tokens;
  private final Expressions expressions;
  private final GeoModel model;
  private final Copies copies;

  /** An entity, and whether its tag is given with a minus sign. */
  record Signed(Entity entity, boolean negative) {
    static List<Signed> all(Collection<Entity> entities) {
      return entities.stream().map(entity -> new Signed(entity, false)).toList();
    }

    static List<Entity> plain(List<Signed> signed) {
      return signed.stream().map(Signed::entity).toList();
    }
  }

  Selections(Tokens tokens, Expressions expressions, GeoModel model) {
    this.tokens = tokens;
    this.expressions = expressions;
    this.model = model;
    copies = new Copies(model);
  }

  /** The value of the expression about the model that comes next, or null if none does. */
  double @Nullable [] value() {
    String word = tokens.peek();
    if (word.startsWith("new") && word.matches("new(p|l|c|ll|cl|s|sl|v|f|reg)")) {
      return new double[] {tokens.next().equals("newp") ? model.nextTag(0) : model.nextRegion()};
    }
    if (word.equals("Point") && tokens.peek(1).equals("{") && !tokens.peek(2).equals(":")) {
      Entity point = model.get(0, Functions.counted(tokens.next(), expressions.braced(), 1)[0]);
      return new double[] {point.position.x(), point.position.y(), point.z};
    }
    if (tokens.accept("BoundingBox")) {
      Box box = bounds(Signed.plain(required()));
      return new double[] {box.minX(), box.minY(), 0, box.maxX(), box.maxY(), 0};
    }
    List<Signed> found = selection();
    return found == null
        ? null
        : found.stream()
            .mapToDouble(s -> s.negative() ? -s.entity().tag : s.entity().tag)
            .toArray();
  }

  /** The entities between braces. */
  List<Entity> block() {
    return block(new BitSet());
  }

  /** The selection or operation that comes next, or null if none does. */
  @Nullable
  List<Signed> selection() {
    String word = tokens.peek();
    if (GeoModel.dimension(word) >= 0) {
      return byTagOrBox(GeoModel.dimension(tokens.next()));
    }
    if (TRANSFORMS.contains(word)) {
      Motion motion = Motion.read(tokens.next(), expressions);
      return Signed.all(copies.move(block(), motion));
    }
    return switch (word) {
      case "Physical" -> physical();
      case "Duplicata" -> tokens.accept(word) ? Signed.all(copies.duplicate(block())) : null;
      case "Boundary", "CombinedBoundary", "PointsOf" -> boundary(tokens.next());
      case "Extrude" -> extrude();
      case "BooleanUnion", "BooleanDifference", "BooleanIntersection", "BooleanFragments" ->
          combine(tokens.next());
      default -> null;
    };
  }

  private List<Signed> required() {
    List<Signed> found = expressions.<@Nullable List<Signed>>nested(this::selection);
    if (found == null) {
      throw tokens.unexpected("points, curves or surfaces in the plane");
    }
    return found;
  }

  /** Reads a block, and sets bit 0 if it says Delete. */
  private List<Entity> block(BitSet delete) {
    tokens.expect("{");
    List<Entity> entities = new ArrayList<>();
    while (!tokens.accept("}")) {
      if (tokens.accept("Delete")) {
        delete.set(0);
      } else if (tokens.peek().matches("Layers|Recombine|QuadTri.*|ScaleLast.*")) {
        model.ignored.add(tokens.next());
        tokens.skipTo(";");
      } else if (!tokens.accept(";")) {
        entities.addAll(Signed.plain(required()));
      }
    }
    return entities;
  }

  private List<Signed> byTagOrBox(int dimension) {
    if (tokens.accept("In")) {
      tokens.expect("BoundingBox");
      double[] b = Functions.counted("BoundingBox", expressions.braced(), 6);
      Box box = new Box(b[0], b[1], b[3], b[4]);
      return found(
          Signed.all(
              model.all(dimension).stream()
                  .filter(entity -> holds(box, bounds(List.of(entity))))
                  .toList()));
    }
    if (tokens.peek(1).equals(":") || tokens.peek().equals("\"*\"")) {
      tokens.position += tokens.peek().equals("{") ? 2 : 0;
      tokens.next();
      return found(Signed.all(model.all(dimension)));
    }
    return Signed.all(model.get(dimension, expressions.braced()));
  }

  private static boolean holds(Box outer, Box inner) {
    return outer.minX() <= inner.minX()
        && outer.minY() <= inner.minY()
        && outer.maxX() >= inner.maxX()
        && outer.maxY() >= inner.maxY();
  }

  private Box bounds(List<Entity> entities) {
    Box box = Box.EMPTY;
    for (Entity entity : entities) {
      tokens.spend(2);
      box =
          entity.dimension == 0
              ? box.with(entity.position)
              : box.union(entity.dimension == 1 ? entity.curve().bounds() : bounds(entity.parts));
    }
    return box;
  }

  /** A script that finds curves by their place does not depend on how they are numbered. */
  private List<Signed> found(List<Signed> entities) {
    entities.forEach(signed -> model.renumbered.remove(signed.entity()));
    return entities;
  }

  private List<Signed> physical() {
    tokens.next();
    int dimension = GeoModel.dimension(tokens.next());
    tokens.expect("{");
    boolean every = tokens.accept(":");
    List<Double> tags = Arrays.stream(expressions.listUpTo("}")).boxed().toList();
    return Signed.all(
        model.physicals.stream()
            .filter(
                group ->
                    group.dimension() == dimension
                        && (every || tags.contains((double) group.tag())))
            .flatMap(group -> group.members().stream())
            .map(tag -> model.get(dimension, tag))
            .toList());
  }

  private List<Signed> boundary(String keyword) {
    List<Entity> entities = block();
    if (keyword.equals("PointsOf")) {
      return Signed.all(
          Entity.closure(entities).stream()
              .flatMap(
                  e -> e.dimension == 1 ? Stream.of(e.first(), e.last()) : Stream.<Entity>empty())
              .distinct()
              .sorted(Comparator.comparingInt(point -> point.tag))
              .toList());
    }
    List<Signed> all = new ArrayList<>();
    for (Entity entity : entities) {
      List<Entity> parts =
          entity.dimension == 1 ? List.of(entity.first(), entity.last()) : entity.parts;
      for (int i = 0; i < parts.size(); i++) {
        all.add(new Signed(parts.get(i), entity.backwards.get(i)));
      }
    }
    if (keyword.equals("CombinedBoundary")) {
      Map<Entity, Long> uses =
          all.stream().collect(Collectors.groupingBy(Signed::entity, Collectors.counting()));
      all.removeIf(signed -> uses.getOrDefault(signed.entity(), 0L) % 2 == 0);
      all.sort(Comparator.comparingInt(signed -> signed.entity().tag));
    }
    return found(all);
  }

  private List<Signed> extrude() {
    tokens.next();
    Motion motion = Motion.read(tokens.peek(1).equals("{") ? "Rotate" : "Translate", expressions);
    return copies.extrude(block(), motion);
  }

  private List<Signed> combine(String keyword) {
    int tag = 0;
    if (tokens.accept("(")) {
      tag = (int) expressions.number();
      tokens.expect(")", "=");
    }
    List<Entity> doomed = new ArrayList<>();
    List<List<Entity>> operands = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      BitSet delete = new BitSet();
      operands.add(block(delete));
      doomed.addAll(delete.isEmpty() ? List.of() : operands.get(i));
      tokens.spend(20L * Entity.closure(operands.get(i)).size());
    }
    return Signed.all(
        new BooleanOperation(model, keyword, operands.get(0), operands.get(1)).run(doomed, tag));
  }
}
