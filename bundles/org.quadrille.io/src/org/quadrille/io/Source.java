package org.quadrille.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.io.internal.Decoding;
import org.quadrille.io.internal.Limit;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.Settings;

/** A file that is being read. */
public final class Source {
  static final Parameter ENCODING =
      new Parameter(
          "encoding",
          "Text encoding",
          "The code page of an input that is not Unicode, such as windows-1251.",
          Parameter.Kind.TEXT,
          "");

  private final Path path;
  private final Settings settings;
  private boolean guessed;

  Source(Path path, Settings settings) {
    this.path = path;
    this.settings = settings;
  }

  public Path path() {
    return path;
  }

  /** Another file that this one refers to, by a name relative to this one's folder. */
  public Source sibling(String name) {
    return new Source(path.resolveSibling(name), settings);
  }

  /** A new stream of the file's bytes, which the caller closes. */
  public InputStream open() throws IOException {
    return Files.newInputStream(path);
  }

  /** The whole file. One that is past the limit on size is refused. */
  public byte[] bytes() throws IOException {
    Limit.FILE_BYTES.check(Files.size(path));
    try (InputStream in = open()) {
      byte[] bytes = in.readNBytes(Limit.FILE_BYTES.value() + 1);
      Limit.FILE_BYTES.check(bytes.length);
      return bytes;
    }
  }

  /** The file as text, whatever its encoding, with no byte-order mark and with \n for line ends. */
  public String text() throws IOException {
    return Decoding.tidy(decode(bytes(), null));
  }

  /**
   * Some of the file's bytes as text: Unicode if they are, else in the code page that the user
   * chose, else in the one that the file declares, else in Windows-1252.
   */
  public String decode(byte[] bytes, @Nullable Charset declared) {
    Optional<String> unicode = Decoding.unicode(bytes);
    if (unicode.isPresent()) {
      return unicode.get();
    }
    if (settings.has(ENCODING)) {
      String name = settings.text(ENCODING);
      Charset chosen = Decoding.charset(name);
      if (chosen == null) {
        throw ENCODING.refuse(name, "a code page such as windows-1251");
      }
      return new String(bytes, chosen);
    }
    guessed |= declared == null;
    return new String(bytes, declared == null ? Charset.forName("windows-1252") : declared);
  }

  /** Whether some text was decoded in a code page that nobody named. */
  boolean guessedEncoding() {
    return guessed;
  }
}
