package org.quadrille.io.internal.iges;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.quadrille.geometry.Affine;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Model;
import org.quadrille.geometry.NurbsSurface;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.Vec3;
import org.quadrille.geometry.internal.PatchSides;
import org.quadrille.geometry.internal.SplineSpace;
import org.quadrille.geometry.internal.SurfacePoints;

/** Reads trimmed (144) and bounded (143) surfaces, with their boundaries (142 and 141). */
final class IgesFaces {
  private static final int PROJECTION_STEPS = 64;

  private final IgesFile file;
  private final IgesCurves curves;

  /** A boundary as the file gives it. Either list may be empty. */
  private record Loop(List<SpaceCurve> inParameters, List<SpaceCurve> inSpace) {}

  IgesFaces(IgesFile file, IgesCurves curves) {
    this.file = file;
    this.curves = curves;
  }

  /** The surface under a face. */
  Entity base(Entity face) {
    return face.type() == 143 || face.type() == 144
        ? file.pointed(face, face.type() == 143 ? 2 : 1)
        : face;
  }

  /** Reads a face, or a whole surface. */
  Model.Part read(Entity face, String name) {
    Entity base = base(face);
    List<Loop> loops = loops(face);
    boolean whole =
        face == base || face.type() == 144 && face.integer(2) == 0 && face.integer(4) == 0;
    Model.Part part =
        face.located(
            () ->
                base.type() == 108
                    ? onPlane(base, loops, name)
                    : onSurface(BaseSurface.read(file, curves, base), whole, loops, name));
    NurbsSurface surface = Objects.requireNonNull(part.surface());
    return face == base
        ? part
        : new Model.Part(part.domain(), BaseSurface.transformed(surface, file.placement(face)));
  }

  private List<Loop> loops(Entity face) {
    IntStream pointers =
        switch (face.type()) {
          case 143 -> IntStream.range(4, 4 + face.count(3));
          case 144 -> IntStream.range(face.integer(4) == 0 ? 5 : 4, 5 + face.count(3));
          default -> IntStream.empty();
        };
    return pointers.mapToObj(index -> loop(file.pointed(face, index))).toList();
  }

  private Loop loop(Entity boundary) {
    List<SpaceCurve> inParameters = new ArrayList<>();
    List<SpaceCurve> inSpace = new ArrayList<>();
    if (boundary.type() == 142) {
      add(boundary, 3, inParameters);
      add(boundary, 4, inSpace);
    } else if (boundary.type() == 141) {
      int index = 5;
      for (int i = 0; i < boundary.count(4); i++) {
        add(boundary, index, inSpace);
        int count = boundary.count(index + 2);
        for (int k = 0; k < count; k++) {
          add(boundary, index + 3 + k, inParameters);
        }
        index += 3 + count;
      }
    } else {
      throw boundary.fault("a face's boundary must be an entity 141 or 142");
    }
    UnaryOperator<Vec3> placement = file.placement(boundary);
    return new Loop(
        inParameters, inSpace.stream().map(curve -> curve.transformed(placement)).toList());
  }

  private void add(Entity boundary, int index, List<SpaceCurve> list) {
    if (boundary.integer(index) != 0) {
      list.addAll(curves.read(file.pointed(boundary, index)));
    }
  }

  private static Model.Part onSurface(
      BaseSurface surface, boolean whole, List<Loop> loops, String name) {
    Vec2 middle =
        loops.stream()
            .flatMap(loop -> loop.inParameters.stream())
            .map(curve -> curve.flat().bounds())
            .reduce(Box.EMPTY, Box::union)
            .centre();
    List<List<Curve>> trims =
        new ArrayList<>(whole ? List.of(PatchSides.rectangle(surface.used())) : List.of());
    for (Loop loop : loops) {
      trims.add(
          loop.inParameters.isEmpty()
              ? loop.inSpace.stream().map(curve -> projected(surface.nurbs(), curve)).toList()
              : loop.inParameters.stream()
                  .map(curve -> surface.converted(curve.flat(), middle))
                  .toList());
    }
    return new Model.Part(Trimming.region(surface.nurbs(), trims, name), surface.nurbs());
  }

  /** Follows the curve outward from its middle, since its ends may lie on a seam or a pole. */
  private static Curve projected(NurbsSurface surface, SpaceCurve curve) {
    DoubleFunction<Vec3> points = curve.points();
    int middle = PROJECTION_STEPS / 2;
    Vec2[] seeds = new Vec2[PROJECTION_STEPS + 1];
    seeds[middle] = SurfacePoints.nearest(surface, points.apply(0.5));
    for (int step = 1; step <= middle; step++) {
      for (int sense = -1; sense <= 1; sense += 2) {
        int i = middle + sense * step;
        seeds[i] =
            SurfacePoints.nearest(
                surface, points.apply((double) i / PROJECTION_STEPS), seeds[i - sense]);
      }
    }
    Box range = surface.range();
    Affine toUnit = Affine.scaling(1 / range.width(), 1 / range.height());
    return SplineSpace.of(3, Map.of())
        .fit(
            t ->
                toUnit.apply(
                    SurfacePoints.nearest(
                        surface, points.apply(t), seeds[(int) Math.round(t * PROJECTION_STEPS)])),
            1e-6)
        .transformed(toUnit.inverse());
  }

  /** A plane has no parameters in the file, so it is given orthonormal ones round its boundary. */
  private Model.Part onPlane(Entity plane, List<Loop> loops, String name) {
    Vec3 given = plane.point(1);
    if (given.length() == 0
        || loops.isEmpty()
        || loops.stream().anyMatch(loop -> loop.inSpace.isEmpty())) {
      throw plane.fault("a plane needs a normal, and boundaries in model space");
    }
    UnaryOperator<Vec3> placement = file.placement(plane);
    Vec3 foot = given.times(plane.real(4) / given.dot(given));
    Vec3 origin = placement.apply(foot);
    Vec3 normal = placement.apply(foot.plus(given.unit())).minus(origin).unit();
    Vec3 right =
        (Math.abs(normal.y()) < 0.9 ? new Vec3(0, 1, 0) : new Vec3(0, 0, 1)).cross(normal).unit();
    Vec3 up = normal.cross(right);
    Function<Vec3, Vec2> view =
        point -> new Vec2(point.minus(origin).dot(right), point.minus(origin).dot(up));
    List<List<Curve>> trims =
        loops.stream()
            .map(loop -> loop.inSpace.stream().map(curve -> curve.image().apply(view)).toList())
            .toList();
    Box box = trims.stream().flatMap(List::stream).map(Curve::bounds).reduce(Box.EMPTY, Box::union);
    double[] knotsU = {box.minX(), box.minX(), box.maxX(), box.maxX()};
    double[] knotsV = {box.minY(), box.minY(), box.maxY(), box.maxY()};
    List<Vec3> corners =
        IntStream.range(0, 4)
            .mapToObj(k -> origin.plus(right.times(knotsU[k % 2 * 2])).plus(up.times(knotsV[k])))
            .toList();
    NurbsSurface surface =
        new NurbsSurface(1, 1, knotsU, knotsV, corners, new double[] {1, 1, 1, 1});
    return new Model.Part(Trimming.region(surface, trims, name), surface);
  }
}
