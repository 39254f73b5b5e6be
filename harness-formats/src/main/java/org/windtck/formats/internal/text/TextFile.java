package org.windtck.formats.internal.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.windtck.api.InputException;

/**
 * Opens text as people save it: UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark.
 */
public final class TextFile {
  private static final int PROBE_BYTES = 1 << 16;
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private TextFile() {}

  /** Opens a file after its byte-order mark, if any. */
  public static BufferedReader open(Path file) throws IOException {
    byte[] start;
    try (InputStream in = Files.newInputStream(file)) {
      start = in.readNBytes(PROBE_BYTES);
    }
    BufferedReader reader =
        new BufferedReader(new InputStreamReader(Files.newInputStream(file), charsetOf(start)));
    reader.mark(1);
    if (reader.read() != BYTE_ORDER_MARK) {
      reader.reset();
    }
    return reader;
  }

  /**
   * Reads a small file whole.
   *
   * @throws InputException if it cannot be read, or is larger than {@code maxBytes}
   */
  public static String read(Path file, long maxBytes) {
    try {
      if (Files.isDirectory(file)) {
        throw InputException.of(file, "is a folder, not a file");
      }
      if (Files.size(file) > maxBytes) {
        throw InputException.of(
            file,
            "has " + Files.size(file) + " bytes; the limit for this kind of file is " + maxBytes);
      }
      try (BufferedReader reader = open(file)) {
        StringWriter text = new StringWriter();
        reader.transferTo(text);
        return text.toString();
      }
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  private static Charset charsetOf(byte[] start) {
    if (start.length >= 2) {
      if ((start[0] == (byte) 0xFF && start[1] == (byte) 0xFE)
          || (start[0] != 0 && start[1] == 0)) {
        return StandardCharsets.UTF_16LE;
      }
      if ((start[0] == (byte) 0xFE && start[1] == (byte) 0xFF)
          || (start[0] == 0 && start[1] != 0)) {
        return StandardCharsets.UTF_16BE;
      }
    }
    boolean utf8 =
        !StandardCharsets.UTF_8
            .newDecoder()
            .decode(
                ByteBuffer.wrap(start),
                CharBuffer.allocate(start.length),
                start.length < PROBE_BYTES)
            .isError();
    return utf8 ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
  }
}
