package org.quadrille.cli.internal;

import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.quadrille.geometry.InputException;
import org.quadrille.mesh.Settings;
import org.quadrille.progress.Progress;

/**
 * What a command was asked to do.
 *
 * @param outputNames the values of {@code -o}, as typed
 */
record Invocation(
    List<Path> inputs, List<String> outputNames, Settings settings, Terminal terminal) {
  /** The path that a user has typed. */
  static Path path(String name) {
    try {
      if (!name.isEmpty()) {
        return Path.of(name);
      }
    } catch (InvalidPathException e) {
      throw new InputException("'" + name + "' cannot be a file name here: " + e.getReason(), e);
    }
    throw new InputException("a file name is empty");
  }

  /** The input of a command that takes only one. */
  Path input() {
    return inputs.get(0);
  }

  List<Path> outputs() {
    return outputNames.stream().map(Invocation::path).toList();
  }

  /** A handle that shows on standard error once the work has taken a while. */
  Progress progress() {
    return terminal.progress("");
  }

  /** For results. */
  PrintWriter out() {
    return terminal.out();
  }

  void warn(String warning) {
    terminal.warn(warning);
  }
}
