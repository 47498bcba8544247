package org.quadrille.pipeline.internal.surface;

import java.util.List;
import java.util.Optional;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.MeshingException;
import org.quadrille.progress.Progress;

/**
 * Covers a sheet with charts: one if it lies flat well enough, and otherwise those of its halves.
 */
final class Atlas {
  private static final int MAX_HALVINGS = 5;
  private static final double[] FINENESS = {1, 0.3, 0.08};

  private Atlas() {}

  /** Throws {@link MeshingException} if even small pieces cannot be flattened. */
  static List<Chart> of(Sheet sheet, Progress progress) {
    return cover(sheet, MAX_HALVINGS, progress);
  }

  private static List<Chart> cover(Sheet sheet, int halvings, Progress progress) {
    Optional<Chart> plane = PlaneChart.of(sheet);
    if (plane.isPresent()) {
      return List.of(plane.get());
    }
    Warp warp = Warp.of(sheet);
    if (!(warp.lengthU() * warp.lengthV() > 0)) {
      throw new MeshingException(String.join(", ", sheet.names()) + " has no area");
    }
    Optional<CurvedChart> chart = flattened(sheet, warp, progress);
    if (chart.isPresent() && chart.get().isFaithful() && !isClosedUp(chart.get())) {
      return List.of(chart.get());
    }
    if (halvings == 0) {
      throw new MeshingException(
          String.join(", ", sheet.names())
              + " cannot be laid flat; its surface may fold or be degenerate");
    }
    boolean closedU = isClosed(sheet, warp, true);
    boolean constantU =
        closedU == isClosed(sheet, warp, false) ? warp.u().total() >= warp.v().total() : closedU;
    return sheet.halves(constantU).stream()
        .flatMap(half -> cover(half, halvings - 1, progress).stream())
        .toList();
  }

  private static Optional<CurvedChart> flattened(Sheet sheet, Warp warp, Progress progress) {
    for (double fineness : FINENESS) {
      try {
        Facets facets = new Facets(sheet, warp, fineness, progress);
        return Optional.of(new CurvedChart(facets, Conformal.flatten(facets, progress)));
      } catch (IllegalArgumentException | ArithmeticException crossing) {
        // Trimming curves that nearly touch need shorter segments.
        continue;
      }
    }
    return Optional.empty();
  }

  /** Whether the two sides of a seam touch in the plane too, as they do at a pole. */
  private static boolean isClosedUp(Chart chart) {
    List<Rim> rims = chart.loops().get(0);
    for (int a = 0; a < rims.size(); a++) {
      for (int b = 0; b < a; b++) {
        Curve first = rims.get(a).flat();
        Curve second = rims.get(b).flat();
        double length = rims.get(a).length();
        if (Math.min(first.start().distance(second.end()), first.end().distance(second.start()))
                < length / 10
            && rims.get(a).follows(rims.get(b), true, 1e-3 * length)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isClosed(Sheet sheet, Warp warp, boolean alongU) {
    Box box = sheet.bounds();
    Vec2 half = alongU ? new Vec2(box.width() / 2, 0) : new Vec2(0, box.height() / 2);
    double gap =
        sheet.at(box.centre().minus(half)).minus(sheet.at(box.centre().plus(half))).length();
    return gap < 1e-3 * (alongU ? warp.lengthU() : warp.lengthV());
  }
}
