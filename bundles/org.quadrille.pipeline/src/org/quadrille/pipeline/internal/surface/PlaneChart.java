package org.quadrille.pipeline.internal.surface;

import java.util.List;
import java.util.Optional;
import org.quadrille.geometry.Affine;
import org.quadrille.geometry.NurbsSurface;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.Vec3;
import org.quadrille.geometry.internal.SplineSpace;
import org.quadrille.mesh.SizeField;

/** The chart of a surface that is an affine image of its parameters. Its curves stay exact. */
record PlaneChart(Sheet sheet, Affine toParameters) implements Chart {
  /** The chart, if every control point is where an affine map would put it. */
  static Optional<Chart> of(Sheet sheet) {
    NurbsSurface surface = sheet.surface();
    Vec2 centre = sheet.bounds().centre();
    NurbsSurface.Frame frame = surface.evaluate(centre.x(), centre.y());
    double[] sitesU = new SplineSpace(surface.degreeU(), surface.knotsU()).sites();
    double[] sitesV = new SplineSpace(surface.degreeV(), surface.knotsV()).sites();
    double[] weights = surface.weights();
    double size =
        frame.du().length() * sheet.bounds().width()
            + frame.dv().length() * sheet.bounds().height();
    for (int k = 0; k < weights.length; k++) {
      Vec3 expected =
          frame
              .point()
              .plus(frame.du().times(sitesU[k % sitesU.length] - centre.x()))
              .plus(frame.dv().times(sitesV[k / sitesU.length] - centre.y()));
      if (weights[k] != weights[0]
          || !(expected.minus(surface.controlPoints().get(k)).length() < 1e-5 * size)) {
        return Optional.empty();
      }
    }
    Vec3 right = frame.du().unit();
    Affine toPlane =
        Affine.translation(centre.times(-1))
            .then(
                new Affine(
                    frame.du().length(),
                    0,
                    frame.dv().dot(right),
                    frame.dv().cross(right).length(),
                    0,
                    0));
    return toPlane.determinant() > 0
        ? Optional.of(new PlaneChart(sheet, toPlane.inverse()))
        : Optional.empty();
  }

  @Override
  public List<List<Rim>> loops() {
    return sheet.loops().stream()
        .map(
            loop ->
                loop.stream()
                    .map(
                        curve ->
                            new Rim(
                                curve.transformed(toParameters.inverse()),
                                t -> sheet.at(curve.point(t))))
                    .toList())
        .toList();
  }

  @Override
  public Vec3 lift(Vec2 point) {
    return sheet.at(toParameters.apply(point));
  }

  @Override
  public SizeField size(double length, boolean curved, double growth) {
    return SizeField.uniform(length);
  }

  @Override
  public double magnification() {
    return 1;
  }
}
