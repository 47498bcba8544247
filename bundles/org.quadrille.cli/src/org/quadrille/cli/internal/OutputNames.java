package org.quadrille.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quadrille.geometry.InputException;
import org.quadrille.io.Content;
import org.quadrille.io.Formats;
import org.quadrille.io.internal.Failures;

/** Works out which files each input of {@code mesh} is written to. */
final class OutputNames {
  private static final String NAME = "{name}";

  private final Invocation call;
  private final Map<String, Integer> stemCounts = new HashMap<>();
  private final Set<Path> inputs = new HashSet<>();
  private final Set<Path> taken = new HashSet<>();

  OutputNames(Invocation call) {
    this.call = call;
    for (Path input : call.inputs()) {
      stemCounts.merge(stem(input), 1, Integer::sum);
      inputs.add(identity(input));
    }
  }

  /** Whether the pattern gives each input a file of its own. */
  static boolean isPerInput(String pattern) {
    return pattern.contains(NAME);
  }

  List<Destination> meshesOf(Path input) {
    List<Path> files = call.outputNames().stream().map(o -> claim(pattern(o), input)).toList();
    return Destination.of(files, call.settings());
  }

  /**
   * The file that the pattern names for the input. Nothing else may be written to it, and the
   * folder of a pattern with a name in it is made.
   */
  Path claim(String pattern, Path input) {
    // Where a.geo and a.dxf are both meshed, their extensions keep them apart.
    String name = stemCounts.get(stem(input)) > 1 ? "" + input.getFileName() : stem(input);
    Path file = Invocation.path(pattern.replace(NAME, name));
    if (inputs.contains(identity(file))) {
      throw new InputException(file + ": is an input, and would be overwritten");
    }
    if (!taken.add(identity(file))) {
      throw new InputException(file + ": would be written twice");
    }
    if (isPerInput(pattern)) {
      makeFolder(file.toAbsolutePath().getParent());
    }
    return file;
  }

  private static void makeFolder(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw Failures.in(folder, e);
    }
  }

  private String pattern(String output) {
    boolean several = call.inputs().size() > 1;
    Path path = Invocation.path(output);
    // Some formats are folders themselves, so a format that was chosen wins over a folder.
    boolean chosen = call.settings().has(Destination.FORMAT) || Destination.hasKnownExtension(path);
    if (isPerInput(output) || !several && chosen) {
      return output;
    }
    if (Files.isDirectory(path) || output.endsWith("/")) {
      return path.resolve(NAME + extension(path)).toString();
    }
    if (several) {
      throw new InputException(
          "with several inputs, -o needs a folder or a pattern such as 'out/{name}.msh'");
    }
    return output;
  }

  private String extension(Path folder) {
    String id = call.settings().text(Destination.FORMAT);
    List<String> known =
        Formats.exporter(folder, Content.MESH, id.isEmpty() ? "msh" : id).extensions();
    return known.isEmpty() ? "" : "." + known.get(0);
  }

  private static String stem(Path input) {
    return String.valueOf(input.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  private static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException notYetThere) {
      return file.toAbsolutePath().normalize();
    }
  }
}
