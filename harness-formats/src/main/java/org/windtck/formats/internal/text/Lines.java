package org.windtck.formats.internal.text;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.windtck.api.InputException;

/** The numbered lines of a text file, ended by CR, LF or both. Memory stays bounded. */
public final class Lines implements AutoCloseable {
  /** The longest line, in characters. */
  public static final int MAX_LENGTH = 1 << 22;

  private final Path file;
  private final Reader reader;
  private char[] buffer = new char[1 << 15];
  private int position;
  private int limit;
  private long number;
  private boolean afterReturn;
  private boolean ended = true;

  Lines(Path file, Reader reader) {
    this.file = file;
    this.reader = reader;
  }

  /** Opens a file in the given encoding, or else by the rules of {@link TextFile}. */
  public static Lines open(Path file, @Nullable Charset encoding) {
    try {
      return new Lines(file, TextFile.decode(file, encoding));
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  /** Returns the next line without its ending, or null after the last. */
  public @Nullable String next() {
    if (afterReturn && (position < limit || fill()) && buffer[position] == '\n') {
      position++;
    }
    afterReturn = false;
    int length = 0;
    do {
      for (int i = position + length; i < limit; i++) {
        char c = buffer[i];
        if (c <= '\r' && (c == '\n' || c == '\r')) {
          afterReturn = c == '\r';
          return take(i, i + 1);
        }
      }
      length = limit - position;
    } while (fill());
    if (length == 0) {
      return null;
    }
    ended = false;
    return take(limit, limit);
  }

  /** Returns the number of the line last read, counted from 1. */
  public long number() {
    return number;
  }

  /** Says whether the line last read had an ending. A file that was cut short has none. */
  public boolean ended() {
    return ended;
  }

  /** Says whether some bytes so far were not UTF-8, and were taken as Windows-1252. */
  public boolean assumedCodePage() {
    return reader instanceof LenientUtf8 lenient && lenient.usedCodePage();
  }

  private String take(int end, int next) {
    String line = new String(buffer, position, end - position);
    position = next;
    number++;
    return line;
  }

  private boolean fill() {
    limit -= position;
    System.arraycopy(buffer, position, buffer, 0, limit);
    position = 0;
    if (limit >= MAX_LENGTH) {
      throw InputException.of(
          file, number + 1, "the line is longer than the limit of " + MAX_LENGTH + " characters");
    }
    if (limit == buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * limit);
    }
    try {
      int count = reader.read(buffer, limit, buffer.length - limit);
      limit += Math.max(count, 0);
      return count > 0;
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }
}
