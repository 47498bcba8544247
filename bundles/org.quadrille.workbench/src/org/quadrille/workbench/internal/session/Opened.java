package org.quadrille.workbench.internal.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.quadrille.geometry.InputException;
import org.quadrille.io.Content;
import org.quadrille.io.Formats;
import org.quadrille.io.Imported;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.Settings;
import org.quadrille.model.internal.Documents;
import org.quadrille.model.internal.Tracing;
import org.quadrille.model.sketch.Document;
import org.quadrille.progress.Progress;

/**
 * What came of opening a file of any format.
 *
 * @param isNative whether saving may go back to the file
 * @param notes what the importer skipped or healed
 */
public record Opened(
    Document document, boolean isNative, Optional<Meshed> mesh, List<String> notes) {
  /** Throws {@link InputException} if the file cannot be read. */
  public static Opened of(Path file, Settings settings) {
    if (Documents.isDocument(file)) {
      return new Opened(Documents.read(file), true, Optional.empty(), List.of());
    }
    Optional<Meshed> mesh = reads(file, Content.MESH) ? mesh(file, settings) : Optional.empty();
    return mesh.isPresent()
        ? new Opened(Documents.empty(), false, mesh, List.of())
        : outline(file, settings);
  }

  /** Reads a file as geometry. An outline with a gap or a crossing is kept, to be mended. */
  public static Opened outline(Path file, Settings settings) {
    if (Documents.isDocument(file)) {
      return of(file, settings);
    }
    try {
      Imported imported = Formats.read(file, Content.GEOMETRY, "", settings);
      return new Opened(
          Tracing.of(imported.model(), imported.settings()),
          false,
          Optional.empty(),
          imported.warnings());
    } catch (InputException e) {
      return new Opened(
          Tracing.salvage(e).orElseThrow(() -> e), false, Optional.empty(), List.of());
    }
  }

  private static boolean reads(Path file, Content content) {
    return Formats.importers().stream()
        .anyMatch(format -> format.content() == content && format.matches(file));
  }

  /** The file's mesh, unless it is better taken as an outline because not all of it is quads. */
  private static Optional<Meshed> mesh(Path file, Settings settings) {
    boolean hasOutline = reads(file, Content.GEOMETRY);
    try {
      Imported imported = Formats.read(file, Content.MESH, "", settings);
      if (imported.otherCells() > 0 || imported.mesh().cellCount() == 0) {
        throw new InputException(file + ": only a mesh of quadrilaterals alone can be shown");
      }
      return Optional.of(
          Meshed.of(
              new MeshResult(imported.mesh(), "read from the file"), settings, Progress.NONE));
    } catch (InputException e) {
      if (hasOutline) {
        return Optional.empty();
      }
      throw e;
    }
  }
}
