package org.quadrille.visualization;

import java.util.Optional;

/**
 * One layer of a picture: the interface of the {@code org.quadrille.visualization.overlays}
 * extension point. It is called off the UI thread for every frame, so anything slow belongs in
 * {@link Scene#derived}.
 */
public interface Overlay {
  void draw(Scene scene, Canvas canvas);

  /** Whether the scene holds anything for this layer to draw. */
  default boolean appliesTo(Scene scene) {
    return true;
  }

  /** What the layer's colours mean, if they stand for numbers. */
  default Optional<Legend> legend(Scene scene) {
    return Optional.empty();
  }
}
