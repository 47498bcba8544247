package org.quadrille.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.quadrille.geometry.DomainBuilder.FillRule;
import org.quadrille.geometry.DomainBuilder.OpenCurves;
import org.quadrille.geometry.internal.BrokenOutline;

class DomainBuilderTest {
  private static final double PI = Math.PI;

  private static List<Curve> path(double... xy) {
    List<Curve> lines = new ArrayList<>();
    for (int i = 2; i < xy.length; i += 2) {
      lines.add(new Line(new Vec2(xy[i - 2], xy[i - 1]), new Vec2(xy[i], xy[i + 1])));
    }
    return lines;
  }

  private static List<Curve> box(double x0, double y0, double x1, double y1) {
    return path(x0, y0, x1, y0, x1, y1, x0, y1, x0, y0);
  }

  private static List<Curve> circle(double x, double y, double radius) {
    return List.of(Arc.circular(new Vec2(x, y), radius, 0.3, 2 * PI));
  }

  @SafeVarargs
  private static DomainBuilder loose(List<Curve>... groups) {
    DomainBuilder builder = new DomainBuilder();
    for (int i = 0; i < groups.length; i++) {
      for (Curve curve : groups[i]) {
        builder.outline(curve, List.of("g" + i));
      }
    }
    return builder;
  }

  /** Asserts what every domain promises. */
  private static Domain sound(DomainBuilder builder) {
    Domain domain = builder.build();
    double tolerance = Tolerances.of(domain.bounds()).coincident();
    for (Edge edge : domain.edges()) {
      assertEquals(0, edge.curve().start().distance(domain.vertices().get(edge.from())), tolerance);
      assertEquals(0, edge.curve().end().distance(domain.vertices().get(edge.to())), tolerance);
    }
    Set<EdgeUse> uses = new HashSet<>();
    for (Face face : domain.faces()) {
      for (List<EdgeUse> loop : face.loops()) {
        assertEquals(
            loop == face.loops().get(0), domain.area(new Face(List.of(), List.of(loop))) > 0);
        for (int i = 0; i < loop.size(); i++) {
          assertTrue(uses.add(loop.get(i)));
          assertEquals(
              domain.startOf(loop.get(i).reversed()),
              domain.startOf(loop.get((i + 1) % loop.size())));
        }
      }
      face.embeddedEdges().forEach(edge -> uses.add(new EdgeUse(edge, true)));
    }
    assertEquals(domain.edges().size(), uses.stream().map(EdgeUse::edge).distinct().count());
    return domain;
  }

  private static Domain expect(DomainBuilder builder, int faces, int loops, double area) {
    Domain domain = sound(builder);
    assertEquals(faces, domain.faces().size());
    assertEquals(loops, domain.faces().stream().mapToInt(face -> face.loops().size()).sum());
    assertEquals(area, domain.area(), 1e-5 * area);
    return domain;
  }

  @Test
  void nestingAlternatesFacesAndHoles() {
    expect(loose(circle(5, 5, 1), box(0, 0, 10, 10), circle(5, 5, 3)), 2, 3, 100 - 8 * PI);
    expect(loose(circle(5, 5, 1), box(0, 0, 10, 10), circle(5, 5, 3)).fillHoles(), 3, 5, 100);
  }

  @Test
  void seedsOverrideNesting() {
    Domain domain =
        expect(
            loose(box(0, 0, 4, 4), circle(2, 2, 1)).nameFaceAt(new Vec2(2, 2), "fibre"), 2, 3, 16);
    assertEquals(List.of("fibre"), domain.faces().get(1).names());
    expect(loose(box(0, 0, 2, 1), path(1, 0, 1, 1)).holeAt(new Vec2(0.5, 0.5)), 1, 1, 1);
  }

