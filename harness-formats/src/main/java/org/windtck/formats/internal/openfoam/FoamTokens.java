package org.windtck.formats.internal.openfoam;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.windtck.api.InputException;
import org.windtck.formats.internal.table.TableReader;
import org.windtck.formats.internal.text.TextFile;

/** The words, marks and raw blocks of an OpenFOAM file, without its comments. */
final class FoamTokens implements AutoCloseable {
  private static final int LONGEST_TOKEN = 1 << 16;

  private final Path file;
  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private final StringBuilder token = new StringBuilder();
  private int position;
  private int limit;
  private long line = 1;

  FoamTokens(Path file) throws IOException {
    this.file = file;
    in = TextFile.bytes(file);
  }

  /** Returns the next token, and refuses a file that has none. */
  String next() throws IOException {
    advance();
    return token.toString();
  }

  double number() throws IOException {
    advance();
    return FoamNumbers.parse(token, file, line);
  }

  double parse(String text) {
    return FoamNumbers.parse(text, file, line);
  }

  void expect(char mark) throws IOException {
    advance();
    if (token.length() != 1 || token.charAt(0) != mark) {
      throw error(
          "expected '"
              + mark
              + "', but found "
              + TableReader.quote(token.toString())
              + "; the file is damaged, or a list has another length than it states");
    }
  }

  /** Fills an array with the bytes that follow the last token. */
  void raw(byte[] target, int length) throws IOException {
    int held = Math.min(length, limit - position);
    System.arraycopy(buffer, position, target, 0, held);
    position += held;
    if (in.readNBytes(target, held, length - held) < length - held) {
      throw error("the file ends inside a list; it was cut short");
    }
  }

  InputException error(String problem) {
    return InputException.of(file, line, problem);
  }

  private void advance() throws IOException {
    token.setLength(0);
    int c = take();
    while (c <= ' ' || c >= 0x80 || (c == '/' && (peek() == '/' || peek() == '*'))) {
      if (c == '/') {
        skipComment(take() == '*');
      }
      c = take();
    }
    if (c == '"') {
      for (c = take(); c != '"'; c = take()) {
        append(c);
      }
      return;
    }
    append(c);
    while (!isMark(c) && peek() > ' ' && !isMark(peek())) {
      append(take());
    }
  }

  private void append(int c) {
    if (token.append((char) c).length() > LONGEST_TOKEN) {
      throw error("is not an OpenFOAM field: a word is longer than " + LONGEST_TOKEN + " bytes");
    }
  }

  private void skipComment(boolean block) throws IOException {
    int c = take();
    while (block ? c != '*' || peek() != '/' : c != '\n') {
      c = take();
    }
    if (block) {
      take();
    }
  }

  private static boolean isMark(int c) {
    return c == '(' || c == ')' || c == '{' || c == '}' || c == ';';
  }

  private int peek() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, in.read(buffer));
    }
    return position < limit ? buffer[position] & 0xFF : -1;
  }

  private int take() throws IOException {
    int c = peek();
    if (c < 0) {
      throw error("the file ends too early; it was cut short, or is no OpenFOAM field");
    }
    position++;
    line += c == '\n' ? 1 : 0;
    return c;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
