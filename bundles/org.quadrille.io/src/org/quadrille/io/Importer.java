package org.quadrille.io;

import java.io.IOException;
import java.util.List;
import org.quadrille.geometry.InputException;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.Settings;

/**
 * Reads one file format: the interface of the {@code org.quadrille.io.importers} extension point.
 */
public interface Importer {
  /** The options that this importer reads from the settings. */
  default List<Parameter> parameters() {
    return List.of();
  }

  /**
   * Reads what the extension's {@code content} attribute promises. Bad input is refused with an
   * {@link InputException} that gives the place and the cause; the caller adds the file's name.
   */
  Imported read(Source source, Settings settings) throws IOException;
}
