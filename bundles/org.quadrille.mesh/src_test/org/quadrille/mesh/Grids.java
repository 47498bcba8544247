package org.quadrille.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.quadrille.geometry.Arc;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Vec2;
import org.quadrille.optimization.internal.Doubles;
import org.quadrille.optimization.internal.Ints;

/** Small meshes and domains for tests. */
public final class Grids {
  private Grids() {}

  /** The image of an n by n grid on the unit square. */
  public static QuadMesh of(int n, UnaryOperator<Vec2> map) {
    Doubles xy = new Doubles();
    Ints quads = new Ints();
    for (int node = 0; node < (n + 1) * (n + 1); node++) {
      int row = node / (n + 1);
      Vec2 point = map.apply(new Vec2(node % (n + 1) / (double) n, row / (double) n));
      xy.add(point.x(), point.y());
      if (node % (n + 1) < n && row < n) {
        quads.addAll(node, node + 1, node + n + 2, node + n + 1);
      }
    }
    return new QuadMesh(2, xy.toArray(), quads.toArray());
  }

  /** A request for the polygon with these x, y, x, y. */
  public static MeshRequest polygon(double size, double... xy) {
    List<Curve> sides = new ArrayList<>();
    for (int i = 0; i < xy.length; i += 2) {
      sides.add(
          new Line(
              new Vec2(xy[i], xy[i + 1]),
              new Vec2(xy[(i + 2) % xy.length], xy[(i + 3) % xy.length])));
    }
    return new MeshRequest(
        Domain.ofLoops(List.of(sides)), SizeField.uniform(size), Settings.DEFAULTS);
  }

  /** A quarter of the ring between radii 1 and 2. */
  public static MeshRequest bend(double size) {
    List<Curve> sides =
        List.of(
            new Line(new Vec2(1, 0), new Vec2(2, 0)),
            Arc.circular(Vec2.ZERO, 2, 0, Math.PI / 2),
            new Line(new Vec2(0, 2), new Vec2(0, 1)),
            Arc.circular(Vec2.ZERO, 1, Math.PI / 2, -Math.PI / 2));
    return new MeshRequest(
        Domain.ofLoops(List.of(sides)), SizeField.uniform(size), Settings.DEFAULTS);
  }

  /** An n by n mesh of {@link #bend}, with its inner nodes shaken by so many cells. */
  public static QuadMesh shakenBend(int n, double shake) {
    Random random = new Random(n);
    return of(
        n,
        p -> {
          boolean inner = p.x() > 0 && p.x() < 1 && p.y() > 0 && p.y() < 1;
          return Vec2.polar(p.y() * Math.PI / 2)
              .times(1 + p.x())
              .plus(Vec2.polar(random.nextDouble(7)).times(inner ? shake / n : 0));
        });
  }
}
