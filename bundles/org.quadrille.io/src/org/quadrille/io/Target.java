package org.quadrille.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/**
 * Where an exporter writes. What it writes takes the place of existing files only once every output
 * is complete. Streams are buffered, and are closed for an exporter that leaves them open.
 */
public interface Target {
  /** The path that the user asked for. Never write to it directly. */
  Path path();

  /** The stream for {@link #path}. */
  OutputStream open() throws IOException;

  /** The stream for one file of a format that has several. Missing folders are made. */
  OutputStream open(Path file) throws IOException;

  /** Tells the user what the format could not keep, such as a name that had to change. */
  void warn(String warning);
}
