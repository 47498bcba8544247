package org.quadrille.visualization.internal;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Encodes opaque images as 8-bit RGB PNG. ImageIO would start AWT, which clashes with SWT. */
final class Png {
  private static final long SIGNATURE = 0x89504e470d0a1a0aL;

  private Png() {}

  static void write(Image image, OutputStream stream) throws IOException {
    DataOutputStream out = new DataOutputStream(stream);
    out.writeLong(SIGNATURE);
    ByteBuffer header = ByteBuffer.allocate(13).putInt(image.width).putInt(image.height);
    chunk(out, "IHDR", header.put((byte) 8).put((byte) 2).array());
    chunk(out, "IDAT", compress(image));
    chunk(out, "IEND", new byte[0]);
    out.flush();
  }

  /** Rows are left unfiltered: drawings of few colours compress best so. */
  private static byte[] compress(Image image) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DeflaterOutputStream deflater = new DeflaterOutputStream(bytes)) {
      byte[] row = new byte[1 + 3 * image.width];
      for (int y = 0; y < image.height; y++) {
        for (int i = 0; i < 3 * image.width; i++) {
          row[1 + i] = (byte) (image.pixels[y * image.width + i / 3] >> 16 - 8 * (i % 3));
        }
        deflater.write(row);
      }
    }
    return bytes.toByteArray();
  }

  private static void chunk(DataOutputStream out, String type, byte[] data) throws IOException {
    byte[] name = type.getBytes(StandardCharsets.US_ASCII);
    CRC32 check = new CRC32();
    check.update(name);
    check.update(data);
    out.writeInt(data.length);
    out.write(name);
    out.write(data);
    out.writeInt((int) check.getValue());
  }
}
