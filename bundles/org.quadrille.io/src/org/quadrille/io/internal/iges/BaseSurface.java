package org.quadrille.io.internal.iges;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.quadrille.geometry.Affine;
import org.quadrille.geometry.Arc;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.NurbsSurface;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.Vec3;
import org.quadrille.geometry.internal.SplineSpace;
import org.quadrille.io.internal.Limit;

/**
 * A surface of the file as an exact NURBS.
 *
 * @param used the rectangle of NURBS parameters that an untrimmed surface covers
 */
record BaseSurface(NurbsSurface nurbs, Box used, Axis u, Axis v) {
  static final Set<Integer> TYPES = Set.of(114, 118, 120, 122, 128, 140);

  private static final Box UNIT = new Box(0, 0, 1, 1);

  /** Reads a B-spline surface (128), a surface of revolution (120) or an extrusion (122). */
  static BaseSurface read(IgesFile file, IgesCurves curves, Entity entity) {
    BaseSurface surface =
        entity.located(
            () ->
                switch (entity.type()) {
                  case 120 ->
                      revolution(
                          entity, single(file, curves, entity, 1), single(file, curves, entity, 2));
                  case 122 -> extrusion(entity, single(file, curves, entity, 1));
                  case 128 -> spline(entity);
                  default ->
                      throw entity.fault(
                          "this kind of surface is not supported; export the model with B-spline surfaces");
                });
    return new BaseSurface(
        transformed(surface.nurbs, file.placement(entity)), surface.used, surface.u, surface.v);
  }

  static NurbsSurface transformed(NurbsSurface surface, UnaryOperator<Vec3> map) {
    return new NurbsSurface(
        surface.degreeU(),
        surface.degreeV(),
        surface.knotsU(),
        surface.knotsV(),
        surface.controlPoints().stream().map(map).toList(),
        surface.weights());
  }

  /**
   * A curve in the file's parameters, in those of the NURBS. The middle is that of its whole face.
   */
  Curve converted(Curve curve, Vec2 middle) {
    Axis alongU = u.around(middle.x());
    Axis alongV = v.around(middle.y());
    if (u.sweep() == 0 && v.sweep() == 0) {
      return curve.transformed(
          Affine.translation(new Vec2(-u.from(), -v.from()))
              .then(Affine.scaling(1 / (u.to() - u.from()), 1 / (v.to() - v.from()))));
    }
    DoubleFunction<Vec2> image =
        t -> new Vec2(alongU.convert(curve.point(t).x()), alongV.convert(curve.point(t).y()));
    Vec2 chord = image.apply(1).minus(image.apply(0));
    if (curve instanceof Line && Math.min(Math.abs(chord.x()), Math.abs(chord.y())) < 1e-8) {
      return new Line(image.apply(0), image.apply(1));
    }
    SplineSpace space =
        curve instanceof Nurbs spline ? SplineSpace.of(spline) : SplineSpace.of(1, Map.of());
    return space.elevated(3).fit(image, 1e-7);
  }

  private static SpaceCurve single(IgesFile file, IgesCurves curves, Entity entity, int index) {
    List<SpaceCurve> read = curves.read(file.pointed(entity, index));
    if (read.size() != 1) {
      throw entity.fault(
          "a composite curve cannot generate a surface; export the model with B-spline surfaces");
    }
    return read.get(0);
  }

  private static BaseSurface spline(Entity entity) {
    int countU = entity.count(1) + 1;
    int countV = entity.count(2) + 1;
    int degreeU = entity.count(3);
    int degreeV = entity.count(4);
    Limit.DEGREE.check(Math.max(degreeU, degreeV));
    double[] knotsU = entity.reals(10, countU + degreeU + 1);
    double[] knotsV = entity.reals(10 + knotsU.length, countV + degreeV + 1);
    int first = 10 + knotsU.length + knotsV.length;
    double[] weights = entity.reals(first, (long) countU * countV);
    NurbsSurface surface =
        new NurbsSurface(
            degreeU,
            degreeV,
            knotsU,
            knotsV,
            entity.points(first + weights.length, weights.length),
            weights);
    double[] range = entity.reals(first + 4 * weights.length, 4);
    Box whole = surface.range();
    Box used =
        new Box(
            Math.max(range[0], whole.minX()),
            Math.max(range[2], whole.minY()),
            Math.min(range[1], whole.maxX()),
            Math.min(range[3], whole.maxY()));
    return new BaseSurface(
        surface,
        used.width() > 0 && used.height() > 0 ? used : whole,
        Axis.UNCHANGED,
        Axis.UNCHANGED);
  }

  private static BaseSurface extrusion(Entity entity, SpaceCurve directrix) {
    Vec3 shift = entity.point(2).minus(directrix.points().apply(0));
    NurbsSurface surface =
        swept(
            directrix,
            new Line(Vec2.ZERO, new Vec2(1, 0)),
            (point, at) -> point.plus(shift.times(at.x())));
    return new BaseSurface(surface, UNIT, new Axis(0, 1, sweep(directrix), false), Axis.UNCHANGED);
  }

  private static BaseSurface revolution(Entity entity, SpaceCurve axis, SpaceCurve generatrix) {
    Vec3 origin = axis.points().apply(0);
    Vec3 direction = axis.points().apply(1).minus(origin).unit();
    double from = entity.real(3);
    double sweep = entity.real(4) - from;
    if (!(sweep > 0 && sweep < 2 * Math.PI + 1e-4) || direction.length() == 0) {
      throw entity.fault("it needs an axis, and angles that are at most one turn apart");
    }
    NurbsSurface surface =
        swept(
            generatrix,
            Arc.circular(Vec2.ZERO, 1, from, sweep),
            (point, at) -> {
              Vec3 foot = origin.plus(direction.times(point.minus(origin).dot(direction)));
              return foot.plus(point.minus(foot).times(at.x()))
                  .plus(direction.cross(point.minus(foot)).times(at.y()));
            });
    Axis along =
        new Axis(generatrix.from(), generatrix.to(), sweep(generatrix), sweep(generatrix) != 0);
    return new BaseSurface(surface, UNIT, along, new Axis(from, from + sweep, sweep, true));
  }

  private static double sweep(SpaceCurve curve) {
    return curve.flat() instanceof Arc arc ? arc.sweep() : 0;
  }

  /** The tensor product of a profile and a path, by a rule that is affine in the point of each. */
  private static NurbsSurface swept(
      SpaceCurve profile, Curve path, BiFunction<Vec3, Vec2, Vec3> rule) {
    Nurbs alongU = profile.flat().toNurbs();
    Nurbs alongV = path.toNurbs();
    List<Vec3> section = profile.controlPoints();
    double[] sectionWeights = alongU.weights();
    List<Vec3> points =
        alongV.controlPoints().stream()
            .flatMap(at -> section.stream().map(point -> rule.apply(point, at)))
            .toList();
    double[] weights =
        Arrays.stream(alongV.weights())
            .flatMap(w -> Arrays.stream(sectionWeights).map(own -> own * w))
            .toArray();
    return new NurbsSurface(
        alongU.degree(), alongV.degree(), alongU.knots(), alongV.knots(), points, weights);
  }
}
