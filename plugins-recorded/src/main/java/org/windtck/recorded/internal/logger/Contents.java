package org.windtck.recorded.internal.logger;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.formats.internal.logger.ClockOptions;
import org.windtck.formats.internal.logger.LoggerOptions;
import org.windtck.formats.internal.logger.MeasuredKind;
import org.windtck.formats.internal.logger.TimedFile;
import org.windtck.formats.internal.table.BinaryFormats;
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
          MeasuredKind.LONG_SERIES,
          MeasuredKind.SECTORS);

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
    if (files.stream().anyMatch(file -> isWind(file, options))) {
      return Optional.empty();
    }
    Set<MeasuredKind> kinds = EnumSet.noneOf(MeasuredKind.class);
    InputException first = null;
    for (Path file : surveyed(files)) {
      try {
        kinds.add(kindOf(file, options));
      } catch (InputException e) {
        first = first == null && MeasuredFiles.isNamedLikeTable(file) ? e : first;
      }
    }
    if (kinds.isEmpty() && first == null) {
      surveyed(files).stream().filter(Files::isRegularFile).forEach(BinaryFormats::refuse);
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

  /** Kintech's loggers write text with dates as .wnd, which otherwise holds uniform wind. */
  private static boolean isWind(Path file, Options options) {
    WindReader.Kind kind = WindReader.kindOf(file);
    if (kind != WindReader.Kind.UNIFORM_WIND) {
      return kind != WindReader.Kind.OTHER;
    }
    try {
      kindOf(file, options);
      return false;
    } catch (InputException e) {
      return true;
    }
  }

  private static List<Path> surveyed(List<Path> files) {
    List<Path> chosen = new ArrayList<>();
    for (boolean named : List.of(true, false)) {
      List<Path> alike =
          files.stream().filter(file -> MeasuredFiles.isNamedLikeTable(file) == named).toList();
      int count = Math.min(MOST_SURVEYED, alike.size());
      IntStream.range(0, count)
          .forEach(i -> chosen.add(alike.get((int) ((long) i * alike.size() / count))));
    }
    return chosen;
  }

  /** The options are copied, so that keys which the chosen reader lacks still count as unknown. */
  private static MeasuredKind kindOf(Path table, Options given) {
    Options options = Options.located(given.entries(), "");
    TimedFile file = MeasuredFiles.survey(table, ClockOptions.from(options));
    MeasuredKind kind = MeasuredKind.of(file, options);
    if (kind == MeasuredKind.HIGH_RATE) {
      LoggerOptions.from(options).instruments(file.columns());
    }
    return kind;
  }
}
