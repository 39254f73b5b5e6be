package org.windtck.formats.internal.logger;

import java.nio.file.Path;
import java.util.Map;
import org.windtck.api.Options;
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
  LIDAR;

  private static final double HOUR = 3600;

  /** Tells a file's kind from its header and first rows, with no options. */
  public static MeasuredKind of(Path file) {
    Options none = Options.of(Map.of());
    return of(TimedFile.survey(file, ClockOptions.from(none)), LidarOptions.from(none));
  }

  /** Tells the kind of a file that has been surveyed. */
  public static MeasuredKind of(TimedFile file, LidarOptions lidar) {
    if (!lidar.find(LidarOptions.Role.LOS, file.columns()).isEmpty()) {
      return LIDAR;
    }
    double step = Math.abs(file.pace().timeStep());
    if (step <= LoggerReader.LONGEST_STEP) {
      return HIGH_RATE;
    }
    if (!(step > HOUR) && TenMinuteReader.recognises(file.columns())) {
      return TEN_MINUTE;
    }
    return Double.isNaN(step) ? HIGH_RATE : LONG_SERIES;
  }
}
