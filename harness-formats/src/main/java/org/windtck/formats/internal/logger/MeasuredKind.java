package org.windtck.formats.internal.logger;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.windtck.api.Options;
import org.windtck.formats.internal.mast.MastData;
import org.windtck.formats.internal.mast.TenMinuteOptions;
import org.windtck.formats.internal.mast.TenMinuteReader;

/** What a table of measured wind holds. */
public enum MeasuredKind {
  /** Samples of cups or sonics, for the source {@code logger}. */
  HIGH_RATE,
  /** Mean and σ of each ten minutes. */
  TEN_MINUTE,
  /** Mean speeds alone, usually hourly or daily, for extremes. */
  LONG_SERIES,
  /** Three lines of sight, for the source {@code lidar}. */
  LIDAR,
  /** One row for each mast and direction, for scoring. */
  SECTORS;

  private static final double HOUR = 3600;

  /** Tells a file's kind from its header and first rows, with no options. */
  public static MeasuredKind of(Path file) {
    Options none = Options.of(Map.of());
    return of(TimedFile.survey(file, ClockOptions.from(none)), none);
  }

  /**
   * Tells the kind of a file that has been surveyed. Options that only one kind has speak for it.
   * They are copied, so that keys which the chosen reader lacks still count as unknown.
   */
  public static MeasuredKind of(TimedFile file, Options given) {
    Options options = Options.located(given.entries(), "");
    if (!LidarOptions.from(options).find(LidarOptions.Role.LOS, file.columns()).isEmpty()) {
      return LIDAR;
    }
    double step = Math.abs(file.pace().timeStep());
    if (step <= LoggerReader.LONGEST_STEP || (options.has("sensors") && Double.isNaN(step))) {
      return HIGH_RATE;
    }
    if (MastData.isByDirection(file.columns(), TenMinuteOptions.from(options))) {
      return SECTORS;
    }
    if (Stream.of("gust-time", "mean-column", "sigma-column", "ti-column").anyMatch(options::has)
        || (!(step > HOUR)
            && !options.has("column")
            && TenMinuteReader.recognises(file.columns()))) {
      return TEN_MINUTE;
    }
    return Double.isNaN(step) ? HIGH_RATE : LONG_SERIES;
  }
}
