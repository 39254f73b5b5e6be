package org.windtck.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Wind that already exists, as files or measurements. The harness cuts long records into ten-minute
 * ones, turns them into the mean wind and groups them by condition.
 */
public interface RecordedSource extends TurbulenceSource {

  /**
   * Streams the records, in the same order on every call. The harness holds only a few at a time,
   * and closes the stream.
   *
   * <p>Give each record a {@linkplain WindRecord.Builder#label label}, and the {@linkplain
   * WindRecord.Builder#meanSpeed mean speed} and {@linkplain WindRecord.Builder#hubHeight hub
   * height} that it claims, if any. Records that claim no speed are grouped in bins of 2 m/s.
   *
   * @throws InputException if a file or an option is at fault; the run ends as bad input
   */
  Stream<WindRecord> records() throws IOException;

  /**
   * Streams the records of which only a logger's statistics are left, by the rules of {@link
   * #records}. They are grouped in bins of 2 m/s, and judged on σ and gusts.
   */
  default Stream<TenMinuteStatistics> statistics() throws IOException {
    return Stream.empty();
  }

  /**
   * Says whether {@link #records} is cheap, because samples are read only through {@link
   * WindRecord#open}. The harness then lists the records beforehand, so that a bad file is found at
   * once and test tools see every test before the run.
   */
  default boolean readsLazily() {
    return false;
  }

  /**
   * Names the files that should hold wind but cannot be read, each with the reason. They fail, and
   * the other records are judged. Called after {@link #records}.
   */
  default Map<Path, String> unreadable() {
    return Map.of();
  }

  /** Counts the records that the source left out, by reason. Called after the last use. */
  default Map<String, Long> dropped() {
    return Map.of();
  }
}
