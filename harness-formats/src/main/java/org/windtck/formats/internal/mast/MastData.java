package org.windtck.formats.internal.mast;

import java.nio.file.Path;
import java.util.List;
import org.windtck.api.Sensor;
import org.windtck.formats.internal.table.Columns;
import org.windtck.formats.internal.table.TableReader;
import org.windtck.formats.internal.table.Timestamps;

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
   */
  public record Row(
      Sensor sensor, double direction, double weight, double speed, double intensity) {}

  /** One sensor's complete ten-minute records: mean speeds and σ in m/s, directions in degrees. */
  public record Series(Sensor sensor, double[] speeds, double[] sigmas, double[] directions) {}

  /** Reads a table per mast and direction, or ten-minute records. */
  public static MastData read(Path file, MastOptions options) {
    try (TableReader table = TableReader.open(file, options.records().table())) {
      MastOptions.Kind kind = options.kind();
      if (kind == null ? !holdsRecords(table, options) : kind == MastOptions.Kind.SECTORS) {
        return new SectorTable(table, options).read();
      }
    }
    try (TenMinuteReader reader = TenMinuteReader.open(file, options.records())) {
      return RecordSeries.read(reader, options);
    }
  }

  private static boolean holdsRecords(TableReader table, MastOptions options) {
    Columns columns = table.columns();
    if (SectorTable.weight(columns).isPresent() && SiteColumns.direction(columns).isPresent()) {
      return false;
    }
    return options.records().columns().containsKey("mean")
        || (TenMinuteReader.recognises(columns)
            && (SiteColumns.intensity(columns).isEmpty()
                || !Timestamps.columnsOf(table).isEmpty()));
  }
}
