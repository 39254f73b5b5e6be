package org.windtck.formats.internal.text;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.windtck.api.InputException;

/**
 * Opens text as people save it: UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark,
 * gzipped or not.
 */
public final class TextFile {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private TextFile() {}

  /** Opens a file after its byte-order mark, if any. */
  public static BufferedReader open(Path file) throws IOException {
    return new BufferedReader(decode(file, null));
  }

  /** Opens a file's bytes, unpacking them if they are gzipped. The stream supports marks. */
  public static InputStream bytes(Path file) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    // A pipe or a device may never answer or never end, and cannot be read again for its hash.
    if (!attributes.isRegularFile()) {
      throw InputException.of(
          file,
          attributes.isDirectory()
              ? "is a folder, not a file"
              : "is a pipe or a device, not a file");
    }
    InputStream in = new BufferedInputStream(Files.newInputStream(file), BUFFER_BYTES);
    try {
      return peek(in).startsWith("1f8b")
          ? new BufferedInputStream(new BoundedGzip(in), BUFFER_BYTES)
          : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /**
   * Reads a small file whole.
   *
   * @throws InputException if it cannot be read, or is larger than {@code maxBytes}
   */
  public static String read(Path file, long maxBytes) {
    try (Reader reader = decode(file, null)) {
      if (Files.size(file) > maxBytes) {
        throw InputException.of(
            file,
            "has " + Files.size(file) + " bytes; the limit for this kind of file is " + maxBytes);
      }
      StringBuilder text = new StringBuilder();
      char[] buffer = new char[8192];
      for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
        if (text.append(buffer, 0, count).length() > maxBytes) {
          throw InputException.of(file, "unpacks to more than the limit of " + maxBytes + " bytes");
        }
      }
      return text.toString();
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  /** A byte-order mark outranks the stated encoding, so one option serves a mixed folder. */
  static Reader decode(Path file, @Nullable Charset stated) throws IOException {
    InputStream in = bytes(file);
    try {
      String start = peek(in);
      if (start.equals("504b0304") || start.equals("d0cf11e0")) {
        throw InputException.of(
            file, "is a workbook or an archive, not text; unpack it, or save it as CSV");
      }
      for (String name : List.of("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE", "UTF-8")) {
        Charset charset = Charset.forName(name);
        byte[] mark = String.valueOf(BYTE_ORDER_MARK).getBytes(charset);
        if (start.startsWith(HexFormat.of().formatHex(mark))) {
          in.skipNBytes(mark.length);
          return name.equals("UTF-8") ? new LenientUtf8(in) : new InputStreamReader(in, charset);
        }
      }
      if (stated != null) {
        return new InputStreamReader(in, stated);
      }
      if (start.matches("(?!00)..00.*")) {
        return new InputStreamReader(in, StandardCharsets.UTF_16LE);
      }
      return start.matches("00(?!00)...*")
          ? new InputStreamReader(in, StandardCharsets.UTF_16BE)
          : new LenientUtf8(in);
    } catch (IOException | InputException e) {
      in.close();
      throw e;
    }
  }

  /** Returns the first four bytes in hexadecimal, and leaves them unread. */
  private static String peek(InputStream in) throws IOException {
    in.mark(4);
    byte[] start = in.readNBytes(4);
    in.reset();
    return HexFormat.of().formatHex(start);
  }
}
