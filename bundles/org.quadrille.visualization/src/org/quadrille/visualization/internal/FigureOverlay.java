package org.quadrille.visualization.internal;

import java.util.List;
import org.quadrille.visualization.Canvas;
import org.quadrille.visualization.Overlay;
import org.quadrille.visualization.Scene;

/** Draws the figure that a mesher left of one of its stages. */
public abstract class FigureOverlay implements Overlay {
  private final String id;
  private final int colour;

  /** The medial axis. */
  public static final class MedialAxis extends FigureOverlay {
    public MedialAxis() {
      super("medial-axis", 0xffd9480f);
    }
  }

  /** The PolyQuad domain. */
  public static final class Deformed extends FigureOverlay {
    public Deformed() {
      super("deformed", 0xff7b3fb5);
    }
  }

  private FigureOverlay(String id, int colour) {
    this.id = id;
    this.colour = colour;
  }

  @Override
  public boolean appliesTo(Scene scene) {
    return !lines(scene, id).isEmpty();
  }

  @Override
  public void draw(Scene scene, Canvas canvas) {
    canvas.strokeLines(lines(scene, id), colour, 2);
  }

  /** A figure's polylines. A surface has none to show: its figures lie in its parameters. */
  static List<double[]> lines(Scene scene, String id) {
    return scene.result().figures().stream()
        .filter(figure -> scene.mesh().dimension() == 2 && figure.id().equals(id))
        .flatMap(figure -> figure.polylines().stream())
        .toList();
  }
}
