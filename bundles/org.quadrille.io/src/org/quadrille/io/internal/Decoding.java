package org.quadrille.io.internal;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** Recognises the Unicode encodings, with or without a byte-order mark. */
public final class Decoding {
  private Decoding() {}

  /** The text, unless the bytes are in some legacy code page. */
  public static Optional<String> unicode(byte[] bytes) {
    Charset wide = wide(bytes);
    if (wide != null) {
      return Optional.of(new String(bytes, wide));
    }
    String text = new String(bytes, StandardCharsets.UTF_8);
    boolean sound =
        text.indexOf('\uFFFD') < 0
            || text.startsWith("\uFEFF")
            || Arrays.equals(bytes, text.getBytes(StandardCharsets.UTF_8));
    return sound ? Optional.of(text) : Optional.empty();
  }

  /** UTF-16 or UTF-32, if the first bytes are a mark or have the zeros of ASCII characters. */
  public static @Nullable Charset wide(byte[] bytes) {
    if (bytes.length < 4) {
      return null;
    }
    int head = ByteBuffer.wrap(bytes).getInt();
    if (head == 0xFFFE0000 || head != 0 && head << 8 == 0) {
      return Charset.forName("UTF-32LE");
    }
    if (head == 0xFEFF || head != 0 && head >>> 8 == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (head >>> 16 == 0xFFFE || bytes[0] != 0 && bytes[1] == 0) {
      return StandardCharsets.UTF_16LE;
    }
    return head >>> 16 == 0xFEFF || bytes[0] == 0 && bytes[1] != 0
        ? StandardCharsets.UTF_16BE
        : null;
  }

  /** The code page with this name, if Java knows it. */
  public static @Nullable Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  /**
   * The text with \n for every line end, with accents joined to their letters, and without
   * byte-order and end-of-file marks.
   */
  public static String tidy(String text) {
    int end = text.length();
    while (end > 0 && (text.charAt(end - 1) == 0x1A || text.charAt(end - 1) == 0)) {
      end--;
    }
    String body = text.substring(0, end);
    boolean decomposed = body.chars().anyMatch(c -> c >= 0x300 && c < 0x370);
    return (decomposed ? Normalizer.normalize(body, Normalizer.Form.NFC) : body)
        .replace("\uFEFF", "")
        .replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }
}
