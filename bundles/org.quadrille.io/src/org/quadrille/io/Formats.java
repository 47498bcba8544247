package org.quadrille.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Model;
import org.quadrille.io.internal.Failures;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.Settings;
import org.quadrille.mesh.internal.Extensions;

/**
 * Finds formats and reads files; {@link Outputs} writes them. Every failure is an {@link
 * InputException} whose message starts with the file's name. A format id may be empty, and then the
 * file's extension chooses.
 */
public final class Formats {
  private Formats() {}

  /** Every registered importer, sorted by id. */
  public static List<Format> importers() {
    return Extensions.of("org.quadrille.io.importers").stream().map(Format::new).toList();
  }

  /** Every registered exporter, sorted by id. */
  public static List<Format> exporters() {
    return Extensions.of("org.quadrille.io.exporters").stream().map(Format::new).toList();
  }

  /** The importer that would read a file. */
  public static Format importer(Path file, Content content, String id) {
    return choose(importers(), "read", file, content, id);
  }

  /** The exporter that would write a file. Ask before a long run, so that it fails at once. */
  public static Format exporter(Path file, Content content, String id) {
    return choose(exporters(), "write", file, content, id);
  }

  /** Reads a file as geometry or as a mesh. */
  public static Imported read(Path file, Content content, String id, Settings settings) {
    if (Files.isDirectory(file) || Files.notExists(file)) {
      throw new InputException(
          file + (Files.isDirectory(file) ? ": is a folder, not a file" : ": no such file"));
    }
    Format format = importer(file, content, id);
    Source source = new Source(file, settings);
    try {
      if (Files.isRegularFile(file) && Files.size(file) == 0) {
        throw new InputException("the file is empty");
      }
      Imported imported = format.create(Importer.class).read(source, settings);
      return source.guessedEncoding() && content == Content.GEOMETRY
          ? imported.withWarnings(guessedNames(imported.model()))
          : imported;
    } catch (IOException | InputException e) {
      InputException failure = Failures.in(file, e);
      throw source.guessedEncoding() && failure.places().isEmpty()
          ? new InputException(
              failure.getMessage() + " (the file is not Unicode text; see --encoding)", failure)
          : failure;
    }
  }

  /**
   * Converts a mesh to meshes if the input is one and every output can hold one, and otherwise
   * geometry to geometry. The id is that of the outputs. Returns the warnings.
   */
  public static List<String> convert(Path input, List<Path> files, String id, Settings settings) {
    boolean readsGeometry = find(importers(), input, Content.GEOMETRY, "").isPresent();
    boolean meshes =
        find(importers(), input, Content.MESH, "").isPresent()
            && (!readsGeometry || canWrite(files, Content.MESH, id));
    Imported imported = read(input, meshes ? Content.MESH : Content.GEOMETRY, "", settings);
    if (meshes && (imported.otherCells() > 0 || imported.mesh().cellCount() == 0)) {
      if (!readsGeometry || !canWrite(files, Content.GEOMETRY, id)) {
        throw new InputException(
            input + ": only all-quad meshes can be converted; `quadrille mesh` makes one");
      }
      meshes = false;
      imported = read(input, Content.GEOMETRY, "", settings);
    }
    List<String> warnings = new ArrayList<>(imported.warnings());
    Settings merged = imported.settings().overriddenBy(settings);
    try (Outputs outputs = new Outputs()) {
      for (Path file : files) {
        warnings.addAll(
            meshes
                ? outputs.add(file, id, new MeshResult(imported.mesh(), "convert"), merged)
                : outputs.add(file, id, imported.model(), merged));
      }
      outputs.commit();
    }
    return warnings;
  }

  private static boolean canWrite(List<Path> files, Content content, String id) {
    return files.stream().allMatch(file -> find(exporters(), file, content, id).isPresent());
  }

  /** A guessed code page matters only where it has touched a name. */
  private static List<String> guessedNames(Model model) {
    return model.parts().stream()
        .map(Model.Part::domain)
        .flatMap(
            domain ->
                Stream.concat(
                    domain.edges().stream().flatMap(edge -> edge.names().stream()),
                    domain.faces().stream().flatMap(face -> face.names().stream())))
        .filter(name -> name.chars().anyMatch(c -> c > 127))
        .limit(1)
        .map(name -> "read the name '" + name + "' as Windows-1252; if it is wrong, set --encoding")
        .toList();
  }

  private static Optional<Format> find(List<Format> all, Path file, Content content, String id) {
    return all.stream()
        .filter(format -> format.content() == content)
        .filter(format -> id.isEmpty() ? format.matches(file) : format.id().equalsIgnoreCase(id))
        .findFirst();
  }

  private static Format choose(
      List<Format> all, String verb, Path file, Content content, String id) {
    Optional<Format> found = find(all, file, content, id);
    if (found.isPresent()) {
      return found.get();
    }
    Set<String> choices = new TreeSet<>();
    for (Format format : all) {
      if (format.content() == content && id.isEmpty()) {
        format.extensions().forEach(extension -> choices.add("." + extension));
      } else if (format.content() == content) {
        choices.add(format.id());
      }
    }
    String what = content == Content.MESH ? " a mesh " : " geometry ";
    String how = id.isEmpty() ? "with this file extension" : "in the format '" + id + "'";
    throw new InputException(
        file + ": cannot " + verb + what + how + "; choose from " + String.join(", ", choices));
  }
}
