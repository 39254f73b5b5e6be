package org.windtck.formats.internal.mast;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.windtck.api.InputException;
import org.windtck.api.Sensor;
import org.windtck.formats.internal.mast.MastData.Row;
import org.windtck.formats.internal.table.Column;
import org.windtck.formats.internal.table.Columns;
import org.windtck.formats.internal.table.DirectionText;
import org.windtck.formats.internal.table.LineNumbers;
import org.windtck.formats.internal.table.Measurand;
import org.windtck.formats.internal.table.Quantity;
import org.windtck.formats.internal.table.TableReader;
import org.windtck.formats.internal.table.Term;

/** Reads a table with one row per mast and direction. */
final class SectorTable {
  /** Far above the intensity in any wake; a larger value is a code or a slip of the unit. */
  private static final double MOST_INTENSITY = 5;

  private final TableReader table;
  private final MastOptions options;
  private final SiteColumns site;
  private final Column direction;
  private final Column turbulence;
  private final boolean fromSigma;
  private final Optional<Column> speed;
  private final Optional<Column> weight;
  private final Optional<Column> turning;
  private final Optional<Column> local;
  private final LineNumbers noAngle = new LineNumbers();
  private final List<String> notes = new ArrayList<>();

  SectorTable(TableReader table, MastOptions options) {
    this.table = table;
    this.options = options;
    Columns columns = table.columns();
    TenMinuteOptions stated = options.records();
    site = new SiteColumns(table);
    speed = stated.column("mean", columns).or(() -> SiteColumns.speed(columns));
    Optional<Column> intensity =
        stated.column("ti", columns).or(() -> SiteColumns.intensity(columns));
    fromSigma = intensity.isEmpty();
    turbulence =
        intensity
            .or(
                () ->
                    stated
                        .column("sigma", columns)
                        .or(() -> SiteColumns.sigma(columns))
                        .filter(c -> speed.isPresent()))
            .orElseThrow(
                () ->
                    columns.absent(
                        "turbulence intensity",
                        "call its column 'ti', or name it in the option 'ti-column'"));
    direction =
        stated
            .column("direction", columns)
            .or(() -> SiteColumns.direction(columns))
            .orElseThrow(
                () ->
                    columns.absent(
                        "wind direction", "name its column in the option 'direction-column'"));
    weight = columns.find(Term.COUNT);
    turning = columns.first(Term.TURNING);
    local =
        columns
            .first(Term.LOCAL_DIRECTION)
            .filter(column -> turning.isEmpty() && !column.equals(direction));
  }

  MastData read() {
    // Beside an intensity the speed is not needed, so it refuses no table.
    double speedFactor =
        options.records().speedFactor().orElseGet(() -> speed.map(this::speedFactor).orElse(1.0));
    double factor =
        fromSigma
            ? sigmaFactor(speedFactor)
            : IntensityUnit.factor(table, turbulence, options.records().intensityFactor());
    List<Row> rows = new ArrayList<>();
    Map<List<?>, Long> lines = new HashMap<>();
    LineNumbers unused = new LineNumbers();
    for (long count = 0; table.next(); count++) {
      SiteColumns.checkRoom(table, count);
      Row row = site.isTotal() ? null : row(speedFactor, factor);
      if (row == null) {
        unused.add(table.line());
        continue;
      }
      Long earlier =
          lines.put(List.of(row.sensor().name(), row.sensor().z(), row.direction()), table.line());
      if (earlier != null) {
        throw table.error(
            "line "
                + earlier
                + " has the same mast, height and direction; keep one, or set the option 'kind' to records if these are ten-minute records");
      }
      rows.add(row);
    }
    check(rows);
    notes.add(
        site.roles()
            .with("direction", direction)
            .with(fromSigma ? "sigma" : "ti", turbulence)
            .with("speed", speed.filter(column -> fromSigma).orElse(null))
            .with("weight", weight.orElse(null))
            .with("turning", turning.orElse(null))
            .with("local direction", local.orElse(null))
            .note(String.valueOf(table.file().getFileName())));
    notes.addAll(table.notes());
    warnOfMistypedNames(rows);
    if (!unused.isEmpty()) {
      notes.add(
          table.file().getFileName()
              + ": left out totals and rows with no intensity or a count of zero, on "
              + unused
              + ".");
    }
    if (!noAngle.isEmpty()) {
      notes.add(
          table.file().getFileName()
              + ": no turning is shown where "
              + turning.or(() -> local).orElseThrow()
              + " holds no angle, on "
              + noAngle
              + ".");
    }
    if (weight.isEmpty()) {
      notes.add(
          table.file().getFileName()
              + " has no column named count or frequency, so all directions weigh alike.");
    }
    if (!fromSigma && factor != 1) {
      notes.add(table.file().getFileName() + " gives turbulence intensity in per cent.");
    }
    return new MastData(withDistinctNames(rows), List.of(), List.copyOf(notes));
  }

