package org.quadrille.model.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.Vec2;
import org.quadrille.model.sketch.Circle;
import org.quadrille.model.sketch.Document;
import org.quadrille.model.sketch.Edge;
import org.quadrille.model.sketch.Region;
import org.quadrille.model.sketch.Sketch;
import org.quadrille.model.sketch.Spline;
import org.quadrille.pipeline.internal.Options;

class EditingTest {
  private final Document document = Sketches.plate();
  private final Sketch sketch = Sketches.sketch(document);
  private final Circle hole = (Circle) sketch.getEdges().get(4);
  private final RegionKeeper keeper = new RegionKeeper();

  private Region mark(double x, double y) {
    Region region = Areas.of(sketch).at(new Vec2(x, y)).orElseThrow().mark(sketch);
    keeper.follow(sketch);
    return region;
  }

  private double area() {
    return keeper.follow(sketch).domain().orElseThrow().area();
  }

  @Test
  void nestingAlternatesFacesAndHoles() {
    Sketches.circle(sketch, 3, 3, 0.5);
    assertEquals(60 - 0.75 * Math.PI, area(), 1e-9);
    mark(3.75, 3).setHole(false);
    assertEquals(60 - 0.25 * Math.PI, area(), 1e-9);
  }

  @Test
  void aRegionFollowsItsAreaEvenThroughACrossing() {
    Region inclusion = mark(3, 3);
    inclusion.setHole(false);
    Shapes.place(hole.getCentre(), new Vec2(10, 3));
    assertTrue(keeper.follow(sketch).fault().isPresent());
    Shapes.place(hole.getCentre(), new Vec2(7, 2));
    assertEquals(60, area(), 1e-9);
    assertTrue(Shapes.at(inclusion).distance(new Vec2(7, 2)) < 1);
  }

  @Test
  void aRegionOutlastsASplitButNotItsOutline() {
    mark(3, 3).setHole(true);
    Splitting.vertexAt(sketch, new Vec2(3, 4));
    assertEquals(60 - Math.PI, area(), 1e-9);
    assertEquals(1, sketch.getRegions().size());
    Removal.remove(sketch, List.copyOf(sketch.getEdges().subList(4, 6)));
    assertEquals(60, area(), 1e-9);
    assertEquals(List.of(), sketch.getRegions());
    assertEquals(4, sketch.getVertices().size());
  }

  @Test
  void aNeighbourDoesNotInheritTheRegionOfADeletedFace() {
    List<Edge> annex = Sketches.polygon(sketch, 10, 0, 12, 3, 10, 6);
    Removal.remove(sketch, List.of(annex.get(2)));
    mark(11, 3).setHole(true);
    Removal.remove(sketch, annex.subList(0, 2));
    assertEquals(60 - Math.PI, area(), 1e-9);
  }

  @Test
  void aPointInAHoleIsLeftOutWithAWarning() {
    new Pen(sketch).vertex(new Vec2(3.5, 3));
    assertTrue(Assembly.of(document).warnings().get(0).contains("(3.5, 3)"));
    assertFalse(Sketches.domain(document).vertices().contains(new Vec2(3.5, 3)));
  }

  @Test
  void deletingAPointBetweenLinesJoinsThem() {
    Removal.remove(sketch, List.of(sketch.getVertices().get(2)));
    Removal.remove(sketch, List.of(hole));
    assertEquals(30, area(), 1e-9);
    assertEquals(3, sketch.getEdges().size());
  }

  @Test
  void aSplineSurvivesLosingEachControlPoint() {
    List<Vec2> points = IntStream.range(0, 7).mapToObj(i -> new Vec2(i, 10 + i % 2)).toList();
    Spline spline =
        (Spline)
            new Pen(sketch)
                .draw(Nurbs.bspline(3, new double[] {0, 0, 0, 0, 1, 2, 3, 4, 4, 4, 4}, points));
    for (int left = 6; left >= 2; left--) {
      Removal.remove(sketch, List.of(spline.getControls().get(0)));
      assertEquals(Math.min(3, left - 1), Shapes.curve(spline).toNurbs().degree());
      assertEquals(points.get(6), Shapes.curve(spline).end());
    }
  }

  @Test
  void aPastedHoleKeepsItsNameAndSettingsAndGetsNewIds() {
    hole.getNames().add("bolt");
    Stored.set(hole.getSettings(), "edge-size", List.of("0.1"));
    Clips.paste(
        Documents.read(Documents.bytes(Clips.copy(sketch, List.of(hole)))), sketch, new Vec2(4, 0));
    Documents.identify(document);
    assertEquals(60 - 2 * Math.PI, area(), 1e-9);
    assertEquals("Circle e6: bolt", SketchItemProviders.label(sketch.getEdges().get(5)));
    assertEquals(2, Assembly.of(document).settings().list(Options.EDGE_SIZE).size());
  }

  @Test
  void rulesFollowARenamedGroup() {
    Names.give(document, sketch.getEdges().subList(1, 2), List.of("right"));
    Stored.set(document.getSettings(), "periodic", List.of("left=right"));
    Stored.set(document.getSettings(), "edge-size", List.of("right=2", "upright=3"));
    Names.give(document, sketch.getEdges().subList(1, 2), List.of("east"));
    assertEquals(
        Map.of("periodic", List.of("left=east"), "edge-size", List.of("east=2", "upright=3")),
        Stored.settings(document.getSettings()).values());
  }
}
