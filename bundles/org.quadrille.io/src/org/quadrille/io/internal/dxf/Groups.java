package org.quadrille.io.internal.dxf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.geometry.InputException;
import org.quadrille.io.Source;
import org.quadrille.io.internal.Decoding;
import org.quadrille.io.internal.Numbers;

/** Reads the pairs of code and value of a DXF file, in text or binary form. */
abstract class Groups {
  private static final String SENTINEL = "AutoCAD Binary DXF\r\n\u001a\0";
  private static final Pattern CODE_PAGE =
      Pattern.compile("(?i)\\$DWGCODEPAGE[\\s\\x00-\\x03]+3?\\s*(ANSI_|DOS)(\\d+)");

  int code;
  String value = "";

  static Groups of(Source source) throws IOException {
    byte[] bytes = source.bytes();
    String head = new String(bytes, 0, Math.min(bytes.length, 4096), StandardCharsets.ISO_8859_1);
    if (head.startsWith("AC10")) {
      throw new InputException("this is a DWG file; save it as DXF");
    }
    Matcher page = CODE_PAGE.matcher(head);
    Charset declared = page.find() ? charset(page.group(2)) : null;
    return head.startsWith(SENTINEL)
        ? new Binary(bytes, source, declared)
        : new Text(Decoding.tidy(source.decode(bytes, declared)));
  }

  /** Moves to the next pair, if there is one. */
  abstract boolean next();

  /** Where the pair is. */
  abstract String place();

  private static @Nullable Charset charset(String number) {
    Charset windows = Decoding.charset("windows-" + number);
    return windows == null ? Decoding.charset("cp" + number) : windows;
  }

  /** A code on one line and its value on the next. */
  private static final class Text extends Groups {
    private final Iterator<String> lines;
    private int line;

    Text(String text) {
      lines = text.lines().iterator();
    }

    @Override
    boolean next() {
      String word = "";
      while (word.isEmpty() && lines.hasNext()) {
        word = lines.next().strip();
        line++;
      }
      if (word.isEmpty()) {
        return false;
      }
      try {
        code = Integer.parseInt(word);
      } catch (NumberFormatException e) {
        throw Numbers.expected(line, "a DXF group code", word);
      }
      value = lines.hasNext() ? lines.next().strip() : "";
      line++;
      return true;
    }

    @Override
    String place() {
      return "line " + line;
    }
  }

  /**
   * Little-endian values whose type the code tells. Codes have one byte up to R12, and then two.
   */
  private static final class Binary extends Groups {
    /** Ranges of codes as first, last and the width of the value; -1 is a counted run of bytes. */
    private static final int[][] WIDTHS = {
      {10, 59, 8},
      {60, 79, 2},
      {90, 99, 4},
      {110, 149, 8},
      {160, 169, 8},
      {170, 179, 2},
      {210, 239, 8},
      {270, 289, 2},
      {290, 299, 1},
      {310, 319, -1},
      {370, 389, 2},
      {400, 409, 2},
      {420, 429, 4},
      {440, 459, 4},
      {460, 469, 8},
      {1004, 1004, -1},
      {1010, 1059, 8},
      {1060, 1070, 2},
      {1071, 1071, 4}
    };

    private final ByteBuffer bytes;
    private final Source source;
    private final @Nullable Charset declared;
    private final boolean wideCodes;

    Binary(byte[] data, Source source, @Nullable Charset declared) {
      bytes = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN).position(SENTINEL.length());
      this.source = source;
      this.declared = declared;
      wideCodes = data.length > SENTINEL.length() + 1 && data[SENTINEL.length() + 1] == 0;
    }

    @Override
    boolean next() {
      try {
        code = wideCodes ? bytes.getShort() : bytes.get() & 0xFF;
        code = !wideCodes && code == 0xFF ? bytes.getShort() : code;
        value = readValue();
        return true;
      } catch (BufferUnderflowException e) {
        return false;
      }
    }

    @Override
    String place() {
      return "byte " + bytes.position();
    }

    private String readValue() {
      int width = 0;
      for (int[] range : WIDTHS) {
        width = code >= range[0] && code <= range[1] ? range[2] : width;
      }
      return switch (width) {
        case 8 -> Double.toString(bytes.getDouble());
        case 4 -> Integer.toString(bytes.getInt());
        case 2 -> Integer.toString(bytes.getShort());
        case 1 -> Integer.toString(bytes.get());
        case -1 -> {
          bytes.get(new byte[bytes.get() & 0xFF]);
          yield "";
        }
        default -> {
          ByteArrayOutputStream text = new ByteArrayOutputStream();
          for (byte b = bytes.get(); b != 0; b = bytes.get()) {
            text.write(b);
          }
          yield source.decode(text.toByteArray(), declared).strip();
        }
      };
    }
  }
}
