package org.quadrille.geometry.internal.arrangement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.DomainBuilder;
import org.quadrille.geometry.DomainBuilder.FillRule;
import org.quadrille.geometry.DomainBuilder.OpenCurves;
import org.quadrille.geometry.Vec2;

/** All that a {@link DomainBuilder} has been told. */
public final class Drawing {
  /** The owner of a loose curve. Regions own theirs by their index. */
  public static final int OUTLINE = -1;

  /** The owner of a curve that bounds nothing. */
  public static final int EMBEDDED = -2;

  /** A curve as it was given. */
  public record Stroke(Curve curve, List<String> names, int owner) {}

  /** An area that is given by its boundary. */
  public record Region(FillRule rule, List<String> names) {}

  /** A point that makes the cell round it a hole, or a face with these names. */
  public record Seed(Vec2 point, boolean solid, List<String> names) {}

  public final List<Stroke> strokes = new ArrayList<>();
  public final List<Region> regions = new ArrayList<>();
  public final List<Seed> seeds = new ArrayList<>();
  public final List<Vec2> points = new ArrayList<>();
  public OpenCurves openCurves = OpenCurves.REFUSE;
  public boolean fillHoles;
  public @Nullable Function<List<Integer>, Optional<List<String>>> combination;

  /** The stroke behind one of a piece's traces. */
  Stroke stroke(int trace) {
    return strokes.get(Math.abs(trace) - 1);
  }

  /** Whether two pieces may not cross, since they are of one outline that must be simple. */
  boolean forbidsCrossing(Piece a, Piece b) {
    for (int trace : a.traces) {
      int owner = stroke(trace).owner();
      boolean simple =
          owner == OUTLINE || owner >= 0 && regions.get(owner).rule() == FillRule.SIMPLE;
      if (simple && owns(owner, b)) {
        return true;
      }
    }
    return false;
  }

  boolean owns(int owner, Piece piece) {
    return Arrays.stream(piece.traces).anyMatch(trace -> stroke(trace).owner() == owner);
  }

  List<String> names(Piece piece) {
    return Arrays.stream(piece.traces)
        .mapToObj(this::stroke)
        .flatMap(stroke -> stroke.names().stream())
        .distinct()
        .toList();
  }
}
