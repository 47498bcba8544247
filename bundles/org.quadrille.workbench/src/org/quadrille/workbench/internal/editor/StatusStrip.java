package org.quadrille.workbench.internal.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.quadrille.mapping.internal.certificate.Verdict;
import org.quadrille.workbench.internal.Ui;
import org.quadrille.workbench.internal.canvas.Ink;
import org.quadrille.workbench.internal.canvas.SketchViewer;
import org.quadrille.workbench.internal.session.Meshed;
import org.quadrille.workbench.internal.session.Meshing;
import org.quadrille.workbench.internal.session.Problem;

/** The line above the canvas: the state of the outline and the mesh, and the next thing to do. */
final class StatusStrip {
  private static final int TICK_MILLIS = 200;
  private static final int PLAIN = 0xf3f5f8;
  private static final int GOOD = 0xe6f4e9;
  private static final int BUSY = 0xe3eefb;
  private static final int STALE = 0xfff3cd;
  private static final int BAD = 0xfde3e1;

  private final SketchViewer viewer;
  private final Runnable mesh;
  private final Composite strip;
  private final Label message;
  private final Link link;
  private final Runnable ticker = this::update;
  private State state = new State(PLAIN, "", "", () -> {});

  /** What the strip says, and what its link does. */
  private record State(int colour, String text, String offer, Runnable action) {}

  private StatusStrip(Composite parent, SketchViewer viewer, Runnable mesh) {
    this.viewer = viewer;
    this.mesh = mesh;
    strip = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 4).applyTo(strip);
    message = new Label(strip, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(message);
    link = new Link(strip, SWT.NONE);
    List.of(strip, message, link).forEach(Ui::exemptFromTheme);
    link.addListener(
        SWT.Selection,
        event -> {
          viewer.getControl().setFocus();
          state.action().run();
        });
  }

  static Control create(Composite parent, SketchViewer viewer, Runnable mesh) {
    StatusStrip status = new StatusStrip(parent, viewer, mesh);
    viewer.watch(status.ticker);
    status.update();
    return status.strip;
  }

  private void update() {
    if (strip.isDisposed()) {
      return;
    }
    state = state();
    message.setText(state.text().replace("&", "&&").replace('\n', ' '));
    message.setToolTipText(message.getText());
    link.setText("<a>" + state.offer() + "</a>");
    for (Control control : List.of(strip, message, link)) {
      control.setBackground(Ink.colour(state.colour()));
    }
    message.setForeground(Ink.colour(0x1b2430));
    strip.layout();
    if (viewer.meshing().isRunning()) {
      strip.getDisplay().timerExec(TICK_MILLIS, ticker);
    }
  }

  private State state() {
    Meshing meshing = viewer.meshing();
    if (meshing.isRunning()) {
      String doing =
          meshing.activity().isEmpty()
              ? "…"
              : ": " + meshing.activity() + ", " + Math.round(100 * meshing.fraction()) + "%";
      return new State(BUSY, "Meshing" + doing, "Cancel", meshing::cancel);
    }
    return viewer
        .session()
        .areas()
        .fault()
        .map(Problem::error)
        .or(
            () ->
                viewer
                    .fold()
                    .witness()
                    .map(
                        point ->
                            new Problem(
                                IMarker.SEVERITY_ERROR,
                                "The Coons map folds at " + point,
                                List.of(point))))
        .or(meshing::failure)
        .map(this::faulty)
        .orElseGet(this::sound);
  }

  private State faulty(Problem problem) {
    return new State(
        BAD,
        problem.message(),
        problem.places().isEmpty() ? "" : "Show",
        () -> viewer.showPlace(problem.places().get(0)));
  }

  private State sound() {
    Meshing meshing = viewer.meshing();
    Optional<Meshed> meshed = meshing.meshed();
    if (meshed.isPresent()) {
      return meshing.isStale()
          ? new State(STALE, "The mesh is stale: the document has changed.", "Mesh again", mesh)
          : new State(
              meshed.get().quality().inverted() > 0 ? BAD : GOOD,
              meshed.get().summary(),
              "Worst cell",
              viewer::showWorstCell);
    }
    if (viewer.session().sketch().getEdges().isEmpty()) {
      return new State(
          PLAIN,
          "Draw a closed outline with the palette. A loop inside it is a hole.",
          "",
          () -> {});
    }
    boolean regular =
        viewer.fold().certificate().filter(found -> found.verdict() == Verdict.REGULAR).isPresent();
    return new State(
        PLAIN,
        regular ? "Ready to mesh. The Coons map does not fold." : "Ready to mesh.",
        "Mesh",
        mesh);
  }
}
