package org.quadrille.io.internal.gmsh;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.quadrille.io.Source;
import org.quadrille.io.internal.Decoding;
import org.quadrille.io.internal.Limit;
import org.quadrille.io.internal.cells.CellReader;
import org.quadrille.io.internal.cells.CellSoup;

/** Reads Gmsh's mesh formats 2.2 and 4.1, as text or binary. */
public final class MshReader extends CellReader {
  @Override
  protected CellSoup soup(Source source) throws IOException {
    Limit.MESH_BYTES.check(Files.size(source.path()));
    try (InputStream stream =
        isWide(source)
            ? new ByteArrayInputStream(source.text().getBytes(StandardCharsets.UTF_8))
            : source.open()) {
      return new MshParser(new MshInput(stream), source).parse();
    }
  }

  private static boolean isWide(Source source) throws IOException {
    try (InputStream stream = source.open()) {
      return Decoding.wide(stream.readNBytes(4)) != null;
    }
  }
}
