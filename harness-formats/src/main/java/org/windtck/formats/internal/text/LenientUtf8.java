package org.windtck.formats.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/** Reads UTF-8, and each byte that is not UTF-8 as Windows-1252, however late it comes. */
final class LenientUtf8 extends Reader {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final int SIZE = 1 << 15;

  private final InputStream in;
  private final CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
  private final ByteBuffer bytes = ByteBuffer.allocate(SIZE);
  private final CharBuffer chars = CharBuffer.allocate(SIZE).flip();
  private boolean usedCodePage;

  LenientUtf8(InputStream in) {
    this.in = in;
  }

  boolean usedCodePage() {
    return usedCodePage;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    if (!chars.hasRemaining()) {
      fill();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    return count == 0 && length > 0 ? -1 : count;
  }

  private void fill() throws IOException {
    int count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
    bytes.position(bytes.position() + count);
    boolean last = bytes.hasRemaining();
    bytes.flip();
    chars.clear();
    CoderResult result = decoder.reset().decode(bytes, chars, last);
    while (result.isError()) {
      usedCodePage = true;
      chars.put(new String(new byte[] {bytes.get()}, WINDOWS));
      result = decoder.decode(bytes, chars, last);
    }
    bytes.compact();
    chars.flip();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
