package org.windtck.recorded.internal.logger;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windtck.analysis.internal.remote.Period;
import org.windtck.api.InputException;
import org.windtck.api.InputFile;
import org.windtck.api.Options;
import org.windtck.api.RecordedSource;
import org.windtck.api.WindRecord;
import org.windtck.formats.internal.logger.ClockOptions;
import org.windtck.formats.internal.logger.TimedFile;

/** A source that reads the tables in its option {@code paths}, and tallies what it drops. */
public abstract class MeasuredSource implements RecordedSource {
  private List<Path> paths = List.of();
  private ClockOptions clock = ClockOptions.from(Options.of(Map.of()));
  private @Nullable MeasuredFiles files;
  private Tally tally = new Tally();

  /** Starts without options. */
  protected MeasuredSource() {}

  /** Reads the options that only this source has. */
  protected abstract void readOptions(Options options);

  /** Throws an {@link InputException} for a table that is not of this source's kind. */
  protected abstract void check(TimedFile file);

  /** Starts a pass through the files. */
  protected abstract Stream<WindRecord> read(List<TimedFile> ordered, Tally passTally);

  /**
   * Starts a pass that gives the wind of every channel with its time, to hold against another's.
   */
  public abstract Stream<Period> periods();

  @Override
  public final void configure(Options options) {
    paths = options.paths("paths");
    clock = ClockOptions.from(options);
    readOptions(options);
    if (paths.isEmpty()) {
      options.rejectUnknownKeys();
      throw options.invalid("paths", "must name at least one file or folder");
    }
  }

  @Override
  public final boolean needsOptions() {
    return true;
  }

  @Override
  public final Stream<WindRecord> records() {
    return read(ordered(), startPass());
  }

  /** Returns the files in the order to read them. */
  protected final List<TimedFile> ordered() {
    return files().files();
  }

  /** Returns a fresh tally, which the source then reports. */
  protected final Tally startPass() {
    tally = files().newTally();
    return tally;
  }

  @Override
  public final Map<String, Long> dropped() {
    return tally.dropped();
  }

  @Override
  public final List<String> notes() {
    return tally.notes();
  }

  @Override
  public final List<InputFile> inputs() {
    return files().inputs();
  }

  private MeasuredFiles files() {
    if (files == null) {
      files = new MeasuredFiles(paths, clock, this::check);
    }
    return files;
  }
}
