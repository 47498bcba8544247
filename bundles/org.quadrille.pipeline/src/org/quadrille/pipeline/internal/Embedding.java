package org.quadrille.pipeline.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Vec2;
import org.quadrille.pipeline.internal.plan.Lines;
import org.quadrille.pipeline.internal.plan.Piece;
import org.quadrille.pipeline.internal.plan.Plan;
import org.quadrille.pipeline.internal.plan.Tags;

/** Adds the points, polylines and cracks that options give to a plan. */
final class Embedding {
  private static final String UNNAMED_CRACK = "crack";

  private final Plan plan;

  Embedding(Plan plan) {
    this.plan = plan;
  }

  void embed(Entry entry) {
    List<Vec2> points = Entry.points(entry.value());
    if (points.isEmpty()) {
      throw entry.refuse("a point X,Y or a polyline [NAME=]X,Y,X,Y...");
    }
    if (points.size() == 1) {
      point(entry, points.get(0));
    } else {
      polyline(entry, points, entry.subject().isEmpty() ? List.of() : List.of(entry.subject()));
    }
  }

  /** Embeds a crack if it is new, and returns the name of its edges. */
  String crack(Entry entry) {
    List<Vec2> points =
        plan.named(entry.text()).isEmpty() ? Entry.points(entry.value()) : List.of();
    String name = entry.subject().isEmpty() ? UNNAMED_CRACK : entry.subject();
    if (points.size() > 1) {
      polyline(entry, points, List.of(name));
    } else {
      name = Selector.name(plan, entry, entry.text().trim(), UNNAMED_CRACK);
    }
    for (Piece piece : plan.named(name)) {
      if (!piece.isInner()) {
        throw entry.fault(
            "a crack must lie inside the domain, but at "
                + piece.at(0.5)
                + " it runs along the boundary",
            piece.at(0.5));
      }
    }
    return name;
  }

  private void point(Entry entry, Vec2 point) {
    double slack = plan.tolerances().gap();
    Optional<Plan.Foot> foot = plan.nearest(point, slack);
    if (foot.isPresent()) {
      // A change of name is what makes a mesher keep a vertex of the outline.
      Vec2 vertex = plan.vertexAt(foot.get(), slack);
      String tag = Tags.of("node " + vertex);
      int first =
          IntStream.range(0, plan.pieces().size())
              .filter(
                  i ->
                      plan.pieces().get(i).from().equals(vertex)
                          || plan.pieces().get(i).to().equals(vertex))
              .findFirst()
              .orElseThrow();
      Piece piece = plan.pieces().get(first);
      if (piece.from().equals(piece.to())) {
        plan.vertexAt(plan.nearest(piece.at(0.5)), slack);
      }
      plan.pieces().set(first, plan.pieces().get(first).named(List.of(tag)));
    } else if (plan.faceAt(point) == Piece.OUTSIDE) {
      throw entry.fault("the point lies outside the domain", point);
    } else {
      plan.points().put(point, plan.faceAt(point));
    }
  }

  /** Typed coordinates are rough, so an end that is near the outline is taken to lie on it. */
  private void polyline(Entry entry, List<Vec2> points, List<String> names) {
    boolean laid = false;
    for (int i = 1; i < points.size(); i++) {
      Line line = new Line(points.get(i - 1), points.get(i));
      if (line.length() > plan.tolerances().onCurve()) {
        laid |=
            Lines.lay(
                plan, line, names, Math.min(10 * plan.tolerances().gap(), 0.01 * line.length()));
      }
    }
    if (!laid) {
      throw entry.fault("no part of the line lies in the domain", points.get(0));
    }
  }
}
