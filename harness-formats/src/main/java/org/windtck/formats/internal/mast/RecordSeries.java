package org.windtck.formats.internal.mast;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.windtck.api.InputException;
import org.windtck.api.Sensor;
import org.windtck.formats.internal.table.Column;

/** Gives the ten-minute records that have a direction, by sensor, and counts the others. */
final class RecordSeries {
  private RecordSeries() {}

  static MastData read(Path file, MastOptions options) {
    TenMinuteTable table = TenMinuteTable.read(file, options.records());
    List<AnemometerRecords> usable = usable(table);
    boolean several = usable.stream().map(AnemometerRecords::anemometer).distinct().count() > 1;
    List<Sensor> sensors = usable.stream().map(each -> sensor(each, options, several)).toList();
    Map<String, Long> uses =
        sensors.stream().collect(Collectors.groupingBy(Sensor::name, Collectors.counting()));

    Set<String> notes = new LinkedHashSet<>();
    usable.forEach(each -> notes.add(table.describe(each)));
    notes.addAll(table.notes());
    List<MastData.Series> series = new ArrayList<>();
    for (int i = 0; i < usable.size(); i++) {
      Sensor sensor = sensors.get(i);
      series.add(
          complete(
              usable.get(i),
              uses.getOrDefault(sensor.name(), 1L) > 1 ? SectorTable.withHeight(sensor) : sensor,
              notes));
    }
    if (series.stream().allMatch(each -> each.speeds().length == 0)) {
      throw InputException.of(
          file,
          "has no record with a mean speed, its σ and a direction. "
              + String.join(" ", table.notes()));
    }
    String name = String.valueOf(file.getFileName());
    return new MastData(
        List.of(),
        List.copyOf(series),
        notes.stream().map(note -> note.startsWith(name) ? note : name + ": " + note).toList());
  }

  private static Sensor sensor(AnemometerRecords records, MastOptions options, boolean several) {
    Sensor mast = options.complete(records.place());
    String name =
        mast.name().isEmpty() || several
            ? (mast.name() + " " + records.anemometer().name()).strip()
            : mast.name();
    return new Sensor(name, mast.x(), mast.y(), mast.z());
  }

  private static MastData.Series complete(AnemometerRecords all, Sensor sensor, Set<String> notes) {
    int[] kept =
        IntStream.range(0, all.size())
            .filter(i -> !Double.isNaN(all.means()[i] + all.sigmas()[i] + all.directions()[i]))
            .toArray();
    if (all.repeats() > 0) {
      notes.add("Left out repeated records: " + all.repeats() + ".");
    }
    if (kept.length < all.size()) {
      notes.add(
          "Left out records of "
              + sensor.name()
              + " that lack a valid mean, σ or direction: "
              + (all.size() - kept.length)
              + ".");
    }
    UnaryOperator<double[]> part =
        values -> IntStream.of(kept).mapToDouble(i -> values[i]).toArray();
    return new MastData.Series(
        sensor,
        part.apply(all.means()),
        part.apply(all.sigmas()),
        part.apply(all.directions()),
        part.apply(all.times()));
  }

  /** Highest first, so that the order of columns does not count. */
  private static List<AnemometerRecords> usable(TenMinuteTable table) {
    List<AnemometerRecords> usable =
        table.withTurbulence().stream()
            .sorted(
                Comparator.comparingDouble((AnemometerRecords each) -> -each.anemometer().height())
                    .thenComparing(each -> Column.key(each.anemometer().name())))
            .toList();
    if (usable.get(0).anemometer().direction() == null) {
      throw table
          .columns()
          .absent("wind direction", "name its column, as in direction-column=NAME");
    }
    return usable;
  }
}
