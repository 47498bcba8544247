package org.quadrille.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Model;
import org.quadrille.io.internal.Failures;
import org.quadrille.io.internal.StagedFiles;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.Settings;

/**
 * Files that are written together: none takes the place of an existing file until {@link #commit}.
 * Closing without a commit, or ending the process with Ctrl-C, leaves no trace. Every failure is an
 * {@link InputException} whose message starts with the file's name.
 */
public final class Outputs implements AutoCloseable {
  private final StagedFiles staged = new StagedFiles();

  /** One path's view of the staged files. */
  private record Output(Path path, StagedFiles staged, List<String> warnings) implements Target {
    @Override
    public OutputStream open() throws IOException {
      return staged.open(path, false);
    }

    @Override
    public OutputStream open(Path file) throws IOException {
      return staged.open(file, true);
    }

    @Override
    public void warn(String warning) {
      warnings.add(path.getFileName() + ": " + warning);
    }
  }

  /** Something that writes to a target. */
  private interface Writing {
    void to(Target target) throws IOException;
  }

  /** Adds a mesh, in the format with this id or, if it is empty, by extension. Returns warnings. */
  public List<String> add(Path file, String id, MeshResult result, Settings settings) {
    Exporter exporter = Formats.exporter(file, Content.MESH, id).create(Exporter.class);
    return stage(file, target -> exporter.write(result, target, settings));
  }

  /**
   * Adds geometry, in the format with this id or, if it is empty, by extension. Returns warnings.
   */
  public List<String> add(Path file, String id, Model model, Settings settings) {
    GeometryExporter exporter =
        Formats.exporter(file, Content.GEOMETRY, id).create(GeometryExporter.class);
    return stage(file, target -> exporter.write(model, target, settings));
  }

  /** Adds a file that is already encoded, such as a report. */
  public void add(Path file, byte[] content) {
    stage(file, target -> target.open().write(content));
  }

  /** Puts every file in its place. */
  public void commit() {
    staged.commit();
  }

  /** Removes whatever was not committed. */
  @Override
  public void close() {
    staged.discard();
  }

  private List<String> stage(Path file, Writing writing) {
    List<String> warnings = new ArrayList<>();
    try {
      writing.to(new Output(file, staged, warnings));
      staged.closeStreams();
    } catch (IOException | UncheckedIOException | InputException e) {
      staged.discard();
      throw Failures.in(file, e);
    }
    return warnings;
  }
}
