package org.quadrille.mapping.internal.bezier;

import java.util.ArrayList;
import java.util.List;
import org.quadrille.geometry.Affine;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.internal.SplineSpace;
import org.quadrille.mapping.internal.certificate.Certificate;
import org.quadrille.mapping.internal.certificate.Certifier;
import org.quadrille.mapping.internal.certificate.PatchMap;
import org.quadrille.mapping.internal.certificate.PlaneMap;
import org.quadrille.mapping.internal.certificate.Span;
import org.quadrille.mapping.internal.net.Distortion;
import org.quadrille.mapping.internal.net.JacobianConstraints;
import org.quadrille.mapping.internal.net.Net;
import org.quadrille.mapping.internal.net.Pieces;
import org.quadrille.mapping.internal.sides.FourSides;
import org.quadrille.mapping.internal.sides.Side;
import org.quadrille.mesh.MeshingException;
import org.quadrille.optimization.internal.AugmentedLagrangian;
import org.quadrille.progress.Progress;

/**
 * Finds a regular patch with given sides: Algorithm 1 of Lin et al. (2007), for B-splines as well.
 * Their constraints are only sufficient, so where they cannot be met the Jacobian is subdivided,
 * then the degree is raised, then knots are inserted. All work is on a copy of the region with unit
 * area.
 */
final class BezierMapping {
  /** The least Jacobian that the constraints allow, as a share of the mean. */
  private static final double MARGIN = 0.02;

  /** The width, in parameters, of the pieces of a subdivided Jacobian. */
  private static final double SUBDIVIDED = 0.25;

  private static final int MAX_CONTROL_POINTS = 20_000;
  private static final int MAX_DEGREE = 20;
  private static final int KNOT_ROUNDS = 4;

  private final FourSides boundary;
  private final boolean barrier;
  private final Progress progress;
  private final Affine normalising;
  private final double aspect;
  private final List<String> steps = new ArrayList<>();

  /** A certified patch, and the steps that led to it. */
  record Solution(Net net, Certificate certificate, List<String> steps) {}

  /**
   * With the barrier, the membrane solution is only a start for the energy of {@link Distortion}.
   */
  BezierMapping(FourSides boundary, boolean barrier, Progress progress) {
    this.boundary = boundary;
    this.barrier = barrier;
    this.progress = progress;
    List<Side> sides = boundary.sides();
    Domain domain = sides.get(0).outline().domain();
    double scale = 1 / Math.sqrt(domain.area());
    normalising =
        Affine.translation(domain.bounds().centre().times(-1)).then(Affine.scaling(scale, scale));
    aspect =
        (sides.get(0).length() + sides.get(2).length())
            / (sides.get(1).length() + sides.get(3).length());
  }

  /** Throws {@link MeshingException} if no patch is found with up to this many control points. */
  Solution solve(int controlPoints) {
    BoundaryConditions.check(boundary);
    int limit = Math.min(controlPoints, MAX_CONTROL_POINTS);
    SplineSpace u = boundary.space(0);
    SplineSpace v = boundary.space(1);
    if ((long) u.size() * v.size() > limit || Math.max(u.degree(), v.degree()) > MAX_DEGREE) {
      throw new MeshingException(
          "the sides need a patch with more than "
              + limit
              + " control points or of a degree above "
              + MAX_DEGREE
              + "; use --method gregory or auto");
    }
    Net net = start(u, v);
    boolean found =
        attempt(net, 1, "constrained") || isCoarse(net) && attempt(net, SUBDIVIDED, "subdivided");
    if (!found) {
      net = net.refined(raised(u), raised(v));
      found = attempt(net, SUBDIVIDED, "raised degree");
    }
    for (int round = 0;
        round < KNOT_ROUNDS && !found && 4 * net.u().size() * net.v().size() <= limit;
        round++) {
      net = withKnots(net);
      found = attempt(net, SUBDIVIDED / 2, "inserted knots");
    }
    Solution solution = solution(net);
    if (found && barrier) {
      Solution relaxed = relaxed(net);
      solution = relaxed.certificate().isRegular() ? relaxed : solution;
    }
    if (!solution.certificate().isRegular()) {
      throw new MeshingException(
          "no regular patch was found with these sides; the last is "
              + solution.certificate().summary()
              + "; use --method gregory or auto");
    }
    return solution;
  }

