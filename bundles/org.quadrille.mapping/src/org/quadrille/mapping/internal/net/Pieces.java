package org.quadrille.mapping.internal.net;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.SplineSpace;

/**
 * A B-spline patch of unit area, seen as Bézier patches that depend on its inner control points.
 */
public final class Pieces implements Unknowns {
  private final Band alongU;
  private final Band alongV;
  private final Unknowns inner;
  private final List<Element> elements = new ArrayList<>();

  /**
   * Cuts the patch at its knots, and further until no piece is wider than a limit.
   *
   * @param aspect the ideal ratio of lengths along u to lengths along v
   */
  public Pieces(Net net, double widest, double aspect) {
    double[] breaksU = cut(net.u(), widest);
    double[] breaksV = cut(net.v(), widest);
    alongU = Band.extraction(net.u(), breaksU);
    alongV = Band.extraction(net.v(), breaksV);
    inner = Unknowns.except(net.border());
    int m = net.u().degree();
    int n = net.v().degree();
    JacobianKernel kernel = new JacobianKernel(m, n);
    for (int j = 0; j + 1 < breaksV.length; j++) {
      for (int i = 0; i + 1 < breaksU.length; i++) {
        int origin = j * n * alongU.rows() + i * m;
        int[] points = new int[(m + 1) * (n + 1)];
        Arrays.setAll(points, k -> origin + k / (m + 1) * alongU.rows() + k % (m + 1));
        double width = breaksU[i + 1] - breaksU[i];
        double height = breaksV[j + 1] - breaksV[j];
        elements.add(
            new Element(
                kernel,
                points,
                new Vec2(width * Math.sqrt(aspect), 0),
                new Vec2(0, height / Math.sqrt(aspect)),
                width * height));
      }
    }
  }

  public List<Element> elements() {
    return elements;
  }

  @Override
  public double[] points(double[] x) {
    return alongV.applyAndTurn(alongU.applyAndTurn(x));
  }

  @Override
  public void pullBack(double[] byPoints, double[] gradient) {
    inner.pullBack(alongU.pullBack(alongV.pullBack(byPoints)), gradient);
  }

  private static double[] cut(SplineSpace space, double widest) {
    SplineSpace finer = space.halved(widest);
    return finer.size() == space.size() ? space.breaks() : cut(finer, widest);
  }
}
