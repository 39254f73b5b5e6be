package org.windtck.formats.internal.mast;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.windtck.api.Sensor;
import org.windtck.formats.internal.channel.MastNames;
import org.windtck.formats.internal.table.Columns;
import org.windtck.formats.internal.table.TableReader;
import org.windtck.formats.internal.table.Term;

/**
 * The measurements in one file: either rows or series, the other list being empty. A sensor's name
 * identifies it within the file.
 *
 * @param notes what was assumed or left out, as sentences for the report
 */
public record MastData(List<Row> rows, List<Series> series, List<String> notes) {

  /**
   * One sensor's result for one direction.
   *
   * @param weight a count or frequency above zero; 1 if the file has none
   * @param speed m/s, or NaN
   * @param intensity as a fraction, above zero
   * @param turning degrees clockwise from the inflow's direction to the sensor's own, or NaN
   */
  public record Row(
      Sensor sensor,
      double direction,
      double weight,
      double speed,
      double intensity,
      double turning) {
    Row at(Sensor other) {
      return new Row(other, direction, weight, speed, intensity, turning);
    }
  }

  /**
   * One sensor's complete ten-minute records: mean speeds and σ in m/s, directions in degrees.
   *
   * @param times in seconds, or NaN where the rows bear none
   */
  public record Series(
      Sensor sensor, double[] speeds, double[] sigmas, double[] directions, double[] times) {}

  /** Reads a table per mast and direction, or ten-minute records. */
  public static MastData read(Path file, MastOptions options) {
    try (TableReader table = TableReader.open(file, options.records().table())) {
      MastOptions.Kind kind = options.kind();
      if (kind == null
          ? !holdsRecords(table.columns(), options.records())
          : kind == MastOptions.Kind.SECTORS) {
        return new SectorTable(table, options).read();
      }
    }
    return RecordSeries.read(file, options);
  }

  /** Returns a copy whose masts are spelled as in the files read before. */
  public MastData spelledAs(MastNames names) {
    UnaryOperator<Sensor> named = at -> new Sensor(names.of(at.name()), at.x(), at.y(), at.z());
    return new MastData(
        rows.stream().map(row -> row.at(named.apply(row.sensor))).toList(),
        series.stream()
            .map(
                one ->
                    new Series(
                        named.apply(one.sensor), one.speeds, one.sigmas, one.directions, one.times))
            .toList(),
        notes);
  }

  /** Says whether a table has one row for each mast and direction. */
  public static boolean isByDirection(Columns columns, TenMinuteOptions options) {
    return !isTimeSeries(columns)
        && !holdsRecords(columns, options)
        && SiteColumns.direction(columns).isPresent()
        && (SiteColumns.intensity(columns).isPresent() || SiteColumns.sigma(columns).isPresent());
  }

  private static boolean holdsRecords(Columns columns, TenMinuteOptions options) {
    boolean timed = isTimeSeries(columns);
    if (!timed && columns.first(Term.COUNT).isPresent() && columns.first(Term.INFLOW).isPresent()) {
      return false;
    }
    return options.columns().containsKey("mean")
        || (TenMinuteReader.recognises(columns)
            && (timed || columns.first(Term.TURBULENCE).isEmpty()))
        || (timed && columns.first(Term.TURBULENCE).isEmpty());
  }

  /** A table by direction may bear the date of its campaign. */
  private static boolean isTimeSeries(Columns columns) {
    return columns.time().stream()
        .map(columns::sample)
        .anyMatch(time -> time.distinct() > 1 || time.filled() == 1);
  }
}
