package org.quadrille.geometry.internal;

import java.util.BitSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.quadrille.geometry.Vec2;
import org.quadrille.optimization.internal.Ints;
import org.quadrille.progress.Progress;

/** Splits large triangles at their circumcentres (Chew, 1989), keeping clear of the segments. */
final class DelaunayRefinement {
  /** With this circumradius over the size as the limit, the mean edge comes out at the size. */
  private static final double LARGEST_RADIUS = 0.75;

  private static final double CLEARANCE = 0.3;

  private DelaunayRefinement() {}

  static void refine(DelaunayMesh mesh, ToDoubleFunction<Vec2> size, Progress progress) {
    Ints queue = new Ints();
    BitSet queued = new BitSet();
    queue.addAll(IntStream.range(0, mesh.triangleCount()).toArray());
    queued.set(0, mesh.triangleCount());
    for (int head = 0; head < queue.size(); head++) {
      int triangle = queue.get(head);
      queued.clear(triangle);
      progress.checkCancelled();
      if (mesh.isInside(triangle)) {
        for (int changed : split(mesh, triangle, size)) {
          if (!queued.get(changed)) {
            queued.set(changed);
            queue.add(changed);
          }
        }
      }
    }
  }

  private static int[] split(DelaunayMesh mesh, int triangle, ToDoubleFunction<Vec2> size) {
    Vec2 origin = mesh.start(3 * triangle);
    Vec2 a = mesh.start(3 * triangle + 1).minus(origin);
    Vec2 b = mesh.start(3 * triangle + 2).minus(origin);
    Vec2 radius = a.times(b.dot(b)).minus(b.times(a.dot(a))).left().times(0.5 / a.cross(b));
    double wanted = size.applyAsDouble(origin.plus(a.plus(b).times(1.0 / 3)));
    if (!(radius.length() > LARGEST_RADIUS * wanted) || !Double.isFinite(radius.length())) {
      return new int[0];
    }
    Vec2 centre = origin.plus(radius);
    int holder = mesh.locate(triangle, centre);
    if (holder < 0) {
      return new int[0];
    }
    for (int side = 3 * holder; side < 3 * holder + 3; side++) {
      Vec2 corner = mesh.start(side);
      double clear =
          mesh.isSegment(side)
              ? Segments.distance(centre, corner, mesh.start(Triangulation.next(side)))
              : centre.distance(corner);
      if (clear < CLEARANCE * wanted) {
        return new int[0];
      }
    }
    return mesh.add(centre, holder);
  }
}
