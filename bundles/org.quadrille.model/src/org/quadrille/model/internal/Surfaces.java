package org.quadrille.model.internal;

import java.util.ArrayList;
import java.util.List;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.NurbsSurface;
import org.quadrille.geometry.Vec3;
import org.quadrille.model.sketch.SketchFactory;
import org.quadrille.model.sketch.Surface;

/** Converts between stored and exact surfaces. */
public final class Surfaces {
  private Surfaces() {}

  /** Throws {@link InputException} if the counts do not fit. */
  public static NurbsSurface exact(Surface surface) {
    double[] xyz = Shapes.array(surface.getCoordinates());
    if (xyz.length % 3 != 0) {
      throw new InputException("each control point needs three coordinates");
    }
    List<Vec3> points = new ArrayList<>();
    for (int i = 0; i < xyz.length; i += 3) {
      points.add(new Vec3(xyz[i], xyz[i + 1], xyz[i + 2]));
    }
    return new NurbsSurface(
        surface.getDegreeU(),
        surface.getDegreeV(),
        Shapes.array(surface.getKnotsU()),
        Shapes.array(surface.getKnotsV()),
        points,
        Shapes.array(surface.getWeights()));
  }

  static Surface stored(NurbsSurface exact) {
    Surface surface = SketchFactory.eINSTANCE.createSurface();
    surface.setDegreeU(exact.degreeU());
    surface.setDegreeV(exact.degreeV());
    surface.getKnotsU().addAll(Shapes.list(exact.knotsU()));
    surface.getKnotsV().addAll(Shapes.list(exact.knotsV()));
    for (Vec3 point : exact.controlPoints()) {
      surface.getCoordinates().addAll(List.of(point.x(), point.y(), point.z()));
    }
    surface.getWeights().addAll(Shapes.list(exact.weights()));
    return surface;
  }
}
