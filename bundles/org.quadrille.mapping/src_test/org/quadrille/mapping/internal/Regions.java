package org.quadrille.mapping.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.quadrille.geometry.Arc;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.SplineSpace;
import org.quadrille.mapping.internal.sides.FourSides;
import org.quadrille.mapping.internal.sides.Grids;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.Mesher;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.Settings;
import org.quadrille.mesh.SizeField;
import org.quadrille.mesh.Verifier;
import org.quadrille.optimization.internal.Objective;
import org.quadrille.progress.Progress;

/** Small regions for tests, and checks that several tests share. */
public final class Regions {
  private Regions() {}

  public static List<Vec2> points(double... xy) {
    return IntStream.range(0, xy.length / 2).mapToObj(i -> Grids.get(xy, i)).toList();
  }

  public static Nurbs bezier(double... xy) {
    return Nurbs.bezier(points(xy));
  }

  public static Domain of(Curve... loop) {
    return Domain.ofLoops(List.of(List.of(loop)));
  }

  public static Domain polygon(double... xy) {
    List<Vec2> points = points(xy);
    return of(
        IntStream.range(0, points.size())
            .mapToObj(i -> new Line(points.get(i), points.get((i + 1) % points.size())))
            .toArray(Curve[]::new));
  }

  /** Four sides whose Coons map folds once the crest is above 0.752. */
  public static Domain wave(double crest) {
    return of(
        bezier(0, 0, 1.5, -0.2, 0.1, crest, 1.7, 0.3, 2, 0),
        bezier(2, 0, 2.4, 0.5, 1.7, 0.9, 2, 1.3),
        bezier(2, 1.3, 1.4, 1.6, 0.7, 0.7, 0, 1.2),
        bezier(0, 1.2, 0.3, 0.6, 0, 0));
  }

  /** A sector of the ring between radii 1 and 2. */
  public static Domain sector(double sweep) {
    return of(
        new Line(new Vec2(1, 0), new Vec2(2, 0)),
        Arc.circular(Vec2.ZERO, 2, 0, sweep),
        new Line(Vec2.polar(sweep).times(2), Vec2.polar(sweep)),
        Arc.circular(Vec2.ZERO, 1, sweep, -sweep));
  }

  /** Sides α, β, γ and δ of the unit square, as shaken splines of mixed degrees and knots. */
  public static List<Nurbs> shakenSquare(Random random, double amount) {
    List<Nurbs> sides = new ArrayList<>();
    int[][] ends = {{0, 1}, {1, 2}, {3, 2}, {0, 3}};
    for (int[] end : ends) {
      SplineSpace space =
          SplineSpace.of(
              1 + random.nextInt(4),
              random.nextInt(3) == 0 ? Map.of(0.2 + 0.6 * random.nextDouble(), 1) : Map.of());
      List<Vec2> points = new ArrayList<>();
      for (double t : space.sites()) {
        Vec2 shake =
            new Vec2(random.nextGaussian(), random.nextGaussian())
                .times(t == 0 || t == 1 ? 0 : amount);
        points.add(
            FourSides.squareCorner(end[0]).towards(FourSides.squareCorner(end[1]), t).plus(shake));
      }
      sides.add(Nurbs.bspline(space.degree(), space.knots(), points));
    }
    return sides;
  }

  /** A request for about 300 cells, with options given as "key value". */
  public static MeshRequest request(Domain domain, String... options) {
    Settings settings = Settings.DEFAULTS;
    for (String option : options) {
      settings = settings.with(option.split(" ", 2)[0], option.split(" ", 2)[1]);
    }
    return new MeshRequest(domain, SizeField.uniform(Math.sqrt(domain.area() / 300)), settings);
  }

  public static MeshResult verified(Mesher mesher, MeshRequest request) {
    MeshResult result = mesher.mesh(request, Progress.NONE);
    assertEquals(List.of(), Verifier.faults(result.mesh(), request));
    return result;
  }

  public static void assertRefused(Mesher mesher, MeshRequest request, String cause) {
    String message =
        assertThrows(MeshingException.class, () -> mesher.mesh(request, Progress.NONE))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }

  /** Compares the gradient with central differences in every variable that may move. */
  public static void assertGradient(Objective objective, double[] x, IntPredicate free) {
    double[] gradient = new double[x.length];
    double[] unused = new double[x.length];
    objective.evaluate(x, gradient);
    for (int k = 0; k < x.length; k++) {
      double[] moved = x.clone();
      moved[k] += 1e-6;
      double above = objective.evaluate(moved, unused);
      moved[k] -= 2e-6;
      double slope = free.test(k / 2) ? (above - objective.evaluate(moved, unused)) / 2e-6 : 0;
      assertEquals(slope, gradient[k], 1e-5 * (1 + Math.abs(slope)));
    }
  }
}
