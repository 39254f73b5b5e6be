package org.windtck.formats.internal.logger;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.windtck.api.InputException;
import org.windtck.formats.internal.channel.Channels;
import org.windtck.formats.internal.channel.RowPlaces;
import org.windtck.formats.internal.channel.ScreenedColumn;
import org.windtck.formats.internal.channel.Standstill;
import org.windtck.formats.internal.table.Column;
import org.windtck.formats.internal.table.Measurand;
import org.windtck.formats.internal.table.TableReader;
import org.windtck.formats.internal.table.Timestamps;

/** The rows of a long series: sorted, one for each time, and without codes and dead spells. */
final class SeriesRows {
  /** Fifty years of ten-minute means are 2.6 million rows. */
  private static final int MOST_ROWS = 6_000_000;

  private static final double DAY = 86_400;

  /** In m/s. A cup at rest shows its calibration's offset, which is less. */
  private static final double AT_REST = 0.5;

  /** Speeds rounded to whole units stay the same for some rows, and a calm lasts some hours. */
  private static final int STUCK_ROWS = 14;

  private static final double STUCK_SECONDS = 2 * DAY;

  /** No month is calm throughout, so one such row at rest is a dead cup. */
  private static final double MONTH = 28 * DAY;

  private final List<String> notes = new ArrayList<>();
  private double[] seconds;
  private double[] speeds;

  SeriesRows(
      TableReader table,
      Timestamps stamps,
      Instrument instrument,
      double factor,
      SeriesOptions options) {
    Channels channels = new Channels(table.columns());
    Measurand measurand = instrument.wind().size() == 1 ? Measurand.SPEED : Measurand.COMPONENT;
    List<ScreenedColumn> wind =
        instrument.wind().stream()
            .limit(2)
            .map(column -> new ScreenedColumn(channels, column, measurand, factor, true))
            .toList();
    RowPlaces places = new RowPlaces(table.columns());
    DoubleStream.Builder times = DoubleStream.builder();
    DoubleStream.Builder values = DoubleStream.builder();
    Map<List<?>, double[]> spans = new LinkedHashMap<>();
    int unusable = 0;
    for (int rows = 1; table.next(); rows++) {
      if (rows > MOST_ROWS) {
        throw table.error("a long series may have " + MOST_ROWS + " rows");
      }
      double height = Double.isNaN(instrument.height()) ? places.height(table) : Double.NaN;
      if (!options.admits(height)) {
        continue;
      }
      double time = stamps.seconds();
      double speed =
          wind.size() == 1
              ? wind.get(0).read(table)
              : Math.hypot(wind.get(0).read(table), wind.get(1).read(table));
      if (Double.isNaN(time + speed)) {
        unusable++;
        continue;
      }
      double[] span =
          spans.computeIfAbsent(
              List.of(places.name(table), height), place -> new double[] {time, time});
      span[0] = Math.min(span[0], time);
      span[1] = Math.max(span[1], time);
      times.add(time);
      values.add(speed);
    }
    requireOnePlace(table.file(), spans);
    notes.addAll(table.notes());
    wind.forEach(column -> notes.addAll(column.notes()));
    if (unusable > 0) {
      notes.add("Rows without a time or a possible speed: " + unusable + ".");
    }
    double[] unsorted = times.build().toArray();
    seconds = sortedDistinct(unsorted);
    speeds = highestAtEachTime(unsorted, values.build().iterator());
    leaveOutStandstills(instrument.wind().get(0), stamps.isCalendar());
  }

  /** A station may be renamed or its cup moved, but two at one time are two series. */
  private static void requireOnePlace(Path file, Map<List<?>, double[]> spans) {
    List<double[]> inOrder =
        spans.values().stream().sorted(Comparator.comparingDouble(span -> span[0])).toList();
    if (IntStream.range(1, inOrder.size())
        .anyMatch(i -> inOrder.get(i)[0] < inOrder.get(i - 1)[1])) {
      List<?> heights =
          spans.keySet().stream().map(place -> place.get(1)).distinct().limit(20).toList();
      throw InputException.of(
          file,
          heights.size() > 1
              ? "has rows of the heights "
                  + heights
                  + "; choose one, as in -O height="
                  + heights.get(0)
              : "has rows of several stations at the same times; save each in a file of its own");
    }
  }

  /** Unlike a stream's distinct(), it boxes nothing. */
  private static double[] sortedDistinct(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return IntStream.range(0, sorted.length)
        .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
        .mapToDouble(i -> sorted[i])
        .toArray();
  }

  private double[] highestAtEachTime(double[] unsorted, PrimitiveIterator.OfDouble values) {
    double[] highest = new double[seconds.length];
    for (double time : unsorted) {
      int index = Arrays.binarySearch(seconds, time);
      highest[index] = Math.max(highest[index], values.nextDouble());
    }
    if (seconds.length < unsorted.length) {
      notes.add(
          "Rows that repeat a time, of which the highest speed counts: "
              + (unsorted.length - seconds.length)
              + ".");
    }
    return highest;
  }

  private void leaveOutStandstills(Column column, boolean calendar) {
    double[] levelled = DoubleStream.of(speeds).map(speed -> speed < AT_REST ? 0 : speed).toArray();
    List<Standstill> still =
        Standstill.in(
                levelled,
                seconds.length > 1 && span(0, seconds.length) / seconds.length > MONTH / 2
                    ? 1
                    : STUCK_ROWS)
            .stream()
            .filter(
                each ->
                    each.count() >= STUCK_ROWS
                        ? span(each.from(), each.to()) >= STUCK_SECONDS
                        : levelled[each.from()] == 0)
            .toList();
    if (Standstill.fill(still, levelled)) {
      notes.add("Warning: " + column + " hardly ever changes, and may be stuck or dead.");
      return;
    }
    IntFunction<String> time =
        i ->
            calendar
                ? LocalDate.ofInstant(Instant.ofEpochSecond((long) seconds[i]), ZoneOffset.UTC)
                    .toString()
                : (long) seconds[i] + " s";
    Standstill.leaveOut(still, speeds, column.toString(), time).ifPresent(notes::add);
    seconds =
        IntStream.range(0, speeds.length)
            .filter(i -> !Double.isNaN(speeds[i]))
            .mapToDouble(i -> seconds[i])
            .toArray();
    speeds = DoubleStream.of(speeds).filter(speed -> !Double.isNaN(speed)).toArray();
  }

  private double span(int from, int to) {
    return seconds[to - 1] - seconds[from];
  }

  double[] seconds() {
    return seconds;
  }

  double[] speeds() {
    return speeds;
  }

  List<String> notes() {
    return notes;
  }
}
