package org.quadrille.workbench.internal.tools;

import org.quadrille.geometry.Vec2;

/** A change to the document that follows the pointer. */
public interface Drag {
  /** Makes the document as it should be with the pointer at a point. */
  void to(Vec2 pointer, boolean free);

  /** Completes the change when the button is let go. */
  default void drop() {
    // Most changes are complete at every step.
  }
}
