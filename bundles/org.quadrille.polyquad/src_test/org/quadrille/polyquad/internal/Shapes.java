package org.quadrille.polyquad.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.quadrille.geometry.Arc;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.Settings;
import org.quadrille.mesh.internal.Sizing;

/** Regions for the tests. */
final class Shapes {
  private Shapes() {}

  static List<Curve> polygon(List<Vec2> points) {
    List<Curve> sides = new ArrayList<>();
    Vec2 last = points.get(points.size() - 1);
    for (Vec2 point : points) {
      sides.add(new Line(last, point));
      last = point;
    }
    return sides;
  }

  static List<Curve> polygon(double... xy) {
    return polygon(IntStream.range(0, xy.length / 2).mapToObj(i -> Sheet.point(xy, i)).toList());
  }

  /** A smooth outline with lobes and a round hole. */
  static Domain blob(long seed) {
    Random random = new Random(seed);
    int lobes = 2 + random.nextInt(4);
    double depth = 0.15 + 0.25 * random.nextDouble();
    double phase = 6 * random.nextDouble();
    List<Vec2> points =
        IntStream.range(0, 240)
            .mapToDouble(i -> i * Math.PI / 120)
            .mapToObj(
                t ->
                    Vec2.polar(t)
                        .times(1 + depth * Math.cos(lobes * t) + 0.1 * Math.sin(t + phase)))
            .toList();
    Curve hole = Arc.circle(Vec2.polar(phase).times(0.1), 0.08 + 0.2 * random.nextDouble());
    return Domain.ofLoops(List.of(polygon(points), List.of(hole)));
  }

  /** Two slanting arms, whose tips collide when the arms are straightened. */
  static Domain pincers() {
    return Domain.ofLoops(
        List.of(
            polygon(
                0, 0, 4, 0, 5.6, 4, 2.4, 5, 2.1, 4.1, 4.4, 3.4, 3.4, 1, 0.6, 1, -0.4, 3.4, 1.9, 4.1,
                1.6, 5, -1.6, 4)));
  }

  static MeshRequest request(Domain domain, int cells) {
    return new MeshRequest(domain, new Sizing(domain).cells(cells).build(), Settings.DEFAULTS);
  }
}