  /**
   * Section 3.2: inner points divide the lines that join the two sides with more control points.
   */
  private Net start(SplineSpace u, SplineSpace v) {
    Net net = Net.ofBoundary(u, v, boundary.splines()).transformed(normalising);
    double[] alongU = u.sites();
    double[] alongV = v.sites();
    for (int j = 1; j < v.size() - 1; j++) {
      for (int i = 1; i < u.size() - 1; i++) {
        net.set(
            i,
            j,
            u.size() >= v.size()
                ? net.get(i, 0).towards(net.get(i, v.size() - 1), alongV[j])
                : net.get(0, j).towards(net.get(u.size() - 1, j), alongU[i]));
      }
    }
    return net;
  }

  /** Solves problem (20) in place. Where that stalls, the barrier energy pulls the folds open. */
  private boolean attempt(Net net, double widest, String step) {
    progress.report("Solving for the patch", Math.min(0.7, 0.1 * steps.size()));
    steps.add(step);
    Pieces pieces = new Pieces(net, widest, aspect);
    constrain(net, pieces);
    if (isRegular(net)) {
      return true;
    }
    if (widest == 1 && isCoarse(net)) {
      return false;
    }
    Net opened = net.transformed(Affine.IDENTITY);
    if (!new Distortion(pieces.elements(), pieces).untangle(opened.xy(), 16, 100, progress)
        && !isRegular(opened)) {
      return false;
    }
    steps.add("untangled");
    System.arraycopy(opened.xy(), 0, net.xy(), 0, net.xy().length);
    return true;
  }

  private void constrain(Net net, Pieces pieces) {
    // The sides alone fix the Jacobian at the corners, so the margin must stay below it.
    PatchMap map = new PatchMap(net.patch());
    double margin = MARGIN;
    for (int k = 0; k < 4; k++) {
      PlaneMap.Frame corner = map.at(FourSides.squareCorner(k).x(), FourSides.squareCorner(k).y());
      margin = Math.min(margin, corner.du().cross(corner.dv()) / 2);
    }
    new AugmentedLagrangian(
            new Membrane(net), new JacobianConstraints(pieces.elements(), pieces, margin))
        .minimise(net.xy(), 10, 100, margin / 4, progress);
  }

  /** A small net is given knots first: a few inner points cannot spread a grid evenly. */
  private Solution relaxed(Net start) {
    progress.report("Evening out the patch", 0.8);
    Net net =
        start.refined(
            start.u().halved(SUBDIVIDED).halved(SUBDIVIDED),
            start.v().halved(SUBDIVIDED).halved(SUBDIVIDED));
    Pieces pieces = new Pieces(net, SUBDIVIDED, aspect);
    Distortion distortion = new Distortion(pieces.elements(), pieces);
    if (distortion.untangle(net.xy(), 8, 60, progress)) {
      distortion.relax(net.xy(), 200, progress);
    }
    steps.add("relaxed");
    return solution(net);
  }

  private Solution solution(Net normalised) {
    Net net = normalised.transformed(normalising.inverse());
    net.setBoundary(boundary.splines());
    return new Solution(
        net, new PatchMap(net.patch()).certify(Certifier.DEFAULT_DEPTH), List.copyOf(steps));
  }

  private static boolean isRegular(Net net) {
    return Certifier.decide(new PatchMap(net.patch()), 6).isRegular();
  }

  private static boolean isCoarse(Net net) {
    return net.u().halved(SUBDIVIDED).size() + net.v().halved(SUBDIVIDED).size()
        > net.u().size() + net.v().size();
  }

  private static SplineSpace raised(SplineSpace space) {
    return space.elevated(Math.max(3, space.degree() + 1));
  }

  private static Net withKnots(Net net) {
    double widest = 0;
    for (SplineSpace space : List.of(net.u(), net.v())) {
      for (Span span : Span.between(space.knots())) {
        widest = Math.max(widest, span.to() - span.from());
      }
    }
    return net.refined(net.u().halved(widest / 3), net.v().halved(widest / 3));
  }
}
