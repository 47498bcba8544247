package org.quadrille.pipeline.internal.layers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.SizeField;
import org.quadrille.mesh.internal.sizing.ConeField;
import org.quadrille.mesh.internal.sizing.Source;
import org.quadrille.pipeline.internal.plan.Halves;
import org.quadrille.pipeline.internal.plan.Piece;
import org.quadrille.pipeline.internal.plan.Tables;

/** Refines walls for their layers, which follow a curve only as closely as the wall's cells do. */
final class WallSizes {
  private static final double TURN_PER_CELL = Math.toRadians(10);
  private static final double SLOPE_ALONG_WALL = 0.08;
  private static final int MOST_CELLS = 1000;

  private WallSizes() {}

  static SizeField refined(SizeField size, Halves halves, Predicate<Piece> layered, double slope) {
    List<Source> sources = new ArrayList<>();
    for (int half : halves.inside()) {
      Piece piece = halves.piece(half);
      if (layered.test(piece) && !piece.isFixed()) {
        double[] places = piece.ruler().places();
        double[] sizes = byCurvature(piece);
        // The flow round a sharp end changes as fast as that round a nose.
        double least = Arrays.stream(sizes).min().orElseThrow();
        for (int end = 0; end < 2; end++) {
          int index = end == half % 2 ? 0 : sizes.length - 1;
          boolean sharp = halves.angle(end == 0 ? half : halves.next(half)) > 1.3 * Math.PI;
          sizes[index] =
              sharp
                  ? Math.min(sizes[index], Math.max(2 * least, piece.length() / 200))
                  : sizes[index];
        }
        Tables.limitSlope(sizes, places, SLOPE_ALONG_WALL);
        double s = 0;
        while (s < piece.length()) {
          double here = Tables.at(sizes, Tables.index(places, s));
          sources.add(new Source(piece.ruler().point(s), here, slope));
          s += here / 2;
        }
      }
    }
    return new ConeField(
        size, sources.stream().filter(source -> source.size() < size.at(source.point())).toList());
  }

  private static double[] byCurvature(Piece piece) {
    Vec2[] points = piece.ruler().points();
    double[] places = piece.ruler().places();
    double[] sizes = new double[points.length];
    Arrays.fill(sizes, 1e6 * piece.length());
    for (int i = 1; i + 1 < points.length; i++) {
      double turn =
          Math.abs(points[i].minus(points[i - 1]).angleTo(points[i + 1].minus(points[i])));
      double radius = (places[i + 1] - places[i - 1]) / (2 * Math.max(turn, 1e-9));
      sizes[i] = Math.max(piece.length() / MOST_CELLS, Math.min(sizes[i], TURN_PER_CELL * radius));
    }
    return sizes;
  }
}
