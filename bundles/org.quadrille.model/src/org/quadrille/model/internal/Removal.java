package org.quadrille.model.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.quadrille.model.sketch.Control;
import org.quadrille.model.sketch.Edge;
import org.quadrille.model.sketch.Element;
import org.quadrille.model.sketch.Segment;
import org.quadrille.model.sketch.Sketch;
import org.quadrille.model.sketch.SketchPackage;
import org.quadrille.model.sketch.Span;
import org.quadrille.model.sketch.Spline;
import org.quadrille.model.sketch.Vertex;

/** Takes elements out of a sketch and leaves nothing dangling. */
public final class Removal {
  private Removal() {}

  /**
   * Removes elements with the vertices that only they use. A vertex takes its edges along, except
   * that two straight edges which meet at it alone become one.
   */
  public static void remove(Sketch sketch, Collection<? extends EObject> elements) {
    Set<EObject> doomed = new HashSet<>(elements);
    for (EObject element : elements) {
      if (element instanceof Vertex vertex) {
        bridge(sketch, vertex, doomed);
      } else if (element instanceof Control control) {
        drop(control);
      }
    }
    Set<Vertex> freed = new HashSet<>();
    for (Element user : users(sketch)) {
      if (doomed.contains(user) || Shapes.vertices(user).stream().anyMatch(doomed::contains)) {
        doomed.add(user);
        freed.addAll(Shapes.vertices(user));
      }
    }
    sketch.getEdges().removeAll(doomed);
    sketch.getCuts().removeAll(doomed);
    sketch.getRegions().removeAll(doomed);
    Shapes.loneVertices(sketch).stream().filter(freed::contains).forEach(doomed::add);
    sketch.getVertices().removeAll(doomed);
  }

  /** Hangs everything on one vertex onto another, and removes what that leaves with no length. */
  public static void merge(Vertex gone, Vertex kept) {
    Sketch sketch = (Sketch) kept.eContainer();
    List<Element> collapsed = new ArrayList<>();
    for (Element user : users(sketch)) {
      for (EReference reference : user.eClass().getEAllReferences()) {
        if (user.eGet(reference) == gone) {
          user.eSet(reference, kept);
        }
      }
      if (!(user instanceof Spline) && Shapes.vertices(user).equals(List.of(kept, kept))) {
        collapsed.add(user);
      }
    }
    kept.setPinned(kept.isPinned() || gone.isPinned());
    if (kept.getSettings().isEmpty()) {
      kept.getSettings().addAll(List.copyOf(gone.getSettings()));
    }
    sketch.getVertices().remove(gone);
    remove(sketch, collapsed);
  }

  private static List<Element> users(Sketch sketch) {
    List<Element> users = new ArrayList<>(sketch.getEdges());
    users.addAll(sketch.getCuts());
    return users;
  }

  private static void bridge(Sketch sketch, Vertex vertex, Set<EObject> doomed) {
    List<Segment> sides = new ArrayList<>();
    for (Edge edge : sketch.getEdges()) {
      if (edge instanceof Span span && (span.getStart() == vertex || span.getEnd() == vertex)) {
        if (!(edge instanceof Segment side) || doomed.contains(edge)) {
          return;
        }
        sides.add(side);
      }
    }
    if (sides.size() == 2) {
      Segment kept = sides.get(0);
      Segment other = sides.get(1);
      Vertex far = other.getStart() == vertex ? other.getEnd() : other.getStart();
      if (kept.getStart() == far || kept.getEnd() == far) {
        return;
      }
      kept.eSet(
          kept.getStart() == vertex
              ? SketchPackage.Literals.SPAN__START
              : SketchPackage.Literals.SPAN__END,
          far);
      sketch.getEdges().remove(other);
    }
  }

  /** Removes a control point: a Bézier curve loses a degree, and a B-spline a knot. */
  private static void drop(Control control) {
    Spline spline = (Spline) control.eContainer();
    int index = spline.getControls().indexOf(control) + 1;
    int points = spline.getControls().size() + 2;
    int degree = spline.getKnots().size() - points - 1;
    if (degree >= points - 2) {
      spline.getKnots().clear();
    } else if (degree > 0) {
      spline
          .getKnots()
          .remove(Math.max(degree + 1, Math.min(points - 1, index + (degree + 1) / 2)));
    }
    if (!spline.getWeights().isEmpty()) {
      spline.getWeights().remove(index);
    }
    spline.getControls().remove(control);
  }
}
