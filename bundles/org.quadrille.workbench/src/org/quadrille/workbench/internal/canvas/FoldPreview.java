package org.quadrille.workbench.internal.canvas;

import java.util.Optional;
import java.util.stream.IntStream;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Vec2;
import org.quadrille.mapping.internal.CoonsPreview;
import org.quadrille.mapping.internal.certificate.Certificate;
import org.quadrille.mapping.internal.certificate.Verdict;
import org.quadrille.mesh.Blocks;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.Settings;
import org.quadrille.model.internal.Stored;
import org.quadrille.workbench.internal.Preference;
import org.quadrille.workbench.internal.session.Session;

/** With live preview on, follows the Coons map of a four-sided region as the region is edited. */
public final class FoldPreview {
  private static final int LINES = 12;

  private final Session session;
  private final Latest<Optional<CoonsPreview>> checker;
  private Optional<CoonsPreview> preview = Optional.empty();

  FoldPreview(Session session, Runnable changed) {
    this.session = session;
    checker =
        new Latest<>(
            "Checking the Coons map",
            found -> {
              if (found.isPresent() || preview.isPresent()) {
                preview = found;
                changed.run();
              }
            });
  }

  public Optional<Certificate> certificate() {
    return preview.map(CoonsPreview::certificate);
  }

  public boolean isFolded() {
    return certificate().filter(found -> found.verdict() == Verdict.FOLDED).isPresent();
  }

  /** A point at which the map folds. */
  public Optional<Vec2> witness() {
    var witness = isFolded() ? certificate().orElseThrow().witness() : null;
    return witness == null ? Optional.empty() : Optional.of(witness.point());
  }

  void update() {
    Optional<Domain> domain =
        Preference.LIVE_PREVIEW.isOn() ? session.areas().domain() : Optional.empty();
    Settings settings = Stored.settings(session.document().getSettings());
    checker.request(() -> domain.flatMap(region -> check(region, settings)));
  }

  private static Optional<CoonsPreview> check(Domain domain, Settings settings) {
    try {
      return Optional.of(CoonsPreview.of(domain, settings));
    } catch (MeshingException | InputException notFourSided) {
      return Optional.empty();
    }
  }

  /** Draws the map's parameter lines, which cross where it folds, and the witness. */
  void draw(Painter painter) {
    preview
        .map(found -> found.field().grid())
        .ifPresent(
            grid -> {
              for (Blocks.Block block : Blocks.of(grid).list()) {
                for (int line = 1; line < LINES; line++) {
                  int column = line * block.columns() / LINES;
                  int row = line * block.rows() / LINES;
                  painter.polyline(
                      IntStream.rangeClosed(0, block.rows())
                          .mapToObj(j -> grid.point(block.node(grid, column, j)))
                          .toList(),
                      Ink.PREVIEW_GRID);
                  painter.polyline(
                      IntStream.rangeClosed(0, block.columns())
                          .mapToObj(i -> grid.point(block.node(grid, i, row)))
                          .toList(),
                      Ink.PREVIEW_GRID);
                }
              }
            });
    witness()
        .ifPresent(
            point -> {
              painter.dot(point, 9, Ink.FAULT);
              painter.dot(point, 3, Ink.PIN);
              painter.label("fold", point);
            });
  }
}
