package org.quadrille.pipeline.internal.surface;

import java.util.List;
import java.util.Optional;
import org.quadrille.geometry.Affine;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.DomainBuilder;
import org.quadrille.geometry.NurbsSurface;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.Vec3;
import org.quadrille.geometry.internal.PatchSides;
import org.quadrille.geometry.internal.SurfacePoints;

/**
 * One connected, trimmed piece of a surface, with its outer loop first and the surface on its left.
 */
record Sheet(NurbsSurface surface, List<List<Curve>> loops, List<String> names) {
  private static final double[] CUTS = {0.5, 0.46, 0.54, 0.42, 0.58, 0.38, 0.62};

  /** A sheet for each face of a region in a surface's parameters. */
  static List<Sheet> of(NurbsSurface surface, Domain domain) {
    return domain.faces().stream()
        .map(
            face ->
                new Sheet(
                    surface,
                    face.loops().stream()
                        .map(loop -> loop.stream().map(domain::curve).toList())
                        .toList(),
                    face.names()))
        .toList();
  }

  Box bounds() {
    return loops.get(0).stream().map(Curve::bounds).reduce(Box.EMPTY, Box::union);
  }

  Vec3 at(Vec2 parameters) {
    return SurfacePoints.at(surface, parameters);
  }

  /** The pieces on either side of a line of constant u, or of constant v, near the middle. */
  List<Sheet> halves(boolean constantU) {
    Box box = bounds();
    Affine fromUnit =
        constantU
            ? new Affine(box.width(), 0, 0, box.height(), box.minX(), box.minY())
            : new Affine(0, box.height(), box.width(), 0, box.minX(), box.minY());
    List<Curve> curves =
        loops.stream()
            .flatMap(List::stream)
            .map(curve -> curve.transformed(fromUnit.inverse()))
            .toList();
    double cut = CUTS[0];
    for (double other : CUTS) {
      cut = clearance(curves, other) > clearance(curves, cut) ? other : cut;
    }
    Domain halves =
        new DomainBuilder()
            .region(curves, DomainBuilder.FillRule.EVEN_ODD, List.of())
            .region(
                PatchSides.rectangle(new Box(-1, -1, cut, 2)),
                DomainBuilder.FillRule.EVEN_ODD,
                List.of())
            .combine(
                covering ->
                    covering.contains(0)
                        ? Optional.of(List.of(covering.toString()))
                        : Optional.empty())
            .build();
    return of(surface, halves.transformed(fromUnit)).stream()
        .map(half -> new Sheet(surface, half.loops, names))
        .toList();
  }

  /**
   * How far a cut stays from the ends and turning points of curves, where it would leave slivers.
   */
  private static double clearance(List<Curve> curves, double cut) {
    double least = 0.04;
    for (Curve curve : curves) {
      Box box = curve.bounds();
      for (double x : new double[] {box.minX(), box.maxX(), curve.start().x()}) {
        least = Math.min(least, Math.abs(x - cut));
      }
    }
    return least;
  }
}
