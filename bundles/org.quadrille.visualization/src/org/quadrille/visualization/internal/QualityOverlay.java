package org.quadrille.visualization.internal;

import java.util.List;
import java.util.Optional;
import org.quadrille.visualization.Canvas;
import org.quadrille.visualization.ColourMap;
import org.quadrille.visualization.Legend;
import org.quadrille.visualization.Overlay;
import org.quadrille.visualization.Scene;

/** Colours cells by their scaled Jacobian. */
public final class QualityOverlay implements Overlay {
  @Override
  public void draw(Scene scene, Canvas canvas) {
    float[] quality = scene.quality();
    canvas.fillCells(
        cell -> quality[cell] > 0 ? ColourMap.QUALITY.at(quality[cell]) : Colours.FOLDED);
  }

  @Override
  public Optional<Legend> legend(Scene scene) {
    List<String> labels = List.of("0", "0.2", "0.4", "0.6", "0.8", "1");
    return Optional.of(new Legend("Scaled Jacobian", ColourMap.QUALITY, labels));
  }
}
