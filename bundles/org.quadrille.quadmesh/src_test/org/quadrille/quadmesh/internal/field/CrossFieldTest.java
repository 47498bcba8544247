package org.quadrille.quadmesh.internal.field;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quadrille.geometry.Arc;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.Settings;
import org.quadrille.mesh.SizeField;
import org.quadrille.mesh.internal.outline.Outline;
import org.quadrille.mesh.internal.outline.Pins;
import org.quadrille.mesh.internal.outline.Tracks;
import org.quadrille.progress.Progress;

/** The field's energy, and the count of its singular points. */
class CrossFieldTest {
  private static DualGraph graph(Domain domain, SizeField size) {
    Tracks tracks = new Tracks(domain);
    Outline outline =
        new Outline(
            tracks, new Pins(tracks, new MeshRequest(domain, size, Settings.DEFAULTS)), size);
    return new DualGraph(new Sites(outline, size, Progress.NONE), 1);
  }

  @Test
  void gradientMatchesFiniteDifferences() {
    DualGraph graph =
        graph(Domain.ofLoops(List.of(List.of(Arc.circle(Vec2.ZERO, 1)))), (x, y) -> 0.4 + 0.1 * x);
    GinzburgLandau energy = new GinzburgLandau(graph);
    energy.stiffen(0.5);
    double[] x = new Random(1).doubles(2L * graph.sites().mesh().triangleCount(), -1, 1).toArray();
    double[] gradient = new double[x.length];
    double value = energy.evaluate(x, gradient);
    for (int i = 0; i < x.length; i++) {
      x[i] += 1e-7;
      assertEquals((energy.evaluate(x, new double[x.length]) - value) / 1e-7, gradient[i], 1e-4);
      x[i] -= 1e-7;
    }
  }

  @Test
  void indicesSumToTheEulerCharacteristicAfterPruning() {
    Domain plate =
        Domain.ofLoops(
            List.of(
                List.of(Arc.circle(Vec2.ZERO, 1)),
                List.of(Arc.circle(new Vec2(0.4, 0), 0.2)),
                List.of(Arc.circle(new Vec2(-0.3, 0.2), 0.3))));
    CrossField field = CrossField.smoothest(graph(plate, SizeField.uniform(0.05)), Progress.NONE);
    new Pruning(field, Math.toRadians(130), Progress.NONE).prune(1);
    Sites sites = field.sites();
    assertEquals(
        -4,
        IntStream.range(0, sites.count())
            .map(site -> (sites.isInner(site) ? 4 : 2) - field.valence(site))
            .sum());
  }
}
