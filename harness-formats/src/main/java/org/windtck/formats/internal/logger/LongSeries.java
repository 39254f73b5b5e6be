package org.windtck.formats.internal.logger;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.formats.internal.channel.Channel.Statistic;
import org.windtck.formats.internal.channel.Channels;
import org.windtck.formats.internal.table.Column;
import org.windtck.formats.internal.table.Columns;
import org.windtck.formats.internal.table.Quantity;
import org.windtck.formats.internal.table.TableReader;
import org.windtck.formats.internal.table.Timestamps;

/**
 * Years of mean speeds from one anemometer, in order of time, without the missing ones.
 *
 * @param factor what turned the file's unit into m/s; it does the same for a user's threshold
 * @param means false where the column is named as a maximum or a gust
 * @param seconds since 1970 on the file's own clock, ascending
 * @param speeds m/s
 * @param notes what was assumed or left out
 */
public record LongSeries(
    Instrument instrument,
    double factor,
    boolean means,
    double[] seconds,
    double[] speeds,
    List<String> notes) {
  /** m/s. No station averages more, so such numbers are in another unit. */
  private static final double HIGHEST_MEAN = 20;

  /** Reads a file with the keys of {@link SeriesOptions}. */
  public static LongSeries read(Path file, Options options) {
    return read(file, SeriesOptions.from(options));
  }

  /** Reads the one series of a file whose rows have dates. */
  public static LongSeries read(Path file, SeriesOptions options) {
    try (TableReader table = TableReader.open(file, options.table())) {
      Columns columns = table.columns();
      Timestamps stamps =
          Timestamps.find(table)
              .filter(Timestamps::isCalendar)
              .orElseThrow(
                  () ->
                      columns.absent(
                          "rows with dates",
                          "write a date as in 2024-01-31, or name its columns in the option 'time-column'"));
      Instrument instrument = options.only(columns);
      LongSeries series = read(table, stamps.requireOrder(), instrument, options);
      Column column = instrument.wind().get(0);
      boolean means = series.means && !series.isYearly();
      if (options.speedFactor().isEmpty()
          && !column.hasUnit()
          && Arrays.stream(series.speeds).average().orElse(0) > (means ? 1 : 2) * HIGHEST_MEAN) {
        throw InputException.of(
            file,
            column
                + " states no unit and is too high for m/s; give it, as in --unit km/h, or 'unit' in a plan");
      }
      return series;
    }
  }

  /** One row a year is a maximum, whatever its column is called. */
  private boolean isYearly() {
    return IntStream.range(1, seconds.length)
        .allMatch(i -> seconds[i] - seconds[i - 1] > 100 * 86_400.0);
  }

  /** Reads every series that a file may hold, one at a time, whatever its clock. */
  public static Stream<LongSeries> all(TimedFile file, SeriesOptions options) {
    return options.candidates(file.columns()).stream()
        .map(
            instrument -> {
              try (TableReader table = TableReader.open(file.path(), options.table())) {
                return read(table, Timestamps.find(table).orElseThrow(), instrument, options);
              }
            });
  }

  private static LongSeries read(
      TableReader table, Timestamps stamps, Instrument instrument, SeriesOptions options) {
    Columns columns = table.columns();
    Column column = instrument.wind().get(0);
    double factor = options.speedFactor().orElseGet(() -> columns.factor(column, Quantity.SPEED));
    List<String> notes = new ArrayList<>();
    notes.add(describe(columns, instrument));
    if (options.speedFactor().isEmpty() && !column.hasUnit()) {
      notes.add(
          "The "
              + column
              + " states no unit and was read as m/s; otherwise give the unit with --unit, or 'unit' in a plan.");
    } else if (column.hasUnit() && Quantity.SPEED.factor(column.unit()).orElse(factor) != factor) {
      notes.add("The " + column + " states another unit than the one given, which is used.");
    }
    SeriesRows rows = new SeriesRows(table, stamps, instrument, factor, options);
    notes.addAll(rows.notes());
    return new LongSeries(
        instrument,
        factor,
        new Channels(columns).of(column).statistic() == Statistic.MEAN,
        rows.seconds(),
        rows.speeds(),
        List.copyOf(notes));
  }

  private static String describe(Columns columns, Instrument instrument) {
    List<Column> wind = instrument.wind();
    String speed =
        wind.size() > 1
            ? "The speed is that of the components in " + wind.get(0) + " and " + wind.get(1)
            : "The speed is from " + wind.get(0);
    boolean gusts = new Channels(columns).of(wind.get(0)).statistic() == Statistic.GUST;
    return speed
        + ", and the time from "
        + columns.time().stream()
            .map(each -> TableReader.quote(each.heading()))
            .collect(Collectors.joining(", "))
        + (gusts
            ? ". Warning: these are gusts, and a class's reference speed is a ten-minute mean."
            : ".");
  }
}
