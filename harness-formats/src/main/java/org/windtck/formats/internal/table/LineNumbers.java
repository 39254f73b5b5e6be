package org.windtck.formats.internal.table;

import java.util.StringJoiner;

/** Counts lines for a note, and names the first few. */
public final class LineNumbers {
  private static final int MOST_NAMED = 20;

  private final StringJoiner named = new StringJoiner(", ");
  private long count;

  /** Adds a line. */
  public void add(long line) {
    if (count++ < MOST_NAMED) {
      named.add(String.valueOf(line));
    }
  }

  /** Says whether no line was added. */
  public boolean isEmpty() {
    return count == 0;
  }

  /** Returns "line 7" or "2 lines: 7, 9". */
  @Override
  public String toString() {
    return (count == 1 ? "line " : count + " lines: ")
        + named
        + (count > MOST_NAMED ? " and more" : "");
  }
}
