package org.quadrille.workbench.internal.session;

import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Vec2;
import org.quadrille.workbench.internal.Ui;

/** Something wrong with a document or its mesh, and where in the drawing it lies. */
public record Problem(int severity, String message, List<Vec2> places) {
  public static Problem error(Throwable cause) {
    return new Problem(
        IMarker.SEVERITY_ERROR,
        Ui.sentence(cause.getMessage()),
        cause instanceof InputException input ? input.places() : List.of());
  }

  public static Problem warning(String message) {
    return new Problem(IMarker.SEVERITY_WARNING, Ui.sentence(message), List.of());
  }
}
