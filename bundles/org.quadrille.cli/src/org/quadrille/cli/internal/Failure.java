package org.quadrille.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.quadrille.geometry.InputException;
import org.quadrille.mesh.MeshingException;

/** What the user is told about an exception, and the exit code that goes with it. */
record Failure(int exitCode, String message, Throwable cause) {
  /** The input is sound, but the answer is no. */
  static final int NO = 1;

  /** Bad usage or bad input. */
  static final int BAD_INPUT = 2;

  static Failure of(Throwable thrown) {
    // Worker threads wrap what they throw.
    for (Throwable inner = thrown; inner != null; inner = inner.getCause()) {
      if (inner instanceof InputException) {
        return new Failure(BAD_INPUT, String.valueOf(inner.getMessage()), thrown);
      }
      if (inner instanceof MeshingException) {
        return new Failure(NO, String.valueOf(inner.getMessage()), thrown);
      }
      if (inner instanceof OutOfMemoryError) {
        return new Failure(NO, outOfMemory(), thrown);
      }
    }
    return new Failure(
        NO, "internal error (" + thrown + "); please report it with the output of --debug", thrown);
  }

  /** The same failure, with the input's name in front unless the message starts with a file. */
  Failure in(Path input, List<Path> outputs) {
    boolean named =
        Stream.concat(Stream.of(input), outputs.stream())
            .anyMatch(file -> message.startsWith(file + ":"));
    return named ? this : new Failure(exitCode, input + ": " + message, cause);
  }

  private static String outOfMemory() {
    return "out of memory (Java may use "
        + (Runtime.getRuntime().maxMemory() >> 20)
        + " MB); ask for fewer cells, or allow more with QUADRILLE_JAVA_OPTS=-Xmx8g";
  }
}
