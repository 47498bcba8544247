package org.quadrille.polyquad.internal;

import java.util.ArrayList;
import java.util.List;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.internal.SegmentIndex;
import org.quadrille.geometry.internal.Segments;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.internal.outline.Link;
import org.quadrille.optimization.internal.Doubles;
import org.quadrille.optimization.internal.Objective;
import org.quadrille.progress.Progress;

/**
 * A sheet deformed into a generalised PolyQuad (Bai, algorithm 2.1). No triangle of the region is
 * inverted and its boundary does not cross itself, so the map is one to one.
 *
 * @param xy where the sheet's points went
 * @param loops the labels of the loops that were aligned; the others were carried along
 */
record Deformation(
    Polygons polygons, Sheet sheet, double[] xy, Compass compass, List<Labels> loops) {
  private static final double[] LAMBDAS = {0.01, 0.1, 1, 10, 100};
  private static final int ITERATIONS = 50;

  /** Deforms the polygons. If arms then overlap, it starts again with the air between them. */
  static Deformation of(Polygons polygons, int directions, int kernel, Progress progress) {
    for (boolean scaffold : new boolean[] {false, true}) {
      Sheet sheet = Sheet.of(polygons, scaffold, progress);
      Deformation deformation = deform(polygons, sheet, directions, kernel, progress);
      if (!deformation.overlaps()) {
        return deformation;
      }
    }
    throw new MeshingException("the deformed region overlaps itself");
  }

  private static Deformation deform(
      Polygons polygons, Sheet sheet, int directions, int kernel, Progress progress) {
    double[] xy = sheet.xy().clone();
    List<Rim> rims = Rim.all(polygons, xy, kernel);
    Distortion distortion = new Distortion(sheet);
    Freedom free = new Freedom(sheet);
    Compass compass = prevailing(rims, xy, directions);
    for (double lambda : LAMBDAS) {
      compass = rotated(compass, label(rims, xy, compass), xy);
      Objective energy =
          new Alignment(sheet, label(rims, xy, compass), compass, lambda).plus(distortion.rigid());
      free.minimise(energy, xy, ITERATIONS, progress);
    }
    List<Labels> loops = label(rims, xy, compass);
    loops.removeIf(labels -> !labels.repair());
    for (double lambda : new double[] {10, 100}) {
      Objective energy = new Alignment(sheet, loops, compass, lambda).plus(distortion.rigid());
      free.minimise(energy, xy, ITERATIONS, progress);
    }
    if (!new Flattening(sheet, loops, compass, xy).untangle(distortion, progress)) {
      throw new MeshingException("the deformed region stays folded");
    }
    return new Deformation(polygons, sheet, xy, compass, loops);
  }

  private static List<Labels> label(List<Rim> rims, double[] xy, Compass compass) {
    return new ArrayList<>(rims.stream().map(rim -> new Labels(rim, xy, compass)).toList());
  }

  /** The directions that most of the outline has already. Equation 2.9 only refines a guess. */
  private static Compass prevailing(List<Rim> rims, double[] xy, int directions) {
    Vec2 sum = Vec2.ZERO;
    for (Rim rim : rims) {
      double[] headings = rim.smoothHeadings(xy);
      for (int i = 0; i < headings.length; i++) {
        sum = sum.plus(Vec2.polar(directions * headings[i]).times(rim.edge(xy, i).length()));
      }
    }
    return new Compass(directions, sum.angle() / directions);
  }

  /** The pre-rotation: equation 2.9 in closed form. */
  private static Compass rotated(Compass compass, List<Labels> loops, double[] xy) {
    Vec2 sum = Vec2.ZERO;
    for (Labels labels : loops) {
      for (int i = 0; i < labels.rim().size(); i++) {
        Vec2 edge = labels.rim().edge(xy, i);
        double off = compass.tangent(labels.at(i)).angleTo(edge);
        sum = sum.plus(Vec2.polar(2 * off).times(edge.dot(edge)));
      }
    }
    return compass.turned(sum.angle() / 2);
  }

  Vec2 point(int index) {
    return Sheet.point(xy, index);
  }

  int sideCount() {
    return loops.stream().mapToInt(labels -> labels.sides().size()).sum();
  }

  /** Whether boundary edges that share no vertex meet, or one part lies inside another. */
  private boolean overlaps() {
    List<Link> links = polygons.links().stream().filter(polygons::isBoundary).toList();
    Doubles ends = new Doubles();
    for (Link link : links) {
      ends.add(xy[2 * link.from()], xy[2 * link.from() + 1]);
      ends.add(xy[2 * link.to()], xy[2 * link.to() + 1]);
    }
    SegmentIndex index = new SegmentIndex(ends.toArray());
    boolean[] found = {false};
    for (Link link : links) {
      Vec2 from = point(link.from());
      Vec2 to = point(link.to());
      index.near(from, to, 0, other -> found[0] |= cross(link, links.get(other)));
      Vec2 outside = from.towards(to, 0.5).minus(to.minus(from).left().times(1e-3));
      found[0] |= index.winding(outside, segment -> 1) != 0;
    }
    return found[0];
  }

  private boolean cross(Link a, Link b) {
    return a.from() != b.from()
        && a.from() != b.to()
        && a.to() != b.from()
        && a.to() != b.to()
        && Segments.meet(point(a.from()), point(a.to()), point(b.from()), point(b.to()));
  }
}
