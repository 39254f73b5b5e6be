package org.windtck.engine.internal.turbulence.settings;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Range;

/**
 * A stated turbulence intensity: one value, or a table by speed between whose rows σ is
 * interpolated.
 *
 * @param bySpeed fractions by m/s; a single row holds at every speed
 */
public record IntensityTable(NavigableMap<Double, Double> bySpeed) {
  static final String KEY = "intensity";

  /** Returns the intensity that is the same at every speed. */
  static IntensityTable of(double fraction) {
    return new IntensityTable(new TreeMap<>(Map.of(0.0, fraction)));
  }

  /** Reads {@code 12%}, {@code {4: 30%, 24: 14%}}, or on the command line {@code 4=30%,24=14%}. */
  static Optional<IntensityTable> read(Options keys) {
    Options.Entry given = keys.entries().get(KEY);
    keys.skip(KEY);
    if (given == null) {
      return Optional.empty();
    }
    List<List<String>> rows = new ArrayList<>();
    if (given.value() instanceof Options || given.value() instanceof Map) {
      Options table = keys.section(KEY);
      table
          .entries()
          .keySet()
          .forEach(speed -> rows.add(List.of(speed, table.text(speed).orElseThrow())));
    } else if (keys.text(KEY).orElseThrow().contains("=")) {
      Stream.of(keys.text(KEY).orElseThrow().split(",", -1))
          .forEach(row -> rows.add(List.of(row.strip().split("\\s*=\\s*", -1))));
    } else {
      return Optional.of(of(fraction(keys, keys.text(KEY).orElseThrow())));
    }
    NavigableMap<Double, Double> bySpeed = new TreeMap<>();
    for (List<String> row : rows) {
      if (rows.size() < 2
          || row.size() != 2
          || !row.get(0).matches("\\d+\\.?\\d*")
          || bySpeed.put(Double.valueOf(row.get(0)), fraction(keys, row.get(1))) != null) {
        throw keys.invalid(
            KEY,
            "as a table needs two or more distinct speeds in m/s, each with its intensity, as in {4: 30%, 24: 14%} or 4=30%,24=14%");
      }
    }
    if (bySpeed.isEmpty()) {
      throw keys.invalid(KEY, "is an empty table");
    }
    return Optional.of(new IntensityTable(bySpeed));
  }

  private static double fraction(Options options, String text) {
    double fraction;
    try {
      fraction =
          new BigDecimal(text.replaceFirst("\\s*%$", ""))
              .movePointLeft(text.endsWith("%") ? 2 : 0)
              .doubleValue();
    } catch (NumberFormatException e) {
      fraction = Double.NaN;
    }
    if (!(fraction > 0 && fraction < 1)) {
      throw options.invalid(
          KEY,
          "must be a fraction such as 0.12 or a percentage such as 12%, but is '" + text + "'");
    }
    return fraction;
  }

  /** Says whether the intensity changes with the speed. */
  public boolean isTable() {
    return bySpeed.size() > 1;
  }

  /**
   * Returns the intensity at a speed in m/s.
   *
   * @throws InputException if that lies over 1 m/s outside the table
   */
  public double at(double speed) {
    Map.Entry<Double, Double> below =
        Objects.requireNonNullElse(bySpeed.floorEntry(speed), bySpeed.firstEntry());
    Map.Entry<Double, Double> above =
        Objects.requireNonNullElse(bySpeed.ceilingEntry(speed), bySpeed.lastEntry());
    if (!below.equals(above)) {
      double share = (speed - below.getKey()) / (above.getKey() - below.getKey());
      return ((1 - share) * below.getKey() * below.getValue()
              + share * above.getKey() * above.getValue())
          / speed;
    }
    if (isTable() && Math.abs(speed - below.getKey()) > 1) {
      throw new InputException(
          "the table of 'intensity' runs from "
              + NumberText.of(new Range(bySpeed.firstKey(), bySpeed.lastKey()))
              + " m/s, and has no value for "
              + NumberText.of(speed, "m/s"));
    }
    return below.getValue();
  }
}
