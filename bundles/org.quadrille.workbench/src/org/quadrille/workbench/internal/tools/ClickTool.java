package org.quadrille.workbench.internal.tools;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.quadrille.geometry.Vec2;
import org.quadrille.model.internal.Shapes;
import org.quadrille.model.internal.Splitting;
import org.quadrille.model.sketch.Vertex;
import org.quadrille.workbench.internal.canvas.SketchViewer;
import org.quadrille.workbench.internal.session.Session;

/** A tool that changes whatever is clicked. */
final class ClickTool extends SketchTool {

  private final Kind kind;

  /** What a click does. */
  enum Kind {
    HOLE("Hole", "hole", "click an enclosed area to turn a face into a hole, or back"),
    SPLIT("Split", "split", "click an edge to divide it there"),
    PIN(
        "Pin Corner",
        "pin",
        "click the outline where blocks must have a corner, or a pin to free it");

    final String label;
    final String icon;
    final String help;

    Kind(String label, String icon, String help) {
      this.label = label;
      this.icon = icon;
      this.help = help;
    }
  }

  ClickTool(SketchViewer viewer, Kind kind) {
    super(viewer);
    this.kind = kind;
  }

  @Override
  public String prompt() {
    return kind.label + ": " + kind.help;
  }

  /** The point of the outline at the pointer. These tools catch on it even with snapping off. */
  private Optional<Vec2> onOutline() {
    Vec2 point = viewer.toModel(getLocation());
    if (viewer.findObjectAt(getLocation()).getModel() instanceof Vertex vertex) {
      return Optional.of(Shapes.at(vertex));
    }
    Snap snap = snap(List.of());
    return snap.caught()
        ? Optional.of(snap.at())
        : Snap.edgeAt(viewer, point, Set.of())
            .map(Shapes::curve)
            .map(curve -> curve.point(Shapes.nearest(curve, point)));
  }

  @Override
  protected boolean handleMove() {
    Optional<Vec2> target = kind == Kind.HOLE ? Optional.empty() : onOutline();
    viewer.setFeedback(painter -> target.ifPresent(at -> new Snap(at, true).draw(painter)));
    return true;
  }

  @Override
  protected boolean handleButtonDown(int button) {
    Session session = viewer.session();
    if (button == 1 && kind == Kind.HOLE) {
      session
          .areas()
          .at(viewer.toModel(getLocation()))
          .ifPresent(
              area ->
                  session.edit(
                      area.isHole() ? "Fill Hole" : "Make Hole",
                      () -> area.mark(session.sketch()).setHole(!area.isHole())));
    } else if (button == 1) {
      onOutline()
          .ifPresent(
              at ->
                  session.edit(
                      kind.label,
                      () -> {
                        Vertex vertex = Splitting.vertexAt(session.sketch(), at);
                        if (kind == Kind.PIN) {
                          vertex.setPinned(!vertex.isPinned());
                        }
                      }));
    }
    return true;
  }
}
