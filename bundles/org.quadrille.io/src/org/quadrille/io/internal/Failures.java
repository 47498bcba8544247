package org.quadrille.io.internal;

import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.quadrille.geometry.InputException;

/** Turns what went wrong with a file into a message for the user. */
public final class Failures {
  private Failures() {}

  /** The failure, with the file's name in front. */
  public static InputException in(Path file, Exception failure) {
    return new InputException(file + ": " + reason(failure), failure);
  }

  private static String reason(Throwable failure) {
    if (failure instanceof UncheckedIOException wrapper) {
      return reason(wrapper.getCause());
    }
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null ? "cannot be accessed" : reason;
  }

  /** Text from a file, quoted and made short and safe enough for a terminal. */
  public static String quoted(String text) {
    String shown = text.length() > 40 ? text.substring(0, 40) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
  }

  /** A fault on a line of a text file. */
  public static InputException onLine(int line, String cause) {
    return new InputException("line " + line + ": " + cause);
  }
}
