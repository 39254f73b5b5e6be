package org.windtck.formats.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/** Unpacks gzip, and stops early on a small file that would unpack to gigabytes. */
final class BoundedGzip extends GZIPInputStream {
  /** Measured and computed numbers pack about 3 to 20 times, and one repeated byte 1000 times. */
  private static final int MOST_RATIO = 200;

  private static final long FREE_BYTES = 16 << 20;

  /** Small, since packed bytes count when they are fetched. */
  private static final int BUFFER_BYTES = 1 << 12;

  private long allowance = FREE_BYTES;

  BoundedGzip(InputStream packed) throws IOException {
    super(packed, BUFFER_BYTES);
  }

  @Override
  protected void fill() throws IOException {
    super.fill();
    // A real start earns no credit for what follows it.
    allowance = Math.min(FREE_BYTES, allowance + (long) MOST_RATIO * len);
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int count = super.read(target, offset, length);
    allowance -= Math.max(0, count);
    if (allowance < 0) {
      throw new IOException(
          "unpacks to more than the limit of "
              + MOST_RATIO
              + " times its size; if it is sound, unpack it first");
    }
    return count;
  }
}
