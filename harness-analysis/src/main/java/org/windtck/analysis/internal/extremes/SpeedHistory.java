package org.windtck.analysis.internal.extremes;

import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Years of mean wind speeds. Missing values are absent. The arrays are not copied.
 *
 * @param seconds since 1970 on the series' own clock, ascending
 * @param speeds m/s
 */
public record SpeedHistory(double[] seconds, double[] speeds) {
  private static final double DAY = 86_400;

  /** A value speaks for at least this long, so that a station's synoptic years count as whole. */
  private static final double LEAST_REACH = DAY / 4;

  /** Checks that times and speeds pair up in order. */
  public SpeedHistory {
    if (seconds.length != speeds.length) {
      throw new IllegalArgumentException("each speed needs one time");
    }
    for (int i = 0; i < seconds.length; i++) {
      if (!Double.isFinite(speeds[i]) || (i > 0 && !(seconds[i] > seconds[i - 1]))) {
        throw new IllegalArgumentException("speeds must be finite and times ascend, at " + i);
      }
    }
  }

  /**
   * A stretch of the calendar.
   *
   * @param coverage the share of it that has data, from 0 to 1
   * @param maximum its highest speed, unless it has no data
   */
  public record Period(YearMonth first, int months, double coverage, Optional<Storm> maximum) {

    /** Returns {@code 1997} for a calendar year, else the first and last month. */
    public String name() {
      if (months == 12) {
        return String.valueOf(first.getYear());
      }
      return months == 1 ? first.toString() : first + " to " + first.plusMonths(months - 1L);
    }

    boolean contains(Storm storm) {
      YearMonth month = YearMonth.from(storm.time());
      return !month.isBefore(first) && month.isBefore(first.plusMonths(months));
    }
  }

  /** Cuts the calendar into periods of so many months, the first of a year starting in January. */
  List<Period> periods(int months) {
    double step = usualStep();
    double reach = Math.max(LEAST_REACH, 1.05 * step);
    YearMonth first = YearMonth.from(storm(0).time());
    first = first.minusMonths((first.getMonthValue() - 1) % months);
    List<Period> periods = new ArrayList<>();
    double coveredUntil = seconds[0];
    for (int i = 0; i < seconds.length; first = first.plusMonths(months)) {
      double start = startOf(first);
      double end = startOf(first.plusMonths(months));
      double covered = Math.max(0, Math.min(end, coveredUntil) - start);
      covered = i == 0 ? 0 : covered;
      int highest = -1;
      for (; i < seconds.length && seconds[i] < end; i++) {
        double next = i + 1 < seconds.length ? seconds[i + 1] : Double.POSITIVE_INFINITY;
        coveredUntil = next - seconds[i] <= reach ? next : seconds[i] + step;
        covered += Math.min(end, coveredUntil) - seconds[i];
        highest = highest < 0 || speeds[i] > speeds[highest] ? i : highest;
      }
      Optional<Storm> maximum = highest < 0 ? Optional.empty() : Optional.of(storm(highest));
      periods.add(new Period(first, months, covered / (end - start), maximum));
    }
    return periods;
  }

  /** Returns each value that is the highest within a day either side, and the first of a tie. */
  List<Storm> storms() {
    List<Storm> storms = new ArrayList<>();
    for (int i = 0; i < speeds.length; i++) {
      if (isPeak(i)) {
        storms.add(storm(i));
      }
    }
    return storms;
  }

  /** Returns the history without the day either side of a storm. */
  SpeedHistory without(Storm storm) {
    double centre = storm.time().toEpochSecond(ZoneOffset.UTC);
    int[] kept =
        IntStream.range(0, seconds.length)
            .filter(i -> Math.abs(seconds[i] - centre) > DAY)
            .toArray();
    return new SpeedHistory(
        Arrays.stream(kept).mapToDouble(i -> seconds[i]).toArray(),
        Arrays.stream(kept).mapToDouble(i -> speeds[i]).toArray());
  }

  private boolean isPeak(int index) {
    for (int i = index - 1; i >= 0 && seconds[index] - seconds[i] <= DAY; i--) {
      if (speeds[i] >= speeds[index]) {
        return false;
      }
    }
    for (int i = index + 1; i < speeds.length && seconds[i] - seconds[index] <= DAY; i++) {
      if (speeds[i] > speeds[index]) {
        return false;
      }
    }
    return true;
  }

  /** Returns the median seconds between two speeds. */
  public double usualStep() {
    double[] steps = new double[seconds.length - 1];
    Arrays.setAll(steps, i -> seconds[i + 1] - seconds[i]);
    Arrays.sort(steps);
    return steps[steps.length / 2];
  }

  private Storm storm(int index) {
    long second = (long) Math.floor(seconds[index]);
    return new Storm(LocalDateTime.ofEpochSecond(second, 0, ZoneOffset.UTC), speeds[index]);
  }

  private static double startOf(YearMonth month) {
    return month.atDay(1).toEpochDay() * DAY;
  }
}
