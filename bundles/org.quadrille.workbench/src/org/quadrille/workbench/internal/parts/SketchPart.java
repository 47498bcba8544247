package org.quadrille.workbench.internal.parts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.quadrille.geometry.Curve;
import org.quadrille.model.internal.Area;
import org.quadrille.model.internal.Clips;
import org.quadrille.model.internal.Shapes;
import org.quadrille.model.sketch.Cut;
import org.quadrille.model.sketch.Edge;
import org.quadrille.model.sketch.Sketch;
import org.quadrille.model.sketch.Spline;
import org.quadrille.model.sketch.Vertex;
import org.quadrille.workbench.internal.canvas.SketchFigure;
import org.quadrille.workbench.internal.canvas.SketchViewer;
import org.quadrille.workbench.internal.canvas.Trace;
import org.quadrille.workbench.internal.tools.MarqueeTracker;
import org.quadrille.workbench.internal.tools.PanTool;

/** The viewer's contents: the sketch that the session is editing. */
public final class SketchPart extends AbstractGraphicalEditPart {
  private final SketchViewer viewer;
  private List<Object> models = List.of();
  private Map<Edge, Trace> traces = Map.of();
  private Map<Vertex, Double> room = Map.of();

  private SketchPart(SketchViewer viewer) {
    this.viewer = viewer;
  }

  /** The viewer's factory of edit parts. */
  public static EditPart create(EditPart context, Object model) {
    EditPart part;
    if (model instanceof Area.Key) {
      part = new AreaPart();
    } else if (model instanceof Edge) {
      part = new EdgePart();
    } else if (model instanceof Cut) {
      part = new CutPart();
    } else {
      part = model instanceof SketchViewer owner ? new SketchPart(owner) : new PointPart();
    }
    part.setModel(model);
    return part;
  }

  /** An edge's curve as it is now. */
  public Trace trace(Edge edge) {
    Trace trace = traces.get(edge);
    return trace == null ? new Trace(Shapes.curve(edge)) : trace;
  }

  /** The size of the largest edge at a vertex, or infinity if it has none. */
  double room(Vertex vertex) {
    return room.getOrDefault(vertex, Double.POSITIVE_INFINITY);
  }

  @Override
  public void refresh() {
    Sketch sketch = viewer.session().sketch();
    Map<Edge, Trace> fresh = new HashMap<>();
    room = new HashMap<>();
    models = new ArrayList<>();
    viewer.session().areas().all().forEach(area -> models.add(area.key()));
    models.addAll(sketch.getEdges());
    models.addAll(sketch.getCuts());
    models.addAll(sketch.getVertices());
    for (Edge edge : sketch.getEdges()) {
      Curve curve = Shapes.curve(edge);
      Trace old = traces.get(edge);
      Trace trace = old != null && old.curve().equals(curve) ? old : new Trace(curve);
      fresh.put(edge, trace);
      Shapes.vertices(edge)
          .forEach(vertex -> room.merge(vertex, trace.bounds().diagonal(), Math::max));
      if (edge instanceof Spline spline) {
        models.addAll(spline.getControls());
      }
    }
    traces = fresh;
    // GEF would shuffle a departed child past every later one.
    Set<Object> kept = new HashSet<>(models);
    List<ElementPart> gone =
        Clips.only(ElementPart.class, getChildren()).stream()
            .filter(part -> !kept.contains(part.getModel()))
            .toList();
    if (gone.stream().anyMatch(part -> part.getSelected() != SELECTED_NONE)) {
      viewer.selectModels(
          Clips.only(ElementPart.class, viewer.getSelectedEditParts()).stream()
              .map(ElementPart::getModel)
              .filter(kept::contains)
              .toList());
    }
    gone.forEach(this::removeChild);
    super.refresh();
  }

  @Override
  protected List<Object> getModelChildren() {
    return models;
  }

  @Override
  protected IFigure createFigure() {
    return new SketchFigure(viewer);
  }

  @Override
  public DragTracker getDragTracker(Request request) {
    return viewer.camera().isInSpace() ? new PanTool() : new MarqueeTracker(viewer, null);
  }

  @Override
  protected void createEditPolicies() {
    // Tools edit through the session, whose one command records any change.
  }

  @Override
  protected void addChildVisual(EditPart child, int index) {
    // The one figure draws every child.
  }

  @Override
  protected void removeChildVisual(EditPart child) {
    // The one figure draws every child.
  }

  @Override
  protected void reorderChild(EditPart child, int index) {
    List<?> parts = getChildren();
    Collections.rotate(parts.subList(index, parts.indexOf(child) + 1), 1);
  }
}
