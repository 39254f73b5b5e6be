package org.windtck.recorded.internal.logger;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.formats.internal.logger.ClockOptions;
import org.windtck.formats.internal.logger.LidarOptions;
import org.windtck.formats.internal.logger.LoggerOptions;
import org.windtck.formats.internal.logger.LoggerReader;
import org.windtck.formats.internal.logger.MeasuredKind;
import org.windtck.formats.internal.logger.TimedFile;
import org.windtck.formats.internal.wind.WindReader;
import org.windtck.recorded.internal.files.FileSearch;

/** Tells which reader a file or a folder is for. */
public final class Contents {
  /** A campaign's files are alike, so a few of them, spread over the folder, tell its kind. */
  private static final int MOST_SURVEYED = 20;

  /** A logger keeps statistics beside its samples; the samples say more. */
  private static final List<MeasuredKind> RICHEST_FIRST =
      List.of(
          MeasuredKind.LIDAR,
          MeasuredKind.HIGH_RATE,
          MeasuredKind.TEN_MINUTE,
          MeasuredKind.LONG_SERIES);

  private Contents() {}

  /**
   * Returns the kind of measured wind at a path, or nothing where there are wind fields or no
   * tables.
   *
   * @param options those that say how a table is read
   * @throws InputException if the path is a table that cannot be read
   */
  public static Optional<MeasuredKind> of(Path path, Options options) {
    boolean folder = Files.isDirectory(path);
    List<Path> files = folder ? new FileSearch().below(path) : List.of(path);
    if (files.stream().anyMatch(file -> WindReader.kindOf(file) != WindReader.Kind.OTHER)) {
      return Optional.empty();
    }
    List<Path> tables = files.stream().filter(MeasuredFiles::isNamedLikeTable).toList();
    int count = Math.min(MOST_SURVEYED, tables.size());
    Set<MeasuredKind> kinds = EnumSet.noneOf(MeasuredKind.class);
    InputException first = null;
    for (int i = 0; i < count; i++) {
      try {
        kinds.add(kindOf(tables.get((int) ((long) i * tables.size() / count)), options));
      } catch (InputException e) {
        first = first == null ? e : first;
      }
    }
    if (kinds.isEmpty() && first != null) {
      throw folder
          ? InputException.of(
              path,
              "holds no wind file ("
                  + WindReader.KNOWN
                  + "), and no table of measured wind: "
                  + first.getMessage())
          : first;
    }
    return RICHEST_FIRST.stream().filter(kinds::contains).findFirst();
  }

  /** The options are copied, so that keys which the chosen reader lacks still count as unknown. */
  private static MeasuredKind kindOf(Path table, Options given) {
    Options options = Options.located(given.entries(), "");
    TimedFile file = TimedFile.survey(table, ClockOptions.from(options));
    MeasuredKind kind = MeasuredKind.of(file, LidarOptions.from(options));
    boolean statistics =
        Stream.of("gust-time", "mean-column", "sigma-column", "ti-column").anyMatch(options::has);
    if (kind == MeasuredKind.HIGH_RATE && !statistics) {
      LoggerOptions.from(options).instruments(file.columns());
    }
    return statistics && !(file.pace().timeStep() <= LoggerReader.LONGEST_STEP)
        ? MeasuredKind.TEN_MINUTE
        : kind;
  }
}
