package org.windtck.recorded.internal.logger;

import java.util.HashSet;
import java.util.Set;

/** Knows rows that were read before, as when downloads from a logger overlap. */
public final class Repeats {
  /** Why a record that was read before is dropped. */
  public static final String REASON = "repeats earlier data";

  /** What rows that were read before are counted as. */
  public static final String ROWS = "Repeated rows left out";

  /** What other rows that come too late for their time are counted as. */
  public static final String TIME_TAKEN = "Rows left out because their time was already taken";

  private static final int RECENT = 1 << 16;

  /** Rows in a mark. One row of a coarsely rounded cup often equals another file's by chance. */
  private static final int PASSAGE = 128;

  private static final int MARKS_PER_RECORD = 12;
  private static final int MOST_MARKS = 500_000;

  private final long[] recent = new long[RECENT];
  private final Set<Long> marks = new HashSet<>();
  private long passage;
  private int next;
  private boolean replaying;

  /** Mixes a row's time and values into one number. */
  public static long fingerprint(double time, double[] values) {
    long hash = Double.doubleToLongBits(time);
    for (double value : values) {
      hash = (hash ^ (hash >>> 29)) * 0x9E3779B97F4A7C15L + Double.doubleToLongBits(value);
    }
    hash = (hash ^ (hash >>> 32)) * 0x9E3779B97F4A7C15L;
    return hash ^ (hash >>> 32);
  }

  /**
   * Says whether a row that is no later than the latest was among the last rows, or follows one.
   */
  public boolean isReplay(long fingerprint, boolean earlier) {
    if (replaying && earlier) {
      return true;
    }
    for (int back = 1; back <= RECENT; back++) {
      if (recent[(next - back) & (RECENT - 1)] == fingerprint) {
        replaying = true;
        return true;
      }
    }
    return false;
  }

  /** Says whether the last row was a replay. */
  public boolean isReplaying() {
    return replaying;
  }

  /**
   * Remembers a row that is used, and says whether it is known to have been used long ago. About a
   * dozen passages of each record are kept for good, chosen by their content, so a copy is found
   * wherever it starts.
   *
   * @param withinTick the rows before it with the same stamp, which a slow cup may truly equal
   */
  public boolean remember(long fingerprint, int withinTick, double rowsPerRecord) {
    replaying = false;
    passage += fingerprint - recent[(next - PASSAGE) & (RECENT - 1)];
    recent[next] = fingerprint;
    next = (next + 1) & (RECENT - 1);
    if ((passage >>> 40) * rowsPerRecord >= (double) MARKS_PER_RECORD * (1 << 24)) {
      return false;
    }
    if (marks.size() == MOST_MARKS) {
      marks.clear();
    }
    return !marks.add(passage + withinTick);
  }
}
