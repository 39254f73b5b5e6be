package org.windtck.recorded.internal.logger;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.windtck.analysis.internal.remote.Period;
import org.windtck.api.HarnessVersion;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.api.SourceInfo;
import org.windtck.api.WindRecord;
import org.windtck.formats.internal.logger.LoggerOptions;
import org.windtck.formats.internal.logger.LoggerReader;
import org.windtck.formats.internal.logger.TimedFile;

/** The source {@code logger}: fast records of cups and sonics, cut into ten minutes. */
public final class LoggerSource extends MeasuredSource {
  private LoggerOptions columns = LoggerOptions.from(Options.of(Map.of()));
  private Screening screening = Screening.from(Options.of(Map.of()));
  private Stratification stratification = Stratification.from(Options.of(Map.of()));
  private Response response = Response.from(Options.of(Map.of()));
  private Mast mast = Mast.from(Options.of(Map.of()));

  @Override
  public SourceInfo info() {
    return SourceInfo.of("logger", "WindTCK", HarnessVersion.get())
        .withDescription("Fast records of cups and sonics, as delimited tables or Campbell TOA5");
  }

  @Override
  protected void readOptions(Options options) {
    columns = LoggerOptions.from(options);
    screening = Screening.from(options);
    stratification = Stratification.from(options);
    mast = Mast.from(options);
    response = Response.from(options);
  }

  @Override
  protected void check(TimedFile file) {
    columns.instruments(file.columns());
    if (file.pace().timeStep() > LoggerReader.LONGEST_STEP) {
      throw InputException.of(
          file.path(),
          "has a row every "
              + Tally.figure(file.pace().timeStep())
              + " s, and fast records need one every 10 s or less; if its time is not in seconds,"
              + " put the unit in the heading, as in 'time (ms)'");
    }
  }

  @Override
  protected Stream<WindRecord> read(List<TimedFile> ordered, Tally tally) {
    return cut(ordered, mast, tally).map(record -> record.toWindRecord(response));
  }

  @Override
  public Stream<Period> periods() {
    return cut(ordered(), LoggerCutter.Grouping.ALONE, startPass())
        .flatMap(record -> Periods.of(record, mast.hubHeight()).stream());
  }

  private Stream<LoggerRecord> cut(
      List<TimedFile> ordered, LoggerCutter.Grouping grouping, Tally tally) {
    ordered.forEach(TimedFile::requireClock);
    return FilePass.stream(
        ordered,
        tally,
        out -> new LoggerCutter(columns, screening, stratification, grouping, tally, out));
  }
}
