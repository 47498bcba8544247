package org.quadrille.medialaxis.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quadrille.geometry.Arc;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.DomainBuilder;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.Settings;
import org.quadrille.mesh.SizeField;
import org.quadrille.mesh.internal.layout.Layout;
import org.quadrille.mesh.internal.layout.Wedges;
import org.quadrille.mesh.internal.outline.Outline;
import org.quadrille.mesh.internal.outline.Pins;
import org.quadrille.mesh.internal.outline.Tracks;
import org.quadrille.progress.Progress;

/** The axis has the thesis's point classes, and the cuts leave patches of three to five sides. */
class MedialCutsTest {
  private static List<Curve> polygon(double... xy) {
    return IntStream.range(0, xy.length / 2)
        .<Curve>mapToObj(
            i ->
                new Line(
                    new Vec2(xy[2 * i], xy[2 * i + 1]),
                    new Vec2(xy[(2 * i + 2) % xy.length], xy[(2 * i + 3) % xy.length])))
        .toList();
  }

  private static List<Curve> circle(double x, double y, double radius) {
    return List.of(Arc.circle(new Vec2(x, y), radius));
  }

  private static Domain regular(int corners) {
    double[] xy = new double[2 * corners];
    Arrays.setAll(xy, i -> Math.cos(2 * Math.PI * (i / 2) / corners - i % 2 * Math.PI / 2));
    return Domain.ofLoops(List.of(polygon(xy)));
  }

  private static Domain ellipse() {
    return Domain.ofLoops(
        List.of(List.of(new Arc(Vec2.ZERO, new Vec2(4, 0), new Vec2(0, 1), 0, 2 * Math.PI))));
  }

  private static Layout layout(Domain domain, Vec2... pinned) {
    SizeField size = SizeField.uniform(Math.sqrt(domain.area() / 1500));
    MeshRequest request =
        new MeshRequest(domain, size, Settings.DEFAULTS, Map.of(), List.of(pinned), List.of());
    Tracks tracks = new Tracks(domain);
    return new Layout(new Outline(tracks, new Pins(tracks, request), size));
  }

  private static long count(Domain domain, PointClass kind) {
    Layout layout = new Cutter(layout(domain)).layout();
    Regions regions = new Regions(layout, layout::isInside, Progress.NONE);
    MedialAxis axis = new MedialAxis(regions, layout.outline().size());
    return IntStream.range(0, regions.mesh().triangleCount())
        .filter(triangle -> axis.classOf(triangle) == kind)
        .count();
  }

  /** Cuts, checks that every patch is simple, and returns how many have 3, 4 and 5 corners. */
  private static List<Integer> cut(Layout layout) {
    MedialCuts.cut(layout, Progress.NONE);
    int[] wedges = Wedges.all(layout);
    int[] counts = new int[3];
    for (int[] cycle : layout.cycles()) {
      String where = "the patch at " + layout.point(layout.from(cycle[0]));
      int corners = (int) Arrays.stream(cycle).filter(half -> wedges[half] == 1).count();
      assertFalse(layout.isIsland(cycle), where + " has a hole");
      assertTrue(Arrays.stream(cycle).allMatch(half -> wedges[half] <= 2), where + " is concave");
      assertTrue(corners >= 3 && corners <= 5, where + " has " + corners + " corners");
      counts[corners - 3]++;
    }
    return Arrays.stream(counts).boxed().toList();
  }

  private static List<Integer> irregular(Domain domain) {
    List<Integer> counts = cut(layout(domain));
    return List.of(counts.get(0), counts.get(2));
  }

  @Test
  void classesThePointsOfTheAxis() {
    Domain rectangle = Domain.ofLoops(List.of(polygon(0, 0, 3, 0, 3, 1, 0, 1)));
    assertEquals(4, count(rectangle, PointClass.C));
    assertEquals(2, count(rectangle, PointClass.E));
    assertEquals(0, count(rectangle, PointClass.J));
    assertEquals(1, count(regular(3), PointClass.J));
    assertEquals(2, count(ellipse(), PointClass.T));
    Domain kinked = Domain.ofLoops(List.of(polygon(0, 0, 3, -0.8, 6, 0, 6, 2, 0, 2)));
    assertEquals(1, count(kinked, PointClass.FJ));
    assertTrue(count(kinked, PointClass.F) > 0);
    assertEquals(2, count(kinked, PointClass.E));
  }

