package org.quadrille.model.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.quadrille.geometry.InputException;
import org.quadrille.model.sketch.Control;
import org.quadrille.model.sketch.Document;
import org.quadrille.model.sketch.Edge;
import org.quadrille.model.sketch.Element;
import org.quadrille.model.sketch.Sketch;
import org.quadrille.model.sketch.Surface;
import org.quadrille.model.sketch.Vertex;

/** What a loaded document must satisfy beyond being well formed. Gaps and crossings are allowed. */
final class DocumentRules {
  private DocumentRules() {}

  /** Throws {@link InputException}, naming the element, at the first broken rule. */
  static void check(Document document) {
    Set<String> ids = new HashSet<>();
    List<EObject> all = new ArrayList<>(List.of(document));
    document.eAllContents().forEachRemaining(all::add);
    for (EObject object : all) {
      for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
        checkFeature(object, feature);
      }
      if (object instanceof Element element && !ids.add(element.getId())) {
        throw broken(object, "its id is used twice");
      }
    }
    for (EObject object : all) {
      try {
        checkShape(object);
      } catch (InputException e) {
        throw broken(object, String.valueOf(e.getMessage()));
      }
    }
  }

  private static void checkFeature(EObject object, EStructuralFeature feature) {
    if (feature.isRequired() && !object.eIsSet(feature)) {
      throw broken(object, "it has no " + feature.getName());
    }
    Object content = object.eGet(feature);
    for (Object value :
        content instanceof List<?> list ? list : Collections.singletonList(content)) {
      if (value == null && feature.isMany()
          || value instanceof Double number && !Double.isFinite(number)) {
        throw broken(object, feature.getName() + " cannot be " + value);
      }
      if (value instanceof Vertex vertex
          && !(object instanceof Sketch)
          && vertex.eContainer() != object.eContainer()) {
        throw broken(object, "its " + feature.getName() + " lies in another sketch");
      }
    }
  }

  private static void checkShape(EObject object) {
    if (object instanceof Edge edge) {
      Shapes.check(edge);
    } else if (object instanceof Surface surface) {
      Surfaces.exact(surface);
    } else if (object instanceof Document document
        && document.getSketches().size() > 1
        && document.getSketches().stream().anyMatch(sketch -> sketch.getSurface() == null)) {
      throw new InputException("it has several sketches, so each needs a surface");
    }
  }

  private static InputException broken(EObject object, String cause) {
    EObject owner = object instanceof Control ? object.eContainer() : object;
    String id = EcoreUtil.getID(owner);
    String kind = owner.eClass().getName().toLowerCase(Locale.ROOT);
    return Documents.damaged(id == null ? "a " + kind : kind + " " + id, cause);
  }
}
