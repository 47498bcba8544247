package org.quadrille.mapping.internal.curved;

import java.util.stream.IntStream;
import org.quadrille.mapping.internal.certificate.Certifier;
import org.quadrille.mapping.internal.certificate.Verdict;
import org.quadrille.mapping.internal.net.JacobianKernel;
import org.quadrille.mesh.QuadMesh;

/**
 * Certifies cells of one order. Most are settled in plain doubles, against a bound on rounding that
 * is fixed beforehand and far too large; the rest go to the {@link Certifier}.
 */
final class CellCertifier {
  /** Hundreds of times the relative error of one sum of products. */
  private static final double ROUNDING = 1e-12;

  private final int maxDepth;
  private final Lagrange lagrange;
  private final JacobianKernel kernel;
  private final int[] points;
  private final double errorScale;

  CellCertifier(int order, int maxDepth) {
    this.maxDepth = maxDepth;
    lagrange = new Lagrange(order);
    kernel = new JacobianKernel(order, order);
    points = IntStream.range(0, (order + 1) * (order + 1)).toArray();
    // A control vector is at most 2 order sizes long, and each coefficient is a mean of cross
    // products.
    errorScale = 16 * order * order * ROUNDING * lagrange.magnification();
  }

  Verdict verdict(QuadMesh mesh, int cell) {
    CellMap map = new CellMap(mesh, cell);
    double[] control = lagrange.controlPoints(map.offsets());
    double size = 0;
    for (double coordinate : control) {
      size = Math.max(size, Math.abs(coordinate));
    }
    if (!Double.isFinite(size)) {
      return Verdict.UNDECIDED;
    }
    kernel.load(control, points);
    return kernel.least() > errorScale * size * size
        ? Verdict.REGULAR
        : Certifier.decide(map, maxDepth).verdict();
  }
}
