package org.windtck.formats.internal.openfoam;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.windtck.api.InputException;
import org.windtck.api.Sensor;
import org.windtck.formats.internal.mast.SiteColumns;
import org.windtck.formats.internal.table.Column;
import org.windtck.formats.internal.table.Columns;
import org.windtck.formats.internal.table.TableOptions;
import org.windtck.formats.internal.table.TableReader;

/**
 * One file of a sampled set. openfoam.org writes all fields to SET.csv or SET.xy under a header.
 * openfoam.com, and openfoam.org before release 10, name the fields in the file's name, and their
 * raw files have no header.
 *
 * @param velocity east and north for each place; empty if the file lacks U
 * @param energy empty if the file lacks k
 */
record SetFile(
    Path file,
    String set,
    List<Sensor> places,
    boolean byDistance,
    List<double[]> velocity,
    List<Double> energy) {
  static final Pattern NAME = Pattern.compile("(?i)(.+)\\.(csv|xy|raw|dat)(\\.gz)?");
  private static final Pattern FIELD =
      Pattern.compile(
          "(U|k|p|prgh|T|epsilon|omega|nut|nuTilda|alphat|rho|R|yPlus|Q|C|vorticity|wallShearStress)(Mean)?");

  /** Where the wanted columns are, counted from 0; -1 where absent. */
  private record Places(
      String set, int x, int y, int z, boolean byDistance, int east, int north, int energy) {}

  static Optional<SetFile> read(Path file) {
    Matcher name = NAME.matcher(CaseFolders.name(file));
    if (!name.matches()) {
      return Optional.empty();
    }
    List<String> words = List.of(name.group(1).replace("p_rgh", "prgh").split("_", -1));
    int known = words.size();
    while (known > 1 && FIELD.matcher(words.get(known - 1)).matches()) {
      known--;
    }
    if (known < words.size() && !words.contains("U") && !words.contains("k")) {
      return Optional.empty();
    }
    boolean csv = name.group(2).equalsIgnoreCase("csv");
    TableOptions options =
        csv
            ? TableOptions.DETECT
            : new TableOptions(TableOptions.Delimiter.SPACE, null, null, null, 0, List.of());
    try (TableReader table = TableReader.open(file, options)) {
      List<Column> all = table.columns().all();
      Optional<Places> places =
          table.columns().areNamed()
              ? Optional.of(byHeader(table.columns(), words))
              : byName(words, known, all.size());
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
            at.byDistance(),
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
    int z = index(columns, "z");
    int north = index(columns, "U_1", "U_y", "Uy");
    return new Places(
        String.join("_", words.subList(0, end)),
        index(columns, "x"),
        index(columns, "y"),
        z >= 0 ? z : index(columns, "distance"),
        z < 0,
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

  /** Takes ever more of the name's last words as fields, until one or three columns remain. */
  private static Optional<Places> byName(List<String> words, int known, int width) {
    int energy = words.lastIndexOf("k");
    for (int end = energy > 0 ? Math.min(known, energy) : known; end >= 1; end--) {
      List<String> fields = words.subList(end, words.size());
      int[] starts = new int[fields.size() + 1];
      for (int i = 0; i < fields.size(); i++) {
        // Scalars come first, so whatever follows U is at least a vector.
        boolean vector =
            fields.subList(0, i + 1).contains("U")
                || fields.get(i).matches("UMean|C|vorticity|wallShearStress");
        starts[i + 1] =
            starts[i]
                + (fields.get(i).equals("R")
                    ? 6
                    : vector && !fields.get(i).matches("k|p|epsilon|omega|nut") ? 3 : 1);
      }
      int axes = width - starts[fields.size()];
      if ((axes == 1 || axes == 3) && (fields.contains("U") || fields.contains("k"))) {
        ToIntFunction<String> column =
            field -> fields.contains(field) ? axes + starts[fields.indexOf(field)] : -1;
        return Optional.of(
            new Places(
                String.join("_", words.subList(0, end)),
                axes == 3 ? 0 : -1,
                axes == 3 ? 1 : -1,
                axes - 1,
                false,
                column.applyAsInt("U"),
                column.applyAsInt("U") + 1,
                column.applyAsInt("k")));
      }
    }
    return Optional.empty();
  }
}
