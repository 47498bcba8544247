package org.quadrille.visualization.internal;

import java.util.ArrayList;
import java.util.List;
import org.quadrille.geometry.NurbsSurface;
import org.quadrille.geometry.Vec3;
import org.quadrille.visualization.Canvas;
import org.quadrille.visualization.Overlay;
import org.quadrille.visualization.Scene;

/** Draws the mesher's control net or, if it left none, the nets of the certified patches. */
public final class ControlNetOverlay implements Overlay {
  private static final int COLOUR = 0xff1b7f4b;

  @Override
  public boolean appliesTo(Scene scene) {
    return !net(scene).isEmpty();
  }

  @Override
  public void draw(Scene scene, Canvas canvas) {
    List<double[]> net = net(scene);
    canvas.strokeLines(net, COLOUR, 1.3);
    for (double[] xy : net) {
      for (int i = 0; i + 1 < xy.length; i += 2) {
        canvas.dot(new Vec3(xy[i], xy[i + 1], 0), COLOUR, 2.5);
      }
    }
  }

  private static List<double[]> net(Scene scene) {
    List<double[]> lines = new ArrayList<>(FigureOverlay.lines(scene, "control-net"));
    if (lines.isEmpty() && scene.mesh().dimension() == 2) {
      for (NurbsSurface patch : scene.result().patches()) {
        for (int j = 0; j < patch.countV(); j++) {
          lines.add(line(patch, j * patch.countU(), 1, patch.countU()));
        }
        for (int i = 0; i < patch.countU(); i++) {
          lines.add(line(patch, i, patch.countU(), patch.countV()));
        }
      }
    }
    return lines;
  }

  private static double[] line(NurbsSurface patch, int first, int stride, int count) {
    double[] xy = new double[2 * count];
    for (int i = 0; i < count; i++) {
      Vec3 point = patch.controlPoints().get(first + i * stride);
      xy[2 * i] = point.x();
      xy[2 * i + 1] = point.y();
    }
    return xy;
  }
}
