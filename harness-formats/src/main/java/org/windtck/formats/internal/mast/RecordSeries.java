package org.windtck.formats.internal.mast;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.windtck.api.InputException;
import org.windtck.api.Sensor;
import org.windtck.formats.internal.table.Column;
import org.windtck.formats.internal.table.Columns;
import org.windtck.formats.internal.table.TableReader;
import org.windtck.formats.internal.table.Timestamps;

/** Gathers one sensor's ten-minute records, and counts those that cannot be used. */
final class RecordSeries {
  private final DoubleStream.Builder speeds = DoubleStream.builder();
  private final DoubleStream.Builder sigmas = DoubleStream.builder();
  private final DoubleStream.Builder directions = DoubleStream.builder();
  private int incomplete;

  private RecordSeries() {}

  static MastData read(TenMinuteReader reader, MastOptions options) {
    TableReader table = reader.table();
    List<Anemometer> anemometers = usable(reader);
    SiteColumns site = new SiteColumns(table);
    List<Column> time = Timestamps.columnsOf(table);
    Map<Sensor, RecordSeries> gathered = new LinkedHashMap<>();
    Set<String> seen = new HashSet<>();
    int repeats = 0;
    for (long rows = 0; reader.next(); rows++) {
      SiteColumns.checkRoom(table, rows);
      Sensor mast = options.complete(site.sensor());
      // Equal text finds a repeat without asking whether days or months come first. The speed is
      // part of it because the hour that repeats when clocks go back holds other records.
      String stamp = time.stream().map(table::text).collect(Collectors.joining(" "));
      if (!stamp.isBlank()
          && !seen.add(stamp + mast.name() + mast.z() + reader.mean(anemometers.get(0)))) {
        repeats++;
        continue;
      }
      for (Anemometer each : anemometers) {
        String name =
            mast.name().isEmpty() || anemometers.size() > 1
                ? (mast.name() + " " + each.name()).strip()
                : mast.name();
        Sensor sensor =
            new Sensor(
                name, mast.x(), mast.y(), Double.isNaN(each.height()) ? mast.z() : each.height());
        gathered
            .computeIfAbsent(sensor, key -> new RecordSeries())
            .add(reader.mean(each), reader.sigma(each), reader.direction(each));
      }
    }
    List<String> notes = new ArrayList<>(table.notes());
    String file = String.valueOf(table.file().getFileName());
    if (repeats > 0) {
      notes.add(file + ": left out repeated records: " + repeats + ".");
    }
    anemometers.forEach(
        each ->
            notes.add(
                file + ": " + each.name() + " takes its direction from " + each.direction() + "."));
    return collect(table.file(), gathered, notes);
  }

  private static MastData collect(
      Path file, Map<Sensor, RecordSeries> gathered, List<String> notes) {
    Map<String, Long> uses =
        gathered.keySet().stream()
            .collect(Collectors.groupingBy(Sensor::name, Collectors.counting()));
    List<MastData.Series> series = new ArrayList<>();
    gathered.forEach(
        (sensor, own) -> {
          Sensor named =
              uses.getOrDefault(sensor.name(), 1L) > 1 ? SectorTable.withHeight(sensor) : sensor;
          series.add(
              new MastData.Series(
                  named,
                  own.speeds.build().toArray(),
                  own.sigmas.build().toArray(),
                  own.directions.build().toArray()));
          if (own.incomplete > 0) {
            notes.add(
                file.getFileName()
                    + ": left out records of "
                    + named.name()
                    + " that lack a valid mean, σ or direction: "
                    + own.incomplete
                    + ".");
          }
        });
    if (series.stream().allMatch(each -> each.speeds().length == 0)) {
      throw InputException.of(file, "has no record with a mean speed, its σ and a direction");
    }
    return new MastData(List.of(), List.copyOf(series), List.copyOf(notes));
  }

  /** Highest first, so that the order of columns does not count. */
  private static List<Anemometer> usable(TenMinuteReader reader) {
    Columns columns = reader.table().columns();
    List<Anemometer> usable =
        reader.anemometers().stream()
            .filter(Anemometer::hasTurbulence)
            .sorted(
                Comparator.comparingDouble((Anemometer each) -> -each.height())
                    .thenComparing(each -> Column.key(each.name())))
            .toList();
    if (usable.isEmpty()) {
      throw columns.absent(
          "standard deviation of the speed", "name its column in the option 'sigma-column'");
    }
    if (usable.get(0).direction() == null) {
      throw columns.absent("wind direction", "name its column in the option 'direction-column'");
    }
    return usable;
  }

  private void add(double speed, double sigma, double direction) {
    if (Double.isNaN(speed + sigma + direction)) {
      incomplete++;
    } else {
      speeds.add(speed);
      sigmas.add(sigma);
      directions.add(direction);
    }
  }
}
