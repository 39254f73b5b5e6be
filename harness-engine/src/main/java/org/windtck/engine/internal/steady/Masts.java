package org.windtck.engine.internal.steady;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.windtck.analysis.internal.site.Sector;
import org.windtck.api.InputException;
import org.windtck.api.InputFile;
import org.windtck.api.Sensor;
import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.formats.internal.channel.MastNames;
import org.windtck.formats.internal.mast.MastData;

/** The mast data that a plan names, cut down to the masts and directions that it selects. */
public final class Masts {
  /** Degrees within which two directions are the same, as after rounding 22.5 to 23. */
  static final double SAME_DIRECTION = 0.5;

  private final Map<Path, MastData> files = new LinkedHashMap<>();
  private final List<InputFile> inputs = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final SiteSettings.Selection selection;

  /**
   * Reads the files.
   *
   * @throws InputException if a file is at fault, or the selection names what is not there
   */
  public Masts(List<MastFile> named, SiteSettings.Selection selection) {
    this.selection = selection;
    Set<String> names = new LinkedHashSet<>();
    MastNames spellings = new MastNames();
    for (MastFile file : named) {
      MastData all = MastData.read(file.path(), file.options()).spelledAs(spellings);
      all.rows().forEach(row -> names.add(row.sensor().name()));
      all.series().forEach(series -> names.add(series.sensor().name()));
      inputs.add(InputFile.of(file.path()));
      notes.addAll(all.notes());
      files.merge(file.path(), selected(all), Masts::joined);
    }
    checkSelection(List.copyOf(names));
    checkDistinct();
    selection.inflowMast().ifPresent(this::checkInflow);
    noteVanes();
    if (!selection.masts().isEmpty()) {
      List<String> kept = names.stream().filter(this::isSelected).toList();
      notes.add(
          "The plan selects "
              + kept.size()
              + " of "
              + NumberText.count(names.size(), "mast")
              + ": "
              + ScoreText.some(kept, ", ")
              + ".");
    }
    if (!selection.directions().isEmpty()) {
      notes.add("The plan selects the directions " + directions() + ".");
    }
  }

  private static MastData joined(MastData first, MastData second) {
    return new MastData(
        Stream.concat(first.rows().stream(), second.rows().stream()).toList(),
        Stream.concat(first.series().stream(), second.series().stream()).toList(),
        List.of());
  }

  private MastData selected(MastData all) {
    return new MastData(
        all.rows().stream()
            .filter(row -> isSelected(row.sensor().name()) && isSelected(row.direction()))
            .toList(),
        all.series().stream().filter(series -> isSelected(series.sensor().name())).toList(),
        List.of());
  }

  private boolean isSelected(String mast) {
    return selection.masts().isEmpty()
        || selection.masts().stream().anyMatch(pattern -> matches(pattern, mast));
  }

  boolean isSelected(double direction) {
    return selection.directions().isEmpty()
        || selection.directions().stream()
            .anyMatch(each -> Sector.separation(each, direction) <= SAME_DIRECTION);
  }

  /** A mast's name stands for its sensors too: M1 for "M1Z05" and "M1 at 40 m", but not for M10. */
  private static boolean matches(String pattern, String mast) {
    String glob =
        Stream.of(pattern.split("\\*+", -1)).map(Pattern::quote).collect(Collectors.joining(".*"));
    return mast.matches(
        "(?iu)" + glob + (pattern.contains("*") ? "" : "([^\\p{L}\\p{N}].*|[zh]\\d.*)?"));
  }

  private void checkSelection(List<String> names) {
    for (String pattern : selection.masts()) {
      if (names.stream().noneMatch(name -> matches(pattern, name))) {
        throw new InputException(
            "'only-masts' has '"
                + pattern
                + "', which is none of the masts: "
                + ScoreText.some(names, ", "));
      }
    }
    boolean records = files.values().stream().anyMatch(data -> !data.series().isEmpty());
    if (!records && selection.sectors().isPresent()) {
      notes.add("'sectors' has no effect, since the mast data are already by direction.");
    }
    List<Double> offered =
        !records
            ? files.values().stream()
                .flatMap(data -> data.rows().stream())
                .map(MastData.Row::direction)
                .toList()
            : selection.sectors().isEmpty()
                ? selection.directions()
                : Sector.evenly((int) selection.sectors().getAsLong()).stream()
                    .map(Sector::centre)
                    .toList();
    for (double direction : selection.directions()) {
      if (offered.stream()
          .noneMatch(each -> Sector.separation(each, direction) <= SAME_DIRECTION)) {
        throw new InputException(
            "'directions' has "
                + ScoreText.degrees(direction)
                + (records
                    ? ", on which none of the even 'sectors' is centred; drop 'sectors'"
                    : ", for which the masts have no row"));
      }
    }
  }

