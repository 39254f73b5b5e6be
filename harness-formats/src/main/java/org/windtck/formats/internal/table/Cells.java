package org.windtck.formats.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.windtck.formats.internal.table.TableOptions.Delimiter;

/**
 * One row, split in place so that numbers are parsed without copies. CSV libraries take neither
 * runs of blanks as a delimiter nor blanks around quotes, and people's files have both.
 */
final class Cells {
  /** The most columns that a table may have. */
  static final int MAX_COUNT = 20_000;

  private final char delimiter;
  private String line = "";
  private int[] bounds = new int[32];
  private int count;
  private boolean openQuote;

  Cells(Delimiter delimiter) {
    this.delimiter = delimiter.symbol;
  }

  /** Splits a row, stopping one cell after {@link #MAX_COUNT}. */
  Cells split(String row) {
    line = row;
    count = 0;
    openQuote = false;
    int at = 0;
    while (count <= MAX_COUNT) {
      while (at < row.length() && isPadding(row.charAt(at))) {
        at++;
      }
      if (at == row.length() && delimiter == ' ') {
        break;
      }
      at = at < row.length() && row.charAt(at) == '"' ? quoted(at) : plain(at, at);
      if (at++ >= row.length()) {
        break;
      }
    }
    return this;
  }

  private int plain(int start, int from) {
    int end = delimiterFrom(from);
    add(start, end);
    return end;
  }

  private int quoted(int start) {
    int close = line.indexOf('"', start + 1);
    while (close >= 0 && line.startsWith("\"\"", close)) {
      close = line.indexOf('"', close + 2);
    }
    if (close < 0) {
      openQuote = true;
      return plain(start, start);
    }
    int end = delimiterFrom(close + 1);
    for (int i = close + 1; i < end; i++) {
      if (!isBlank(line.charAt(i))) {
        return plain(start, close);
      }
    }
    add(start + 1, close);
    return end;
  }

  private int delimiterFrom(int from) {
    int at = from;
    if (delimiter != ' ') {
      at = line.indexOf(delimiter, from);
      return at < 0 ? line.length() : at;
    }
    while (at < line.length() && !isBlank(line.charAt(at))) {
      at++;
    }
    return at;
  }

  private void add(int from, int to) {
    int start = from;
    int end = to;
    while (start < end && isBlank(line.charAt(start))) {
      start++;
    }
    while (end > start && isBlank(line.charAt(end - 1))) {
      end--;
    }
    if (2 * count == bounds.length) {
      bounds = Arrays.copyOf(bounds, 4 * count);
    }
    bounds[2 * count] = start;
    bounds[2 * count + 1] = end;
    count++;
  }

  private boolean isPadding(char c) {
    return isBlank(c) && (c != delimiter || c == ' ');
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || c == '\u00A0' || c == '\uFEFF' || c == '\u200B';
  }

  /** Makes one cell of a cell and the next. */
  void join(int cell) {
    if (cell + 1 < count) {
      System.arraycopy(bounds, 2 * cell + 3, bounds, 2 * cell + 1, 2 * (count - cell) - 3);
      count--;
    }
  }

  /** Makes a part of the line a cell of its own, as the last of the row. */
  void put(int cell, int start, int end) {
    while (count < cell) {
      add(0, 0);
    }
    count = cell;
    add(start, end);
  }

  boolean hasOpenQuote() {
    return openQuote;
  }

  int count() {
    return count;
  }

  /** Counts cells up to the last that is not empty. */
  int filled() {
    int filled = count;
    while (filled > 0 && start(filled - 1) == end(filled - 1)) {
      filled--;
    }
    return filled;
  }

  String line() {
    return line;
  }

  int start(int cell) {
    return cell < count ? bounds[2 * cell] : 0;
  }

  int end(int cell) {
    return cell < count ? bounds[2 * cell + 1] : 0;
  }

  String text(int cell) {
    return line.substring(start(cell), end(cell)).replace("\"\"", "\"");
  }

  List<String> texts() {
    return IntStream.range(0, count).mapToObj(this::text).toList();
  }
}
