package org.quadrille.io.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.QuadMesh;

/**
 * UTF-8 text with numbers, written without garbage and whatever the locale. A failure to write is
 * an {@link UncheckedIOException}, so that lambdas can write.
 */
public final class TextOutput implements Closeable {
  private final OutputStream stream;
  private final byte[] buffer = new byte[1 << 16];
  private int size;

  public TextOutput(OutputStream stream) {
    this.stream = stream;
  }

  public TextOutput put(String text) {
    for (byte b : text.getBytes(StandardCharsets.UTF_8)) {
      makeRoom();
      buffer[size++] = b;
    }
    return this;
  }

  /** Writes an ASCII character. */
  public TextOutput put(char c) {
    makeRoom();
    buffer[size++] = (byte) c;
    return this;
  }

  public TextOutput put(long number) {
    makeRoom();
    if (number < 0) {
      buffer[size++] = '-';
    }
    size = Decimals.digits(Math.abs(number), 0, buffer, size);
    return this;
  }

  /** Writes a number that reads back exactly. */
  public TextOutput put(double number) {
    makeRoom();
    size = Decimals.write(number, buffer, size);
    return this;
  }

  /** Writes a node's x, y and z. */
  public TextOutput position(QuadMesh mesh, int node, char separator) {
    return put(mesh.x(node)).put(separator).put(mesh.y(node)).put(separator).put(mesh.z(node));
  }

  /** Writes a point's x and y. */
  public TextOutput point(Vec2 point, String separator) {
    return put(point.x()).put(separator).put(point.y());
  }

  /** Writes text and ends the line. */
  public TextOutput line(String text) {
    return put(text).end();
  }

  /** Writes integers with spaces between them, and ends the line. */
  public TextOutput row(long... numbers) {
    for (int i = 0; i < numbers.length; i++) {
      (i == 0 ? this : put(' ')).put(numbers[i]);
    }
    return end();
  }

  /** Ends the line. */
  public TextOutput end() {
    return put('\n');
  }

  @Override
  public void close() throws IOException {
    try (stream) {
      stream.write(buffer, 0, size);
      size = 0;
    }
  }

  private void makeRoom() {
    if (size > buffer.length - Decimals.WIDTH) {
      try {
        stream.write(buffer, 0, size);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      size = 0;
    }
  }
}