  @Test
  void aSideDrawnTwiceWithOtherSubdivisionsIsSharedAndKeepsBothNames() {
    Domain domain =
        expect(loose(box(0, 0, 1, 1), path(1, 0, 1, 0.4, 1, 1, 2, 1, 2, 0, 1, 0)), 2, 2, 2);
    assertEquals(
        2, domain.edges().stream().filter(e -> e.names().equals(List.of("g0", "g1"))).count());
  }

  @Test
  void roundedCopiesOfASideLeaveNoSliver() {
    Domain domain =
        expect(
            loose(path(0, 0, 3, 1, 0, 1, 0, 0), path(0, 0, 1, 0.333333, 3, 1, 3, 0, 0, 0)),
            2,
            2,
            3);
    assertEquals(6, domain.edges().size());
    assertEquals(7, expect(loose(box(0, 0, 1, 1), box(1.000001, 0, 2, 1)), 2, 2, 2).edges().size());
  }

  @Test
  void theMiddleOfAGridIsNoHole() {
    expect(loose(box(0, 0, 3, 3), box(1, 1, 2, 2), path(0, 0, 1, 1), path(2, 2, 3, 3)), 3, 3, 9);
  }

  @Test
  void loopsMayTouch() {
    expect(loose(box(0, 0, 4, 4), path(0, 2, 1, 1, 1, 3, 0, 2)), 1, 2, 15);
    expect(loose(box(0, 0, 1, 1), box(1, 1, 2, 2)), 2, 2, 2);
    expect(loose(box(0, 0, 4, 4), circle(2, 1, 1)), 1, 2, 16 - PI);
    expect(loose(circle(0, 0, 2), circle(1, 0, 1)), 1, 2, 3 * PI);
  }

  @Test
  void nearlyTouchingLoopsStayApartWhenNoGapIsAllowed() {
    assertEquals(
        2,
        expect(loose(circle(0, 0, 1), circle(0, 0, 1 - 1e-4)).gap(0), 1, 2, PI * 1.9999e-4)
            .edges()
            .size());
  }

  @Test
  void fineDetailSurvivesInALargeDrawing() {
    assertEquals(8, sound(loose(box(-1e3, -1e3, 1e3, 1e3), box(0, 0, 1e-3, 1e-3))).edges().size());
  }

  @Test
  void gapsAndOvershootsAreMendedUpToTheWidthAsked() {
    List<Curve> gap = path(0, 0.01, 0, 1, 1, 1, 1, 0, 0.02, 0);
    InputException open = assertThrows(InputException.class, () -> loose(gap).build());
    assertEquals(List.of(new Vec2(0, 0.01), new Vec2(0.02, 0)), open.places());
    assertEquals(4, BrokenOutline.behind(open).orElseThrow().curves().size());
    assertEquals(4, expect(loose(gap).gap(0.05), 1, 1, 1).edges().size());
    expect(loose(path(0, -0.01, 0, 1, 1, 1, 1, 0, -0.02, 0)).gap(0.05), 1, 1, 1);
    expect(loose(box(0, 0, 2, 1), path(1, 0.01, 1, 1.01)).gap(0.05), 2, 2, 2);
    expect(loose(List.of(Arc.circular(Vec2.ZERO, 1, 0, 6.28))).gap(0.05), 1, 1, PI);
  }

  @Test
  void crossingsAreRefusedWithTheirPlace() {
    DomainBuilder bowTie = loose(path(0, 0, 2, 2, 2, 0, 0, 2, 0, 0));
    assertEquals(
        List.of(new Vec2(1, 1)), assertThrows(InputException.class, bowTie::build).places());
    assertEquals(
        2,
        assertThrows(InputException.class, loose(circle(0, 0, 1), circle(1, 0, 1))::build)
            .places()
            .size());
    Curve curl = Nurbs.bezier(List.of(Vec2.ZERO, new Vec2(3, 2), new Vec2(-2, 2), new Vec2(1, 0)));
    assertEquals(
        0.5,
        assertThrows(InputException.class, loose(List.of(curl), path(1, 0, 0, 0))::build)
            .places()
            .get(0)
            .x(),
        1e-9);
  }

