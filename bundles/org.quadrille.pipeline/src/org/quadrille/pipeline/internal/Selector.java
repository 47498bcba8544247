package org.quadrille.pipeline.internal;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.internal.outline.Pins;
import org.quadrille.pipeline.internal.plan.Halves;
import org.quadrille.pipeline.internal.plan.Piece;
import org.quadrille.pipeline.internal.plan.Plan;
import org.quadrille.pipeline.internal.plan.Tags;

/**
 * Finds the edges or faces that an option speaks of. A name always wins. Otherwise {@code edge@X,Y}
 * is the nearest edge, {@code @X,Y} the nearest side from corner to corner or the face at a point,
 * {@code loop@X,Y} the nearest loop, and {@code @outer}, {@code @holes} and {@code @all} are loops.
 */
public final class Selector {
  private static final String FORMS = "@X,Y, edge@X,Y, loop@X,Y, @outer, @holes or @all";

  private Selector() {}

  /** The indices of the pieces that the text means. Never empty. */
  public static BitSet edges(Plan plan, Entry entry, String text) {
    BitSet found = where(plan.pieces().size(), i -> plan.pieces().get(i).has(text));
    if (found.isEmpty()) {
      found =
          switch (text) {
            case "@all" -> where(plan.pieces().size(), i -> !plan.pieces().get(i).isInner());
            case "@outer" -> loops(plan, true);
            case "@holes" -> loops(plan, false);
            default -> nearPoint(plan, text);
          };
    }
    if (found.isEmpty()) {
      String names = listed(plan.pieces().stream().flatMap(piece -> piece.names().stream()));
      throw entry.fault(
          text.equals("@holes")
              ? "the outline has no holes"
              : "there is no edge '" + text + "'; use " + names + FORMS);
    }
    return found;
  }

  /** The indices of the faces that the text means. Never empty. */
  static BitSet faces(Plan plan, Entry entry, String text) {
    List<List<String>> names = plan.faceNames();
    BitSet found = where(names.size(), i -> names.get(i).contains(text));
    List<Vec2> points = text.startsWith("@") ? Entry.points(text.substring(1)) : List.of();
    if (found.isEmpty()) {
      int face = points.size() == 1 ? plan.faceAt(points.get(0)) : Piece.OUTSIDE;
      found = where(names.size(), i -> i == face || text.equals("@all"));
    }
    if (found.isEmpty()) {
      throw entry.fault(
          points.size() == 1
              ? "no face holds the point " + points.get(0)
              : "there is no face '"
                  + text
                  + "'; use "
                  + listed(names.stream().flatMap(List::stream))
                  + "@X,Y or @all");
    }
    return found;
  }

  /** The text if it names edges. If it only describes them, they are given the other name. */
  static String name(Plan plan, Entry entry, String text, String otherwise) {
    if (!plan.named(text).isEmpty()) {
      return text;
    }
    plan.name(edges(plan, entry, text), otherwise);
    return otherwise;
  }

  private static BitSet nearPoint(Plan plan, String text) {
    BitSet found = new BitSet();
    int at = text.indexOf('@');
    List<Vec2> points = Entry.points(text.substring(at + 1));
    if (at < 0 || points.size() != 1) {
      return found;
    }
    int piece = plan.nearest(points.get(0)).piece();
    Halves halves = new Halves(plan.pieces());
    int half = halves.face(2 * piece) == Piece.OUTSIDE ? 2 * piece + 1 : 2 * piece;
    List<String> names = halves.piece(half).names();
    List<Integer> members =
        switch (text.substring(0, at)) {
          case "edge" -> List.of(half);
          case "" ->
              halves.chain(
                  half,
                  h ->
                      halves.continues(h, Pins.CORNER)
                          && halves.piece(h).names().equals(names)
                          && halves.piece(halves.previous(h)).names().equals(names));
          case "loop" -> loop(halves, half);
          default -> List.of();
        };
    members.forEach(member -> found.set(member / 2));
    return found;
  }

  /**
   * For a boundary edge, its loop of the boundary; for an inner one, the smaller loop beside it.
   */
  private static List<Integer> loop(Halves halves, int half) {
    List<Integer> own = halves.loop(half);
    List<Integer> other = halves.loop(half ^ 1);
    return halves.piece(half).isInner() && own.size() < other.size() ? own : other;
  }

  /** The boundary is traced from the outside, where it runs anticlockwise round each hole. */
  private static BitSet loops(Plan plan, boolean outer) {
    Halves halves = new Halves(plan.pieces());
    BitSet found = new BitSet();
    int[] outside =
        IntStream.range(0, halves.count())
            .filter(half -> halves.face(half) == Piece.OUTSIDE)
            .toArray();
    for (List<Integer> loop : halves.loops(outside)) {
      if (halves.area(loop) < 0 == outer) {
        loop.forEach(half -> found.set(half / 2));
      }
    }
    return found;
  }

  private static BitSet where(int count, IntPredicate test) {
    return IntStream.range(0, count).filter(test).collect(BitSet::new, BitSet::set, BitSet::or);
  }

  private static String listed(Stream<String> names) {
    return names
        .filter(name -> !Tags.isTag(name))
        .distinct()
        .limit(20)
        .map(name -> "'" + name + "', ")
        .collect(Collectors.joining());
  }
}
