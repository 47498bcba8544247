package org.quadrille.mapping.internal.net;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quadrille.geometry.Vec2;
import org.quadrille.mapping.internal.Regions;
import org.quadrille.mapping.internal.certificate.Ball;
import org.quadrille.mapping.internal.certificate.PatchMap;
import org.quadrille.mapping.internal.coons.Blending;
import org.quadrille.mapping.internal.coons.CoonsMap;
import org.quadrille.optimization.internal.Objective;

class EnergiesTest {
  private final Net net =
      new CoonsMap(Regions.shakenSquare(new Random(5), 0.2), Blending.CUBIC).net();
  private final Pieces pieces = new Pieces(net, 0.5, 1.7);

  @Test
  void theKernelAgreesWithTheCertifiersCoefficients() {
    Pieces whole = new Pieces(net, 1, 1);
    Element first = whole.elements().get(0);
    first.kernel().load(whole.points(net.xy()), first.points());
    PatchMap map = new PatchMap(net.patch());
    List<Ball> proven =
        map.jacobian(Ball::of, map.spansU().get(0), map.spansV().get(0)).coefficients();
    double[] scaled =
        proven.stream().mapToDouble(ball -> ball.centre() * first.idealArea()).toArray();
    assertArrayEquals(scaled, first.kernel().jacobian, 1e-11);
  }

  @Test
  void distortionHasItsGradientForSkewIdealsToo() {
    List<Element> skew =
        pieces.elements().stream()
            .map(
                e ->
                    new Element(
                        e.kernel(),
                        e.points(),
                        e.idealU(),
                        e.idealV().plus(new Vec2(0.1, 0)),
                        e.weight()))
            .toList();
    Distortion distortion = new Distortion(skew, pieces);
    distortion.setEpsilon(0.7);
    Regions.assertGradient(distortion, net.xy(), point -> !net.border()[point]);
  }

  @Test
  void theConstraintsHaveTheirGradients() {
    JacobianConstraints constraints = new JacobianConstraints(pieces.elements(), pieces, 0.1);
    double[] weights = new Random(6).doubles(constraints.count(), -1, 1).toArray();
    Objective weighted =
        (x, gradient) -> {
          double[] values = new double[weights.length];
          constraints.evaluate(x, values);
          Arrays.fill(gradient, 0);
          constraints.addGradients(weights, gradient);
          return IntStream.range(0, weights.length).mapToDouble(i -> weights[i] * values[i]).sum();
        };
    Regions.assertGradient(weighted, net.xy(), point -> !net.border()[point]);
  }
}