  @Test
  void openCurvesAreEmbeddedOrSkippedOnRequest() {
    Domain cracked =
        expect(
            loose(box(0, 0, 2, 2), path(0, 1, 1, 1))
                .openCurves(OpenCurves.EMBED)
                .point(new Vec2(1.5, 1.5)),
            1,
            1,
            4);
    assertEquals(1, cracked.faces().get(0).embeddedEdges().size());
    assertEquals(1, cracked.faces().get(0).embeddedVertices().size());
    expect(
        loose(box(0, 0, 4, 4), circle(2, 2, 1), path(-1, 2, 5, 2), path(2, -1, 2, 5))
            .openCurves(OpenCurves.SKIP),
        1,
        2,
        16 - PI);
  }

  @Test
  void anEmbeddedLoopIsNoHole() {
    Domain domain =
        expect(loose(box(0, 0, 4, 4)).embedded(circle(2, 2, 1).get(0), List.of()), 1, 1, 16);
    assertEquals(List.of(4), domain.faces().get(0).embeddedEdges());
  }

  @Test
  void fillRulesDiffer() {
    List<Curve> nested = Stream.concat(box(0, 0, 3, 3).stream(), box(1, 1, 2, 2).stream()).toList();
    expect(new DomainBuilder().region(nested, FillRule.NON_ZERO, List.of()), 1, 1, 9);
    expect(new DomainBuilder().region(nested, FillRule.EVEN_ODD, List.of()), 1, 2, 8);
  }

  @Test
  void unionsOfRandomShapesMatchAPolygonLibraryAtAnyScaleAndOffset() {
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      double scale = Math.pow(10, trial % 5 * 3 - 6);
      Affine map =
          Affine.rotation(trial / 2 % 2)
              .then(Affine.scaling(scale, trial % 2 == 0 ? scale : -scale))
              .then(Affine.translation(new Vec2(trial % 3 == 0 ? 1e6 * scale : 0, 0)));
      DomainBuilder builder = new DomainBuilder().combine(regions -> Optional.of(List.of()));
      Geometry union = new GeometryFactory().createPolygon();
      for (int i = 0; i < 7; i++) {
        List<Curve> shape = randomShape(random);
        builder.region(
            shape.stream().map(c -> c.transformed(map)).toList(), FillRule.NON_ZERO, List.of());
        union = union.union(polygon(shape));
      }
      assertEquals(union.getArea(), sound(builder).area() / scale / scale, 2e-3, "trial " + trial);
    }
  }

  /** Shapes on a coarse grid, so that they often share sides, corners and tangents. */
  private static List<Curve> randomShape(Random random) {
    int x = random.nextInt(5);
    int y = random.nextInt(5);
    int size = 1 + random.nextInt(2);
    return switch (random.nextInt(4)) {
      case 0 -> box(x, y, x + size, y + 1 + random.nextInt(3));
      case 1 -> circle(x, y, size);
      case 2 -> List.of(Arc.circle(new Vec2(x, y), size).toNurbs());
      default ->
          List.of(
              Nurbs.bezier(
                  List.of(
                      new Vec2(x, y),
                      new Vec2(x, y + size),
                      new Vec2(x + 2, y + 2),
                      new Vec2(x + 2, y))),
              path(x + 2, y, x, y).get(0));
    };
  }

  private static Geometry polygon(List<Curve> shape) {
    List<Coordinate> ring = new ArrayList<>();
    for (Curve curve : shape) {
      double[] xy = curve.polyline(3e-5);
      for (int i = 0; i < xy.length - 2; i += 2) {
        ring.add(new Coordinate(xy[i], xy[i + 1]));
      }
    }
    ring.add(ring.get(0));
    return new GeometryFactory().createPolygon(ring.toArray(Coordinate[]::new));
  }
}
