package org.quadrille.mapping.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.NurbsSurface;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.Vec3;
import org.quadrille.geometry.internal.PatchSides;
import org.quadrille.mapping.internal.certificate.Certificate;
import org.quadrille.mapping.internal.certificate.PatchMap;
import org.quadrille.mapping.internal.certificate.PlaneMap;
import org.quadrille.mapping.internal.coons.Blending;
import org.quadrille.mapping.internal.coons.CoonsMap;
import org.quadrille.mapping.internal.coons.Regularity;
import org.quadrille.mapping.internal.sides.FourSides;

/** A map that is given by control points: the Coons map of four sides, or a spline patch. */
public interface Shape {
  /** In a fixed order. A corner that two sides share is there twice. */
  List<Vec2> points();

  /** The same kind of map on other control points. */
  Shape withPoints(List<Vec2> points);

  Certificate certify(int maxDepth);

  PlaneMap map();

  /** The map as a patch, to within rounding. */
  NurbsSurface patch();

  /** The shape with the control point at one place, and any that coincide with it, moved. */
  default Shape moved(Vec2 from, Vec2 to) {
    return withPoints(points().stream().map(point -> point.equals(from) ? to : point).toList());
  }

  /** The shape a share of the way to another with as many control points. */
  default Shape towards(Shape other, double share) {
    List<Vec2> from = points();
    List<Vec2> to = other.points();
    return withPoints(
        IntStream.range(0, from.size())
            .mapToObj(i -> from.get(i).towards(to.get(i), share))
            .toList());
  }

  /** The Coons map of a region's sides. */
  record Coons(FourSides boundary, Blending blending) implements Shape {
    @Override
    public List<Vec2> points() {
      return boundary.splines().stream().flatMap(side -> side.controlPoints().stream()).toList();
    }

    @Override
    public Shape withPoints(List<Vec2> points) {
      List<Nurbs> moved = new ArrayList<>();
      int used = 0;
      for (Nurbs side : boundary.splines()) {
        int count = side.controlPoints().size();
        moved.add(Nurbs.bspline(side.degree(), side.knots(), points.subList(used, used + count)));
        used += count;
      }
      return new Coons(new FourSides(boundary.sides(), moved, 0), blending);
    }

    @Override
    public Certificate certify(int maxDepth) {
      return Regularity.of(boundary, blending, maxDepth);
    }

    @Override
    public CoonsMap map() {
      return new CoonsMap(boundary.splines(), blending);
    }

    @Override
    public NurbsSurface patch() {
      return map().net().patch();
    }
  }

  /** A planar patch. */
  record Patch(NurbsSurface patch) implements Shape {
    @Override
    public List<Vec2> points() {
      return patch.controlPoints().stream().map(PatchSides::flat).toList();
    }

    @Override
    public Shape withPoints(List<Vec2> points) {
      List<Vec3> moved = points.stream().map(point -> new Vec3(point.x(), point.y(), 0)).toList();
      return new Patch(
          new NurbsSurface(
              patch.degreeU(),
              patch.degreeV(),
              patch.knotsU(),
              patch.knotsV(),
              moved,
              patch.weights()));
    }

    @Override
    public Certificate certify(int maxDepth) {
      return map().certify(maxDepth);
    }

    @Override
    public PatchMap map() {
      return new PatchMap(patch);
    }
  }
}
