package org.quadrille.model.internal;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.quadrille.geometry.Vec2;
import org.quadrille.model.sketch.Cut;
import org.quadrille.model.sketch.Document;
import org.quadrille.model.sketch.Edge;
import org.quadrille.model.sketch.Element;
import org.quadrille.model.sketch.Point;
import org.quadrille.model.sketch.Region;
import org.quadrille.model.sketch.Sketch;
import org.quadrille.model.sketch.Spline;
import org.quadrille.model.sketch.Vertex;

/** Copies parts of a sketch as a small document, which is what the clipboard holds. */
public final class Clips {
  private Clips() {}

  /** A document with copies of the elements and of the vertices that they hang on. */
  public static Document copy(Sketch sketch, Collection<? extends EObject> elements) {
    Set<EObject> wanted = new HashSet<>(elements);
    elements.forEach(element -> wanted.addAll(Shapes.vertices(element)));
    List<EObject> originals = sketch.eContents().stream().filter(wanted::contains).toList();
    Document clip = Documents.empty();
    add(clip.getSketches().get(0), EcoreUtil.copyAll(originals));
    return clip;
  }

  /** Moves a clip's elements into a sketch, shifted, and returns them. They have no ids yet. */
  public static List<EObject> paste(Document clip, Sketch sketch, Vec2 shift) {
    List<EObject> elements =
        clip.getSketches().get(0).eContents().stream().filter(Element.class::isInstance).toList();
    for (Point point : points(elements)) {
      Shapes.place(point, Shapes.at(point).plus(shift));
    }
    elements.forEach(element -> ((Element) element).setId(null));
    add(sketch, elements);
    return elements;
  }

  /** Every point that must move if the elements are to move as one body. */
  public static Set<Point> points(Collection<? extends EObject> elements) {
    Set<Point> points = new LinkedHashSet<>();
    for (EObject element : elements) {
      points.addAll(Shapes.vertices(element));
      if (element instanceof Spline spline) {
        points.addAll(spline.getControls());
      } else if (element instanceof Point point) {
        points.add(point);
      }
    }
    return points;
  }

  private static void add(Sketch sketch, Collection<EObject> elements) {
    sketch.getVertices().addAll(only(Vertex.class, elements));
    sketch.getEdges().addAll(only(Edge.class, elements));
    sketch.getRegions().addAll(only(Region.class, elements));
    sketch.getCuts().addAll(only(Cut.class, elements));
  }

  /** The members that are of a type. */
  public static <T> List<T> only(Class<T> type, Collection<?> all) {
    return all.stream().filter(type::isInstance).map(type::cast).toList();
  }
}
