package org.quadrille.mapping.internal.coons;

import java.util.Arrays;
import java.util.List;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.Settings;

/** The function F1 that blends a Coons map from one side to the opposite one. */
public enum Blending {
  LINEAR(1, 0, 1),
  CUBIC(1.5, 0, 0, 1, 1);

  public static final Parameter PARAMETER =
      new Parameter(
          "blending",
          "Blending",
          "How a Coons map passes from one side to the opposite one.",
          Parameter.Kind.CHOICE,
          "linear",
          List.of("linear", "cubic"));

  private final double steepest;
  private final Nurbs graph;

  Blending(double steepest, double... coefficients) {
    this.steepest = steepest;
    graph = Nurbs.bezier(Arrays.stream(coefficients).mapToObj(c -> new Vec2(c, 0)).toList());
  }

  public static Blending of(Settings settings) {
    return settings.text(PARAMETER).equals("cubic") ? CUBIC : LINEAR;
  }

  /** The greatest value of F1'. */
  double steepest() {
    return steepest;
  }

  /** F1, as the x of a Bézier curve. */
  Nurbs graph() {
    return graph;
  }
}
