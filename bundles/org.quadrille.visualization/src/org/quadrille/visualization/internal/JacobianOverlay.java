package org.quadrille.visualization.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.quadrille.geometry.Vec3;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.visualization.Canvas;
import org.quadrille.visualization.ColourMap;
import org.quadrille.visualization.Legend;
import org.quadrille.visualization.Overlay;
import org.quadrille.visualization.Scene;

/**
 * Colours each cell by the least determinant of its map, sampled on its lattice, as a share of the
 * mesh's largest. The scale is logarithmic. On a mapped grid this shows where the map pinches.
 */
public final class JacobianOverlay implements Overlay {
  /** Each cell's place on the colour map, or NaN if it folds, and the powers of ten spanned. */
  private record Field(double[] places, int decades) {}

  @Override
  public void draw(Scene scene, Canvas canvas) {
    double[] places = field(scene).places();
    canvas.fillCells(
        cell -> Double.isNaN(places[cell]) ? Colours.FOLDED : ColourMap.MAGNITUDE.at(places[cell]));
  }

  @Override
  public Optional<Legend> legend(Scene scene) {
    int decades = field(scene).decades();
    String format = decades <= 2 ? "%.2f" : "%.0e";
    List<String> labels =
        Stream.of(1.0, 0.5, 0.0)
            .map(share -> String.format(Locale.ROOT, format, Math.pow(10, -decades * share)))
            .toList();
    return Optional.of(new Legend("Jacobian / largest", ColourMap.MAGNITUDE, labels));
  }

  private static Field field(Scene scene) {
    return scene.derived("jacobian", Field.class, () -> measure(scene.mesh()));
  }

  private static Field measure(QuadMesh mesh) {
    double[] logs = new double[mesh.cellCount()];
    Arrays.setAll(logs, cell -> Math.log10(least(mesh, cell)));
    double high = Arrays.stream(logs).filter(Double::isFinite).max().orElse(0);
    double low = Arrays.stream(logs).filter(Double::isFinite).min().orElse(0);
    int decades = (int) Math.max(1, Math.ceil(high - low));
    Arrays.setAll(
        logs, i -> Double.isFinite(logs[i]) ? 1 + (logs[i] - high) / decades : Double.NaN);
    return new Field(logs, decades);
  }

  private static double least(QuadMesh mesh, int cell) {
    Vec3 up = mesh.dimension() == 2 ? new Vec3(0, 0, 1) : normal(mesh, cell, 0.5, 0.5).unit();
    double order = mesh.order();
    double least = Double.POSITIVE_INFINITY;
    for (int j = 0; j <= order; j++) {
      for (int i = 0; i <= order; i++) {
        least = Math.min(least, normal(mesh, cell, i / order, j / order).dot(up));
      }
    }
    return least;
  }

  private static Vec3 normal(QuadMesh mesh, int cell, double u, double v) {
    double step = 0.01;
    Vec3 alongU = Cells.point(mesh, cell, u + step, v).minus(Cells.point(mesh, cell, u - step, v));
    Vec3 alongV = Cells.point(mesh, cell, u, v + step).minus(Cells.point(mesh, cell, u, v - step));
    return alongU.cross(alongV);
  }
}
