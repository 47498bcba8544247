package org.quadrille.mapping.internal.curved;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.PatchSides;
import org.quadrille.geometry.internal.SplineSpace;
import org.quadrille.mapping.internal.certificate.Certificate;
import org.quadrille.mapping.internal.certificate.Certifier;
import org.quadrille.mapping.internal.certificate.PatchMap;
import org.quadrille.mapping.internal.certificate.Span;
import org.quadrille.mapping.internal.net.Net;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.optimization.internal.DisjointSets;

/**
 * Fits one smooth B-spline patch to each block of a certified mesh. Knots lie on grid lines and run
 * with them from block to block, so neighbouring patches share their sides exactly. A span whose
 * side strays or whose Jacobian fails is halved, and once it is one cell wide its knots are
 * repeated, so the process ends, at worst, with the cells themselves.
 */
final class PatchFitting {
  private final List<BlockMap> blocks;
  private final BitSet onCurves;
  private final double tolerance;
  private final int degree;
  private final DisjointSets lines;

  /** By grid line, how often its knot is repeated. */
  private final int[] repeats;

  private boolean changed;

  /** The sides on curves are those from which a patch may stray by no more than the tolerance. */
  PatchFitting(QuadMesh mesh, List<BlockMap> blocks, BitSet onCurves, double tolerance) {
    this.blocks = blocks;
    this.onCurves = onCurves;
    this.tolerance = tolerance;
    degree = mesh.order();
    lines = BlockMap.gridLines(mesh, blocks);
    repeats = new int[mesh.nodeCount()];
  }

  List<Net> fit() {
    blocks.forEach(this::markKinks);
    Map<Integer, Net> nets = new TreeMap<>();
    do {
      changed = false;
      for (int b = 0; b < blocks.size(); b++) {
        BlockMap block = blocks.get(b);
        SplineSpace u = space(block, 0);
        SplineSpace v = space(block, 1);
        Net old = nets.get(b);
        if (old == null || old.u().size() != u.size() || old.v().size() != v.size()) {
          Net net = Net.interpolating(u, v, block::point);
          nets.put(b, net);
          refine(block, net);
        }
      }
    } while (changed);
    return List.copyOf(nets.values());
  }

  /** A corner of the outline needs a full knot, or the patch would round it off. */
  private void markKinks(BlockMap block) {
    for (int k = 0; k < 4; k++) {
      int[] sides = block.sides(k);
      double step = 1e-3 / sides.length;
      for (int i = 1; i < sides.length; i++) {
        double t = (double) i / sides.length;
        Vec2 at = block.onSide(k, t);
        if (onCurves.get(sides[i])
            && Math.abs(
                    at.minus(block.onSide(k, t - step))
                        .angleTo(block.onSide(k, t + step).minus(at)))
                > Math.toRadians(3)) {
          raise(block, k % 2, i, degree);
        }
      }
    }
  }

  private SplineSpace space(BlockMap block, int direction) {
    Map<Double, Integer> knots = new TreeMap<>();
    int cells = block.cells(direction);
    for (int line = 1; line < cells; line++) {
      knots.put((double) line / cells, repeats(block, direction, line));
    }
    return SplineSpace.of(degree, knots);
  }

  private void refine(BlockMap block, Net net) {
    List<Nurbs> sides = PatchSides.of(net.patch());
    boolean refined = false;
    for (int k = 0; k < 4; k++) {
      int[] under = block.sides(k);
      for (Span span : Span.between(sides.get(k).knots())) {
        if (strays(block, k, under, sides.get(k), span)) {
          refined |= split(block, k % 2, span);
        }
      }
    }
    Certificate.Witness fold =
        refined ? null : new PatchMap(net.patch()).certify(Certifier.DEFAULT_DEPTH).witness();
    for (double reach = 1e-9; fold != null && !refined; reach = Math.max(0.02, 2 * reach)) {
      if (reach > 2) {
        throw new MeshingException("no certified patch fits the block at " + fold.point());
      }
      refined =
          splitNear(block, 0, net.u(), fold.u(), reach)
              | splitNear(block, 1, net.v(), fold.v(), reach);
      refined |=
          changed
              && (space(block, 0).size() > net.u().size()
                  || space(block, 1).size() > net.v().size());
    }
  }

  private boolean strays(BlockMap block, int k, int[] under, Nurbs side, Span span) {
    int first = (int) Math.round(span.from() * under.length);
    int last = (int) Math.round(span.to() * under.length);
    int stride = Math.max(1, (last - first) / 16);
    for (int cell = first; cell < last; cell += stride) {
      for (double share : new double[] {0.15, 0.5, 0.85}) {
        double t = (cell + share) / under.length;
        if (onCurves.get(under[cell]) && distance(side, block.onSide(k, t), t) > tolerance) {
          return true;
        }
      }
    }
    return false;
  }

  /** The distance from a point to a curve, by Newton's steps from a parameter near its foot. */
  private static double distance(Nurbs curve, Vec2 point, double near) {
    double t = near;
    for (int step = 0; step < 6; step++) {
      Vec2 slope = curve.derivative(t);
      t =
          Math.max(
              0,
              Math.min(
                  1,
                  t
                      + point.minus(curve.point(t)).dot(slope)
                          / Math.max(slope.dot(slope), Double.MIN_NORMAL)));
    }
    return curve.point(t).distance(point);
  }

  private boolean splitNear(
      BlockMap block, int direction, SplineSpace space, double t, double reach) {
    boolean any = false;
    for (Span span : Span.between(space.knots())) {
      any |= span.from() <= t + reach && span.to() >= t - reach && split(block, direction, span);
    }
    return any;
  }

  private boolean split(BlockMap block, int direction, Span span) {
    int from = (int) Math.round(span.from() * block.cells(direction));
    int to = (int) Math.round(span.to() * block.cells(direction));
    if (to - from > 1) {
      return raise(block, direction, (from + to) / 2, 1);
    }
    int times =
        Math.min(
            degree, 1 + Math.min(repeats(block, direction, from), repeats(block, direction, to)));
    return raise(block, direction, from, times) | raise(block, direction, to, times);
  }

  /** The ends of a block count as full knots. */
  private int repeats(BlockMap block, int direction, int line) {
    return line % block.cells(direction) == 0
        ? degree
        : repeats[lines.find(block.lineEnd(direction, line, 0))];
  }

  private boolean raise(BlockMap block, int direction, int line, int times) {
    if (repeats(block, direction, line) >= times) {
      return false;
    }
    repeats[lines.find(block.lineEnd(direction, line, 0))] = times;
    changed = true;
    return true;
  }
}
