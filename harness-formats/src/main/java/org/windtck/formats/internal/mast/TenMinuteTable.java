package org.windtck.formats.internal.mast;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.windtck.api.InputException;
import org.windtck.api.Sensor;
import org.windtck.formats.internal.channel.ColumnRoles;
import org.windtck.formats.internal.channel.RowPlaces;
import org.windtck.formats.internal.table.Columns;
import org.windtck.formats.internal.table.Quantity;
import org.windtck.formats.internal.table.TableReader;
import org.windtck.formats.internal.table.Term;

/**
 * A file of ten-minute statistics as every command uses it: read, split by place, and screened.
 *
 * @param series by anemometer in the file's order, and by place where rows stack several
 * @param notes what was assumed or left out, as sentences for the report
 */
public record TenMinuteTable(Columns columns, List<AnemometerRecords> series, List<String> notes) {
  private static final int MOST_SERIES = 2000;

  /** Metres within which a stated height selects an anemometer. */
  static final double SAME_HEIGHT = 0.5;

  /** Reads a file. */
  public static TenMinuteTable read(Path file, TenMinuteOptions options) {
    try (TenMinuteReader reader = TenMinuteReader.open(file, options)) {
      TableReader table = reader.table();
      Set<String> notes = new LinkedHashSet<>();
      List<AnemometerRecords> series = new ArrayList<>();
      gather(reader, options, notes).forEach(each -> series.add(each.screen(notes)));
      notes.addAll(reader.notes());
      if (series.isEmpty()) {
        throw InputException.of(
            file,
            options.height().isPresent()
                ? "has no record at " + options.height().getAsDouble() + " m"
                : "has a header but no records");
      }
      return new TenMinuteTable(table.columns(), List.copyOf(series), List.copyOf(notes));
    }
  }

  /** Returns the series that have a σ or an intensity, and refuses a table that has none. */
  public List<AnemometerRecords> withTurbulence() {
    List<AnemometerRecords> found =
        series.stream().filter(each -> each.anemometer().hasTurbulence()).toList();
    if (found.isEmpty()) {
      throw TenMinuteReader.lacksSigma(columns);
    }
    return found;
  }

  /** Returns a sentence that names the columns of one series. */
  public String describe(AnemometerRecords one) {
    Anemometer anemometer = one.anemometer();
    String note = roles(one).note(anemometer.name());
    return anemometer.mean().hasUnit()
        ? note
        : note + " It states no unit, so it is in m/s unless 'speed-unit' says otherwise.";
  }

  /** Returns the columns of one series. */
  public ColumnRoles roles(AnemometerRecords one) {
    RowPlaces places = new RowPlaces(columns);
    ColumnRoles roles = one.anemometer().roles();
    return places.areSeveral(columns) ? places.addTo(roles) : roles;
  }

  private static Collection<RecordScreen> gather(
      TenMinuteReader reader, TenMinuteOptions options, Set<String> notes) {
    TableReader table = reader.table();
    RowPlaces places = new RowPlaces(table.columns());
    RowClock clock = new RowClock(table);
    double wanted = options.height().orElse(Double.NaN);
    Map<List<?>, RecordScreen> gathered = new LinkedHashMap<>();
    for (long rows = 0; reader.next(); rows++) {
      SiteColumns.checkRoom(table, rows);
      double time = clock.seconds();
      if (clock.lacksTime()) {
        continue;
      }
      String name = places.name(table);
      for (int i = 0; i < reader.anemometers().size(); i++) {
        Anemometer each = reader.anemometers().get(i);
        double own = Double.isNaN(each.height()) ? places.height(table) : each.height();
        double height = Double.isNaN(own) ? wanted : own;
        if (each.height() > 0 || !(Math.abs(height - wanted) > SAME_HEIGHT)) {
          gathered
              .computeIfAbsent(
                  List.of(i, name, height),
                  key ->
                      new RecordScreen(
                          each,
                          new Sensor(
                              name, coordinate(table, Term.X), coordinate(table, Term.Y), height)))
              .add(time, reader);
        }
      }
      if (gathered.size() > MOST_SERIES) {
        throw table.error(
            "the rows belong to more than the limit of " + MOST_SERIES + " masts and heights");
      }
    }
    clock.note().ifPresent(notes::add);
    return gathered.values();
  }

  private static double coordinate(TableReader row, Term axis) {
    return row.columns()
        .first(axis)
        .map(
            column ->
                row.numberIfAny(column).orElse(Double.NaN)
                    * Quantity.LENGTH
                        .factor(column.unit())
                        .orElse(column.hasUnit() ? Double.NaN : 1))
        .orElse(Double.NaN);
  }
}
