package org.quadrille.workbench.internal.tools;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.Tolerances;
import org.quadrille.geometry.Vec2;
import org.quadrille.model.internal.Clips;
import org.quadrille.model.internal.Shapes;
import org.quadrille.model.sketch.Edge;
import org.quadrille.model.sketch.Point;
import org.quadrille.model.sketch.Sketch;
import org.quadrille.workbench.internal.Numbers;
import org.quadrille.workbench.internal.Preference;
import org.quadrille.workbench.internal.canvas.Ink;
import org.quadrille.workbench.internal.canvas.Painter;
import org.quadrille.workbench.internal.canvas.SketchViewer;
import org.quadrille.workbench.internal.canvas.Viewport;
import org.quadrille.workbench.internal.parts.SketchPart;

/**
 * Where the pointer is taken to mean: a vertex, else a point of an edge, else a grid point.
 *
 * @param caught whether it is on a vertex or an edge
 */
record Snap(Vec2 at, boolean caught) {
  /**
   * Snaps a point, unless snapping is off.
   *
   * @param moving points that are being dragged, which with their edges catch nothing
   * @param extra more points to catch on
   */
  static Snap of(
      SketchViewer viewer, Vec2 point, boolean free, Set<Point> moving, List<Vec2> extra) {
    Viewport view = viewer.camera().plan();
    if (free || !Preference.SNAP.isOn()) {
      return new Snap(view.rounded(point), false);
    }
    double reach = (SketchViewer.REACH + 1) / view.scale();
    double step = view.gridStep();
    Vec2 node = new Vec2(Numbers.multiple(point.x(), step), Numbers.multiple(point.y(), step));
    Sketch sketch = viewer.session().sketch();
    return Stream.concat(
            extra.stream(),
            sketch.getVertices().stream()
                .filter(vertex -> !moving.contains(vertex))
                .map(Shapes::at))
        .filter(vertex -> vertex.distance(point) <= reach)
        .min(Comparator.comparingDouble(point::distance))
        .or(
            () ->
                edgeAt(viewer, point, moving)
                    .map(edge -> onCurve(Shapes.curve(edge), point, node, reach)))
        .map(at -> new Snap(at, true))
        .orElse(new Snap(node, false));
  }

  /** The nearest edge within reach. */
  static Optional<Edge> edgeAt(SketchViewer viewer, Vec2 point, Set<Point> moving) {
    double reach = SketchViewer.REACH / viewer.camera().plan().scale();
    SketchPart part = (SketchPart) viewer.getContents();
    return viewer.session().sketch().getEdges().stream()
        .filter(edge -> part.trace(edge).distance(point, reach) <= reach)
        .filter(edge -> Collections.disjoint(moving, Clips.points(List.of(edge))))
        .min(Comparator.comparingDouble(edge -> part.trace(edge).distance(point, reach)));
  }

  /**
   * The curve's middle if that is near, else a grid point that lies on it, else its nearest point.
   */
  private static Vec2 onCurve(Curve curve, Vec2 point, Vec2 node, double reach) {
    if (curve.point(0.5).distance(point) <= reach) {
      return curve.point(0.5);
    }
    boolean nodeOnCurve =
        curve.point(Shapes.nearest(curve, node)).distance(node)
            <= Tolerances.of(curve.bounds()).coincident();
    return nodeOnCurve ? node : curve.point(Shapes.nearest(curve, point));
  }

  void draw(Painter painter) {
    painter.dot(at, caught ? 7 : 3, caught ? Ink.SNAP : Ink.DRAFT);
  }
}
