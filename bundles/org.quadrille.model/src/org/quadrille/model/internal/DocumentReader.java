package org.quadrille.model.internal;

import java.io.IOException;
import org.quadrille.io.Imported;
import org.quadrille.io.Importer;
import org.quadrille.io.Source;
import org.quadrille.mesh.Settings;
import org.quadrille.pipeline.internal.Options;

/** The importer of {@code .quadrille} files. */
public final class DocumentReader implements Importer {
  @Override
  public Imported read(Source source, Settings settings) throws IOException {
    Imported imported = Assembly.of(Documents.read(source.bytes()));
    // A size outranks a count, but the document's size must not outrank the user's count.
    return settings.has(Options.CELLS)
        ? imported.withSettings(imported.settings().with(Options.SIZE.key()))
        : imported;
  }
}
