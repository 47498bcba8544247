package org.quadrille.polyquad.internal;

import java.util.ArrayList;
import java.util.List;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.MeshingException;
import org.quadrille.optimization.internal.Objective;
import org.quadrille.progress.Progress;

/** Deforms polygons into a generalised PolyQuad: Bai's algorithm 2.1. */
final class Deformer {
  private static final double[] SMOOTHED_LAMBDAS = {0.01, 0.1, 1, 10, 100};
  private static final double[] LABELLED_LAMBDAS = {10, 100, 300};
  private static final int ITERATIONS = 50;

  private final Polygons polygons;
  private final boolean scaffolded;
  private final Progress progress;
  private Sheet sheet;
  private double[] xy;

  private Deformer(Polygons polygons, Sheet sheet, boolean scaffolded, Progress progress) {
    this.polygons = polygons;
    this.sheet = sheet;
    this.scaffolded = scaffolded;
    this.progress = progress;
    xy = sheet.xy().clone();
  }

  /** Aligns the rims. If arms then overlap, it starts again with a scaffold between them. */
  static Deformation deform(
      Polygons polygons, Sheet sheet, List<Rim> rims, int directions, Progress progress) {
    for (boolean scaffolded : new boolean[] {false, true}) {
      Deformation result =
          new Deformer(polygons, sheet, scaffolded, progress).run(rims, directions);
      if (!result.overlaps()) {
        return result;
      }
    }
    throw new MeshingException("the deformed region overlaps itself");
  }

  private Deformation run(List<Rim> rims, int directions) {
    Compass compass = prevailing(rims, directions);
    for (double lambda : SMOOTHED_LAMBDAS) {
      compass = rotated(compass, label(rims, compass));
      align(label(rims, compass), compass, lambda);
    }
    List<Labels> loops = label(rims, compass);
    loops.removeIf(labels -> !labels.repair());
    for (double lambda : LABELLED_LAMBDAS) {
      align(loops, compass, lambda);
    }
    renewScaffold();
    if (!new Flattening(sheet, loops, compass, xy).untangle(progress)) {
      throw new MeshingException("the deformed region stays folded");
    }
    return new Deformation(polygons, sheet, xy, compass, loops);
  }

  private void align(List<Labels> loops, Compass compass, double lambda) {
    // Under a small λ the region hardly moves, and the first scaffold still fits.
    if (lambda > 1 || sheet.triangleCount() == sheet.solid()) {
      renewScaffold();
    }
    Objective energy =
        new Alignment(sheet, loops, compass, lambda).plus(new Distortion(sheet).rigid());
    new Freedom(sheet).minimise(energy, xy, ITERATIONS, progress);
  }

  /** An old scaffold would lock arms that have to slide past each other. */
  private void renewScaffold() {
    if (scaffolded) {
      sheet = sheet.withScaffold(polygons, xy, progress);
      xy = sheet.scaffold().clone();
    }
  }

  private List<Labels> label(List<Rim> rims, Compass compass) {
    return new ArrayList<>(rims.stream().map(rim -> new Labels(rim, xy, compass)).toList());
  }

  /** The directions that most of the outline has already. Equation 2.9 only refines a guess. */
  private Compass prevailing(List<Rim> rims, int directions) {
    Vec2 sum = Vec2.ZERO;
    for (Rim rim : rims) {
      double[] headings = rim.smoothHeadings(xy);
      for (int i = 0; i < headings.length; i++) {
        sum = sum.plus(Vec2.polar(directions * headings[i]).times(rim.edge(xy, i).length()));
      }
    }
    return new Compass(directions, sum.angle() / directions);
  }

  /** The pre-rotation: equation 2.9 in closed form. */
  private Compass rotated(Compass compass, List<Labels> loops) {
    Vec2 sum = Vec2.ZERO;
    for (Labels labels : loops) {
      for (int i = 0; i < labels.rim().size(); i++) {
        Vec2 edge = labels.rim().edge(xy, i);
        double off = compass.tangent(labels.at(i)).angleTo(edge);
        sum = sum.plus(Vec2.polar(2 * off).times(edge.dot(edge)));
      }
    }
    return compass.turned(sum.angle() / 2);
  }
}
