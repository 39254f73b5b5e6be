package org.windtck.analysis.internal.remote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.commons.math3.util.FastMath;

/**
 * Finds by how much a sensor's clock is ahead of its reference's. It correlates the changes of the
 * mean speed from one record to the next: the speeds themselves are alike for hours, but their
 * changes only at the right offset.
 */
public final class ClockSearch {
  /** The minutes that are searched on either side. */
  public static final int REACH = 26 * 60;

  private static final int LEAST_RECORDS = 10;

  /** Six hours of a table. */
  private static final int END_RECORDS = 36;

  /** In m/s. Larger changes are cut to this, so that one wild record decides nothing. */
  private static final double LARGEST_CHANGE = 2;

  /** Standard errors that chance does not reach at one offset, and at the best of all offsets. */
  private static final double CLEAR = 4;

  private static final double CLEAR_OF_ALL = 5;
  private static final double LEAST_CORRELATION = 0.3;

  private final Changes sensor;
  private final Changes reference;

  /**
   * How well the two series agree at an offset.
   *
   * @param offset minutes by which the sensor's clock is taken to be ahead
   */
  public record Fit(long offset, int records, double correlation) {
    /** Says whether the series clearly follow each other. */
    public boolean isClear() {
      return strength() > CLEAR;
    }

    /** Returns the standard errors by which the correlation is above zero. */
    public double strength() {
      return records < LEAST_RECORDS ? 0 : fisher() * Math.sqrt(records - 3.0);
    }

    private double fisher() {
      return FastMath.atanh(0.9999 * correlation);
    }

    private boolean beats(Fit other) {
      return strength() > CLEAR_OF_ALL
          && correlation > LEAST_CORRELATION
          && (other.records < LEAST_RECORDS
              || fisher() - other.fisher()
                  > CLEAR * Math.sqrt(1.0 / (records - 3) + 1.0 / (other.records - 3)));
    }
  }

  /** A day on which another offset holds, by its first minute on the sensor's clock. */
  public record Slip(long minute, long offset) {}

  private static final class Changes {
    final long[] minutes;
    final double[] values;
    final BitSet phases = new BitSet();

    Changes(PeriodSeries series) {
      NavigableMap<Long, Period> records = series.records();
      minutes =
          records.keySet().stream()
              .mapToLong(Long::longValue)
              .filter(minute -> records.containsKey(minute - Period.MINUTES))
              .toArray();
      values = new double[minutes.length];
      for (int i = 0; i < minutes.length; i++) {
        double change =
            Objects.requireNonNull(records.get(minutes[i])).mean()
                - Objects.requireNonNull(records.get(minutes[i] - Period.MINUTES)).mean();
        values[i] = Math.max(-LARGEST_CHANGE, Math.min(LARGEST_CHANGE, change));
        phases.set(Math.floorMod(minutes[i], Period.MINUTES));
      }
    }

    int firstFrom(long minute) {
      int index = Arrays.binarySearch(minutes, minute);
      return index < 0 ? -index - 1 : index;
    }
  }

  /** Prepares to compare two series. */
  public ClockSearch(PeriodSeries sensor, PeriodSeries reference) {
    this.sensor = new Changes(sensor);
    this.reference = new Changes(reference);
  }

  /** Returns the fit at an assumed offset, or at another if that is clearly better. */
  public Fit best(long assumed) {
    return best(assumed, 0, sensor.minutes.length);
  }

  /** Returns the days on which the series overlap at an offset, but another is clearly better. */
  public List<Slip> slips(long offset) {
    int all = sensor.minutes.length;
    List<int[]> parts = new ArrayList<>();
    for (int from = 0; from < all; from = parts.get(parts.size() - 1)[1]) {
      parts.add(new int[] {from, sensor.firstFrom(dayOf(from) + 1440)});
    }
    // A change near either end leaves no whole day at the other offset.
    parts.add(new int[] {0, Math.min(all, END_RECORDS)});
    parts.add(new int[] {Math.max(0, all - END_RECORDS), all});
    Map<Long, Slip> slips = new TreeMap<>();
    for (int[] part : parts) {
      long found =
          fit(offset, part[0], part[1]).records() < LEAST_RECORDS
              ? offset
              : best(offset, part[0], part[1]).offset();
      if (found != offset) {
        slips.putIfAbsent(dayOf(part[0]), new Slip(dayOf(part[0]), found));
      }
    }
    return List.copyOf(slips.values());
  }

  private long dayOf(int change) {
    return Math.floorDiv(sensor.minutes[change], 1440) * 1440;
  }

  private Fit best(long assumed, int from, int to) {
    Fit usual = fit(assumed, from, to);
    Fit best = usual;
    for (long offset = assumed - REACH; offset <= assumed + REACH; offset++) {
      if (canMeet(offset)) {
        Fit fit = fit(offset, from, to);
        best = fit.strength() > best.strength() ? fit : best;
      }
    }
    return best.beats(usual) ? best : usual;
  }

  /** Rows ten minutes apart meet at only one offset in ten. */
  private boolean canMeet(long offset) {
    return sensor.phases.stream()
        .anyMatch(phase -> reference.phases.get(Math.floorMod(phase - offset, Period.MINUTES)));
  }

  /** Changes have no mean to speak of, so none is removed. */
  private Fit fit(long offset, int from, int to) {
    int records = 0;
    double product = 0;
    double own = 0;
    double other = 0;
    long free = Long.MIN_VALUE;
    int j = from < to ? reference.firstFrom(sensor.minutes[from] - offset) : 0;
    for (int i = from; i < to; i++) {
      long minute = sensor.minutes[i] - offset;
      while (j < reference.minutes.length && reference.minutes[j] < minute) {
        j++;
      }
      if (minute >= free && j < reference.minutes.length && reference.minutes[j] == minute) {
        records++;
        product += sensor.values[i] * reference.values[j];
        own += sensor.values[i] * sensor.values[i];
        other += reference.values[j] * reference.values[j];
        free = minute + Period.MINUTES;
      }
    }
    return new Fit(offset, records, product == 0 ? 0 : product / Math.sqrt(own * other));
  }
}
