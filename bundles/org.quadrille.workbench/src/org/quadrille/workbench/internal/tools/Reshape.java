package org.quadrille.workbench.internal.tools;

import java.util.List;
import org.quadrille.geometry.Affine;
import org.quadrille.geometry.Vec2;
import org.quadrille.model.internal.Arcs;
import org.quadrille.model.internal.Clips;
import org.quadrille.model.internal.Shapes;
import org.quadrille.model.sketch.Bow;
import org.quadrille.model.sketch.Circle;
import org.quadrille.model.sketch.Conic;
import org.quadrille.model.sketch.Edge;
import org.quadrille.workbench.internal.canvas.SketchViewer;

/** Makes an arc or a circle pass through the pointer. */
public record Reshape(SketchViewer viewer, Edge edge) implements Drag {
  @Override
  public void to(Vec2 pointer, boolean free) {
    Snap snap = Snap.of(viewer, pointer, free, Clips.points(List.of(edge)), List.of());
    Affine round = Shapes.stretch((Conic) edge).inverse();
    if (edge instanceof Circle circle) {
      double radius =
          Shape.radius(round.apply(Shapes.at(circle.getCentre())), round.apply(snap.at()));
      circle.setRadius(radius > 0 ? radius : circle.getRadius());
    } else if (edge instanceof Bow bow) {
      double sweep =
          Arcs.sweep(
              round.apply(Shapes.at(bow.getStart())),
              round.apply(Shapes.at(bow.getEnd())),
              round.apply(snap.at()));
      bow.setSweep(sweep == 0 ? bow.getSweep() : sweep);
    }
    viewer.setFeedback(snap::draw);
  }
}
