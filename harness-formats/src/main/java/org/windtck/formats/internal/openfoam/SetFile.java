package org.windtck.formats.internal.openfoam;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.api.Sensor;
import org.windtck.formats.internal.mast.SiteColumns;
import org.windtck.formats.internal.table.Column;
import org.windtck.formats.internal.table.Columns;
import org.windtck.formats.internal.table.TableOptions;
import org.windtck.formats.internal.table.TableReader;
import org.windtck.formats.internal.text.Lines;

/**
 * One file of a sampled set. openfoam.org writes all fields to SET.csv or SET.xy under a header.
 * openfoam.com, and openfoam.org before release 10, name the fields in the file's name, and their
 * raw files have no header.
 *
 * @param axis what a single coordinate means
 * @param velocity east and north for each place; empty if the file lacks U
 * @param energy empty if the file lacks k
 */
record SetFile(
    Path file,
    String set,
    List<Sensor> places,
    SampledSet.Axis axis,
    List<double[]> velocity,
    List<Double> energy) {
  static final Pattern NAME = Pattern.compile("(?i)(.+)\\.(csv|xy|raw|dat)(\\.gz)?");

  /** Where the wanted columns are, counted from 0; -1 where absent. */
  private record Places(
      String set, int x, int y, int z, SampledSet.Axis axis, int east, int north, int energy) {}

  static Optional<SetFile> read(Path file) {
    Matcher name = NAME.matcher(CaseFolders.name(file));
    if (!name.matches()) {
      return Optional.empty();
    }
    SetName stem = new SetName(file, name.group(1));
    if (stem.listsOtherFields()) {
      return Optional.empty();
    }
    boolean csv = name.group(2).equalsIgnoreCase("csv");
    TableOptions options =
        csv ? TableOptions.DETECT : TableOptions.from(Options.of(Map.of("delimiter", "space")));
    try (TableReader table = TableReader.open(file, options)) {
      List<Column> all = table.columns().all();
      Optional<Places> places =
          table.columns().areNamed()
              ? Optional.of(byHeader(table.columns(), stem.words()))
              : stem.fit(all.size()).map(SetFile::byName);
      return places
          .filter(at -> at.z() >= 0 && (at.east() >= 0 || at.energy() >= 0))
          .map(at -> rows(table, at));
    }
  }

  private static SetFile rows(TableReader table, Places at) {
    List<Column> all = table.columns().all();
    SetFile set =
        new SetFile(
            table.file(),
            at.set(),
            new ArrayList<>(),
            at.axis(),
            new ArrayList<>(),
            new ArrayList<>());
    IntToDoubleFunction coordinate = i -> i < 0 ? Double.NaN : table.requiredNumber(all.get(i));
    while (table.next()) {
      SiteColumns.checkRoom(table, set.places().size());
      set.places()
          .add(
              new Sensor(
                  at.set(),
                  coordinate.applyAsDouble(at.x()),
                  coordinate.applyAsDouble(at.y()),
                  coordinate.applyAsDouble(at.z())));
      if (at.east() >= 0) {
        set.velocity()
            .add(
                new double[] {table.number(all.get(at.east())), table.number(all.get(at.north()))});
      }
      if (at.energy() >= 0) {
        set.energy().add(table.number(all.get(at.energy())));
      }
    }
    if (set.places().isEmpty()) {
      throw InputException.of(
          table.file(), "has no rows; the set may lie outside the mesh, or the file is cut short");
    }
    return set;
  }

  private static Places byHeader(Columns columns, List<String> words) {
    Set<String> fields = new HashSet<>();
    columns
        .all()
        .forEach(
            c ->
                fields.add(
                    Column.key(
                        c.name()
                            .replaceAll("(?i)(?<=^u)[0-2xyz]$|[_ :.]([0-8]|[xyz]{1,2})$", ""))));
    fields.removeAll(Set.of("x", "y", "z", "distance"));
    int end = words.size();
    while (end > 1 && fields.contains(Column.key(words.get(end - 1)))) {
      end--;
    }
    // A raw surface has its one field before its name.
    int start = end == words.size() && end > 1 && fields.contains(Column.key(words.get(0))) ? 1 : 0;
    int z = index(columns, "z");
    int north = index(columns, "U_1", "U_y", "Uy");
    return new Places(
        String.join("_", words.subList(start, end)),
        index(columns, "x"),
        index(columns, "y"),
        z >= 0 ? z : index(columns, "distance"),
        z < 0 ? SampledSet.Axis.DISTANCE : SampledSet.Axis.Z,
        north < 0 ? -1 : index(columns, "U_0", "U_x", "Ux"),
        north,
        index(columns, "k"));
  }

  /** Letter case counts first, since K is another field than k. */
  private static int index(Columns columns, String... names) {
    return columns.all().stream()
        .filter(c -> List.of(names).contains(c.heading()))
        .findFirst()
        .or(() -> columns.find(names))
        .map(Column::index)
        .orElse(-1);
  }

  private static Places byName(SetName.Fields at) {
    boolean whole = at.axes() == 3;
    return new Places(
        at.set(),
        whole ? 0 : -1,
        whole ? 1 : -1,
        at.axes() - 1,
        whole ? SampledSet.Axis.Z : SampledSet.Axis.UNSTATED,
        at.velocity(),
        at.velocity() + 1,
        at.energy());
  }

  /** Says whether a raw file is a surface, by the comment that it starts with. */
  static boolean isRawSurface(Path file) {
    try (Lines lines = Lines.open(file, null)) {
      return String.valueOf(lines.next()).matches("#.* (POINT|FACE)_DATA.*");
    }
  }
}
