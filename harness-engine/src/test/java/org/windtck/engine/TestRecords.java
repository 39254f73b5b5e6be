package org.windtck.engine;

import java.util.List;
import java.util.stream.Stream;
import org.windtck.api.RecordedSource;
import org.windtck.api.SourceInfo;
import org.windtck.api.TenMinuteStatistics;
import org.windtck.api.WindRecord;

/** A recorded source that gives whatever a test has put in it. */
public class TestRecords implements RecordedSource {
  static List<WindRecord> records = List.of();
  static List<TenMinuteStatistics> statistics = List.of();

  @Override
  public SourceInfo info() {
    return SourceInfo.of("test-records", "Made-up Vendor", "1");
  }

  @Override
  public boolean needsOptions() {
    return true;
  }

  @Override
  public Stream<WindRecord> records() {
    return records.stream();
  }

  @Override
  public Stream<TenMinuteStatistics> statistics() {
    return statistics.stream();
  }
}
