package org.quadrille.workbench.internal;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.graphics.Image;
import org.quadrille.model.internal.Area;
import org.quadrille.model.internal.SketchItemProviders;
import org.quadrille.model.sketch.Vertex;

/**
 * The text and icon of an element or an area. Those of elements come from the model's providers.
 */
public final class Labels {
  private Labels() {}

  public static String text(Object subject) {
    if (subject instanceof Area area) {
      return (area.isHole() ? "Hole" : "Face")
          + (area.names().isEmpty() ? "" : ": " + String.join(", ", area.names()));
    }
    return SketchItemProviders.label((EObject) subject);
  }

  public static Image image(Object subject) {
    if (subject instanceof Area area) {
      return Ui.image(area.isHole() ? "hole" : "region");
    }
    return Ui.image(
        subject instanceof Vertex vertex && vertex.isPinned()
            ? "pin"
            : SketchItemProviders.iconName((EObject) subject));
  }
}
