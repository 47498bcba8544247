package org.quadrille.pipeline.internal.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.Segments;

/** Lays straight lines across a plan. */
public final class Lines {
  private Lines() {}

  /**
   * Embeds the stretches of a line that lie in faces, and splits the pieces that it meets. Where it
   * runs along a piece, that piece takes the names. Returns whether any of the line was laid.
   *
   * @param slack how near a vertex must be for the line to pass through it
   */
  public static boolean lay(Plan plan, Line line, List<String> names, double slack) {
    Set<Vec2> stops = new LinkedHashSet<>();
    for (Vec2 end : List.of(line.start(), line.end())) {
      stops.add(plan.nearest(end, slack).map(foot -> plan.vertexAt(foot, slack)).orElse(end));
    }
    for (Plan.Foot crossing : crossings(plan, line, slack)) {
      stops.add(plan.vertexAt(plan.nearest(crossing.point()), slack));
    }
    Stream.concat(
            plan.points().keySet().stream(),
            plan.pieces().stream().flatMap(piece -> Stream.of(piece.from(), piece.to())))
        .filter(vertex -> Segments.distance(vertex, line.start(), line.end()) <= slack)
        .forEach(stops::add);
    List<Vec2> ordered = new ArrayList<>(stops);
    ordered.sort(
        Comparator.comparingDouble(stop -> stop.minus(line.start()).dot(line.derivative(0))));
    boolean laid = false;
    for (int i = 1; i < ordered.size(); i++) {
      laid |= join(plan, ordered.get(i - 1), ordered.get(i), names, slack);
    }
    return laid;
  }

  /** The places where pieces cross a line between its ends, in order along it. */
  private static List<Plan.Foot> crossings(Plan plan, Line line, double slack) {
    List<Plan.Foot> found = new ArrayList<>();
    for (int i = 0; i < plan.pieces().size(); i++) {
      Piece piece = plan.pieces().get(i);
      for (double t : piece.ruler().crossings(line, slack)) {
        Vec2 point = piece.curve().point(t);
        if (Segments.distance(point, line.start(), line.end()) <= slack) {
          found.add(new Plan.Foot(i, t, point));
        }
      }
    }
    return found;
  }

  /** Where a line that leaves a vertex first meets the plan again. */
  public static Optional<Plan.Foot> firstHit(Plan plan, Line line, double slack) {
    List<Plan.Foot> hits = crossings(plan, line, slack);
    for (int i = 0; i < plan.pieces().size(); i++) {
      Piece piece = plan.pieces().get(i);
      hits.add(new Plan.Foot(i, 0, piece.from()));
      hits.add(new Plan.Foot(i, 1, piece.to()));
    }
    return hits.stream()
        .filter(
            hit ->
                hit.point().distance(line.start()) > 10 * slack
                    && Segments.distance(hit.point(), line.start(), line.end()) <= slack)
        .min(Comparator.comparingDouble(hit -> hit.point().distance(line.start())));
  }

  private static boolean join(Plan plan, Vec2 from, Vec2 to, List<String> names, double slack) {
    Vec2 middle = from.towards(to, 0.5);
    for (int i = 0; i < plan.pieces().size(); i++) {
      Piece piece = plan.pieces().get(i);
      boolean between =
          piece.from().equals(from) && piece.to().equals(to)
              || piece.from().equals(to) && piece.to().equals(from);
      if (between && Segments.distance(piece.at(0.5), from, to) <= slack) {
        plan.pieces().set(i, piece.named(names));
        return true;
      }
    }
    int face = plan.faceAt(middle);
    if (face != Piece.OUTSIDE) {
      plan.pieces().add(new Piece(new Line(from, to), from, to, face, face).named(names));
    }
    return face != Piece.OUTSIDE;
  }
}
