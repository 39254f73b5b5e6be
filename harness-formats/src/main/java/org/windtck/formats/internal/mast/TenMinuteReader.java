package org.windtck.formats.internal.mast;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windtck.api.InputException;
import org.windtck.formats.internal.channel.Channels;
import org.windtck.formats.internal.channel.ScreenedColumn;
import org.windtck.formats.internal.table.Column;
import org.windtck.formats.internal.table.Columns;
import org.windtck.formats.internal.table.Measurand;
import org.windtck.formats.internal.table.Quantity;
import org.windtck.formats.internal.table.TableReader;

/**
 * Streams a logger's ten-minute statistics in SI units, for every anemometer in the file. A value
 * that is absent or impossible, such as -999 or 9999, is NaN.
 */
public final class TenMinuteReader implements AutoCloseable {
  /** In m/s. No mast's first days have a higher median, so such numbers are in another unit. */
  private static final double HIGHEST_USUAL = 50;

  private final TableReader table;
  private final Channels channels;
  private final List<Anemometer> anemometers;
  private final Map<Column, ScreenedColumn> screened = new LinkedHashMap<>();
  private final double[] values;

  private TenMinuteReader(TableReader table, TenMinuteOptions options) {
    this.table = table;
    Columns columns = table.columns();
    channels = new Channels(columns);
    anemometers = select(columns, channels, options);
    values = new double[columns.all().size()];
    for (Anemometer each : anemometers) {
      if (each.hasTurbulence()
          && !each.mean().hasUnit()
          && options.speedFactor().isEmpty()
          && columns.sample(each.mean()).median() > HIGHEST_USUAL) {
        throw columns.error(
            each.mean()
                + " states no unit and is too high for m/s; give it, as in speed-unit=km/h");
      }
      double speed =
          options.speedFactor().orElseGet(() -> columns.factor(each.mean(), Quantity.SPEED));
      ToDoubleFunction<Column> unit =
          column ->
              column.hasUnit() && options.speedFactor().isEmpty()
                  ? columns.factor(column, Quantity.SPEED)
                  : speed;
      screen(each.mean(), Measurand.SPEED, unit, each.hasTurbulence());
      screen(each.sigma(), Measurand.SIGMA, unit, true);
      screen(each.maximum(), Measurand.SPEED, unit, false);
      if (each.sigma() == null) {
        screen(
            each.intensity(),
            Measurand.INTENSITY,
            column -> IntensityUnit.factor(table, column, options.intensityFactor()),
            true);
      }
      if (each.direction() != null) {
        screened.computeIfAbsent(
            each.direction(), vane -> ScreenedColumn.ofVane(channels, vane, Measurand.DIRECTION));
      }
    }
  }

  private void screen(
      @Nullable Column column, Measurand measurand, ToDoubleFunction<Column> unit, boolean needed) {
    if (column != null) {
      screened.put(
          column,
          new ScreenedColumn(channels, column, measurand, unit.applyAsDouble(column), needed));
    }
  }

  /** Opens a file, placed before its first record. */
  public static TenMinuteReader open(Path file, TenMinuteOptions options) {
    TableReader table = TableReader.open(file, options.table());
    try {
      return new TenMinuteReader(table, options);
    } catch (InputException e) {
      table.close();
      throw e;
    }
  }

  /** Says whether a header has a mean speed with its σ or intensity, as fast records have not. */
  public static boolean recognises(Columns columns) {
    return Anemometers.recognise(columns, new Channels(columns)).stream()
        .anyMatch(Anemometer::hasTurbulence);
  }

  /** Makes the exception for a table in which no anemometer has a σ. */
  public static InputException lacksSigma(Columns columns) {
    return columns.absent(
        "standard deviation of the speed",
        "name its column, as in sigma-column=NAME or ti-column=NAME");
  }

  private static List<Anemometer> select(
      Columns columns, Channels channels, TenMinuteOptions options) {
    List<Anemometer> all = Anemometers.recognise(columns, channels);
    Optional<Column> mean = options.column("mean", columns);
    List<Anemometer> kept;
    if (mean.isPresent()) {
      double height = options.height().orElse(mean.get().height());
      Column vane = channels.vaneFor(mean.get(), height).orElse(null);
      kept =
          List.of(
              all.stream()
                  .filter(each -> each.mean().equals(mean.get()))
                  .findFirst()
                  .orElse(
                      new Anemometer(
                          mean.get().name(), height, mean.get(), null, null, null, vane)));
    } else {
      double height = options.height().orElse(Double.NaN);
      // A comparison with NaN is false, so an unknown height keeps the anemometer.
      kept =
          all.stream()
              .filter(each -> !(Math.abs(each.height() - height) > TenMinuteTable.SAME_HEIGHT))
              .toList();
    }
    if (kept.isEmpty()) {
      throw columns.absent(
          "mean wind speed" + (all.isEmpty() ? "" : " at " + options.height().orElseThrow() + " m"),
          "name its column, as in mean-column=NAME");
    }
    if (kept.size() > 1
        && Stream.of("sigma", "ti", "max").anyMatch(options.columns()::containsKey)) {
      throw columns.error(
          "the file has several anemometers; say which one the named columns belong to with the option 'mean-column'");
    }
    return kept.stream().map(each -> withStated(each, columns, options)).toList();
  }

  private static Anemometer withStated(
      Anemometer found, Columns columns, TenMinuteOptions options) {
    Optional<Column> intensity = options.column("ti", columns);
    return new Anemometer(
        found.name(),
        found.height(),
        found.mean(),
        options.column("sigma", columns).orElse(intensity.isPresent() ? null : found.sigma()),
        intensity.orElse(found.intensity()),
        options.column("max", columns).orElse(found.maximum()),
        options.column("direction", columns).orElse(found.direction()));
  }

  /** Returns the anemometers in the file's order; at least one. */
  public List<Anemometer> anemometers() {
    return anemometers;
  }

  /** Returns the table, for its line, preamble, notes and errors. */
  public TableReader table() {
    return table;
  }

  /** Moves to the next record, and says whether there is one. */
  public boolean next() {
    if (!table.next()) {
      return false;
    }
    screened.forEach((column, reader) -> values[column.index()] = reader.read(table));
    return true;
  }

  /** Returns what was assumed or left out so far, as sentences for the report. */
  public List<String> notes() {
    return Stream.of(
            table.notes().stream(),
            channels.note().stream(),
            screened.values().stream().flatMap(column -> column.notes().stream()))
        .flatMap(notes -> notes)
        .toList();
  }

  /** Returns the mean speed in m/s. */
  public double mean(Anemometer anemometer) {
    return value(anemometer.mean());
  }

  /** Returns the speed's standard deviation in m/s. */
  public double sigma(Anemometer anemometer) {
    return anemometer.sigma() != null
        ? value(anemometer.sigma())
        : value(anemometer.intensity()) * mean(anemometer);
  }

  /** Returns the largest speed in m/s. */
  public double maximum(Anemometer anemometer) {
    return value(anemometer.maximum());
  }

  /** Returns the mean direction in degrees, from 0 up to but not including 360. */
  public double direction(Anemometer anemometer) {
    double degrees = value(anemometer.direction());
    return (degrees < 0 ? degrees + 360 : degrees) % 360;
  }

  private double value(@Nullable Column column) {
    return column == null ? Double.NaN : values[column.index()];
  }

  @Override
  public void close() {
    table.close();
  }
}
