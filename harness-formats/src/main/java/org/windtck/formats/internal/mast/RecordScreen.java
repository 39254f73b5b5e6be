package org.windtck.formats.internal.mast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.windtck.api.Sensor;
import org.windtck.formats.internal.channel.Standstill;
import org.windtck.formats.internal.table.Column;

/** Gathers one anemometer's rows, and leaves out repeats and what a stuck sensor gave. */
final class RecordScreen {
  /** An hour of one mean and one σ above zero is a logger that repeats itself. */
  private static final int FROZEN_RECORDS = 6;

  /** In m/s. A cup at rest shows its offset, with a σ of rounding errors. */
  private static final double CALM = 1;

  /** A calm lasts hours; a cup that does not turn for a day is iced or dead. */
  private static final int DEAD_RECORDS = 144;

  /** Three hours of wind move any vane, unless it reports in steps of 5° or more. */
  private static final int STUCK_VANE_RECORDS = 18;

  /** In m/s. A vane may rest in less wind. */
  private static final double TURNS_A_VANE = 3;

  private final Anemometer anemometer;
  private final Sensor place;
  private final List<Row> rows = new ArrayList<>();

  private record Row(
      int line, double time, double mean, double sigma, double maximum, double direction) {}

  RecordScreen(Anemometer anemometer, Sensor place) {
    this.anemometer = anemometer;
    this.place = place;
  }

  void add(double time, TenMinuteReader reader) {
    rows.add(
        new Row(
            (int) reader.table().line(),
            time,
            reader.mean(anemometer),
            reader.sigma(anemometer),
            reader.maximum(anemometer),
            reader.direction(anemometer)));
  }

  AnemometerRecords screen(Collection<String> notes) {
    List<Row> kept = distinct(notes);
    IntFunction<String> line = i -> "line " + kept.get(i).line();
    double[] means = column(kept, Row::mean);
    double[] sigmas = column(kept, Row::sigma);
    double[] directions = column(kept, Row::direction);
    Column vane = anemometer.direction();
    if (vane != null) {
      screenVane(vane, directions, means, line).ifPresent(notes::add);
    }
    List<Standstill> still =
        Standstill.in(means, FROZEN_RECORDS).stream()
            .filter(
                each ->
                    each.count() >= DEAD_RECORDS
                        || (means[each.from()] > CALM && isFrozen(each, sigmas)))
            .toList();
    BitSet stuck = new BitSet();
    if (Standstill.fill(still, means) && DoubleStream.of(sigmas).allMatch(sigma -> sigma > 0)) {
      notes.add(
          "Warning: "
              + anemometer.mean()
              + " hardly ever changes, and may be stuck. It is used all the same.");
    } else {
      still.forEach(each -> stuck.set(each.from(), each.to()));
      Standstill.leaveOut(still, means, anemometer.mean().toString(), line).ifPresent(notes::add);
    }
    return new AnemometerRecords(
        anemometer,
        place,
        column(kept, Row::time),
        means,
        sigmas,
        column(kept, Row::maximum),
        directions,
        stuck,
        rows.size() - kept.size());
  }

  /** The values count too, since the hour that repeats when clocks go back holds other records. */
  private List<Row> distinct(Collection<String> notes) {
    rows.sort(Comparator.comparingDouble(Row::time));
    List<Row> kept = new ArrayList<>();
    Set<List<Double>> atThisTime = new HashSet<>();
    int shared = 0;
    double time = Double.NaN;
    for (Row row : rows) {
      if (row.time() != time) {
        atThisTime.clear();
        time = row.time();
      }
      if (atThisTime.add(List.of(row.mean(), row.sigma()))) {
        kept.add(row);
        shared += atThisTime.size() > 1 ? 1 : 0;
      }
    }
    if (shared > 0) {
      notes.add(
          "Records of "
              + anemometer.name()
              + " that share their time with a different one, and are all used: "
              + shared
              + ".");
    }
    return kept;
  }

  private static boolean isFrozen(Standstill still, double[] sigmas) {
    double sigma = sigmas[still.from()];
    return sigma > 0
        && Arrays.stream(sigmas, still.from(), still.to()).allMatch(each -> each == sigma);
  }

  private static Optional<String> screenVane(
      Column vane, double[] directions, double[] means, IntFunction<String> line) {
    boolean coarse = DoubleStream.of(directions).noneMatch(d -> d % 5 > 0 && d % 22.5 > 0);
    List<Standstill> still = Standstill.in(directions, STUCK_VANE_RECORDS);
    // People also label records with their sector, so such a column is all that there is to go by.
    if (Standstill.fill(still, directions)) {
      return Optional.of(
          "Warning: "
              + vane
              + " hardly ever changes. If the vane was stuck, every sector is wrong;"
              + " the option 'direction-column' names another.");
    }
    int least = coarse ? DEAD_RECORDS : STUCK_VANE_RECORDS;
    List<Standstill> inWind =
        still.stream()
            .filter(
                each ->
                    Arrays.stream(means, each.from(), each.to())
                            .filter(u -> u >= TURNS_A_VANE)
                            .count()
                        >= least)
            .toList();
    return Standstill.leaveOut(inWind, directions, vane.toString(), line);
  }

  private static double[] column(List<Row> rows, ToDoubleFunction<Row> value) {
    return rows.stream().mapToDouble(value).toArray();
  }
}
