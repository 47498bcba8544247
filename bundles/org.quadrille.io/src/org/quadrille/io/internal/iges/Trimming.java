package org.quadrille.io.internal.iges;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.quadrille.geometry.Affine;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.DomainBuilder;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.NurbsSurface;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.Vec3;
import org.quadrille.geometry.internal.CurveEdits;
import org.quadrille.geometry.internal.SurfacePoints;

/**
 * Makes a checked region in a surface's parameters from trimming curves as CAD systems write them:
 * in either direction, with small gaps, and without the sides that lie on a pole or a seam.
 */
final class Trimming {
  /** Gaps up to this share of the face's extent are closed by moving the curves' ends. */
  private static final double SNAP = 2e-3;

  /**
   * A wider gap is bridged by a line if it is this narrow in space, as a share of the face's size.
   */
  private static final double BRIDGE = 0.02;

  private final NurbsSurface surface;
  private final Affine toUnit;
  private final Affine fromUnit;
  private final double size;

  private Trimming(NurbsSurface surface, List<List<Curve>> loops) {
    this.surface = surface;
    List<Curve> all = loops.stream().flatMap(List::stream).toList();
    Box box = all.stream().map(Curve::bounds).reduce(Box.EMPTY, Box::union);
    if (!(box.width() > 0 && box.height() > 0)) {
      throw new InputException("its trimming curves enclose no area");
    }
    fromUnit = new Affine(box.width(), 0, 0, box.height(), box.minX(), box.minY());
    toUnit = fromUnit.inverse();
    Vec3 centre = SurfacePoints.at(surface, box.centre());
    size =
        all.stream()
            .mapToDouble(
                curve -> SurfacePoints.at(surface, curve.point(0.3)).minus(centre).length())
            .max()
            .orElse(0);
  }

  static Domain region(NurbsSurface surface, List<List<Curve>> loops, String name) {
    return new Trimming(surface, loops).build(loops, name);
  }

  private Domain build(List<List<Curve>> loops, String name) {
    List<Curve> boundary = new ArrayList<>();
    List<Curve> rings = new ArrayList<>();
    for (List<Curve> loop : loops) {
      List<Curve> chain =
          chained(
              loop.stream()
                  .map(curve -> straightened(curve.transformed(toUnit)))
                  .filter(curve -> curve.bounds().diagonal() > 1e-6)
                  .toList());
      if (!chain.isEmpty() && goesRound(chain)) {
        rings.addAll(rings.isEmpty() ? chain : facing(rings.get(rings.size() - 1).end(), chain));
      } else {
        boundary.addAll(closed(chain, false));
      }
    }
    boundary.addAll(closed(rings, true));
    return new DomainBuilder()
        .region(boundary, DomainBuilder.FillRule.EVEN_ODD, List.of(name))
        .build()
        .transformed(fromUnit);
  }

  /**
   * Turns each curve to start near the end of the one before, keeping the file's sense in a tie.
   */
  private static List<Curve> chained(List<Curve> curves) {
    List<Curve> best = curves;
    for (int turned = 0; turned < 2 && curves.size() > 1; turned++) {
      List<Curve> chain =
          new ArrayList<>(List.of(turned == 0 ? curves.get(0) : curves.get(0).reversed()));
      for (Curve curve : curves.subList(1, curves.size())) {
        chain.addAll(facing(chain.get(chain.size() - 1).end(), List.of(curve)));
      }
      best = gaps(chain) < gaps(best) - SNAP ? chain : best;
    }
    return best;
  }

  /** Translators fit splines to straight trims, and such a fit may double back on itself. */
  private static Curve straightened(Curve curve) {
    Vec2 along = curve.end().minus(curve.start());
    boolean straight =
        along.length() > 0
            && curve.toNurbs().controlPoints().stream()
                .allMatch(point -> Math.abs(along.unit().cross(point.minus(curve.start()))) < 1e-8);
    return straight ? new Line(curve.start(), curve.end()) : curve;
  }

  private static List<Curve> facing(Vec2 point, List<Curve> chain) {
    Vec2 end = chain.get(chain.size() - 1).end();
    return chain.get(0).start().distance(point) <= end.distance(point) + 1e-9
        ? chain
        : IntStream.range(0, chain.size())
            .mapToObj(i -> chain.get(chain.size() - 1 - i).reversed())
            .toList();
  }

  private static double gaps(List<Curve> chain) {
    return IntStream.range(0, chain.size())
        .mapToDouble(i -> chain.get(i).end().distance(chain.get((i + 1) % chain.size()).start()))
        .sum();
  }

  /** Whether a loop closes only across the seam of a closed surface, as each rim of a tube does. */
  private boolean goesRound(List<Curve> chain) {
    Vec2 start = chain.get(0).start();
    Vec2 end = chain.get(chain.size() - 1).end();
    return start.distance(end) > 0.9
        && isNarrow(start, end)
        && !isNarrow(start, start.towards(end, 0.5));
  }

  private List<Curve> closed(List<Curve> chain, boolean alongSeam) {
    List<Curve> loop = new ArrayList<>();
    for (int i = 0; i < chain.size(); i++) {
      Curve curve = chain.get(i);
      Curve before = chain.get((i + chain.size() - 1) % chain.size());
      Curve after = chain.get((i + 1) % chain.size());
      Vec2 end = snaps(curve, after) ? curve.end().towards(after.start(), 0.5) : curve.end();
      loop.add(
          CurveEdits.withEnds(
              curve,
              snaps(before, curve) ? before.end().towards(curve.start(), 0.5) : curve.start(),
              end,
              0));
      if (!snaps(curve, after)) {
        if (!alongSeam && !isNarrow(end, after.start())) {
          Vec3 at = inSpace(end);
          throw new InputException(
              String.format(
                  Locale.ROOT,
                  "its trimming loop is open at (%.6g, %.6g, %.6g)",
                  at.x(),
                  at.y(),
                  at.z()));
        }
        loop.add(new Line(end, after.start()));
      }
    }
    return loop;
  }

  private static boolean snaps(Curve first, Curve second) {
    return first.end().distance(second.start())
        <= Math.min(SNAP, Math.min(first.bounds().diagonal(), second.bounds().diagonal()) / 2);
  }

  private boolean isNarrow(Vec2 from, Vec2 to) {
    return inSpace(from).minus(inSpace(to)).length() <= BRIDGE * size;
  }

  private Vec3 inSpace(Vec2 point) {
    return SurfacePoints.at(surface, fromUnit.apply(point));
  }
}
