package org.windtck.recorded.internal.lidar;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.windtck.analysis.internal.lidar.ScanLines;
import org.windtck.analysis.internal.lidar.ScanningSource;
import org.windtck.analysis.internal.remote.Period;
import org.windtck.api.HarnessVersion;
import org.windtck.api.Options;
import org.windtck.api.SourceInfo;
import org.windtck.api.WindRecord;
import org.windtck.formats.internal.logger.LidarReader;
import org.windtck.formats.internal.logger.TimedFile;
import org.windtck.recorded.internal.logger.FilePass;
import org.windtck.recorded.internal.logger.MeasuredSource;
import org.windtck.recorded.internal.logger.Screening;
import org.windtck.recorded.internal.logger.Tally;

/** The source {@code lidar}: the scan of three lidars, as records at points of a grid. */
public final class LidarSource extends MeasuredSource implements ScanningSource {
  private ScanLines lines = new ScanLines();
  private ScanOptions scan = ScanOptions.from(Options.of(Map.of()));
  private Screening screening = Screening.from(Options.of(Map.of()));

  @Override
  public SourceInfo info() {
    return SourceInfo.of("lidar", "WindTCK", HarnessVersion.get())
        .withDescription("Line-of-sight speeds of three synchronised lidars");
  }

  @Override
  protected void readOptions(Options options) {
    scan = ScanOptions.from(options);
    screening = Screening.from(options);
  }

  @Override
  protected void check(TimedFile file) {
    LidarReader.require(file.columns(), scan.columns());
  }

  @Override
  protected Stream<WindRecord> read(List<TimedFile> ordered, Tally tally) {
    lines = new ScanLines();
    return cut(ordered, tally)
        .map(
            record -> {
              lines.add(record.wind(), record.origin());
              return record.wind();
            });
  }

  @Override
  public ScanLines lines() {
    return lines;
  }

  @Override
  public Stream<Period> periods() {
    return cut(ordered(), startPass()).flatMap(ScanRecord::periods);
  }

  private Stream<ScanRecord> cut(List<TimedFile> ordered, Tally tally) {
    ordered.forEach(TimedFile::requireClock);
    ScanPattern pattern = ScanPattern.survey(ordered, scan, tally);
    return FilePass.stream(
        ordered, tally, out -> new ScanCutter(pattern, scan, screening, tally, out));
  }
}
