package org.windtck.analysis.internal.remote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** One channel's ten-minute records, by the minute at which they are stamped or start. */
public final class PeriodSeries {
  /** The share of ten minutes that may be missing. */
  private static final double SLACK = 0.05;

  private final WindChannel channel;
  private final long contested;
  private final NavigableMap<Long, Period> records = new TreeMap<>();

  /**
   * Joins one channel's periods. Fast samples give a record from every minute on. A time that two
   * different rows claim gives none.
   */
  public PeriodSeries(List<Period> periods) {
    channel = periods.get(0).channel();
    NavigableMap<Long, Period> parts = new TreeMap<>();
    periods.stream()
        .distinct()
        .forEach(
            part ->
                parts.merge(
                    part.minute(), part, (one, other) -> Period.pooled(List.of(one, other))));
    contested =
        parts.values().stream().filter(part -> part.seconds() >= 2 * 60 * Period.MINUTES).count();
    for (long minute : parts.keySet()) {
      Period whole = Period.pooled(parts.subMap(minute, minute + Period.MINUTES).values());
      if (Math.abs(whole.seconds() / (60 * Period.MINUTES) - 1) <= SLACK + 1e-9
          && whole.mean() > 0
          && whole.sigma() > 0) {
        records.put(minute, whole);
      }
    }
  }

  /** Returns whose records these are. */
  public WindChannel channel() {
    return channel;
  }

  /** Returns the records by their minute. */
  public NavigableMap<Long, Period> records() {
    return Collections.unmodifiableNavigableMap(records);
  }

  /** Counts the times that two different rows claim. */
  public long contested() {
    return contested;
  }

  /** Counts the records that do not overlap. */
  public int size() {
    return against(this, 0).size();
  }

  /** Matches records that do not overlap, given the minutes by which this clock is ahead. */
  public List<Match> against(PeriodSeries reference, long offset) {
    List<Match> matches = new ArrayList<>();
    long free = Long.MIN_VALUE;
    for (Period own : records.values()) {
      Period other = reference.records.get(own.minute() - offset);
      if (other != null && own.minute() >= free) {
        matches.add(new Match(own, other));
        free = own.minute() + Period.MINUTES;
      }
    }
    return matches;
  }
}
