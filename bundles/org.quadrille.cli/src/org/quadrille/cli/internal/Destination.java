package org.quadrille.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.quadrille.io.Content;
import org.quadrille.io.Format;
import org.quadrille.io.Formats;
import org.quadrille.io.Outputs;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.Parameter.Kind;
import org.quadrille.mesh.Settings;

/** A file to write a mesh to, and its format. */
record Destination(Path file, Format format) {
  static final Parameter FORMAT =
      new Parameter(
          "format",
          "Format",
          "The output format, if OUT's extension is not to choose it.",
          Kind.TEXT,
          "");

  /**
   * Chooses each file's format, so that a wrong name fails before the work. If some files have the
   * extension of the format that was asked for, the others keep their own.
   */
  static List<Destination> of(List<Path> files, Settings settings) {
    String id = settings.text(FORMAT);
    List<Destination> asked = files.stream().map(file -> of(file, id)).toList();
    if (asked.stream().noneMatch(Destination::fitsExtension)) {
      return asked;
    }
    return asked.stream()
        .map(one -> one.fitsExtension() || !hasKnownExtension(one.file) ? one : of(one.file, ""))
        .toList();
  }

  /** Adds the mesh to the outputs once for each destination, and returns the warnings. */
  static List<String> write(
      List<Destination> all, MeshResult result, Settings settings, Outputs outputs) {
    List<String> warnings = new ArrayList<>();
    for (Destination one : all) {
      warnings.addAll(outputs.add(one.file, one.format.id(), result, settings));
    }
    return warnings;
  }

  static boolean hasKnownExtension(Path file) {
    return Formats.exporters().stream()
        .anyMatch(format -> format.content() == Content.MESH && format.matches(file));
  }

  private static Destination of(Path file, String id) {
    return new Destination(file, Formats.exporter(file, Content.MESH, id));
  }

  /** Also true for a numbered version, such as msh2, of the format that the extension names. */
  private boolean fitsExtension() {
    String family = "." + format.id().replaceFirst("\\d+$", "");
    return format.matches(file) || file.toString().toLowerCase(Locale.ROOT).endsWith(family);
  }
}