  @Test
  void leavesSimpleRegionsWhole() {
    assertEquals(List.of(1, 0, 0), cut(layout(regular(3))));
    assertEquals(List.of(0, 1, 0), cut(layout(regular(4))));
    assertEquals(List.of(0, 0, 1), cut(layout(regular(5))));
  }

  @Test
  void cutsAnEllIntoTwoRectangles() {
    Domain ell = Domain.ofLoops(List.of(polygon(0, 0, 2, 0, 2, 1, 1, 1, 1, 2.3, 0, 2.3)));
    assertEquals(List.of(0, 2, 0), cut(layout(ell)));
  }

  @Test
  void reducesRegionsWithTooFewOrTooManyCorners() {
    assertEquals(List.of(4, 0, 0), cut(layout(Domain.ofLoops(List.of(circle(0, 0, 1))))));
    assertEquals(List.of(4, 0), irregular(ellipse()));
    Vec2 tip = new Vec2(2, 0);
    Arc back = Arc.circular(Vec2.ZERO, 1, Math.PI / 3, 4 * Math.PI / 3);
    List<Curve> drop = List.of(back, new Line(back.end(), tip), new Line(tip, back.start()));
    assertEquals(List.of(3, 0), irregular(Domain.ofLoops(List.of(drop))));
    List<Curve> lens = List.of(Arc.between(Vec2.ZERO, tip, 1.5), Arc.between(tip, Vec2.ZERO, 1.5));
    assertEquals(List.of(2, 0), irregular(Domain.ofLoops(List.of(lens))));
    List<Integer> hexagon = cut(layout(regular(6)));
    assertEquals(2, hexagon.stream().mapToInt(n -> n).sum());
  }

  @Test
  void cutsRingsAndJunctions() {
    assertEquals(
        List.of(0, 0), irregular(Domain.ofLoops(List.of(circle(0, 0, 1), circle(0, 0, 0.5)))));
    List<Curve> plate = polygon(-2, -1, 2, -1, 2, 1, -2, 1);
    assertEquals(List.of(0, 4), irregular(Domain.ofLoops(List.of(plate, circle(0, 0, 0.4)))));
  }

  @Test
  void cutsFromEmbeddedPartsAndBlockCorners() {
    DomainBuilder builder = new DomainBuilder();
    polygon(0, 0, 4, 0, 4, 2, 0, 2).forEach(side -> builder.outline(side, List.of()));
    builder.embedded(new Line(new Vec2(1, 1), new Vec2(2, 1)), List.of()).point(new Vec2(3, 0.5));
    Vec2 pin = new Vec2(0.4, 2);
    Layout layout = layout(builder.build(), pin);
    cut(layout);
    for (int vertex = 0; vertex < layout.vertexCount(); vertex++) {
      boolean pinned = layout.point(vertex).distance(pin) < 1e-9;
      assertTrue(layout.around(vertex).length >= (pinned ? 3 : 2), "at " + layout.point(vertex));
    }
  }

  @Test
  void leavesOnlySimplePatchesInRandomRegions() {
    Random random = new Random(1);
    for (int trial = 0; trial < 25; trial++) {
      double[] xy = new double[2 * (7 + random.nextInt(10))];
      for (int i = 0; i < xy.length; i += 2) {
        Vec2 point = Vec2.polar(2 * Math.PI * i / xy.length).times(3 + 2 * random.nextDouble());
        xy[i] = point.x();
        xy[i + 1] = point.y();
      }
      List<Curve> hole = circle(-1.3, random.nextDouble(), 0.4 + 0.4 * random.nextDouble());
      cut(layout(Domain.ofLoops(List.of(polygon(xy), hole, polygon(0.5, -1, 2, 0, 0.7, 1)))));
    }
  }
}
