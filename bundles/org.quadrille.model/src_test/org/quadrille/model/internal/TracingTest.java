package org.quadrille.model.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadrille.geometry.Arc;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.DomainBuilder;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Model;
import org.quadrille.geometry.Nurbs;
import org.quadrille.geometry.NurbsSurface;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.Vec3;
import org.quadrille.mesh.Settings;
import org.quadrille.model.sketch.Edge;
import org.quadrille.model.sketch.Sketch;

class TracingTest {
  static Stream<Curve> curves() {
    Arc skew = new Arc(new Vec2(1, 2), new Vec2(3, 1), new Vec2(1, -2), 0.4, 2.5);
    List<Vec2> points =
        List.of(new Vec2(0, 0), new Vec2(1, 2), new Vec2(3, 2), new Vec2(4, 0), new Vec2(6, 1));
    return Stream.of(
        skew,
        skew.reversed(),
        new Arc(skew.centre(), skew.u(), skew.v(), 1, 2 * Math.PI),
        Arc.circular(new Vec2(1e3, 0), 2, 1, -5),
        Arc.circle(Vec2.ZERO, 1e-6),
        Nurbs.bezier(points),
        new Nurbs(
            2, new double[] {0, 0, 0, 1, 3, 4, 4, 4}, points, new double[] {1, 2, 1, 0.5, 1}));
  }

  @ParameterizedTest
  @MethodSource("curves")
  void aCurveKeepsItsShapeWhenStoredAndWhenSplit(Curve curve) {
    Sketch sketch = Sketches.sketch(Documents.empty());
    Curve stored = Shapes.curve(new Pen(sketch).draw(curve));
    double near = 1e-10 * curve.length();
    for (double t = 0; t <= 1; t += 0.125) {
      assertEquals(0, stored.point(t).distance(curve.point(t)), near);
    }
    Splitting.vertexAt(sketch, curve.point(0.3));
    assertEquals(2, sketch.getEdges().size());
    assertEquals(
        curve.length(),
        sketch.getEdges().stream().mapToDouble(edge -> Shapes.curve(edge).length()).sum(),
        1e-6 * curve.length());
    for (Edge piece : sketch.getEdges()) {
      Vec2 middle = Shapes.curve(piece).point(0.5);
      assertEquals(0, curve.point(Shapes.nearest(curve, middle)).distance(middle), 10 * near);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1, 1e6})
  void facesHolesAndNamesSurviveADocument(double scale) {
    DomainBuilder builder = new DomainBuilder();
    for (int ring = 1; ring <= 4; ring++) {
      builder.outline(Arc.circle(Vec2.ZERO, ring * scale), List.of("ring " + ring));
    }
    Domain domain =
        builder
            .nameFaceAt(new Vec2(2.5 * scale, 0), "filled")
            .holeAt(new Vec2(1.5 * scale, 0))
            .holeAt(Vec2.ZERO)
            .point(new Vec2(0, 3.5 * scale))
            .build();
    Domain back =
        Sketches.domain(
            Documents.read(Documents.bytes(Tracing.of(Model.planar(domain), Settings.DEFAULTS))));
    assertEquals(12 * Math.PI, back.area() / scale / scale, 1e-9);
    assertEquals(domain.faces(), back.faces());
    assertEquals(
        domain.edges().stream().map(edge -> edge.names()).toList(),
        back.edges().stream().map(edge -> edge.names()).toList());
  }

  @Test
  void aSurfaceSurvivesADocument() {
    double[] knots = {0, 0, 10, 10};
    NurbsSurface saddle =
        new NurbsSurface(
            1,
            1,
            knots,
            knots,
            List.of(Vec3.ZERO, new Vec3(1, 0, 1), new Vec3(0, 1, 1), new Vec3(1, 1, 0)),
            new double[] {1, 1, 2, 1});
    Model.Part part = new Model.Part(Sketches.domain(Sketches.plate()), saddle);
    Model back =
        Assembly.of(
                Documents.read(
                    Documents.bytes(
                        Tracing.of(new Model(List.of(part, part), List.of()), Settings.DEFAULTS))))
            .model();
    assertEquals(2, back.parts().size());
    assertEquals(saddle.evaluate(3, 4), back.parts().get(1).surface().evaluate(3, 4));
  }

  @Test
  void anOpenOutlineIsKeptAndCanBeMended() {
    DomainBuilder builder =
        new DomainBuilder()
            .outline(Arc.circular(Vec2.ZERO, 1, 0, Math.PI), List.of("top"))
            .outline(new Line(new Vec2(-1, 0), new Vec2(0.9, 0)), List.of());
    Sketch sketch =
        Sketches.sketch(
            Tracing.salvage(assertThrows(InputException.class, builder::build)).orElseThrow());
    assertTrue(Areas.of(sketch).fault().orElseThrow().places().contains(new Vec2(0.9, 0)));
    Splitting.join(Shapes.place(sketch.getVertices().get(2), new Vec2(1, 0)));
    assertEquals(2, sketch.getVertices().size());
    assertEquals(Math.PI / 2, Areas.of(sketch).domain().orElseThrow().area(), 1e-9);
  }
}
