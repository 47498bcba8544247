package org.quadrille.io.internal.gmsh;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.quadrille.geometry.InputException;
import org.quadrille.io.internal.Failures;
import org.quadrille.io.internal.Numbers;

/** The words and numbers of a Gmsh mesh file, in text or binary form, read as a stream. */
final class MshInput {
  private static final int MAX_WORD = 4096;

  private final InputStream stream;
  private final byte[] buffer = new byte[1 << 16];
  private final byte[] word = new byte[MAX_WORD];
  private final ByteBuffer raw = ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN);
  private int position;
  private int end;
  private int length;
  private int line = 1;
  private int wordLine = 1;

  /** Whether numbers are binary from here on. */
  boolean binary;

  String section = "";

  MshInput(InputStream stream) {
    this.stream = stream;
  }

  /** The next word, or the empty string at the end of the file. */
  String word() throws IOException {
    scan();
    return new String(word, 0, length, StandardCharsets.ISO_8859_1);
  }

  /** The bytes up to the end of the line. */
  byte[] restOfLine() throws IOException {
    length = 0;
    for (int b = next(); b >= 0 && b != '\n' && b != '\r'; b = next()) {
      keep(b);
    }
    return Arrays.copyOf(word, length);
  }

  /** An integer that is text even in a binary file. */
  int textInteger() throws IOException {
    scan();
    boolean negative = length > 1 && word[0] == '-';
    long value = length == 0 || length > 11 ? Long.MAX_VALUE : 0;
    for (int i = negative ? 1 : 0; i < length && value <= Integer.MAX_VALUE; i++) {
      value = word[i] >= '0' && word[i] <= '9' ? 10 * value + word[i] - '0' : Long.MAX_VALUE;
    }
    if (value > Integer.MAX_VALUE) {
      throw expected("a whole number");
    }
    return (int) (negative ? -value : value);
  }

  /** A C int. */
  int integer() throws IOException {
    return binary ? bytes(4).getInt(0) : textInteger();
  }

  /** A C size_t. */
  int size() throws IOException {
    long value = binary ? bytes(8).getLong(0) : textInteger();
    if (value < 0 || value > Integer.MAX_VALUE) {
      throw fault(value + " is not a count or a tag");
    }
    return (int) value;
  }

  double number() throws IOException {
    double value = binary ? bytes(8).getDouble(0) : Numbers.parseEither(word());
    if (!Double.isFinite(value)) {
      throw binary ? fault("a coordinate is not a number") : expected("a number");
    }
    return value;
  }

  /** Passes over numbers, whatever their value. */
  void skipNumbers(int count) throws IOException {
    for (int i = 0; i < count; i++) {
      if (binary) {
        bytes(8);
      } else if (word().isEmpty()) {
        throw expected("a number");
      }
    }
  }

  InputException expected(String what) {
    String found = new String(word, 0, length, StandardCharsets.ISO_8859_1);
    return fault(
        "expected "
            + what
            + ", not "
            + (length == 0 ? "the end of the file" : Failures.quoted(found)));
  }

  InputException fault(String cause) {
    return binary
        ? new InputException("in " + section + ": " + cause)
        : Failures.onLine(wordLine, cause);
  }

  /** Reads a word and the one character after it, so that binary data can follow. */
  private void scan() throws IOException {
    int b = next();
    while (b >= 0 && b <= ' ') {
      b = next();
    }
    wordLine = line;
    for (length = 0; b > ' '; b = next()) {
      keep(b);
    }
  }

  private void keep(int b) {
    if (length < MAX_WORD) {
      word[length++] = (byte) b;
    }
  }

  private ByteBuffer bytes(int count) throws IOException {
    for (int i = 0; i < count; i++) {
      int b = next();
      if (b < 0) {
        throw fault("the file ends too soon");
      }
      raw.put(i, (byte) b);
    }
    return raw;
  }

  private int next() throws IOException {
    if (position == end) {
      position = 0;
      end = Math.max(0, stream.read(buffer));
      if (end == 0) {
        return -1;
      }
    }
    line += buffer[position] == '\n' ? 1 : 0;
    return buffer[position++] & 0xFF;
  }
}
