package org.quadrille.mapping.internal.net;

/** A linear map from an optimiser's variables to the control points of Bézier patches. */
public interface Unknowns {
  /** The control points. The array may be reused by the next call. */
  double[] points(double[] x);

  /** Adds to a gradient by the variables, from one by the control points. */
  void pullBack(double[] byPoints, double[] gradient);

  /** The variables are the control points themselves, and some of them do not move. */
  static Unknowns except(boolean[] fixed) {
    return new Unknowns() {
      @Override
      public double[] points(double[] x) {
        return x;
      }

      @Override
      public void pullBack(double[] byPoints, double[] gradient) {
        for (int k = 0; k < gradient.length; k++) {
          gradient[k] += fixed[k / 2] ? 0 : byPoints[k];
        }
      }
    };
  }
}