  private double speedFactor(Column column) {
    return fromSigma || !column.hasUnit()
        ? table.columns().factor(column, Quantity.SPEED)
        : Quantity.SPEED.factor(column.unit()).orElse(Double.NaN);
  }

  private double sigmaFactor(double speedFactor) {
    return turbulence.hasUnit() ? table.columns().factor(turbulence, Quantity.SPEED) : speedFactor;
  }

  private @Nullable Row row(double speedFactor, double factor) {
    double written =
        speed
            .map(c -> fromSigma ? table.number(c) : table.numberIfAny(c).orElse(Double.NaN))
            .orElse(Double.NaN);
    double mean = Measurand.SPEED.screen(written, speedFactor);
    double intensity = table.number(turbulence) * factor / (fromSigma ? mean : 1);
    double count = Double.isNaN(intensity) ? 0 : weight.map(table::requiredNumber).orElse(1.0);
    if (count == 0) {
      return null;
    }
    if (count < 0) {
      throw table.error(weight.orElseThrow(), "is negative");
    }
    if (intensity <= 0 || intensity > MOST_INTENSITY) {
      throw table.error(
          turbulence,
          "gives no possible turbulence intensity; check the option 'ti-unit', or list the value in the option 'missing'");
    }
    Sensor place = options.complete(site.sensor());
    String name = place.name();
    if (name.isEmpty()) {
      name =
          Double.isNaN(place.x()) ? "mast" : "(" + plain(place.x()) + ", " + plain(place.y()) + ")";
    }
    double inflow = DirectionText.read(table, direction);
    double turned =
        turning
            .map(this::angle)
            .or(() -> local.map(column -> angle(column) - inflow))
            .orElse(Double.NaN);
    return new Row(
        new Sensor(name, place.x(), place.y(), place.z()),
        inflow,
        count,
        mean,
        intensity,
        Math.IEEEremainder(turned, 360));
  }

  /** The turning is only shown, so a cell that holds no angle refuses no table. */
  private double angle(Column column) {
    if (table.text(column).isBlank()) {
      return Double.NaN;
    }
    try {
      return DirectionText.read(table, column);
    } catch (InputException notAnAngle) {
      noAngle.add(table.line());
      return Double.NaN;
    }
  }

  private void check(List<Row> rows) {
    if (rows.isEmpty()) {
      throw InputException.of(table.file(), "has no row with a turbulence intensity");
    }
    boolean numbered =
        direction.key().equals("sector")
            && rows.stream().allMatch(row -> row.direction() <= 36 && row.direction() % 1 == 0)
            && rows.stream().anyMatch(row -> row.direction() % 5 != 0);
    if (numbered && !direction.hasUnit()) {
      throw table
          .columns()
          .error(
              direction
                  + " seems to number the sectors; give their centres in degrees, in a column called 'direction'");
    }
  }

  /** Two instruments at one place share their directions; two spellings of one name do not. */
  private void warnOfMistypedNames(List<Row> rows) {
    Map<Sensor, List<Row>> byPlace = new LinkedHashMap<>();
    for (Row row : rows) {
      Sensor at = row.sensor();
      if (!Double.isNaN(at.x())) {
        byPlace
            .computeIfAbsent(new Sensor("", at.x(), at.y(), at.z()), place -> new ArrayList<>())
            .add(row);
      }
    }
    for (List<Row> here : byPlace.values()) {
      List<String> names = here.stream().map(row -> row.sensor().name()).distinct().toList();
      if (names.size() > 1 && here.stream().map(Row::direction).distinct().count() == here.size()) {
        notes.add(
            "Warning: in "
                + table.file().getFileName()
                + ", '"
                + String.join("' and '", names)
                + "' stand at one place and share no direction. They count as separate masts; if they are one, give them one name.");
      }
    }
  }

  /** Where a mast has several heights for one direction, each height counts as a mast. */
  private static List<Row> withDistinctNames(List<Row> rows) {
    Set<List<?>> seen = new HashSet<>();
    Set<String> shared = new HashSet<>();
    for (Row row : rows) {
      if (!seen.add(List.of(row.sensor().name(), row.direction()))) {
        shared.add(row.sensor().name());
      }
    }
    return rows.stream()
        .map(row -> shared.contains(row.sensor().name()) ? row.at(withHeight(row.sensor())) : row)
        .toList();
  }

  static Sensor withHeight(Sensor sensor) {
    return new Sensor(
        sensor.name() + " at " + plain(sensor.z()) + " m", sensor.x(), sensor.y(), sensor.z());
  }

  private static String plain(double value) {
    return String.format(Locale.ROOT, "%.2f", value).replaceAll("\\.?0*$", "");
  }
}
