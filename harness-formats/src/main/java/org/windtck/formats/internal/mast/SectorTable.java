package org.windtck.formats.internal.mast;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.windtck.api.InputException;
import org.windtck.api.Sensor;
import org.windtck.formats.internal.mast.MastData.Row;
import org.windtck.formats.internal.table.Column;
import org.windtck.formats.internal.table.Columns;
import org.windtck.formats.internal.table.DirectionText;
import org.windtck.formats.internal.table.Quantity;
import org.windtck.formats.internal.table.TableReader;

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
                        .or(() -> columns.find("sigma", "std", "sd"))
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
    weight = weight(columns);
  }

  static Optional<Column> weight(Columns columns) {
    return columns.find(
        "count",
        "counts",
        "occurrences",
        "occurrence",
        "frequency",
        "freq",
        "weight",
        "records",
        "number of records",
        "samples",
        "n",
        "f");
  }

  MastData read() {
    double speedFactor =
        options
            .records()
            .speedFactor()
            .orElseGet(() -> speed.map(c -> table.columns().factor(c, Quantity.SPEED)).orElse(1.0));
    double factor =
        fromSigma
            ? sigmaFactor(speedFactor)
            : IntensityUnit.factor(table, turbulence, options.records().intensityFactor());
    List<Row> rows = new ArrayList<>();
    Map<List<?>, Long> lines = new HashMap<>();
    List<Long> unused = new ArrayList<>();
    while (table.next()) {
      SiteColumns.checkRoom(table, rows.size() + unused.size());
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
    notes.addAll(table.notes());
    if (!unused.isEmpty()) {
      notes.add(
          table.file().getFileName()
              + ": left out totals and rows with no intensity or a count of zero, on "
              + (unused.size() == 1 ? "line " : unused.size() + " lines: ")
              + unused.stream().limit(20).map(String::valueOf).collect(Collectors.joining(", "))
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

  private double sigmaFactor(double speedFactor) {
    return turbulence.hasUnit() ? table.columns().factor(turbulence, Quantity.SPEED) : speedFactor;
  }

  private @Nullable Row row(double speedFactor, double factor) {
    double mean = speed.map(table::number).orElse(Double.NaN) * speedFactor;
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
    return new Row(
        new Sensor(name, place.x(), place.y(), place.z()),
        DirectionText.read(table, direction),
        count,
        mean,
        intensity);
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
        .map(
            row ->
                shared.contains(row.sensor().name())
                    ? new Row(
                        withHeight(row.sensor()),
                        row.direction(),
                        row.weight(),
                        row.speed(),
                        row.intensity())
                    : row)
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
