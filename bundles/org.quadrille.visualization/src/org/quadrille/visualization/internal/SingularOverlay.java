package org.quadrille.visualization.internal;

import java.util.stream.IntStream;
import org.quadrille.mesh.Topology;
import org.quadrille.visualization.Canvas;
import org.quadrille.visualization.Overlay;
import org.quadrille.visualization.Scene;

/** Marks inner vertices with fewer than four cells in red, and those with more in blue. */
public final class SingularOverlay implements Overlay {
  @Override
  public void draw(Scene scene, Canvas canvas) {
    Topology topology = scene.topology();
    int[] nodes =
        scene.derived(
            "singular",
            int[].class,
            () ->
                IntStream.range(0, scene.mesh().nodeCount())
                    .filter(topology::isSingular)
                    .toArray());
    // Many marks at full size would hide the mesh.
    double radius = Math.max(1.5, Math.min(4, 36 / Math.sqrt(nodes.length)));
    for (int node : nodes) {
      int colour = topology.valence(node) < 4 ? 0xffd7302f : 0xff1f5fc4;
      canvas.dot(Cells.point(scene.mesh(), node), colour, radius);
    }
  }
}
