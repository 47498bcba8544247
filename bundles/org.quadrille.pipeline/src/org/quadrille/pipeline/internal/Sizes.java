package org.quadrille.pipeline.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Tolerances;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.Settings;
import org.quadrille.mesh.SizeField;
import org.quadrille.mesh.internal.Sizing;
import org.quadrille.mesh.internal.sizing.ConeField;
import org.quadrille.mesh.internal.sizing.Source;
import org.quadrille.pipeline.internal.plan.Piece;
import org.quadrille.pipeline.internal.plan.Plan;

/** Turns the size options into a size field, and refuses at once what would be too many cells. */
public final class Sizes {
  /** The most cells in one mesh. */
  public static final int MOST_CELLS = 20_000_000;

  private Sizes() {}

  /** The field for a domain, whose plan has the same indices. */
  static SizeField field(Domain domain, Plan plan, Settings settings) {
    Sizing sizing =
        new Sizing(domain).growth(1 + slope(settings)).refine(settings.flag(Options.REFINE));
    if (settings.has(Options.SIZE)) {
      sizing.size(positive(settings, Options.SIZE));
    } else {
      sizing.cells(positive(settings, Options.CELLS));
    }
    double graded = 0;
    for (Entry entry : Entry.all(settings, Options.EDGE_SIZE)) {
      double size = entry.positives(1, 1, "EDGES=H")[0];
      for (int edge : Selector.edges(plan, entry, entry.subject()).stream().toArray()) {
        sizing.onEdge(edge, size);
        graded += plan.pieces().get(edge).length() / size / slope(settings);
      }
    }
    for (Entry entry : Entry.all(settings, Options.FACE_SIZE)) {
      double size = entry.positives(1, 1, "FACES=H")[0];
      Selector.faces(plan, entry, entry.subject()).stream()
          .forEach(face -> sizing.onFace(face, size));
    }
    checkCount(Math.max(graded, sizing.leastCells()));
    SizeField field = sizing.build();
    for (Entry entry : Entry.all(settings, Options.POINT_SIZE)) {
      field = nearPoint(field, entry, slope(settings), plan.tolerances());
    }
    if (Stream.of(Options.EDGE_SIZE, Options.FACE_SIZE, Options.POINT_SIZE)
        .anyMatch(settings::has)) {
      checkCount(sizing.estimate(field));
    }
    return field;
  }

  /** How much the size may grow for each unit of distance. */
  public static double slope(Settings settings) {
    double growth = settings.number(Options.GROWTH);
    if (growth < 1.01 || growth > 10) {
      throw Options.GROWTH.refuse(settings.text(Options.GROWTH), "from 1.01 to 10");
    }
    return growth - 1;
  }

  /** Throws {@link InputException} if an expected number of cells is past the limit. */
  public static void checkCount(double cells) {
    if (cells > MOST_CELLS) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "these options ask for about %.2g cells, past the limit of %,d",
              cells,
              MOST_CELLS));
    }
  }

  /** A field that grades down to the cells on the pieces whose nodes are fixed. */
  public static SizeField towardsFixedNodes(SizeField field, Plan plan, double slope) {
    List<Source> sources = new ArrayList<>();
    for (Piece piece : plan.pieces()) {
      double[] nodes = piece.nodes();
      for (int i = 1; i < nodes.length; i++) {
        sources.add(
            new Source(
                piece.at((nodes[i - 1] + nodes[i]) / 2),
                (nodes[i] - nodes[i - 1]) * piece.length(),
                slope));
      }
    }
    return sources.isEmpty() ? field : new ConeField(field, sources);
  }

  private static SizeField nearPoint(
      SizeField field, Entry entry, double slope, Tolerances tolerances) {
    double[] numbers = entry.positives(1, 2, "X,Y=H[,RADIUS]");
    Vec2 centre = entry.points(entry.subject(), 1, "X,Y=H[,RADIUS]").get(0);
    double size = numbers[0];
    double radius = numbers.length > 1 ? numbers[1] : 0;
    if (size < 10 * tolerances.onCurve()) {
      throw entry.fault("the size is below the limit of a millionth of the model");
    }
    checkCount(Math.pow(Math.min(radius, tolerances.size() / 2) / size, 2));
    return (x, y) ->
        Math.min(
            field.at(x, y), size + slope * Math.max(0, centre.distance(new Vec2(x, y)) - radius));
  }

  static double positive(Settings settings, Parameter parameter) {
    double number = settings.number(parameter);
    if (number <= 0) {
      throw parameter.refuse(settings.text(parameter), "a positive number");
    }
    return number;
  }
}
