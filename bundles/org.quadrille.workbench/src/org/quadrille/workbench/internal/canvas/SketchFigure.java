package org.quadrille.workbench.internal.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Vec2;
import org.quadrille.workbench.internal.Preference;
import org.quadrille.workbench.internal.session.Meshed;

/** The one figure: grid, faces, mesh, outline, faults and the tool's feedback, in that order. */
public final class SketchFigure extends Figure {
  private final SketchViewer viewer;

  public SketchFigure(SketchViewer viewer) {
    this.viewer = viewer;
  }

  @Override
  protected void paintFigure(Graphics graphics) {
    graphics.setBackgroundColor(Ink.HANDLE.colour());
    graphics.fillRectangle(getBounds());
    Painter painter = new Painter(viewer.camera().plan());
    boolean flat = !viewer.camera().isInSpace();
    if (flat && Preference.SHOW_GRID.isOn()) {
      Grid.draw(painter);
      painter.flush(graphics);
    }
    Optional<Meshed> meshed = viewer.visibleMesh();
    boolean stale = viewer.meshing().isStale();
    meshed.ifPresent(
        mesh ->
            viewer
                .picture()
                .paint(
                    graphics,
                    new MeshPicture.Request(
                        mesh.scene(), viewer.camera().view(), Layers.shown(), viewer.cells()),
                    stale));
    if (flat) {
      drawSketch(painter, meshed.isEmpty() || stale);
      painter.flush(graphics);
    }
    if (meshed.isPresent() && !stale) {
      viewer
          .picture()
          .legend()
          .ifPresent(legend -> LegendBox.paint(graphics, legend, getBounds().width));
    }
  }

  private void drawSketch(Painter painter, boolean bare) {
    viewer.parts().forEach(part -> part.draw(painter, bare));
    if (bare || viewer.fold().isFolded()) {
      viewer.fold().draw(painter);
    }
    List<Vec2> faults =
        new ArrayList<>(
            viewer.session().areas().fault().map(InputException::places).orElse(List.of()));
    viewer.meshing().failure().ifPresent(problem -> faults.addAll(problem.places()));
    faults.forEach(place -> painter.dot(place, 10, Ink.FAULT));
    viewer.feedback().accept(painter);
  }
}
