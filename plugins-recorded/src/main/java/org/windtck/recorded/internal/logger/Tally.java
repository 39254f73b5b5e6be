package org.windtck.recorded.internal.logger;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What one pass through measured files dropped, mended and assumed. */
public final class Tally {
  private static final int MOST_NOTES = 60;

  private final Map<String, Long> dropped = new TreeMap<>();
  private final Map<String, Long> counts = new TreeMap<>();
  private final Set<String> notes = new LinkedHashSet<>();

  /** Counts records that were left out. */
  public void drop(String reason, long records) {
    if (records > 0) {
      dropped.merge(reason, records, Long::sum);
    }
  }

  /** Counts something for a note, such as "Spikes replaced". */
  public void count(String what, long more) {
    if (more > 0) {
      counts.merge(what, more, Long::sum);
    }
  }

  /** Keeps a sentence, once. */
  public void note(String sentence) {
    if (notes.size() < MOST_NOTES) {
      notes.add(sentence);
    } else if (!notes.contains(sentence)) {
      count("Further notes, not shown", 1);
    }
  }

  /** Returns the dropped records by reason. */
  public Map<String, Long> dropped() {
    return Collections.unmodifiableMap(new TreeMap<>(dropped));
  }

  /** Returns the notes and then the counts, as sentences. */
  public List<String> notes() {
    List<String> all = new ArrayList<>(notes);
    counts.forEach((what, count) -> all.add(what + ": " + count + "."));
    return all;
  }

  /** Writes a figure for a note: up to four digits, and no trailing zeros. */
  public static String figure(double value) {
    return new BigDecimal(value).round(new MathContext(4)).stripTrailingZeros().toPlainString();
  }
}