  private void checkInflow(String name) {
    if (inflow().isEmpty()) {
      List<String> timed = timedSeries().map(series -> series.sensor().name()).toList();
      throw new InputException(
          "'inflow-mast' is '"
              + name
              + "', which is none of the selected masts with dated ten-minute records"
              + (timed.isEmpty()
                  ? "; in a table by direction, give a column 'local direction' instead"
                  : ": " + ScoreText.some(timed, ", ")));
    }
  }

  /** Returns the records that stand for the inflow, if the plan names a mast. */
  Optional<MastData.Series> inflow() {
    return selection
        .inflowMast()
        .flatMap(
            name ->
                timedSeries()
                    .filter(series -> series.sensor().name().equalsIgnoreCase(name))
                    .findFirst());
  }

  /**
   * Returns the inflow's direction at the time of each of another mast's records, or NaN. A mast
   * that mostly measured at other times has none.
   */
  Optional<double[]> inflowAt(MastData.Series series) {
    return inflow()
        .filter(inflow -> !inflow.sensor().name().equals(series.sensor().name()))
        .map(
            inflow ->
                DoubleStream.of(series.times())
                    .map(
                        time -> {
                          int same =
                              Double.isFinite(time)
                                  ? Arrays.binarySearch(inflow.times(), time)
                                  : -1;
                          return same < 0 ? Double.NaN : inflow.directions()[same];
                        })
                    .toArray())
        .filter(
            directions ->
                2 * DoubleStream.of(directions).filter(Double::isFinite).count()
                    > directions.length);
  }

  /** A model's direction is the inflow's, which a mast's own vane shows only on even ground. */
  private void noteVanes() {
    List<MastData.Series> all =
        files.values().stream().flatMap(data -> data.series().stream()).toList();
    if (all.size() < 2) {
      return;
    }
    Optional<String> inflow = inflow().map(series -> series.sensor().name());
    notes.add(
        inflow
            .map(
                name ->
                    "Records are sorted into sectors by the vane of "
                        + name
                        + " at the same time, and left out where it has none.")
            .orElse(
                "Each mast's records are sorted into sectors by its own vane; where the terrain turns the wind, name an 'inflow-mast'."));
    List<String> apart =
        all.stream()
            .filter(series -> inflowAt(series).isEmpty())
            .map(series -> series.sensor().name())
            .filter(name -> !name.equals(inflow.orElse(name)))
            .toList();
    if (!apart.isEmpty()) {
      notes.add(
          "Warning: most records of "
              + ScoreText.some(apart, ", ")
              + " are of other times than those of 'inflow-mast', so they are sorted by their own vane.");
    }
  }

  private Stream<MastData.Series> timedSeries() {
    return files.values().stream()
        .flatMap(data -> data.series().stream())
        .filter(series -> DoubleStream.of(series.times()).anyMatch(Double::isFinite));
  }

  /** Files may share a mast if each has other directions. */
  private void checkDistinct() {
    Map<String, Set<Double>> taken = new HashMap<>();
    files.forEach(
        (file, data) ->
            data.rows()
                .forEach(
                    row -> {
                      if (!taken
                          .computeIfAbsent(row.sensor().name(), name -> new HashSet<>())
                          .add(row.direction())) {
                        throw twice(file, row.sensor());
                      }
                    }));
    files.forEach(
        (file, data) ->
            data.series()
                .forEach(
                    series -> {
                      if (taken.put(series.sensor().name(), Set.of()) != null) {
                        throw twice(file, series.sensor());
                      }
                    }));
  }

  private static InputException twice(Path file, Sensor sensor) {
    return InputException.of(
        file,
        "has the mast '"
            + sensor.name()
            + "', which the mast data already have; name each file's mast in a plan, as in masts: [{path: a.csv, name: North}, {path: b.csv, name: South}]");
  }

  private String directions() {
    return ScoreText.some(selection.directions().stream().map(ScoreText::degrees).toList(), ", ");
  }

  /** Returns the condition that results on these masts belong to, which shows any selection. */
  public Condition condition() {
    return Condition.named(
        (selection.masts().isEmpty()
                ? "all masts"
                : "masts " + ScoreText.some(selection.masts(), ", "))
            + (selection.directions().isEmpty() ? "" : " at " + directions()));
  }

  Map<Path, MastData> files() {
    return files;
  }

  SiteSettings.Selection selection() {
    return selection;
  }

  /** Returns the files with their checksums. */
  public List<InputFile> inputs() {
    return List.copyOf(inputs);
  }

  /** Returns what was assumed or left out in reading. */
  public List<String> notes() {
    return List.copyOf(notes);
  }
}
