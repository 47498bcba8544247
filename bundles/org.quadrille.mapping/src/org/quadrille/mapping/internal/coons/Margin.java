package org.quadrille.mapping.internal.coons;

import java.util.function.DoubleFunction;
import org.quadrille.mapping.internal.certificate.Certificate;
import org.quadrille.mapping.internal.certificate.Span;
import org.quadrille.mesh.MeshingException;

/**
 * Where a family of maps stops being regular: section 6 of Randrianarivony and Brunnett (2025).
 *
 * @param regular the farthest value of the parameter that was proven regular
 * @param failing the nearest value that was not, or the end of the range if all were regular
 * @param beyond the verdict at that value
 */
public record Margin(double regular, double failing, Certificate beyond) {
  private static final int STRIDES = 16;
  private static final int BISECTIONS = 20;

  /**
   * Walks from a value whose map is regular toward another, and bisects the first stride that loses
   * regularity. A fold that comes and goes within one stride is missed.
   */
  public static Margin search(DoubleFunction<Certificate> family, double from, double to) {
    double low = from;
    double high = from;
    Certificate beyond = family.apply(from);
    if (!beyond.isRegular()) {
      throw new MeshingException(
          "there is no margin, because the map starts out " + beyond.summary());
    }
    for (int stride = 1; stride <= STRIDES && beyond.isRegular(); stride++) {
      low = high;
      high = new Span(from, to).at((double) stride / STRIDES);
      beyond = family.apply(high);
    }
    for (int step = 0; step < BISECTIONS && !beyond.isRegular(); step++) {
      double middle = (low + high) / 2;
      Certificate found = family.apply(middle);
      if (found.isRegular()) {
        low = middle;
      } else {
        high = middle;
        beyond = found;
      }
    }
    return new Margin(beyond.isRegular() ? to : low, high, beyond);
  }

  /** Whether regularity was lost within the range. */
  public boolean isFound() {
    return !beyond.isRegular();
  }
}
