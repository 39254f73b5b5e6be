package org.windtck.formats.internal.logger;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.windtck.api.InputException;
import org.windtck.formats.internal.channel.Channels;
import org.windtck.formats.internal.channel.RowPlaces;
import org.windtck.formats.internal.table.Column;
import org.windtck.formats.internal.table.Columns;
import org.windtck.formats.internal.table.TableReader;
import org.windtck.formats.internal.table.Timestamps;

/**
 * A table whose rows follow each other in time, known by its header and first rows.
 *
 * @param timeColumns empty if the rows bear no time
 * @param calendar whether times are dates, and not counted from a start of their own
 * @param station what tells one logger's files from another's; possibly empty
 * @param dayFirstAssumed whether the dates could also be read with the month first, which changes
 *     the labels of records and none of their wind
 * @param stacked whether several masts or heights have a row at each time
 */
public record TimedFile(
    Path path,
    ClockOptions options,
    Columns columns,
    List<Column> timeColumns,
    boolean calendar,
    Pace pace,
    String station,
    boolean dayFirstAssumed,
    boolean stacked) {

  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

  /** Looks at a file. */
  public static TimedFile survey(Path path, ClockOptions options) {
    try (TableReader table = TableReader.open(path, options.table())) {
      Columns columns = table.columns();
      Optional<Timestamps> stamps = Timestamps.find(table);
      Pace found =
          stamps.map(s -> Pace.measure(table, s::seconds)).orElse(new Pace(0, Double.NaN, 0));
      boolean stacked =
          found.tick() > 0
              && new RowPlaces(columns).areSeveral(columns)
              && !Instruments.recognise(new Channels(columns)).isEmpty();
      if (stacked) {
        found = new Pace(found.start(), Math.copySign(found.tick(), found.timeStep()), 0);
      }
      double step =
          options.rate().isPresent() ? 1 / options.rate().getAsDouble() : found.timeStep();
      return new TimedFile(
          path,
          options,
          columns,
          columns.time(),
          stamps.map(Timestamps::isCalendar).orElse(false),
          new Pace(found.start(), found.timeStep() < 0 ? found.timeStep() : step, found.tick()),
          station(table),
          stamps.map(Timestamps::isDayFirstAssumed).orElse(false),
          stacked);
    }
  }

  /** The second field of a TOA5 file's first line. */
  private static String station(TableReader table) {
    return table.preamble().stream()
        .map(line -> line.replace("\"", "").split("[,;\t]", 3))
        .filter(fields -> fields.length == 3 && fields[0].equalsIgnoreCase("TOA5"))
        .map(fields -> fields[1])
        .findFirst()
        .orElse("");
  }

  /**
   * Checks that the rows can be put on a clock.
   *
   * @throws InputException if the rate is unknown, or the times run backwards
   */
  public void requireClock() {
    if (stacked) {
      throw InputException.of(
          path,
          "has rows of several masts or heights at each time; give each its own columns, as in speed_80m, or its own file");
    }
    if (timeColumns.isEmpty() && options.rate().isEmpty()) {
      throw columns.absent(
          "time",
          "name its column in the option 'time-column', or give 'rate' in Hz, as in -O rate=10");
    }
    if (Double.isNaN(pace.timeStep())) {
      throw InputException.of(
          path, "has too few different times to show its rate; give the option 'rate' in Hz");
    }
    if (pace.timeStep() < 0) {
      throw InputException.of(path, "has its newest row first; sort the rows by time");
    }
  }

  /** Returns what the survey assumed, as sentences for the report. */
  public List<String> notes() {
    return dayFirstAssumed
        ? List.of("Dates that fit both orders were read day-first (option 'date-order').")
        : List.of();
  }

  /** Opens the file before its first row. */
  public TimedRows open() {
    return new TimedRows(this);
  }

  /** Writes a time of this file for a reader, to the second. */
  public String describe(double seconds) {
    long whole = (long) Math.floor(seconds + 1e-3);
    return calendar
        ? STAMP.format(LocalDateTime.ofEpochSecond(whole, 0, ZoneOffset.UTC))
        : whole + " s";
  }
}
