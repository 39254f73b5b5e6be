package org.windtck.recorded.internal.logger;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.windtck.api.InputException;
import org.windtck.api.InputFile;
import org.windtck.formats.internal.logger.ClockOptions;
import org.windtck.formats.internal.logger.TimedFile;
import org.windtck.formats.internal.table.Column;
import org.windtck.formats.internal.wind.WindReader;
import org.windtck.recorded.internal.files.FileSearch;

/** The tables of one kind in some files and folders, each logger's in order of time. */
public final class MeasuredFiles {
  private static final Pattern TABLE =
      Pattern.compile(
          "(?i)[^.]+|.*\\.(csv|tsv|txt|dat|asc|prn|log|toa5|backup|xlsx|sta|rtd|data|gz|\\d+)");

  private final List<TimedFile> files = new ArrayList<>();
  private final List<String> passedOver = new ArrayList<>();
  private final Set<Path> seen = new HashSet<>();
  private @Nullable List<InputFile> inputs;

  /**
   * Surveys the files.
   *
   * @param check throws for a table of another kind: an error where the user named the file, and a
   *     note where it only lies in a folder
   */
  public MeasuredFiles(List<Path> paths, ClockOptions options, Consumer<TimedFile> check) {
    for (Path path : paths) {
      if (Files.isDirectory(path)) {
        addFolder(path, options, check);
      } else if (isNew(path)) {
        TimedFile file = TimedFile.survey(path, options);
        check.accept(file);
        files.add(file);
      }
    }

    files.sort(
        Comparator.comparing(TimedFile::station)
            .thenComparing(MeasuredFiles::columnNames)
            .thenComparingDouble(file -> file.pace().start())
            .thenComparing(file -> file.path().toString()));
  }

  private void addFolder(Path folder, ClockOptions options, Consumer<TimedFile> check) {
    List<Path> below =
        new FileSearch().below(folder).stream().filter(Files::isRegularFile).toList();
    List<Path> fresh = below.stream().filter(this::isNew).toList();
    int before = files.size();
    InputException first = null;
    for (Path path : fresh) {
      try {
        TimedFile file = survey(path, options);
        check.accept(file);
        if (Double.isNaN(file.pace().start())) {
          throw InputException.of(path, "has no rows");
        }
        files.add(file);
      } catch (InputException e) {
        first = first == null && isNamedLikeTable(path) ? e : first;
        passedOver.add(String.valueOf(e.getMessage()));
      }
    }
    if (files.size() == before && fresh.size() == below.size()) {
      throw first != null ? first : InputException.of(folder, "holds no table of measured wind");
    }
  }

  /**
   * Surveys a file that the user has not said to be a table. Summaries and input files also hold
   * rows of numbers, so one with no name of a table must have times.
   */
  static TimedFile survey(Path path, ClockOptions options) {
    TimedFile file = TimedFile.survey(path, options);
    boolean timed = Double.isFinite(file.pace().timeStep()) && !file.columns().time().isEmpty();
    boolean uniform = WindReader.kindOf(path) == WindReader.Kind.UNIFORM_WIND;
    if (!isNamedLikeTable(path)
        && !file.calendar()
        && (uniform || !(timed || options.rate().isPresent()))) {
      throw InputException.of(path, "is no table with a time in each row");
    }
    return file;
  }

  /** The name decides only whether a file that cannot be read is worth a message. */
  static boolean isNamedLikeTable(Path path) {
    return TABLE.matcher(String.valueOf(path.getFileName())).matches();
  }

  private boolean isNew(Path path) {
    return seen.add(FileSearch.identity(path));
  }

  private static String columnNames(TimedFile file) {
    return file.columns().all().stream().map(Column::key).sorted().toList().toString();
  }

  /** Says whether a record may run on from one file into the other, if their times allow. */
  public static boolean areOneSeries(TimedFile first, TimedFile second) {
    return first.station().equals(second.station())
        && columnNames(first).equals(columnNames(second))
        && !second.timeColumns().isEmpty()
        && (second.calendar() || second.pace().start() > first.pace().start())
        && Math.abs(second.pace().timeStep() / first.pace().timeStep() - 1) < 0.01;
  }

  /** Returns the files in the order to read them. */
  public List<TimedFile> files() {
    return Collections.unmodifiableList(files);
  }

  /** Starts the tally of a pass with what the survey left out or assumed. */
  public Tally newTally() {
    Tally tally = new Tally();
    passedOver.stream().limit(10).forEach(reason -> tally.note("Passed over " + reason + "."));
    tally.count("Files passed over", passedOver.size());
    files.forEach(file -> file.notes().forEach(tally::note));
    return tally;
  }

  /** Returns the files with their SHA-256. */
  public List<InputFile> inputs() {
    if (inputs == null) {
      inputs = files.stream().map(file -> InputFile.of(file.path())).toList();
    }
    return inputs;
  }
}
