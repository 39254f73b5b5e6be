package org.windtck.formats.internal.logger;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.formats.internal.table.Column;
import org.windtck.formats.internal.table.Columns;
import org.windtck.formats.internal.table.Quantity;
import org.windtck.formats.internal.table.TableReader;
import org.windtck.formats.internal.table.Timestamps;

/**
 * Years of mean speeds from one column, in order of time, without the missing ones.
 *
 * @param factor what turned the file's unit into m/s; it does the same for a user's threshold
 * @param seconds since 1970 on the file's own clock, ascending
 * @param speeds m/s
 * @param notes what was assumed or left out
 */
public record LongSeries(
    Column column, double factor, double[] seconds, double[] speeds, List<String> notes) {

  /** Fifty years of ten-minute means are 2.6 million rows. */
  private static final int MOST_ROWS = 6_000_000;

  /** m/s. No station averages more, so such numbers are in another unit. */
  private static final double HIGHEST_MEAN = 20;

  /**
   * Reads a file with the table's options, {@code time-column}, {@code column} and {@code unit}.
   */
  public static LongSeries read(Path file, Options options) {
    return reader(options).apply(file);
  }

  /** Takes those options, so that a mistyped one can be refused before any file is read. */
  public static Function<Path, LongSeries> reader(Options options) {
    ClockOptions clock = ClockOptions.from(options);
    Optional<String> name = options.text("column");
    OptionalDouble stated = Quantity.SPEED.factor(options, "unit");
    return file -> read(file, clock, name, stated);
  }

  private static LongSeries read(
      Path file, ClockOptions clock, Optional<String> name, OptionalDouble stated) {
    try (TableReader table = TableReader.open(file, clock.table())) {
      Columns columns = table.columns();
      Timestamps stamps =
          clock
              .timestamps(table)
              .filter(Timestamps::isCalendar)
              .orElseThrow(
                  () -> columns.absent("rows with dates", "write a date as in 2024-01-31"));
      Column column = name.map(columns::named).orElseGet(() -> only(columns, stamps.columns()));
      double factor = stated.orElseGet(() -> columns.factor(column, Quantity.SPEED));
      LongSeries series = read(table, stamps, column, factor);
      if (stated.isPresent()
          && column.hasUnit()
          && Quantity.SPEED.factor(column.unit()).orElse(factor) != factor) {
        return series.noting(
            "The " + column + " states another unit than the one given, which is used.");
      }
      return stated.isPresent() || column.hasUnit() ? series : series.withAssumedUnit(file);
    }
  }

  /** Returns each column that may hold the speed, as a cup. */
  public static List<Instrument> instruments(TimedFile file) {
    List<Column> candidates = candidates(file.columns(), file.timeColumns());
    if (candidates.isEmpty()) {
      throw file.columns().absent("wind speed", "");
    }
    return candidates.stream()
        .map(c -> new Instrument(Instruments.heightOf(c), List.of(c), null, null, Double.NaN))
        .toList();
  }

  /** Returns the columns that are named as speeds, or else the only one beside the time. */
  private static List<Column> candidates(Columns columns, List<Column> time) {
    List<Column> cups =
        Instruments.recognise(columns).stream()
            .filter(instrument -> instrument.wind().size() == 1)
            .map(instrument -> instrument.wind().get(0))
            .filter(column -> !column.processing().matches("(?i)std|sd|max|min"))
            .toList();
    List<Column> others = columns.all().stream().filter(c -> !time.contains(c)).toList();
    return others.size() == 1 ? others : cups;
  }

  private static Column only(Columns columns, List<Column> time) {
    List<Column> candidates = candidates(columns, time);
    if (candidates.size() != 1) {
      throw columns.absent(
          "single column of wind speeds", "choose one with --column, or 'column' in a plan");
    }
    return candidates.get(0);
  }

  private static LongSeries read(
      TableReader table, Timestamps stamps, Column column, double factor) {
    DoubleStream.Builder times = DoubleStream.builder();
    DoubleStream.Builder values = DoubleStream.builder();
    int rows = 0;
    while (table.next()) {
      if (++rows > MOST_ROWS) {
        throw table.error("a long series may have " + MOST_ROWS + " rows");
      }
      double time = stamps.seconds();
      double speed = table.number(column) * factor;
      if (!Double.isNaN(time) && speed >= 0 && speed < LoggerReader.FASTEST) {
        times.add(time);
        values.add(speed);
      }
    }
    double[] unsorted = times.build().toArray();
    double[] seconds = sortedDistinct(unsorted);
    double[] speeds = new double[seconds.length];
    var value = values.build().iterator();
    for (double time : unsorted) {
      int index = Arrays.binarySearch(seconds, time);
      speeds[index] = Math.max(speeds[index], value.nextDouble());
    }
    List<String> notes = new ArrayList<>(table.notes());
    if (unsorted.length < rows) {
      notes.add("Rows without a time or a possible speed: " + (rows - unsorted.length) + ".");
    }
    if (seconds.length < unsorted.length) {
      int repeats = unsorted.length - seconds.length;
      notes.add("Rows that repeat a time, of which the highest speed counts: " + repeats + ".");
    }
    return new LongSeries(column, factor, seconds, speeds, List.copyOf(notes));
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

  private LongSeries withAssumedUnit(Path file) {
    String remedy = "give the unit with --unit, or 'unit' in a plan";
    if (Arrays.stream(speeds).average().orElse(0) > HIGHEST_MEAN) {
      throw InputException.of(file, column + " states no unit and is too high for m/s; " + remedy);
    }
    return noting(
        "The " + column + " states no unit and was read as m/s; otherwise " + remedy + ".");
  }

  private LongSeries noting(String note) {
    List<String> all = new ArrayList<>(notes);
    all.add(note);
    return new LongSeries(column, factor, seconds, speeds, List.copyOf(all));
  }
}
