package org.windtck.formats.internal.mast;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.windtck.api.InputException;
import org.windtck.api.Sensor;
import org.windtck.formats.internal.channel.Channel;
import org.windtck.formats.internal.channel.Channel.Kind;
import org.windtck.formats.internal.channel.Channel.Statistic;
import org.windtck.formats.internal.channel.Channels;
import org.windtck.formats.internal.channel.ColumnRoles;
import org.windtck.formats.internal.channel.MastNames;
import org.windtck.formats.internal.table.Column;
import org.windtck.formats.internal.table.Columns;
import org.windtck.formats.internal.table.Quantity;
import org.windtck.formats.internal.table.TableReader;
import org.windtck.formats.internal.table.Term;
import org.windtck.formats.internal.text.Lines;

/** The columns that say where and for which wind a row holds, alike in mast and model tables. */
public final class SiteColumns {
  /** The most rows of a table that is held in memory. */
  private static final int MAX_ROWS = 5_000_000;

  /** From here on it pays to count the lines, rather than to fill the heap and then refuse. */
  private static final int LARGE_TABLE = 10_000;

  /** A named point of a model's table, with its entry in the search for repeats, takes 240. */
  private static final int BYTES_PER_ROW = 300;

  private final TableReader table;
  private final Optional<Column> name;
  private final List<Optional<Column>> position;
  private final double[] factors;
  private final List<Column> labels;
  private final MastNames names = new MastNames();

  /** Finds the name and position columns; any may be absent. */
  public SiteColumns(TableReader table) {
    this.table = table;
    Columns columns = table.columns();
    name = columns.find(Term.MAST);
    position = List.of(columns.find(Term.X), columns.find(Term.Y), columns.find(Term.HEIGHT));
    labels = Stream.concat(name.stream(), direction(columns).stream()).toList();
    factors =
        position.stream()
            .mapToDouble(c -> c.map(found -> columns.factor(found, Quantity.LENGTH)).orElse(1.0))
            .toArray();
  }

  /** Finds the inflow's direction. */
  public static Optional<Column> direction(Columns columns) {
    return columns.find(Term.INFLOW).or(() -> only(columns, Statistic.MEAN, Kind.DIRECTION));
  }

  /** Finds the turbulence intensity. */
  public static Optional<Column> intensity(Columns columns) {
    return columns
        .find(Term.TURBULENCE)
        .or(() -> only(columns, Statistic.INTENSITY, Kind.SPEED, Kind.UNNAMED));
  }

  /** Finds the horizontal speed. */
  public static Optional<Column> speed(Columns columns) {
    return columns
        .find(Term.HORIZONTAL_SPEED)
        .filter(column -> !Term.OTHER_UNIT.matches(column.unit()) && !column.name().contains("*"))
        .or(() -> only(columns, Statistic.MEAN, Kind.SPEED));
  }

  /** Finds the speed's standard deviation. */
  static Optional<Column> sigma(Columns columns) {
    Channels channels = new Channels(columns);
    return Stream.of(Kind.SPEED, Kind.UNNAMED)
        .flatMap(kind -> channels.of(kind, Statistic.SIGMA).stream())
        .filter(each -> each.instrument().matches("u?"))
        .map(Channel::column)
        .findFirst()
        .or(() -> only(columns, Statistic.SIGMA, Kind.SPEED));
  }

  private static Optional<Column> only(Columns columns, Statistic statistic, Kind... kinds) {
    Channels channels = new Channels(columns);
    List<Channel> found =
        Stream.of(kinds).flatMap(kind -> channels.of(kind, statistic).stream()).toList();
    return found.size() == 1 ? Optional.of(found.get(0).column()) : Optional.empty();
  }

  /** Returns the columns of the name and the position. */
  public ColumnRoles roles() {
    return new ColumnRoles()
        .with("mast", name.orElse(null))
        .with("x", position.get(0).orElse(null))
        .with("y", position.get(1).orElse(null))
        .with("height", position.get(2).orElse(null));
  }

  /** Says whether rows have a name, or a position that can stand in for one. */
  public boolean identifiesRows() {
    return name.isPresent() || position.stream().anyMatch(Optional::isPresent);
  }

  /** Returns the current row's place: an empty name or NaN where the table has no such column. */
  public Sensor sensor() {
    String text = names.of(name.map(table::text).orElse(""));
    return new Sensor(text, coordinate(0), coordinate(1), coordinate(2));
  }

  /** Says whether the current row sums up the others. */
  public boolean isTotal() {
    return labels.stream().anyMatch(column -> Term.TOTAL.matches(table.text(column)));
  }

  /** Refuses a table whose rows are too many to hold. Call it before keeping each one. */
  public static void checkRoom(TableReader table, long rows) {
    if (rows < LARGE_TABLE) {
      return;
    }
    long most = Math.min(MAX_ROWS, Runtime.getRuntime().maxMemory() / BYTES_PER_ROW);
    if (rows >= most || (rows == LARGE_TABLE && hasMoreLines(table.file(), most))) {
      throw InputException.of(
          table.file(),
          "the table has more than the limit of "
              + most
              + " rows"
              + (most < MAX_ROWS ? " that fit in Java's heap; raise it with -Xmx" : ""));
    }
  }

  private static boolean hasMoreLines(Path file, long most) {
    long count = 0;
    try (Lines lines = Lines.open(file, null)) {
      for (String line = lines.next(); line != null && count <= most; line = lines.next()) {
        count += line.isBlank() ? 0 : 1;
      }
    }
    return count > most;
  }

  private double coordinate(int axis) {
    return position
        .get(axis)
        .map(column -> table.requiredNumber(column) * factors[axis])
        .orElse(Double.NaN);
  }
}
