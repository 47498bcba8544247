package org.quadrille.mesh.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.quadrille.geometry.Arc;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.SizeField;

/** The size field meets requests, limits growth and finds small features. */
class SizingTest {
  private static final Domain PLATE =
      Domain.ofLoops(
          List.of(List.of(Arc.circle(Vec2.ZERO, 10)), List.of(Arc.circle(new Vec2(3, 0), 0.05))));

  @Test
  void aSmallHoleGetsTwelveEdgesAndRefinementStaysLocal() {
    SizeField size = new Sizing(PLATE).size(1).build();
    assertEquals(2 * Math.PI * 0.05 / 12, size.at(3.05, 0), 1e-3);
    assertEquals(1, size.at(-3, 0));
    assertEquals(1, new Sizing(PLATE).size(1).refine(false).build().at(3.05, 0));
  }

  @Test
  void sizesGrowAtTheLimit() {
    SizeField size = new Sizing(PLATE).size(1).growth(1.1).near(new Vec2(-5, 0), 0.1).build();
    assertEquals(0.1, size.at(-5, 0), 1e-9);
    assertEquals(0.3, size.at(-5, 2), 1e-9);
  }

  @Test
  void theCellCountIncludesRefinement() {
    Sizing sizing = new Sizing(PLATE).cells(500);
    assertEquals(500, sizing.estimate(sizing.build()), 30);
    assertEquals(100 * Math.PI / 0.25, sizing.estimate(SizeField.uniform(0.5)), 1);
  }

  @Test
  void aNarrowGapIsRefined() {
    Domain eccentric =
        Domain.ofLoops(
            List.of(
                List.of(Arc.circle(Vec2.ZERO, 10)), List.of(Arc.circle(new Vec2(4.999, 0), 5))));
    assertTrue(new Sizing(eccentric).size(1).build().at(10, 0) < 0.25);
  }
}
