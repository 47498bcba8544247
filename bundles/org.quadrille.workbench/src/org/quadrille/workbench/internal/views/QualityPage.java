package org.quadrille.workbench.internal.views;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.Page;
import org.quadrille.mesh.Quality;
import org.quadrille.workbench.internal.canvas.SketchViewer;
import org.quadrille.workbench.internal.session.Meshed;

/** One editor's page of the Quality view. */
final class QualityPage extends Page {
  private static final List<String> FIGURES =
      List.of("Cells", "Worst", "Blocks", "Mean", "Singular", "Aspect, 95%");

  private final SketchViewer viewer;
  private final Composite body;
  private final Label headline;
  private final List<Label> values = new ArrayList<>();
  private final Composite figures;
  private final Histogram histogram;

  QualityPage(Composite parent, SketchViewer viewer) {
    this.viewer = viewer;
    body = new Composite(parent, SWT.NONE);
    body.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    body.setBackgroundMode(SWT.INHERIT_FORCE);
    GridLayoutFactory.swtDefaults().spacing(0, 4).applyTo(body);
    GridDataFactory wide = GridDataFactory.fillDefaults().grab(true, false);
    headline = new Label(body, SWT.NONE);
    headline.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    wide.applyTo(headline);
    figures = new Composite(body, SWT.NONE);
    wide.applyTo(figures);
    GridLayoutFactory.fillDefaults().numColumns(4).spacing(10, 1).applyTo(figures);
    for (String name : FIGURES) {
      new Label(figures, SWT.NONE).setText(name);
      Label value = new Label(figures, SWT.NONE);
      wide.applyTo(value);
      values.add(value);
    }
    histogram = new Histogram(body, viewer::selectCells);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(histogram.control());
    Runnable watcher = this::update;
    viewer.watch(watcher);
    body.addDisposeListener(event -> viewer.unwatch(watcher));
    update();
  }

  private void update() {
    Optional<Meshed> meshed = viewer.meshing().meshed();
    headline.setText(meshed.map(this::headline).orElse("Not meshed yet"));
    figures.setVisible(meshed.isPresent());
    histogram.show(
        meshed.map(found -> found.scene().quality()).orElse(new float[0]), viewer.cells());
    meshed.ifPresent(
        found -> {
          Quality quality = found.quality();
          Iterator<Label> labels = values.iterator();
          for (Number value :
              List.<Number>of(
                  found.mesh().cellCount(),
                  quality.minScaledJacobian(),
                  found.blocks(),
                  quality.meanScaledJacobian(),
                  quality.singular(),
                  quality.aspect95())) {
            labels
                .next()
                .setText(
                    String.format(Locale.ROOT, value instanceof Integer ? "%,d" : "%.3f", value));
          }
          figures.layout();
        });
  }

  private String headline(Meshed meshed) {
    return "Method: "
        + meshed.result().method()
        + (meshed.result().fallback() ? ", last resort" : "")
        + (viewer.meshing().isStale() ? " (stale)" : "");
  }

  @Override
  public void createControl(Composite parent) {
    // The constructor has made the controls.
  }

  @Override
  public Control getControl() {
    return body;
  }

  @Override
  public void setFocus() {
    body.setFocus();
  }
}
